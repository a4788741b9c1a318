package jsonschema

import (
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/tags"
)

func (d *describer) constrainByTags() {
	if d.Tags != nil {
		d.constrainSet(d.Tags.Root, nil, always())
	}
}

// constrainSet is for the struct or map behind owner, whose tags surely run on the bodies in entered.
// In others they may be skipped, but only for a value that is blank or zero.
func (d *describer) constrainSet(set *plan.TaggedSet, owner *plan.Node, entered cases) {
	if len(set.StructLevel) > 0 {
		d.note(owner, d.say(nil, "text.schema.checked"))
	}
	for _, t := range set.Members {
		if slices.ContainsFunc(t.Embedders, func(e plan.Embedder) bool { return isOptional(e.Omit, set.Type.FieldByIndex(e.Index).Type) }) {
			d.constrainTagged(t, nil)
		} else {
			d.constrainTagged(t, entered)
		}
	}
}

func isOptional(omit tags.Omit, t reflect.Type) bool {
	return omit != tags.OmitNothing || t.Kind() != reflect.Struct
}

func (d *describer) constrainTagged(t *plan.Tagged, entered cases) {
	if !d.isDescribed(t.Node) || d.Locks(t.Node) {
		return
	}
	if t.Check != nil {
		d.constrainByCheck(t, entered)
	}
	switch {
	case t.IsGroup() && t.Inside != nil:
		if isOptional(t.Omit, t.Slot.Type) {
			entered = d.hasText(t.Inside.Nodes)
		}
		d.constrainSet(t.Inside, t.Node, entered)
	case t.IsRepeat() && t.Inside != nil && t.RowOmit == tags.OmitNothing:
		d.constrainSet(t.Inside, t.Node, always())
	case t.IsRepeat() && t.Inside != nil:
		d.constrainSet(t.Inside, t.Node, d.hasText(t.Inside.Nodes))
	}
	if t.Item != nil && t.Item.Node != t.Node {
		d.constrainTagged(t.Item, always())
	}
}

// hasText returns the bodies that give one of nodes a text, so that the struct around them is not empty.
func (d *describer) hasText(nodes []*plan.Node) (sure cases) {
	for _, n := range nodes {
		if d.isPlainText(n) && !d.Locks(n) {
			sure = sure.or(d.isFilled(n))
		}
	}
	return sure
}

// isPlainText reports whether n binds its text as it is, so that blank and zero are the same.
func (d *describer) isPlainText(n *plan.Node) bool {
	if !n.HasOneText() || n.IsList() || !d.isDescribed(n) {
		return false
	}
	basic := d.field(n).basic
	return basic != nil && basic.Kind() == reflect.String && !d.Tags.Engine.Converts(basic)
}

func (d *describer) constrainByCheck(t *plan.Tagged, entered cases) {
	applies := d.applies(t.Node)
	switch {
	case t.IsField():
		f := d.field(t.Node)
		demands := d.tagDemands(t, f.basic, entered)
		if !lowersCase(f.checks) && f.Kind != decl.Checkbox {
			d.ask(t.Node, applies, within(t.Node, f.meeting(demands, false)))
		}
	case t.IsRepeat():
		d.constrainRowsByTag(t.Node, applies, d.tagDemands(t, nil, entered))
	default:
		d.tagDemands(t, nil, entered)
		return
	}
	if t.Strict && t.Kind == decl.Checkbox { // Unticked, it is still a value for a *bool.
		return
	}
	if t.Check.Required() {
		d.require(t.Node, applies.and(entered))
	}
	for _, r := range t.Check.Requirements() {
		switch inForce := applies.and(entered).and(d.isInForce(r)); {
		case !r.Excludes:
			d.require(t.Node, inForce)
		case d.isPlainText(t.Node) && d.field(t.Node).surelyFilled() != nil:
			d.ask(t.Node, inForce, within(t.Node, not(d.field(t.Node).surelyFilled())))
		}
	}
}

// tagDemands returns the parts of t's tag, and notes them.
func (d *describer) tagDemands(t *plan.Tagged, basic reflect.Type, entered cases) []decl.Demand {
	demands := t.Check.Demands(basic)
	namesHidden := slices.ContainsFunc(t.Check.Names(), func(id int) bool { return !d.Allows(d.Tags.Others[id]) })
	for i, demand := range demands {
		part, _ := demand.(decl.TagPart)
		if !part.Crosses || !namesHidden {
			d.note(t.Node, d.sayDemand(t.Node, part))
		}
		part.SkipsZero = part.SkipsZero || !entered.isAlways()
		demands[i] = part
	}
	return demands
}

func (d *describer) constrainRowsByTag(list *plan.Node, applies cases, demands []decl.Demand) {
	for _, demand := range demands {
		part, _ := demand.(decl.TagPart)
		when := applies
		if part.SkipsZero {
			when = applies.and(bodiesWith(list, present(list, &schema{Type: typeArray, MinItems: 1})))
		}
		d.constrainRows(list, when, part.Demands)
	}
}

func (d *describer) isInForce(r tags.Requirement) (sure cases) {
	if r.All {
		sure = always()
	}
	for _, c := range r.Conditions {
		if answers := d.answers(c, r.Want); r.All {
			sure = sure.and(answers)
		} else {
			sure = sure.or(answers)
		}
	}
	return sure
}

// answers returns the bodies in which a tag's condition gives the answer want. It knows texts and plain bools.
func (d *describer) answers(c tags.Condition, want bool) cases {
	if c.ID < 0 {
		return nil
	}
	n := d.Tags.Others[c.ID]
	condition := &plan.Condition{Field: n}
	switch {
	case !d.isDescribed(n), n.Slot == nil:
		return nil
	case n.Kind == decl.Checkbox && n.Slot.Type == reflect.TypeFor[bool]():
		if c.Value != nil && *c.Value != "true" {
			return nil
		}
	case !d.isPlainText(n):
		return nil
	case c.Value != nil:
		if *c.Value == "" || *c.Value == "nil" || n.Checks.Scale != 0 {
			return nil
		}
		condition.Values = []string{*c.Value}
	}
	if want {
		return d.holds(condition)
	}
	return d.fails(condition)
}
