package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// A Field is a node in a record: one control, group or list of one request.
type Field struct {
	Record *Record
	*plan.Node
}

// state panics for a flag, which only [Submission.route] can return.
func (f Field) state() *state { return &f.Record.fields[f.Index] }

// stored returns the state that Edit loaded for f, or nil.
func (f Field) stored() *state {
	if f.Record.stored == nil {
		return nil
	}
	return &f.Record.stored.fields[f.Index]
}

// Related returns the field for n, which is in f's record or one around it.
func (f Field) Related(n *plan.Node) Field { return f.Record.Field(n) }

// Value returns f's HTML value, which must not be changed.
func (f Field) Value() *decl.Value { return &f.state().value }

// HasError reports whether f has an error to show.
func (f Field) HasError() bool { return f.state().hasError }

// MayBeMalformed reports whether f's texts may not be in its control's format, whether or not an error is shown.
func (f Field) MayBeMalformed() bool {
	return f.hasMistake() || f.state().relevance == inapplicable
}

// hasMistake reports whether f has a failure other than a conflict, which is no fault in its value.
func (f Field) hasMistake() bool { return f.state().failure != nil && f.state().failure != inConflict }

// IsDrawn reports whether f has been rendered as a piece.
func (f Field) IsDrawn() bool { return f.state().drawn }

// SetDrawn is for package render, which alone decides what [Field.IsDrawn] reports.
func (f Field) SetDrawn(drawn bool) { f.state().drawn = drawn }

// FullKey is the key as rendered, such as "items.2.qty".
func (f Field) FullKey() string {
	if f.Record.Parent == nil {
		return f.Key
	}
	return f.Record.KeyPrefix() + f.Key
}

// FullID is the id of f's element.
func (f Field) FullID() string {
	if f.Record.Parent == nil {
		return f.Record.owner.ElementID(f.ID).String()
	}
	return f.Record.ID() + f.ID
}

// Rows returns the rows of a list; nil for any other control.
func (f Field) Rows() []*Record {
	if f.Row == nil {
		return nil
	}
	if list := f.findRowList(); list != nil {
		return list.rows
	}
	return nil
}

func (f Field) findRowList() *rowList {
	list := f.Record.lists
	for list != nil && list.node != f.Node {
		list = list.next
	}
	return list
}

// storedRows returns the rows that Edit was given for a list.
func (f Field) storedRows() []*Record {
	if f.Record.stored == nil {
		return nil
	}
	return Field{f.Record.stored, f.Node}.Rows()
}

// loadedRows is storedRows without those that a page adds to be filled in.
func (f Field) loadedRows() []*Record {
	return slices.DeleteFunc(slices.Clone(f.storedRows()), func(row *Record) bool { return row.stored == nil })
}

// rowList returns the rows of a list, to change them.
func (f Field) rowList() *rowList {
	list := f.findRowList()
	if list == nil {
		list = &rowList{node: f.Node, next: f.Record.lists}
		f.Record.lists = list
	}
	return list
}

// dropRows empties a list.
func (f Field) dropRows() {
	if list := f.findRowList(); list != nil {
		*list = rowList{node: list.node, next: list.next}
	}
}

// expectRows allocates for the next count rows of a list at once.
func (f Field) expectRows(count int) {
	if count > 0 {
		list := f.rowList()
		list.rows = slices.Grow(list.rows, count)
		list.spareRecords, list.spareStates = make([]Record, count), make([]state, count*f.Row.Size)
	}
}

// addRow appends an empty row to a list.
func (f Field) addRow() *Record {
	list, size := f.rowList(), f.Row.Size
	if len(list.spareRecords) == 0 {
		const fewest, few = 2, 4 // A short list doubles, and a long one grows by a third.
		f.expectRows(max(fewest, min(len(list.rows), few), len(list.rows)/3))
	}
	row := &list.spareRecords[0]
	row.Scope, row.Parent, row.Position = f.Row, f.Record, len(list.rows)
	row.owner, row.fields = f.Record.owner, list.spareStates[:size:size]
	list.spareRecords, list.spareStates = list.spareRecords[1:], list.spareStates[size:]
	list.rows = append(list.rows, row)
	return row
}

// contains reports whether f, or something inside it, applies and passes test.
func (f Field) contains(test func(*state) bool) bool {
	if f.state().relevance == inapplicable {
		return false
	}
	if test(f.state()) {
		return true
	}
	for _, child := range f.Children {
		if (Field{f.Record, child}).contains(test) {
			return true
		}
	}
	return slices.ContainsFunc(f.Rows(), func(row *Record) bool { return row.contains(test) })
}

// compareFields orders fields as the form shows them.
func compareFields(a, b Field) int {
	for x := a.Record; x.Parent != nil; x = x.Parent {
		for y := b.Record; y.Parent != nil; y = y.Parent {
			if x != y && x.List() == y.List() {
				return x.Position - y.Position
			}
		}
	}
	return a.Serial - b.Serial
}
