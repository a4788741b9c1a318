package render

import (
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/markup"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// names returns f's key and id.
func (r *renderer) names(f submission.Field) (key, id decl.Name) {
	switch {
	case f.Record.Parent != nil:
		row := r.namesOf(f.Record)
		return decl.Name{Prefix: row.keyPrefix, Rest: f.Key}, decl.Name{Prefix: row.id, Rest: f.ID}
	case r.variant&ofInstance != 0:
		return decl.Name{Rest: f.Key}, r.ElementID(f.ID)
	}
	return decl.Name{Rest: f.Key}, decl.Name{Rest: f.ID}
}

// hasPlainNames goes by the definition, as all that a request adds is a row's digits and an instance's spelled id.
func hasPlainNames(n *plan.Node) bool {
	return markup.IsPlain(n.Key) && markup.IsPlain(n.ID) && (!n.InRow() || hasPlainNames(n.Scope.Repeat))
}

type rowNames struct {
	record                *submission.Record
	keyPrefix, id, number string
	arePlain              bool
	// What those of all the list's rows start with.
	list            submission.Field
	listKey, listID string
}

// text returns one of the names for a hole.
func (n *rowNames) text(name string) markup.Text {
	return markup.Text{Value: name, IsPlain: n.arePlain}
}

// namesOf works out the names of a row once for all its controls.
func (r *renderer) namesOf(row *submission.Record) *rowNames {
	if r.row.record != row {
		r.moveToRow(row)
	}
	return &r.row
}

func (r *renderer) moveToRow(row *submission.Record) {
	list, index := row.List(), r.row.number // The number of the row before is this one's index.
	if r.row.list != list || r.row.record.Position+1 != row.Position {
		index = r.block.digits(row.Position)
	}
	if r.row.list != list {
		key, id := r.names(list)
		r.row.list, r.row.arePlain = list, r.style.nodes[list.Serial].hasPlainNames
		r.row.listKey, r.row.listID = r.block.join(key.Prefix, key.Rest, "."), r.block.join(id.Prefix, id.Rest, decl.IDSeparator)
	}
	r.row.record, r.row.number = row, r.block.digits(row.Position+1)
	r.row.keyPrefix, r.row.id = r.block.join(r.row.listKey, index, "."), r.block.join(r.row.listID, index, "")
}

// A nameBlock makes short texts that share blocks of memory, as rows have many. No block is ever reused.
type nameBlock struct{ block strings.Builder }

func (n *nameBlock) join(first, second, third string) string {
	const smallest, largest = 128, 1024
	if size := len(first) + len(second) + len(third); size > n.block.Cap()-n.block.Len() {
		size = max(size, smallest, min(2*n.block.Cap(), largest))
		n.block = strings.Builder{}
		n.block.Grow(size)
	}
	start := n.block.Len()
	n.block.WriteString(first)
	n.block.WriteString(second)
	n.block.WriteString(third)
	return n.block.String()[start:]
}

// digits is strconv.Itoa without the allocation that it makes from 100 on.
func (n *nameBlock) digits(number int) string {
	if number < 100 {
		return strconv.Itoa(number)
	}
	return n.join(string(strconv.AppendInt(make([]byte, 0, 20), int64(number), 10)), "", "")
}
