package tags

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// An Input is one value to check, in its request.
type Input struct {
	Context context.Context
	// Value is the field, and Parent the struct that declares it, if there is one.
	Value, Parent reflect.Value
	Filled        bool
	// Incomplete reports that some rows have errors, so that only their number can be trusted.
	Incomplete bool
	// Others is needed only by [Check.Cross].
	Others Others
}

// Others tells how the controls that a tag names stand, by the numbers from [Target].Refer.
type Others interface{ Standing(id int) Standing }

// Standing is the state of another field's control.
type Standing uint8

// The standings.
const (
	Undeclared Standing = iota // only its value can say
	Faulty
	Idle // its control does not apply
	Blank
	Filled
	StoredZero // it shows a stored 0 that the user left alone, which may or may not stand for blank
	Forbidden  // the user may not see it, so comparing with it would tell them too much
	KeptSecret // a password left blank, whose stored value no check sees
)

// Lacks reports whether the tag is required and the field has no value. For a strict
// tag a blank control may still stand for one, as an unticked box does for a *bool.
func (c *Check) Lacks(in Input) bool {
	return c.required && !in.Filled && (!c.strict || !c.engine.hasValue(in.Value))
}

// Own runs the parts that name no other field. It returns nil, a *decl.Failure or the server's error.
func (c *Check) Own(in Input) error { return c.run(in, false) }

// Cross runs the parts that name another field, and returns as Own does.
func (c *Check) Cross(in Input) error { return c.run(in, true) }

func (c *Check) run(in Input, cross bool) error {
	parts := c.own
	if cross {
		parts = c.cross
	}
	for i := range parts {
		if err := c.runPart(&parts[i], in); err != nil {
			return err
		}
	}
	if c.items == nil || !in.Filled {
		return nil
	}
	list, _ := c.engine.checked(in.Value)
	if list.Kind() != reflect.Slice && list.Kind() != reflect.Array {
		return nil
	}
	for i := range list.Len() {
		in.Value = list.Index(i)
		item, _ := c.engine.checked(in.Value)
		in.Filled = item.IsValid() && (item.Kind() != reflect.String || item.Len() > 0)
		if c.items.required && !in.Filled {
			return Missing(c.control)
		}
		if err := c.items.run(in, cross); err != nil {
			return err
		}
	}
	return nil
}

// runPart passes when any term does, or has nothing to say.
func (c *Check) runPart(p *part, in Input) error {
	if p.Omit != OmitNothing && !in.Filled && !c.strict || c.engine.Omits(p.Omit, in.Value) {
		return nil
	}
	var failures []*decl.Failure
	for i := range p.terms {
		failure, err := c.runTerm(&p.terms[i], in)
		if err != nil {
			return fmt.Errorf("validate tag %q: %w", p.terms[i].Text, err)
		}
		if failure == nil {
			return nil
		}
		failures = append(failures, failure)
	}
	return c.forBlank(p.word(failures), in.Filled)
}

func (c *Check) runTerm(t *term, in Input) (*decl.Failure, error) {
	switch {
	case t.waits(in):
		return nil, nil
	case t.presence != nil:
		return c.runPresence(t, in)
	}
	value, _ := c.engine.checked(in.Value)
	if t.custom {
		value = c.engine.ownValue(in.Value, c.strict)
	}
	skipsBlank := !c.strict && c.control.Kind != decl.Repeat // No rows is a count, as it is for MinCount.
	if !value.IsValid() || !in.Filled && skipsBlank {
		return nil, nil
	}
	var parent any
	switch {
	case len(t.others) > 0 && c.incomparable(t, in):
		return nil, nil
	case t.surelyPasses(value, in.Parent):
		return nil, nil
	case len(t.others) > 0:
		parent = t.others[0].holder(c.engine, in.Parent)
	case t.custom && in.Parent.IsValid():
		parent = in.Parent.Interface()
	}
	tag, passed := t.tag, pass(value)
	if value.Kind() == reflect.Struct {
		tag, passed = t.inList, listOf(value)
	}
	refusal, err := run(in.Context, t.runner, passed, parent, tag)
	switch {
	case refusal != nil:
		return c.termFailure(t, reflect.ValueOf(refusal.Value()), in.Filled), nil
	case err == nil && t.admitsScript(value):
		return c.termFailure(t, value, in.Filled), nil
	}
	return nil, err
}

