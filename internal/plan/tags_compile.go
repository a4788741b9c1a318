package plan

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// compile gives t its check, and says whether the validator could do without it.
func (p tagPlanner) compile(t *Tagged, site tagSite) {
	t.Legible = site.reach == reached || site.reach == mayBeStopped && !t.Strict
	whole, err := p.check(t, site)
	if err != nil {
		p.reportTag(t.Node, site.text, err)
		return
	}
	if t.Check = whole; whole != nil {
		// Rows and groups cannot be taken from the validator one at a time.
		isPart := !t.IsField() || t.Slot == nil
		t.Legible = t.Legible && !whole.NeedsHelp && (!whole.NeedsHelpWithNil || !isPart)
		t.TripsOnNil = whole.NeedsHelpWithNil
	}
	if t.Tagging.Derived && !t.Strict && !site.isRow {
		site.level = t.uncovered(site.level)
		t.Check, _ = p.check(t, site) // It is a part of what has just compiled.
	}
	if t.Check == nil || !t.IsField() {
		return
	}
	required := opaque.Open(rules.Required())
	t.RequiredTest, _ = required.Prepare(&decl.Checks{Control: t.Control}, required) // It fits every field.

	if t.Check.RefusesZero && !t.IsLocked() { // So that a stored zero is shown blank, as it is for a rule that refuses it.
		refuse := func(*decl.Subject) error { return tags.Missing(t.Control) }
		t.Checks.Advice = append(t.Checks.Advice, decl.Check{Test: refuse, Rule: &decl.Rule{Stage: decl.StageContent}})
	}
}

// check returns nil for a level with nothing to run on t itself.
func (p tagPlanner) check(t *Tagged, site tagSite) (*tags.Check, error) {
	if len(site.level.Parts) == 0 && (site.level.Items == nil || !t.IsField()) {
		return nil, nil
	}
	refer := func(index []int) (id int, label string) {
		other := nodeAt(site.set.Nodes, slices.Concat(t.ParentIndex, index))
		if other == nil {
			return -1, ""
		}
		p.Others = append(p.Others, other)
		return len(p.Others) - 1, other.Title()
	}
	return p.Engine.Compile(site.level, tags.Target{Type: site.typ, Control: t.Control, Strict: t.Strict, Parent: t.ParentType, Refer: refer})
}

// uncovered returns what remains of a derived control's tag. A part that became a rule
// does not run again, since the validator's email and lengths are not quite the browser's.
func (t *Tagged) uncovered(level *tags.Level) *tags.Level {
	level = level.Without(t.Tagging.Parts...)
	if level.Items != nil {
		level.Items = level.Items.Without(t.Tagging.Items...)
	}
	return level
}
