package form

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// A record is one request's data for a scope: the form, or one row.
type record struct {
	scope    *scope
	cells    []cell
	lists    []rowList // by node.listIndex; nil until one has a row
	parent   *record
	verdicts map[*condition]bool // of the conditions that its rows put on its fields
	index    int                 // a row's position

	// stored is what Edit was given for this record; nil when there is nothing.
	// A record that was loaded from a value is its own.
	stored *record
	source reflect.Value // what a loaded row was read from
	posted string        // a row's index as it was sent
	kept   bool          // a stored row that the request leaves alone
}

// A cell is one request's data for a node.
type cell struct {
	sent  []string // the texts under its key
	value decl.Value
	fault *decl.Failure
	order int32 // its position in the form, once errors need one
	marks marks
}

type marks uint16

const (
	present  marks = 1 << iota // the request has its key
	null                       // as a JSON null
	complete                   // a list was sent as a whole
	typed                      // show sent rather than value
	kept                       // the request leaves it as it was
	write                      // bind value
	changed
	zero    // it was loaded from its type's zero value
	unborn  // it was loaded from behind a nil pointer
	decided // whether it applies is known
	idle    // it does not apply
	checked
	invalid // it has an error to show
	drawn   // it has been rendered as a piece
)

func (c *cell) is(m marks) bool { return c.marks&m != 0 }

func (c *cell) set(m marks, on bool) {
	if on {
		c.marks |= m
	} else {
		c.marks &^= m
	}
}

// lastSent is the text that counts for a single value.
func (c *cell) lastSent() string {
	if len(c.sent) == 0 {
		return ""
	}
	return c.sent[len(c.sent)-1]
}

type rowList struct {
	rows     []*record
	byPosted map[string]*record
}

// A place is a node in a record: one field, group or list of one request.
type place struct {
	rec *record
	*node
}

func (p place) data() *cell { return &p.rec.cells[p.cell] }

// storedData returns the cell that Edit loaded for p, or nil.
func (p place) storedData() *cell {
	if p.rec.stored == nil {
		return nil
	}
	return &p.rec.stored.cells[p.cell]
}

// at returns the place of n, which is in r's scope or one around it.
func (r *record) at(n *node) place {
	for r.scope != n.scope {
		r = r.parent
	}
	return place{r, n}
}

// rows returns the rows of the list at p; nil for any other control.
func (p place) rows() []*record {
	if p.rec.lists == nil || p.row == nil {
		return nil
	}
	return p.rec.lists[p.listIndex].rows
}

// rowList returns the list at p, to change it.
func (p place) rowList() *rowList {
	if p.rec.lists == nil {
		p.rec.lists = make([]rowList, len(p.scope.lists))
	}
	return &p.rec.lists[p.listIndex]
}

// addRow appends an empty row to the list at p.
func (p place) addRow() *record {
	list := p.rowList()
	row := &record{scope: p.row, cells: make([]cell, p.row.cells), parent: p.rec, index: len(list.rows)}
	list.rows = append(list.rows, row)
	return row
}

// each visits every place in r and its rows, in form order.
func (r *record) each(visit func(place)) {
	for _, n := range r.scope.nodes {
		visit(place{r, n})
		for _, row := range (place{r, n}).rows() {
			row.each(visit)
		}
	}
}

// any reports whether p, or something inside it, has one of the marks.
func (p place) any(m marks) bool {
	if c := p.data(); c.is(idle) || c.is(m) {
		return !c.is(idle)
	}
	for _, child := range p.children {
		if (place{p.rec, child}).any(m) {
			return true
		}
	}
	return slices.ContainsFunc(p.rows(), func(row *record) bool { return row.any(m) })
}

func (r *record) any(m marks) bool {
	return slices.ContainsFunc(r.scope.top, func(n *node) bool { return place{r, n}.any(m) })
}

// fullKey is the key as rendered, such as "items.2.qty".
func (p place) fullKey() string {
	if p.rec.parent == nil {
		return p.key
	}
	return p.rec.keyPrefix() + p.key
}

// keyPrefix is what the keys in the row r start with, such as "items.2.".
func (r *record) keyPrefix() string {
	return r.list().fullKey() + "." + string(r.digits(new([20]byte))) + "."
}

func (p place) fullID() string {
	if p.rec.parent == nil {
		return p.id
	}
	return p.rec.id() + p.id
}

// list returns the list that the row r is in.
func (r *record) list() place { return place{r.parent, r.scope.list} }

func (r *record) id() string {
	return r.list().fullID() + decl.IDSeparator + string(r.digits(new([20]byte)))
}

// digits spells the row's index without the allocation that strconv.Itoa makes from 100 on.
func (r *record) digits(room *[20]byte) []byte {
	return strconv.AppendInt(room[:0], int64(r.index), 10)
}

// find returns the field, group or list with a rendered key, or the zero place.
// For a row's own key, such as "items.2", it returns the row's list and the row.
func (r *record) find(key string) (p place, row *record) {
	if n := r.scope.byKey[key]; n != nil && n.control != nil {
		return place{r, n}, nil
	}
	if n := r.scope.groups[key]; n != nil {
		return place{r, n}, nil
	}
	for _, list := range r.scope.lists {
		index, rest, ok := cutRow(key, list.key)
		rows := place{r, list}.rows()
		if i, err := strconv.Atoi(index); ok && err == nil && i < len(rows) {
			if rest == "" {
				return place{r, list}, rows[i]
			}
			return rows[i].find(rest)
		}
	}
	return place{}, nil
}

// cutRow splits "items.2.qty" into "2" and "qty", when listKey is "items".
func cutRow(key, listKey string) (index, rest string, ok bool) {
	rest, ok = strings.CutPrefix(key, listKey)
	if !ok || !strings.HasPrefix(rest, ".") {
		return "", "", false
	}
	index, rest, _ = strings.Cut(rest[1:], ".")
	return index, rest, index != "" && !strings.ContainsFunc(index, func(r rune) bool { return r < '0' || r > '9' })
}
