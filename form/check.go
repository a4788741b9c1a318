package form

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
)

var notOffered = decl.Fail("option")

func (s *state) checkAll(rec *record) {
	for _, n := range rec.scope.nodes {
		s.check(place{rec, n})
		for _, row := range (place{rec, n}).rows() {
			s.checkAll(row)
		}
	}
}

// check runs p's rules once, and leaves the first failure in its cell.
func (s *state) check(p place) {
	c := p.data()
	if c.is(checked) {
		return
	}
	c.marks |= checked
	switch {
	case !p.applies(), p.locked(), p.rec.kept && (p.IsSecret() || p.unbound), s.mode == probe && p.Kind == decl.File:
		c.fault = nil
	case c.fault != nil, s.err != nil:
	case p.Kind == decl.Repeat:
		c.fault = s.checkRows(p)
	case p.Kind.IsField():
		c.fault = s.checkField(p)
	}
}

// applies reports whether the conditions of p, and of all around it, hold.
func (p place) applies() bool {
	if !p.conditional {
		return true
	}
	c := p.data()
	if !c.is(decided) {
		c.marks |= decided
		c.set(idle, p.parent != nil && !p.rec.at(p.parent).applies() ||
			slices.ContainsFunc(p.when, func(cond *condition) bool { return !cond.holds(p.rec) }))
	}
	return !c.is(idle)
}

// holds judges a field around the rows once for all of them, as its value may be huge.
func (cond *condition) holds(rec *record) bool {
	field := rec.at(cond.field)
	if field.rec == rec {
		return cond.judge(field)
	}
	verdict, known := field.rec.verdicts[cond]
	if !known {
		if verdict = cond.judge(field); field.rec.verdicts == nil {
			field.rec.verdicts = map[*condition]bool{}
		}
		field.rec.verdicts[cond] = verdict
	}
	return verdict
}

// judge counts a field that does not apply as blank.
func (cond *condition) judge(field place) bool {
	var value decl.Value
	if field.applies() {
		value = field.data().value
	}
	switch {
	case len(cond.values) == 0:
		return !value.IsBlank()
	case len(value.List()) > 0:
		return slices.ContainsFunc(value.List(), func(item string) bool { return slices.Contains(cond.values, item) })
	}
	return slices.Contains(cond.values, cond.field.comparable(value.Text))
}

// required reports whether p, if it has a required rule, must obey it now.
func (p place) required() bool {
	return len(p.requiredWhen) == 0 || slices.ContainsFunc(p.requiredWhen, func(cond *condition) bool { return cond.holds(p.rec) })
}

func (s *state) checkRows(p place) *decl.Failure {
	c, checks := p.data(), s.checksOf(p.node)
	if s.mode == draft {
		return nil
	}
	subject := s.about(checks, &c.value)
	subject.Count = len(p.rows())
	if checks.Required != nil && subject.Count == 0 {
		return s.sort(p.node, checks.Required(subject))
	}
	for _, check := range checks.Others {
		if c.is(kept) && isMaxCount(check) {
			continue // The request did not make it too long.
		}
		if failure := s.sort(p.node, check.Test(subject)); failure != nil {
			return failure
		}
	}
	return nil
}

// checkField holds a kept value only to what the request could have broken.
// A draft is converted, and kept to the offered options, but only its files and what options depend on meet their rules.
func (s *state) checkField(p place) *decl.Failure {
	if p.optionsBy != nil {
		s.check(p.rec.at(p.optionsBy))
	}
	c, checks := p.data(), s.checksOf(p.node)
	if p.LoadOptions != nil && c.is(kept) {
		c.dropUnchosen(p.node, s.optionsOf(p))
	}
	subject := s.about(checks, &c.value)
	if checks.Required != nil && s.mode != draft && p.required() {
		if err := checks.Required(subject); err != nil {
			return s.sort(p.node, err)
		}
	}
	blank := c.value.IsBlank()
	entered := !blank && !c.is(kept)
	if entered && checks.Format != nil {
		if err := checks.Format(subject); err != nil {
			return s.sort(p.node, err)
		}
	}
	if p.Options != nil && (entered || !blank && p.optionsBy != nil) && !s.offered(p) {
		return notOffered
	}
	if s.mode == draft && p.Kind != decl.File && !p.feedsOptions {
		return nil
	}
	for _, check := range checks.Others {
		applies := entered
		if check.Rule.Other != "" {
			other := p.rec.at(p.others[check.Rule.Other])
			subject.Other, subject.OtherLabel = &other.data().value, other.label()
			applies = other.applies() && (entered || other.data().is(changed))
		}
		if !applies || s.err != nil {
			continue
		}
		if err := check.Test(subject); err != nil {
			return s.sort(p.node, err)
		}
	}
	return nil
}

// offered reports whether every chosen value is an enabled option or stored,
// and gives each the option's own line ends.
func (s *state) offered(p place) bool {
	options, value := s.optionsOf(p), &p.data().value
	var stored map[string]bool
	accept := func(text string) (string, bool) {
		if i, ok := options.Find(text); ok && !options.List()[i].Disabled {
			return options.List()[i].Value, true
		}
		if stored == nil {
			stored = map[string]bool{}
			for _, option := range p.storedOptions() {
				stored[decl.LF(option)] = true
			}
		}
		return text, stored[decl.LF(text)]
	}
	if p.Kind == decl.Choice {
		text, ok := accept(value.Text)
		value.Text = text
		return ok
	}
	var respelled []string // The list itself may be the caller's.
	for i, item := range value.List() {
		text, ok := accept(item)
		if !ok {
			return false
		}
		if text != item {
			if respelled == nil {
				respelled = slices.Clone(value.List())
				value.SetList(respelled)
			}
			respelled[i] = text
		}
	}
	return true
}
