package render

import (
	"slices"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// isShown reports whether anything of f belongs on this request's page.
func (r *renderer) isShown(f submission.Field) bool { return r.showsAll || r.picksOut(f) }

// picksOut is isShown for a form with pages or access rules.
func (r *renderer) picksOut(f submission.Field) bool {
	return r.page.includes(f.Node) && (f.IsPage() || f.HasSomethingToShow())
}

// isOnPage is isShown for a field that is drawn as a piece, without what is around it.
func (r *renderer) isOnPage(f submission.Field) bool {
	for outer := f.Parent; outer != nil && !r.showsAll; outer = outer.Parent {
		if f.Related(outer).IsRuledOut() {
			return false
		}
	}
	return r.isShown(f)
}

// listsItsOffer reports whether the page must say what it lets the user clear. See submission/offered.go.
func (r *renderer) listsItsOffer() bool { return r.sub.HasStoredValue() && !r.Get }

// editableList names the boxes and lists with an access rule that this request may change.
func (r *renderer) editableList() {
	if !r.HasAccessRules || !r.listsItsOffer() && !r.locksADefault() {
		return
	}
	var list submission.NodeList
	for _, n := range r.Nodes {
		if n.HasAccessRule() && (n.IsClearedByAbsence() || n.IsRepeat()) && !r.Locks(n) {
			list.Add(n)
		}
	}
	r.hidden(plan.EditableKey, list.String())
}

// locksADefault reports whether the page shows a box that only an access rule keeps the user from unticking.
func (r *renderer) locksADefault() bool {
	return !r.Get && slices.ContainsFunc(r.Nodes, func(n *plan.Node) bool {
		return n.IsClearedByAbsence() && !n.Initial.IsBlank() && !n.IsLocked() && r.Locks(n) && r.Allows(n)
	})
}

// omittedList names the boxes and lists that are ruled out. A form with pages carries them instead.
func (r *renderer) omittedList() {
	if !r.HasAccessRules || r.HasPages() || !r.listsItsOffer() {
		return
	}
	var list submission.NodeList
	r.sub.Root.Each(func(f submission.Field) {
		isClearable := (f.IsClearedByAbsence() || f.IsRepeat()) && !f.IsLocked()
		if isClearable && f.IsConditional && !r.isOnPage(f) {
			list.AddKey(f.FullKey())
		}
	})
	if keys := list.String(); keys != "" {
		r.hidden(plan.OmittedKey, keys)
	}
}

type nodeSet map[*plan.Node]bool

// noteOffered remembers a box that the user can change, for shownList.
func (r *renderer) noteOffered(f submission.Field) {
	if !f.IsClearedByAbsence() || !r.listsItsOffer() || f.IsLocked() {
		return
	}
	if *r.offered == nil {
		*r.offered = nodeSet{}
	}
	(*r.offered)[f.Node] = true
}

// shownList names the boxes that were drawn. It comes last, when a layout has drawn all that it will.
func (r *renderer) shownList() {
	emptyListMatters := r.HasAccessRules || r.HasPages()
	if !r.listsItsOffer() || len(*r.offered) == 0 && !emptyListMatters {
		return
	}
	var list submission.NodeList
	for _, n := range r.Nodes {
		if (*r.offered)[n] {
			list.Add(n)
		}
	}
	r.hidden(plan.ShownKey, list.String())
}
