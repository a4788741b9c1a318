package derive

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// A derivation is one field on its way to being a control.
type derivation struct {
	*deriver
	structField
	typ     reflect.Type // without pointers and sql.Null
	only    []string     // the names inside it that form.Derived was given; nil for all
	rules   []rules.Rule
	tagging decl.Tagging
}

func (d *deriver) derivation(f structField, only []string) *derivation {
	return &derivation{deriver: d, structField: f, typ: d.plainType(f.Type), only: only, tagging: decl.Tagging{Derived: true, Strict: f.strict}}
}

func (d *deriver) control(f structField) (controls.FormControl, error) {
	return d.derivation(f, nil).control()
}

func (v *derivation) control() (controls.FormControl, error) {
	c, err := v.choose()
	if err != nil {
		return nil, err
	}
	declared := Declaration(c)
	if v.only != nil && !declared.IsContainer() {
		return nil, fmt.Errorf("it has no field %q inside it: write only its own name", v.only[0])
	}
	if declared.IsField() && !v.optional && v.isRequired(declared) {
		v.rules = append(v.rules, rules.Required())
		v.tagging.OptionalWhenStored = v.strict && declared.IsSecret()
	}
	return redeclare(c, func(c *decl.Control) {
		c.Tagging = v.tagging
		addRules(c, v.rules...)
		if !c.IsRepeat() { // Its rows have a minimum instead.
			v.followKeyOptions(c, &v.structField)
		}
	}), nil
}

// isRequired reports whether the validate tag refuses the control c when it is blank.
func (v *derivation) isRequired(c *decl.Control) bool {
	if c.Kind != decl.Checkbox {
		return v.take("required") || v.strict && v.engine.ZeroFails(v.level, v.Type)
	}
	if v.strict {
		return v.engine.ZeroFails(v.level, v.typ) && (!canBeNull(v.Type) || v.refusesFalse())
	}
	return v.take("required") || v.take("eq=true")
}

func (v *derivation) refusesFalse() bool {
	return v.engine.ZeroFails(v.level.Without("required"), v.typ)
}

func (v *derivation) choose() (controls.FormControl, error) {
	kind, zero := v.typ.Kind(), reflect.Zero(v.typ)
	switch {
	case v.isColumn(v.typ, v.site):
		return v.column(), nil
	case v.readsItself(v.typ), isBytes(v.typ), kind == reflect.Interface:
		return v.opaqueText(), nil
	case v.typ == reflect.TypeFor[controls.Upload]():
		return controls.File(v.name, v.label), nil
	case isTime(v.typ):
		return v.dateOrDateTime(), nil
	case kind == reflect.Bool:
		return v.boolean(), nil
	case kind == reflect.String:
		return v.text(), nil
	case zero.CanInt(), zero.CanUint():
		return v.integer(zero.CanUint()), nil
	case zero.CanFloat():
		return v.number(), nil
	case kind == reflect.Struct:
		children, err := v.children(v.typ, v.groupSite())
		return controls.Group(v.name, v.label, children...), err
	case kind == reflect.Slice:
		return v.list()
	}
	return controls.Text(v.name, v.label), nil // Package plan reports a type that it cannot bind to.
}

// children returns the controls of the struct t, which is the field or a row of it.
func (v *derivation) children(t reflect.Type, at site) ([]controls.FormControl, error) {
	if v.only != nil {
		return v.deriveNamed(v.only, t, at)
	}
	return v.fields(t, at)
}

// column returns the control for a database type.
func (v *derivation) column() controls.FormControl {
	switch bind.ContentOf(v.typ) {
	case bind.IntegerContent:
		return v.integer(false)
	case bind.NumberContent:
		return v.number()
	case bind.BoolContent:
		return v.boolean()
	case bind.ClockContent:
		return controls.Time(v.name, v.label)
	case bind.TimeContent:
		return v.dateOrDateTime()
	case bind.TextContent:
		return v.text()
	}
	return v.opaqueText()
}

// dateOrDateTime goes by the name of a database type, and otherwise by the field's.
func (v *derivation) dateOrDateTime() controls.FormControl {
	ofType, ofField := tags.NameWords(v.typ.Name()), tags.NameWords(v.Name)
	hasClock := func(word string) bool { return slices.Contains([]string{"datetime", "timestamp", "timestamptz"}, word) }
	if v.isColumn(v.typ, v.site) && slices.Contains(ofType, "date") && !slices.Contains(ofType, "time") {
		return controls.Date(v.name, v.label)
	}
	typeHasClock := v.isColumn(v.typ, v.site) && (slices.ContainsFunc(ofType, hasClock) || slices.Contains(ofType, "date"))
	fieldHasClock := slices.ContainsFunc(ofField, hasClock) || slices.Contains(ofField, "time") || slices.Index(ofField, "at") == len(ofField)-1
	if typeHasClock || fieldHasClock {
		return controls.DateTime(v.name, v.label)
	}
	return controls.Date(v.name, v.label)
}

// boolean returns a checkbox, unless strict tags tell "no" from no answer.
func (v *derivation) boolean() controls.FormControl {
	if !v.strict || v.refusesFalse() && !v.omitted {
		return controls.Checkbox(v.name, v.label)
	}
	needsAnswer := v.requiresKey() || canBeNull(v.Type) && v.engine.ZeroFails(v.level, v.Type)
	mayNeedNone := canBeNull(v.Type) && v.level.AsksPresence()
	if !needsAnswer && !mayNeedNone {
		return controls.Checkbox(v.name, v.label)
	}
	v.tagging.Spellings = boolSpellings
	if needsAnswer && !v.optional {
		return controls.Radios(v.name, v.label).OptionsFrom(yesOrNo).Inline()
	}
	return controls.Select(v.name, v.label).OptionsFrom(yesOrNo) // Unlike radio buttons, it can go back to blank.
}

// yesOrNo returns the options in the request's language.
func yesOrNo(ctx context.Context) ([]controls.Option, error) {
	say := func(id string) string { return locale.From(ctx).Template(&locale.Message{ID: id}) }
	return []controls.Option{{Value: "true", Label: say("text.yes")}, {Value: "false", Label: say("text.no")}}, nil
}

// boolSpellings are what else gorilla/schema takes for yes and no.
var boolSpellings = map[string]string{
	"on": "true", "1": "true", "t": "true", "T": "true", "True": "true", "TRUE": "true",
	"0": "false", "f": "false", "F": "false", "False": "false", "FALSE": "false",
}
