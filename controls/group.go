package controls

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

func container[C any](kind decl.Kind, name, label string, cs []FormControl) C {
	return define[C](containerOf(kind, name, label, cs))
}

func containerOf(kind decl.Kind, name, label string, cs []FormControl) decl.Control {
	children := make([]any, len(cs))
	for i, c := range cs {
		children[i] = c
	}
	return decl.Control{Kind: kind, Name: name, Label: label, Controls: children, Traits: decl.Traits{Style: styleContainer}}
}

func styleContainer(c *decl.Classes, t *decl.Theme, checks *decl.Checks) {
	c.Field, c.Label = decl.Tokens(t.Group, checks.Control.Class), t.GroupLegend
}

// GroupControl is a fieldset of controls. Disabled, ReadOnly, Unbound and When reach all of them.
type GroupControl struct{ section[GroupControl] }

// Group returns controls that bind to a nested struct or map, or a pointer to
// one. Their keys are like "address.city". A nil pointer stays nil until something is entered.
func Group(name, label string, cs ...FormControl) GroupControl {
	return container[GroupControl](decl.Group, name, label, cs)
}

// Fieldset returns a group that is only visual: its controls keep their keys and bind as if it were not there.
func Fieldset(label string, cs ...FormControl) GroupControl { return Group("", label, cs...) }

// Prefix sets what stands before the group's keys, in place of its name and a dot.
// "shipping_" gives "shipping_city", and "" gives "city".
func (g GroupControl) Prefix(prefix string) GroupControl {
	return g.with(func(c *decl.Control) { c.Prefix = &prefix })
}

// Render implements [FormControl].
func (GroupControl) Render(b *htmlbuilder.Builder, v View) { v.data().Body(b) }

// RepeatControl is a list of rows, with buttons that add and remove them.
type RepeatControl struct{ section[RepeatControl] }

// Repeat returns rows of controls that bind to a slice of structs or maps, or of
// plain values when a row has one control. Their keys are like "items.0.qty".
func Repeat(name, label string, cs ...FormControl) RepeatControl {
	return container[RepeatControl](decl.Repeat, name, label, cs)
}

// Min adds [rules.MinCount]. A blank form shows that many rows.
func (r RepeatControl) Min(n int) RepeatControl { return r.withRules(rules.MinCount(n)) }

// Max adds [rules.MaxCount].
func (r RepeatControl) Max(n int) RepeatControl { return r.withRules(rules.MaxCount(n)) }

// Key names the field, such as "id", by which Edit matches posted rows to
// stored ones. If the row has no control of that name, a hidden one is added.
// A hidden key that matches no stored row is not bound.
func (r RepeatControl) Key(field string) RepeatControl {
	return r.with(func(c *decl.Control) { c.RowKey = field })
}

// RowLabel sets what one row is called, as "Item" in "Item 2"; the list's own label by default.
func (r RepeatControl) RowLabel(label string) RepeatControl {
	return r.with(func(c *decl.Control) { c.RowLabel = label })
}

// ButtonLabels sets the labels of the add and remove buttons. In remove, {number} is
// the row's number. An empty label keeps the built-in one.
func (r RepeatControl) ButtonLabels(add, remove string) RepeatControl {
	return r.with(func(c *decl.Control) { c.AddLabel, c.RemoveLabel = add, remove })
}

// Render implements [FormControl].
func (RepeatControl) Render(b *htmlbuilder.Builder, v View) { v.data().Body(b) }
