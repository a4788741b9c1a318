package tags

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/go-playground/validator/v10"

	"github.com/formwork/formwork/internal/decl"
)

var timeType = reflect.TypeFor[time.Time]()

// A Target is what a tag is compiled for.
type Target struct {
	Type    reflect.Type
	Control *decl.Control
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
	// Parts that name no other field, and parts that do.
	own, cross []part
	required   bool
	items      *Check // of a list control
	// RefusesZero reports that the value is optional, and that its type's zero fails a built-in term.
	RefusesZero bool
}

type part struct {
	Part
	terms []term
}

type term struct {
	Term
	runner *validator.Validate
	// tag is Text with another field's name as [reference.holder] spells it; inList is tag for a list of one.
	tag, inList string
	presence    *presence // nil for a term about the value
	others      []reference
}

// Compile checks each term of l against the target's type. It follows a dive only into a list control.
func (e *Engine) Compile(l *Level, target Target) (*Check, error) {
	c := &Check{engine: e, control: target.Control}
	for _, p := range l.Parts {
		only := p.Only()
		ticked := target.Control.Kind == decl.Checkbox && (only.Text == "eq=true" || only.Text == "ne=false")
		if (only.Name == "required" || ticked) && !p.Omitted {
			c.required = true
			continue
		}
		compiled := part{Part: p}
		for _, t := range p.Terms {
			term, err := c.compileTerm(t, target)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", t.Text, err)
			}
			compiled.terms = append(compiled.terms, term)
		}
		if slices.ContainsFunc(compiled.terms, func(t term) bool { return len(t.others) > 0 }) {
			c.cross = append(c.cross, compiled)
		} else {
			c.own = append(c.own, compiled)
			c.RefusesZero = c.RefusesZero || e.refusesZero(p, target.Type)
		}
	}
	c.RefusesZero = c.RefusesZero && !c.required
	if l.Items == nil || !target.Control.Kind.IsField() {
		return c, nil
	}
	list := e.Underlying(target.Type)
	if list.Kind() != reflect.Slice && list.Kind() != reflect.Array {
		return nil, fmt.Errorf("dive needs a slice, not %s: remove it", target.Type)
	}
	var err error
	target.Type = list.Elem()
	c.items, err = e.Compile(l.Items, target)
	return c, err
}

// Required reports whether the tag refuses a blank value whatever other fields
// hold. The caller enforces that, as the rule of the same name does.
func (c *Check) Required() bool { return c.required }

// Crosses reports whether the tag names another field.
func (c *Check) Crosses() bool { return len(c.cross) > 0 || c.items != nil && c.items.Crosses() }

