package tags

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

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
)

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
	list := c.engine.underlying(in.Value)
	if list.Kind() != reflect.Slice && list.Kind() != reflect.Array {
		return nil
	}
	for i := range list.Len() {
		in.Value = list.Index(i)
		item := c.engine.underlying(in.Value)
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
	if p.Omitted && !in.Filled {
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
	return p.word(failures)
}

func (c *Check) runTerm(t *term, in Input) (*decl.Failure, error) {
	if slices.ContainsFunc(t.others, func(r reference) bool { return in.standing(&r) == Faulty }) {
		return nil, nil
	}
	if t.presence != nil {
		return c.runPresence(t, in)
	}
	if side, _ := Bound(t.Name); in.Incomplete && side == "" && t.Name != "len" {
		return nil, nil
	}
	value := c.engine.underlying(in.Value)
	if !in.Filled && c.control.Kind != decl.Repeat || !value.IsValid() { // No rows is a count, as it is for MinCount.
		return nil, nil
	}
	var parent any
	about := subject{control: c.control}
	switch {
	case len(t.others) > 0:
		other := &t.others[0]
		if c.incomparable(t, in) {
			return nil, nil
		}
		parent, about.other = other.holder(c.engine, in.Parent), other.label
	case in.Parent.IsValid():
		parent = pass(in.Parent)
	}
	tag, passed := t.tag, pass(value)
	if value.Kind() == reflect.Struct {
		tag, passed = t.inList, listOf(value)
	}
	refusal, err := run(in.Context, t.runner, passed, parent, tag)
	switch {
	case refusal != nil:
		about.value = reflect.ValueOf(refusal.Value())
	case err != nil || t.Name != "url" || !runsScript(value):
		return nil, err
	}
	return about.failure(t.Term), nil
}

// incomparable reports whether the field that t names has no value to compare with.
// Only equality is still owed to a blank one, so that a confirmation cannot stand alone.
func (c *Check) incomparable(t *term, in Input) bool {
	other := &t.others[0]
	switch standing := in.standing(other); {
	case standing == Idle:
		return true
	case comparison(t.Name) == "eq":
		return false
	case standing == Undeclared:
		return other.typ != nil && !c.engine.underlying(other.value(in.Parent)).IsValid()
	default:
		return standing == Blank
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
	if in.Filled != p.excludes {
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
	return subject{control: c.control}.failure(t.Term), nil
}

// holds reports whether another field has the value that t asks about, or else is filled in.
func (c *Check) holds(t *term, other *reference, in Input) (bool, error) {
	if standing := in.standing(other); standing == Idle || !t.presence.pairs && standing >= Blank {
		return standing == Filled, nil
	}
	refusal, err := run(in.Context, t.runner, "", other.holder(c.engine, in.Parent), other.condition)
	return refusal != nil, err
}

// runsScript reports whether v is a URL that would run code as a link. The validator's url tag accepts those.
func runsScript(v reflect.Value) bool {
	if v.Kind() != reflect.String {
		return false
	}
	scheme, _, _ := strings.Cut(v.String(), ":")
	return slices.Contains([]string{"javascript", "vbscript", "data"}, strings.ToLower(scheme))
}
