package submission

import (
	"reflect"
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// A Record is one request's data for a scope: the form, or one row.
type Record struct {
	Scope    *plan.Scope
	Parent   *Record // nil for the form
	Position int     // a row's, from 0

	owner  *Submission
	fields []state  // by Node.Index
	lists  *rowList // the first of those that have needed one

	// stored is what Edit was given for this record; nil when there is nothing.
	// A record that was loaded from a value is its own.
	stored          *Record
	postedIndex     string    // a row's index as it was sent
	sentOrigin      string    // a row's, as it was sent
	flags           plan.Flag // those that the request holds
	drawnButtons    plan.Flag // by package render: those of a row that have been written as pieces
	kept            bool      // a stored row that the request leaves alone
	removedByOthers bool      // a row that is no longer stored, which its user has yet to be told
}

// A rowList is the rows of one list in a record. Few records have several, so they are linked.
type rowList struct {
	node *plan.Node
	next *rowList

	rows      []*Record
	displaced displacedRows
	source    reflect.Value // the slice that loaded rows were read from
	// Memory for the next rows.
	spareRecords []Record
	spareStates  []state
}

// Field returns the field for n, which is in r's scope or one around it.
func (r *Record) Field(n *plan.Node) Field {
	for r.Scope != n.Scope {
		r = r.Parent
	}
	return Field{r, n}
}

// List returns the list that the row r is in.
func (r *Record) List() Field { return Field{r.Parent, r.Scope.Repeat} }

// source returns the Go value that r, a loaded record, was read from.
func (r *Record) source() reflect.Value {
	if r.Parent == nil {
		return r.owner.value
	}
	return r.List().rowList().source.Index(r.Position)
}

// has reports whether the request holds the key of n, which is in r's scope.
func (r *Record) has(n *plan.Node) bool {
	if n.IsFlag() {
		return r.hasFlag(n.Flag)
	}
	return r.fields[n.Index].isPresent()
}

// hasFlag reports whether the request holds any of flags.
func (r *Record) hasFlag(flags plan.Flag) bool { return r.flags&flags != 0 }

// DrawnButtons is the set in which package render notes the buttons of the row r that it has written as pieces.
func (r *Record) DrawnButtons() *plan.Flag { return &r.drawnButtons }

// Each visits every field in r and its rows, in form order.
func (r *Record) Each(visit func(Field)) {
	for _, n := range r.Scope.Nodes {
		f := Field{r, n}
		visit(f)
		for _, row := range f.Rows() {
			row.Each(visit)
		}
	}
}

// contains reports whether some field in r that applies passes test.
func (r *Record) contains(test func(*state) bool) bool {
	return slices.ContainsFunc(r.Scope.Top, func(n *plan.Node) bool { return Field{r, n}.contains(test) })
}

// KeyPrefix is what the keys in the row r start with, such as "items.2.".
func (r *Record) KeyPrefix() string {
	return r.List().FullKey() + "." + string(r.digits(new([20]byte))) + "."
}

// ID is the element id of the row r.
func (r *Record) ID() string {
	return r.List().FullID() + decl.IDSeparator + string(r.digits(new([20]byte)))
}

// digits spells the row's position without the allocation that strconv.Itoa makes from 100 on.
func (r *Record) digits(room *[20]byte) []byte {
	return strconv.AppendInt(room[:0], int64(r.Position), 10)
}

// Find returns the field, group or list with a rendered key, or the zero Field.
// For a row's own key, such as "items.2", it returns the row's list and the row.
// The field may be one that does not exist for this request, as a list that does not is for all inside it.
func (r *Record) Find(key string) (f Field, row *Record) {
	if n := r.Scope.ByKey[key]; n != nil && n.Widget != nil {
		return Field{r, n}, nil
	}
	if n := r.Scope.Groups[key]; n != nil {
		return Field{r, n}, nil
	}
	for _, n := range r.Scope.Repeats {
		list := Field{r, n}
		index, rest, isRow := n.CutRow(key)
		if isRow && r.owner.HasRequest() && !list.Exists() {
			return list, nil
		}
		i, err := strconv.Atoi(index)
		if !isRow || err != nil || i >= len(list.Rows()) {
			continue
		}
		if rest == "" {
			return list, list.Rows()[i]
		}
		return list.Rows()[i].Find(rest)
	}
	return Field{}, nil
}

// countRows counts the rows at any depth in r, in the lists that exist for the request.
func (r *Record) countRows() (count int) {
	for _, n := range r.Scope.Repeats {
		if list := (Field{r, n}); list.Exists() {
			for _, row := range list.Rows() {
				count += 1 + row.countRows()
			}
		}
	}
	return count
}