func (c *Check) compileTerm(t Term, target Target) (term, error) {
	e := c.engine
	compiled := term{Term: t, runner: e.runner(t.Name), tag: t.Text, presence: presenceOf(t.Name)}
	var err error
	switch own := e.Underlying(target.Type); {
	case compiled.presence != nil:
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
	compiled.inList = "dive," + compiled.tag + ",nostructlevel"
	return compiled, err
}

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

// readsText lists the common tags that take anything but a string for a mismatch, without complaint.
var readsText = strings.Fields(`email e164 iban bic alpha alphanum alphaspace alphanumspace alphaunicode alphanumunicode
	ascii printascii contains containsany containsrune excludes excludesall excludesrune startswith endswith
	startsnotwith endsnotwith credit_card ip ipv4 ipv6 hostname fqdn hexcolor iso3166_1_alpha2 iso4217 postcode_iso3166_alpha2`)

// try runs a built-in term on a sample of own, since the validator reads a parameter only then.
// The application's validations are not tried: they may need a request.
func (e *Engine) try(t Term, own reflect.Type) error {
	if !parses(standard(), t.Name) || t.Name == "validateFn" {
		return nil
	}
	candidates := []reflect.Type{own}
	if e.opaque(own) {
		candidates = []reflect.Type{reflect.TypeFor[string](), reflect.TypeFor[float64](), reflect.TypeFor[time.Duration](), timeType}
	}
	var err error
	for _, candidate := range candidates {
		if candidate.Kind() != reflect.String && slices.Contains(readsText, t.Name) {
			err = errors.New("it reads text")
		} else if _, err = runSample(t.Text, candidate, nil); err == nil {
			return nil
		}
	}
	fix := "correct its parameter, or remove it"
	if own.Kind() == reflect.Slice {
		fix = "correct its parameter, or put dive before it to check each item"
	}
	return fmt.Errorf("it cannot check a %s (%w): %s", own, err, fix)
}

// tryPair refuses a comparison that no two values could satisfy.
func (e *Engine) tryPair(t term, own reflect.Type, other reference) error {
	if other.typ == nil || e.opaque(own) || e.opaque(other.typ) {
		return nil
	}
	if comparison(t.Name) != "" && own.Kind() != other.typ.Kind() {
		return fmt.Errorf("it cannot compare a %s with a %s: give both fields one type", own, other.typ)
	}
	if _, err := runSample(t.tag, own, holderOf(sample(other.typ))); err != nil {
		return fmt.Errorf("it cannot compare a %s with a %s (%w): change a field's type", own, other.typ, err)
	}
	return nil
}

func (e *Engine) refusesZero(p Part, t reflect.Type) bool {
	if zero := reflect.Zero(t); !zero.CanInt() && !zero.CanUint() && !zero.CanFloat() || e.Converts(t) {
		return false
	}
	refusal, _ := runSample(p.Text, t, nil) // A term that only the application knows is an error, and no refusal.
	return refusal != nil && p.Only().Name != "required"
}

func runSample(tag string, t reflect.Type, other any) (validator.FieldError, error) {
	if tag == "validateFn" || strings.HasPrefix(tag, "validateFn=") {
		return nil, nil
	}
	return run(context.Background(), standard(), listOf(sample(t)), other, "dive,"+tag+",nostructlevel")
}

// sample returns the zero value of t; for a slice, one such item.
func sample(t reflect.Type) reflect.Value {
	if t.Kind() != reflect.Slice {
		return reflect.Zero(t)
	}
	list := reflect.MakeSlice(t, 1, 1)
	if t.Elem().Kind() == reflect.Pointer {
		list.Index(0).Set(reflect.New(t.Elem().Elem()))
	}
	return list
}

// listOf wraps v for a tag that starts with dive. Given a struct by itself, the
// validator would ignore the tag and check the struct's own fields.
func listOf(v reflect.Value) any { return [1]any{pass(v)} }

// pass returns v for the validator, without a copy where it can.
func pass(v reflect.Value) any {
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	return v.Interface()
}

// opaque reports whether only a request can show what the validator will see of a t.
func (e *Engine) opaque(t reflect.Type) bool { return t.Kind() == reflect.Interface || e.Converts(t) }

// Underlying returns the type that tags check for a t: what is behind its pointers, or inside its sql.Null.
func (e *Engine) Underlying(t reflect.Type) reflect.Type {
	for {
		switch {
		case t.Kind() == reflect.Pointer:
			t = t.Elem()
		case IsNullable(t) && !e.Converts(t):
			t = t.Field(0).Type
		default:
			return t
		}
	}
}

// underlying is [Engine.Underlying] for a value. It returns the zero Value for nil and NULL.
func (e *Engine) underlying(v reflect.Value) reflect.Value {
	for {
		switch kind := v.Kind(); {
		case kind == reflect.Pointer, kind == reflect.Interface:
			v = v.Elem()
		case kind != reflect.Struct || v.NumField() != 2 || !IsNullable(v.Type()) || e.Converts(v.Type()):
			return v
		case v.Field(1).Bool():
			v = v.Field(0)
		default:
			return reflect.Value{}
		}
	}
}

// IsNullable reports whether t is shaped like sql.Null.
func IsNullable(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t.NumField() == 2 && t.Field(0).IsExported() &&
		t.Field(1).Name == "Valid" && t.Field(1).Type.Kind() == reflect.Bool
}
