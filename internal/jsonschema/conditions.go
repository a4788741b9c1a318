package jsonschema

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// The methods here return the bodies of which something is sure. They may take a field that
// applies to be valid, as the form refuses the body otherwise.

// applies returns the bodies in which n applies, and is where the schema looks for it.
func (d *describer) applies(n *plan.Node) cases {
	sure := d.isNested(n)
	for ; n != nil; n = n.Parent {
		for _, c := range n.Conditions {
			sure = sure.and(d.holds(c))
		}
	}
	return sure
}

func (d *describer) doesNotApply(n *plan.Node) (sure cases) {
	for ; n != nil; n = n.Parent {
		for _, c := range n.Conditions {
			sure = sure.or(d.fails(c))
		}
	}
	return sure
}

// isRequired is for a node that has a required rule.
func (d *describer) isRequired(n *plan.Node) (sure cases) {
	if len(n.RequiredConditions) == 0 {
		return always()
	}
	for _, c := range n.RequiredConditions {
		sure = sure.or(d.holds(c))
	}
	return sure
}

func (d *describer) holds(c *plan.Condition) cases {
	if len(c.Values) == 0 {
		return d.isFilled(c.Field)
	}
	sure := d.hasOneOf(c.Field, c.Values)
	if slices.Contains(c.Values, "") {
		sure = sure.or(d.isBlank(c.Field))
	}
	return sure
}

func (d *describer) fails(c *plan.Condition) cases {
	if len(c.Values) == 0 {
		return d.isBlank(c.Field)
	}
	f := d.field(c.Field)
	sure := d.valueIs(f, f.noneOf(c.Values), !f.whenAbsent.IsBlank() && !f.isAmong(&f.whenAbsent, c.Values))
	if !slices.Contains(c.Values, "") {
		sure = sure.or(d.isBlank(c.Field))
	}
	return sure
}

func (d *describer) hasOneOf(n *plan.Node, values []string) cases {
	f := d.field(n)
	return d.valueIs(f, f.oneOf(values), !f.whenAbsent.IsBlank() && f.isAmong(&f.whenAbsent, values))
}

func (d *describer) isFilled(n *plan.Node) cases {
	f := d.field(n)
	return d.valueIs(f, f.surelyFilled(), !f.whenAbsent.IsBlank())
}

// isBlank counts a field that does not apply as blank, as conditions do.
func (d *describer) isBlank(n *plan.Node) cases {
	var sure cases
	switch f := d.field(n); {
	case d.Locks(n) && f.whenAbsent.IsBlank():
		return always()
	case d.Locks(n):
	case f.whenAbsent.IsBlank():
		sure = d.isNested(n).and(bodiesWith(n, within(n, f.blank())))
	default:
		sure = d.isNested(n).and(bodiesWith(n, present(n, f.blank())))
	}
	return sure.or(d.doesNotApply(n))
}

// valueIs returns the bodies in which f applies and has a value that meets s, which is nil
// when none surely does. orAbsent says that the value it has when left out counts too.
func (d *describer) valueIs(f *field, s *schema, orAbsent bool) (sure cases) {
	switch {
	case d.Locks(f.Node) && orAbsent:
		return d.applies(f.Node)
	case d.Locks(f.Node):
		return nil
	case s != nil:
		sure = bodiesWith(f.Node, present(f.Node, s))
	}
	if orAbsent && len(pathOf(f.Node)) == 1 { // Deeper, a null for its group would blank it.
		sure = sure.or(bodiesWith(f.Node, not(&schema{Required: []string{f.Name}})))
	}
	return d.applies(f.Node).and(sure)
}

func (f *field) isAmong(value *decl.Value, values []string) bool {
	if list := value.List(); len(list) > 0 {
		return slices.ContainsFunc(list, func(item string) bool { return slices.Contains(values, item) })
	}
	return slices.Contains(values, f.Canonical(value.Text))
}
