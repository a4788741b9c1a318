package submission

import (
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// loadDefaults fills r as a blank form or a new row. It stands in for compare, as nothing was sent.
func (r *Record) loadDefaults() {
	for _, n := range r.Scope.Nodes {
		st := &r.fields[n.Index]
		st.value, st.outcome = decl.Value{}, kept
		if !n.Initial.IsBlank() && r.mayShow(n) {
			st.value, st.outcome = n.Initial, defaulted
		}
	}
}

// mayShow leaves access to the renderer after Fill, which has no context to ask with.
func (r *Record) mayShow(n *plan.Node) bool { return !r.owner.HasRequest() || r.owner.Allows(n) }

// addMissingRows adds new rows to each list in r that has fewer than its minimum.
func (r *Record) addMissingRows(checksOf func(*plan.Node) *decl.Checks) {
	for _, n := range r.Scope.Repeats {
		Field{r, n}.addMissingRows(checksOf)
	}
}

func (f Field) addMissingRows(checksOf func(*plan.Node) *decl.Checks) {
	locked := f.Node.IsLocked() || f.Record.owner.HasRequest() && f.IsLocked()
	for !locked && !f.MayStayBlank() && len(f.Rows()) < checksOf(f.Node).MinSize {
		f.addRow().loadDefaults()
	}
	for _, row := range f.Rows() {
		row.addMissingRows(checksOf)
	}
}
