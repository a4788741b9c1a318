package tags

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"
)

// readsText lists the common tags that take anything but a string for a mismatch, without complaint.
var readsText = strings.Fields(`email e164 iban bic alpha alphanum alphaspace alphanumspace alphaunicode alphanumunicode
	ascii printascii contains containsany containsrune excludes excludesall excludesrune startswith endswith
	startsnotwith endsnotwith credit_card ip ipv4 ipv6 hostname fqdn hexcolor iso3166_1_alpha2 iso4217 postcode_iso3166_alpha2`)

// try runs a built-in term on a sample of own, since the validator reads a parameter only then.
func (e *Engine) try(t Term, own reflect.Type) error {
	candidates := []reflect.Type{own}
	if e.opaque(own) {
		candidates = []reflect.Type{reflect.TypeFor[string](), reflect.TypeFor[float64](), reflect.TypeFor[time.Duration](), timeType}
	}
	var err error
	for _, candidate := range candidates {
		if candidate.Kind() != reflect.String && slices.Contains(readsText, t.Name) {
			err = errors.New("it reads text")
		} else if err = runSample(t.Text, candidate, nil); err == nil {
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
	if err := runSample(t.tag, own, holderOf(sample(other.typ))); err != nil {
		return fmt.Errorf("it cannot compare a %s with a %s (%w): change a field's type", own, other.typ, err)
	}
	return nil
}

// ZeroFails reports whether the validator refuses the zero value of t whatever other fields
// hold. The application's validations are taken to pass it, unless it is nil and never reaches them.
func (e *Engine) ZeroFails(l *Level, t reflect.Type) bool {
	zero := reflect.Zero(t)
	if value, _ := e.checked(zero); !value.IsValid() {
		return e.nilFails(l, t)
	}
	return slices.ContainsFunc(l.Parts, func(p Part) bool { return !e.Omits(p.Omit, zero) && e.refusesZero(p, t) })
}

// nilFails reports whether the validator refuses nil, as it does at a first term that does not run on nil.
func (e *Engine) nilFails(l *Level, t reflect.Type) bool {
	if len(l.Parts) == 0 || l.Parts[0].Omit != OmitNothing || t.Kind() == reflect.Interface {
		return l.Requires()
	}
	first := l.Parts[0].Terms[0].Name
	return l.Requires() || first != "isdefault" && !e.runsOnNil(first)
}

// refusesZero reports whether p has only built-in terms, which name no other field and refuse the zero of t.
func (e *Engine) refusesZero(p Part, t reflect.Type) bool {
	if p.Only().Name == "required" {
		return true
	}
	t = e.Checked(t)
	unknown := func(term Term) bool {
		return !e.readsValue(term.Name) || presenceOf(term.Name) != nil || namesField(term, t)
	}
	if e.opaque(t) || slices.ContainsFunc(p.Terms, unknown) {
		return false
	}
	refusal, _ := run(context.Background(), standard(), listOf(reflect.Zero(t)), nil, "dive,"+p.Text+",nostructlevel")
	return refusal != nil
}

// panicsOnNil reports whether the validator cannot run a built-in term on a nil pointer.
// It gets that far after a term that runs on nil, such as required_if.
func panicsOnNil(t Term) bool {
	_, err := run(context.Background(), standard(), (*string)(nil), nil, "required_with=,"+t.Text)
	return err != nil
}

func runSample(tag string, t reflect.Type, other any) error {
	_, err := run(context.Background(), standard(), listOf(sample(t)), other, "dive,"+tag+",nostructlevel")
	return err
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
