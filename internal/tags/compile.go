package tags

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/go-playground/validator/v10"

	"github.com/formwork/formwork/internal/decl"
)

// A Target is what a tag is compiled for.
type Target struct {
	Type    reflect.Type
	Control *decl.Control
	// Strict gives the tag the validator's meaning: a blank value meets it too.
	Strict bool
	// Parent is the struct whose fields the tag may name; nil when there is none.
	Parent reflect.Type
	// Refer returns a number, for [Others], and the label of the control for a
	// field of Parent. The number is negative when the field has no control.
	Refer func(index []int) (id int, label string)
}

// A Check is a level of a tag, compiled for one target. It is immutable.
type Check struct {
	engine  *Engine
	control *decl.Control
	strict  bool
	// Parts that name no other field, and parts that do.
	own, cross  []part
	required    bool
	startsOnNil bool         // its first term runs on a nil pointer, as required_if does
	items       *Check       // of a list control
	plainType   reflect.Type // what is checked, if the validator sees it as it is; otherwise nil
	hasURLTerm  bool         // in its own level, or its items'
	names       []int        // of the controls that it names
	// RefusesZero reports that the value is an optional number, and that 0 fails a built-in term.
	RefusesZero bool
	// NeedsHelp reports that the validator by itself would misread the tag or
	// panic on it, as it does on a database type. Only Own and Cross can run it.
	NeedsHelp bool
	// NeedsHelpWithNil reports the same, but only of a nil pointer.
	NeedsHelpWithNil bool
}

type part struct {
	Part
	terms []term
}

type term struct {
	Term
	runner *validator.Validate
	// custom is true for the application's code, which gets the field's own type.
	custom bool
	// tag is Text with another field's name as [reference.holder] spells it; inList is tag for a list of one.
	tag, inList string
	presence    *presence // nil for a term about the value
	others      []reference
	typ         reflect.Type // of the values that it checks
	sure        sureTest     // may be nil
}

// Compile checks each term of l against the target's type. It follows a dive only into a list control.
func (e *Engine) Compile(l *Level, target Target) (*Check, error) {
	c := &Check{engine: e, control: target.Control, strict: target.Strict}
	if own := e.Checked(target.Type); !e.opaque(own) {
		c.plainType = own
	}
	c.startsOnNil = len(l.Parts) > 0 && e.runsOnNil(l.Parts[0].Terms[0].Name)
	for _, p := range l.Parts {
		if err := c.addPart(p, target); err != nil {
			return nil, err
		}
	}
	if c.strict {
		c.required = c.required || e.ZeroFails(l, target.Type) && target.Control.Kind.IsField()
	}
	c.RefusesZero = c.RefusesZero && !c.required
	if l.Items == nil || !target.Control.Kind.IsField() {
		return c, nil
	}
	list := e.Checked(target.Type)
	if list.Kind() != reflect.Slice && list.Kind() != reflect.Array {
		return nil, fmt.Errorf("dive needs a slice, not %s: remove it", target.Type)
	}
	var err error
	target.Type = list.Elem()
	if c.items, err = e.Compile(l.Items, target); err != nil {
		return nil, err
	}
	c.hasURLTerm = c.hasURLTerm || c.items.hasURLTerm
	c.NeedsHelp = c.NeedsHelp || c.items.NeedsHelp || c.items.NeedsHelpWithNil
	return c, nil
}

func (c *Check) addPart(p Part, target Target) error {
	compiled := part{Part: p}
	for _, t := range p.Terms {
		term, err := c.compileTerm(t, target)
		if err != nil {
			return fmt.Errorf("%s: %w", t.Text, err)
		}
		compiled.terms = append(compiled.terms, term)
		c.hasURLTerm = c.hasURLTerm || t.Name == "url"
		for _, other := range term.others {
			if other.id >= 0 {
				c.names = append(c.names, other.id)
			}
		}
		c.NeedsHelp = c.NeedsHelp || c.isMisread(&term, target.Type)
		c.NeedsHelpWithNil = c.NeedsHelpWithNil || p.Omit == OmitNothing && c.tripsOnNil(&term, target.Type)
	}
	switch {
	case c.meansRequired(&compiled):
		c.required = true
		if c.strict { // It refuses a typed 0 as well.
			c.own = append(c.own, compiled)
		}
	case slices.ContainsFunc(compiled.terms, func(t term) bool { return len(t.others) > 0 }):
		c.cross = append(c.cross, compiled)
	default:
		c.own = append(c.own, compiled)
		c.RefusesZero = c.RefusesZero || isNumber(target.Type) && p.Only().Name != "required" && c.engine.refusesZero(p, target.Type)
	}
	return nil
}

