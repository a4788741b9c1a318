// Package jsonschema describes the JSON that a form takes, in JSON Schema's draft 2020-12.
//
// Its one promise is never to refuse a body in natural types that the form accepts. So each
// step errs on one side: a rule may become something looser, and it is asked only of the
// bodies to which it surely applies. What is lost that way goes into descriptions.
//
// describe.go walks the plan. conditions.go decides which bodies a rule is asked of,
// shape.go what a field's types are, and the other files what it asks of each type.
package jsonschema

import (
	"context"
	"fmt"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/internal/submission"
)

const dialect = "https://json-schema.org/draft/2020-12/schema"

// A describer builds the schema of one form in one context.
type describer struct {
	submission.Env
	root   *schema
	fields map[*plan.Node]*field
	notes  map[*plan.Node][]string // the form's own are under nil
	loaded map[optionsKey][]decl.Option
	// loadErr is the first failure to load options.
	loadErr error
}

// Describe returns the schema of c, with the language, options, rules and access of ctx.
func Describe(ctx context.Context, c *submission.Config) ([]byte, error) {
	d := &describer{
		Env:    submission.NewEnv(ctx, c),
		root:   &schema{Dialect: dialect, Title: c.Name, Type: typeObject, Properties: properties{}},
		fields: map[*plan.Node]*field{}, notes: map[*plan.Node][]string{}, loaded: map[optionsKey][]decl.Option{},
	}
	nodes := slices.DeleteFunc(slices.Clone(c.Nodes), func(n *plan.Node) bool { return !d.isDescribed(n) })
	for _, n := range nodes {
		d.declare(n)
	}
	for _, n := range nodes {
		d.constrain(n)
	}
	d.constrainByTags()
	d.nameForm()
	for _, n := range nodes {
		d.annotate(n)
	}
	d.annotateForm()
	if err := d.failure(); err != nil {
		return nil, err
	}
	d.root.hideAllOf()
	return d.root.marshal()
}

func (d *describer) failure() error {
	if d.loadErr != nil {
		return submission.ServerError(fmt.Errorf("form %q: %w", d.Name, d.loadErr))
	}
	return d.Err()
}

// isDescribed reports whether n has a place in a body. A row of plain values has one only for that value.
func (d *describer) isDescribed(n *plan.Node) bool {
	holdsValue := n.IsField() || n.IsContainer() && !n.IsVisualGroup()
	plain := n.Scope.PlainValue
	return holdsValue && d.Allows(n) && (plain == nil || plain == n)
}

// declare gives n its place and its types, which hold whether or not it applies.
func (d *describer) declare(n *plan.Node) {
	s := d.placeOf(n)
	switch {
	case n.IsField():
		s.Type = d.field(n).types | typeNull
		if s.Type.has(typeInteger) { // Only a field that is read must be whole.
			s.Type |= typeFraction
		}
	case n.IsRepeat():
		s.Type = typeArray | typeNull
		if n.Row.PlainValue == nil {
			s.items().Type = typeObject
		}
	case n.Scope.ByKey[n.Key] == nil: // With a Prefix, a field may have the group's key.
		s.Type = typeObject | typeNull
	}
}

// placeOf returns the schema that n has in every body.
func (d *describer) placeOf(n *plan.Node) *schema {
	switch outer := n.Namespace(); {
	case outer == nil:
		return d.root.property(n.Name)
	case n.Scope.PlainValue == n:
		return d.placeOf(outer).items()
	case outer.IsRepeat():
		return d.placeOf(outer).items().property(n.Name)
	default:
		return d.placeOf(outer).property(n.Name)
	}
}

// constrain asks what n's rules do of the bodies in which it applies.
func (d *describer) constrain(n *plan.Node) {
	if n.IsGroup() || d.Locks(n) {
		return
	}
	applies := d.applies(n)
	if n.IsRepeat() {
		d.constrainRows(n, applies, d.ruleDemands(n))
	} else {
		d.constrainField(d.field(n), applies)
	}
	if d.ChecksOf(n).Required != nil {
		d.require(n, applies.and(d.isRequired(n)))
	}
}

func (d *describer) constrainField(f *field, applies cases) {
	rules := f.meeting(d.ruleDemands(f.Node), f.isAlwaysFilled(applies))
	d.ask(f.Node, applies, within(f.Node, allOf(f.readable(), rules)))
	if f.Options != nil && !f.OpenOptions {
		d.constrainOptions(f, applies)
	}
	for _, check := range f.checks.Others {
		if other := f.ComparedWith[check.Rule.Other]; other != nil && !d.Locks(other) {
			both := applies.and(d.applies(other))
			d.require(f.Node, both.and(d.isFilled(other)))
			d.require(other, both.and(d.isFilled(f.Node)))
		}
	}
}

// constrainRows counts a list that is left out as one without rows.
func (d *describer) constrainRows(list *plan.Node, applies cases, demands []decl.Demand) {
	for _, demand := range demands {
		count, ok := demand.(decl.Count)
		if !ok {
			continue
		}
		if count.Min > 0 {
			d.ask(list, applies, present(list, &schema{Type: typeArray, MinItems: count.Min}))
		}
		if count.Max != decl.NoMax {
			d.ask(list, applies, within(list, &schema{MaxItems: &count.Max}))
		}
	}
}

// require asks that n be filled in, in the given cases.
func (d *describer) require(n *plan.Node, when cases) {
	if n.IsRepeat() {
		d.ask(n, when, present(n, &schema{Type: typeArray, MinItems: 1}))
		return
	}
	f := d.field(n)
	if f.whenAbsent.IsBlank() {
		d.ask(n, when, present(n, f.maybeFilled()))
	} else {
		d.ask(n, when, within(n, f.maybeFilled()))
	}
}

// ruleDemands returns what the rules that the server runs on n ask for, and notes those that cannot say.
func (d *describer) ruleDemands(n *plan.Node) (demands []decl.Demand) {
	checks := d.ChecksOf(n)
	if r := checks.FormatRule; r != nil && r.Demands != nil {
		demands = r.Demands(checks, r)
	}
	for _, check := range checks.Others {
		var own []decl.Demand
		if r := check.Rule; r.Demands != nil {
			own = r.Demands(checks, r)
		}
		d.noteRule(n, check.Rule, own)
		if !lowersCase(checks) {
			demands = append(demands, own...)
		}
	}
	return demands
}

// lowersCase reports whether the format rule changes the text that the other rules see.
func lowersCase(checks *decl.Checks) bool {
	return checks.FormatRule != nil && checks.FormatRule.Code == "color"
}

// nameForm asks for the form's name of an instance, which ignores a body without it.
func (d *describer) nameForm() {
	if d.IsInstance() {
		d.root.property(request.NameKey).add(&schema{Type: typeString, Enum: []any{d.SubmitName}})
		d.root.require(request.NameKey)
	}
}

// hideAllOf moves allOf off the root, where some tool-calling APIs refuse it.
func (s *schema) hideAllOf() {
	switch len(s.AllOf) {
	case 0:
	case 1:
		s.If, s.Then = s.AllOf[0].If, s.AllOf[0].Then
	default:
		s.If, s.Then = &schema{Type: typeObject}, &schema{AllOf: s.AllOf}
	}
	s.AllOf = nil
}
