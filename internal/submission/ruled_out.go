package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/plan"
)

// A condition may name a field that the user cannot reach from the page: it does not exist, is on
// another page, or is itself ruled out. The server judges such a condition, and draws only what may apply.

// SettledByServer returns the verdict on a condition that nothing the user does on this page can change.
func (f Field) SettledByServer(c *plan.Condition) (holds, settled bool) {
	source := f.Related(c.Field)
	if f.isFixed(source) || f.findsRuledOut(source, nil) {
		return source.satisfies(c), true
	}
	return false, false
}

// CanSee reports whether source is on the page that shows f.
func (f Field) CanSee(source Field) bool {
	return source.Exists() && !f.isOffPage(source) && !f.findsRuledOut(source, nil)
}

// IsRuledOut reports whether f can never apply on this page, because of a field that is not on it.
func (f Field) IsRuledOut() bool { return f.hasFixedFailure(nil) }

func (f Field) isFixed(source Field) bool {
	return !source.Exists() && !source.Toggles || f.isOffPage(source)
}

func (f Field) isOffPage(source Field) bool {
	if f.Page == nil && source.Page != nil { // f is on every page.
		return source.Page != f.Record.owner.ShownPage()
	}
	return source.IsOnAnotherPageThan(f.Node)
}

// hasFixedFailure reports whether one of f's own conditions fails for good. seen, which may be nil, holds the nodes already asked.
func (f Field) hasFixedFailure(seen map[*plan.Node]bool) bool {
	return slices.ContainsFunc(f.Conditions, func(c *plan.Condition) bool {
		source := f.Related(c.Field)
		return !source.satisfies(c) && (f.isFixed(source) || f.findsRuledOut(source, seen))
	})
}

// findsRuledOut reports whether source shares f's page, and it or something around it is ruled out.
func (f Field) findsRuledOut(source Field, seen map[*plan.Node]bool) bool {
	form := f.Record.owner
	if !form.HasAccessRules && !form.HasPages() || source.Page != f.Page || source.Applies() {
		return false
	}
	if seen == nil {
		seen = map[*plan.Node]bool{}
	}
	for n := source.Node; n != nil && !seen[n]; n = n.Parent {
		seen[n] = true
		if source.Related(n).hasFixedFailure(seen) {
			return true
		}
	}
	return false
}