// waits reports whether t cannot be judged until other errors are corrected.
func (t *term) waits(in Input) bool {
	if slices.ContainsFunc(t.others, func(r reference) bool { return in.standing(&r) == Faulty }) {
		return true
	}
	side, _ := Bound(t.Name)
	countsRows := side != "" || t.Name == "len" || t.presence != nil
	return in.Incomplete && !countsRows
}

// incomparable reports whether the field that t names has no value to compare with.
// Only equality is still owed to a blank one, so that a confirmation cannot stand alone.
func (c *Check) incomparable(t *term, in Input) bool {
	other := &t.others[0]
	switch standing := in.standing(other); {
	case standing == Idle, standing == Forbidden:
		return true
	case standing == KeptSecret && !in.Filled:
		return true
	case comparison(t.Name) == "eq":
		return false
	case standing == Undeclared:
		value, _ := c.engine.checked(other.value(in.Parent))
		return other.typ != nil && !value.IsValid()
	case standing == Blank && c.strict:
		value, _ := c.engine.checked(other.value(in.Parent))
		return !value.IsValid()
	default:
		return standing == Blank || standing == KeptSecret
	}
}

func (in Input) standing(r *reference) Standing {
	if r.id < 0 {
		return Undeclared
	}
	return in.Others.Standing(r.id)
}

func (c *Check) runPresence(t *term, in Input) (*decl.Failure, error) {
	p := t.presence
	if c.present(p, in) != p.excludes {
		return nil, nil
	}
	inForce := p.all
	for i := range t.others {
		holds, err := c.holds(t, &t.others[i], in)
		if err != nil {
			return nil, err
		}
		if (holds == p.want) != p.all {
			inForce = !p.all
			break
		}
	}
	if !inForce {
		return nil, nil
	}
	value, _ := c.engine.checked(in.Value)
	return c.termFailure(t, value, in.Filled), nil
}

// present reports whether the field counts as filled in for p. A 0 or false is
// never too much, since a field that is not a pointer has no other way to be empty.
func (c *Check) present(p *presence, in Input) bool {
	own := bind.Peek(in.Value)
	switch {
	case p.excludes:
		return (in.Filled || c.strict) && !c.engine.Omits(OmitEmpty, in.Value)
	case !c.strict, in.Filled && own.Kind() == reflect.Struct: // The validator takes a decimal 0 for a value.
		return in.Filled
	}
	return c.engine.hasValue(in.Value)
}

// holds reports whether another field has the value that t asks about, or else is filled in.
func (c *Check) holds(t *term, other *reference, in Input) (bool, error) {
	switch standing := in.standing(other); {
	case standing == Idle:
		return false, nil
	case standing == KeptSecret, standing == StoredZero && !t.presence.pairs && !c.strict:
		return !t.presence.want, nil // In doubt, the term is not in force.
	case !t.presence.pairs && !c.strict && (standing == Blank || standing == Filled):
		return standing == Filled, nil
	}
	refusal, err := run(in.Context, t.runner, "", other.holder(c.engine, in.Parent), other.condition)
	return refusal != nil, err
}

// admitsScript reports whether t is the validator's url tag, and v a URL that would run code as a link. That tag accepts those.
func (t *term) admitsScript(v reflect.Value) bool {
	if t.Name != "url" || t.custom || v.Kind() != reflect.String {
		return false
	}
	scheme, _, _ := strings.Cut(v.String(), ":")
	return slices.Contains([]string{"javascript", "vbscript", "data"}, strings.ToLower(scheme))
}