// meansRequired reports whether p asks only that the control be filled in or ticked.
func (c *Check) meansRequired(p *part) bool {
	only := p.Only()
	ticked := c.control.Kind == decl.Checkbox && (only.Text == "eq=true" || only.Text == "ne=false") && !p.terms[0].custom
	return p.Omit == OmitNothing && (only.Name == "required" || ticked)
}

// isMisread reports whether the validator, given the whole struct, would get t wrong on a field of type own.
func (c *Check) isMisread(t *term, own reflect.Type) bool {
	isWrapped := c.control.Kind.IsField() && c.engine.wraps(own)
	return !t.custom && (isWrapped || slices.ContainsFunc(t.others, func(r reference) bool { return r.misread }))
}

// tripsOnNil reports whether a first term that runs on nil would let a nil through to t, which panics on it.
func (c *Check) tripsOnNil(t *term, own reflect.Type) bool {
	readsOwnValue := !t.custom && t.presence == nil && len(t.others) == 0
	return own.Kind() == reflect.Pointer && c.startsOnNil && readsOwnValue && panicsOnNil(t.Term)
}

// Required reports whether the tag refuses a blank value whatever other fields
// hold. The caller enforces that, as the rule of the same name does.
func (c *Check) Required() bool { return c.required }

// Crosses reports whether the tag names another field.
func (c *Check) Crosses() bool { return len(c.cross) > 0 || c.items != nil && c.items.Crosses() }

func (c *Check) compileTerm(t Term, target Target) (term, error) {
	e := c.engine
	compiled := term{Term: t, runner: e.runner(t.Name), tag: t.Text, custom: !e.readsValue(t.Name)}
	own := e.Checked(target.Type)
	var err error
	switch {
	case compiled.custom: // It is not tried, since it may need a request.
	case presenceOf(t.Name) != nil:
		compiled.presence = presenceOf(t.Name)
		compiled.others, err = e.conditions(t, compiled.presence, target)
	case namesField(t, own):
		var other reference
		if other, err = e.refer(t.Param, target); err == nil {
			compiled.others, compiled.tag = []reference{other}, t.Name+"="+other.name
			err = e.tryPair(compiled, own, other)
		}
	default:
		err = e.try(t, own)
	}
	if err == nil {
		compiled.typ, compiled.sure = own, e.sureTestOf(&compiled, own)
	}
	compiled.inList = "dive," + compiled.tag + ",nostructlevel"
	return compiled, err
}

// readsValue reports whether the term called name runs none of the application's code.
func (e *Engine) readsValue(name string) bool { return name != "validateFn" && e.IsBuiltIn(name) }

// namesField reports whether t compares a value of type own with another field.
func namesField(t Term, own reflect.Type) bool {
	switch t.Name {
	case "fieldcontains", "fieldexcludes", "postcode_iso3166_alpha2_field":
		return true
	case "unique":
		return t.Param != "" && !isList(own.Kind())
	}
	return comparison(t.Name) != ""
}

// comparison returns "eq" for eqfield and eqcsfield, and so on; "" for other tags.
func comparison(name string) string {
	if operator, ok := strings.CutSuffix(name, "field"); ok {
		if operator = strings.TrimSuffix(operator, "cs"); slices.Contains([]string{"eq", "ne", "gt", "gte", "lt", "lte"}, operator) {
			return operator
		}
	}
	return ""
}

func isList(k reflect.Kind) bool {
	return k == reflect.Slice || k == reflect.Array || k == reflect.Map
}

func isNumber(t reflect.Type) bool {
	zero := reflect.Zero(t)
	return zero.CanInt() || zero.CanUint() || zero.CanFloat()
}
