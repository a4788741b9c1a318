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
func (r *renderer) names(f submission.Field) (key, id string) {
	switch {
	case f.Record.Parent != nil:
		row := r.namesOf(f.Record)
		return r.join(row.keyPrefix, f.Key), r.join(row.id, f.ID)
	case r.variant&ofInstance != 0:
		return f.Key, r.ElementID(f.ID)
	}
	return f.Key, f.ID
}

// hasPlainNames goes by the definition, as all that a request adds is a row's digits and an instance's spelled id.
func hasPlainNames(n *plan.Node) bool {
	return markup.IsPlain(n.Key) && markup.IsPlain(n.ID) && (!n.InRow() || hasPlainNames(n.Scope.Repeat))
}

// keyOf is names for a signal, which has no id.
func (r *renderer) keyOf(signal submission.Field) string {
	return r.join(r.namesOf(signal.Record).keyPrefix, signal.Key)
}

type rowNames struct {
	record                *submission.Record
	keyPrefix, id, number string
}

// namesOf works out the names of a row once for all its controls.
func (r *renderer) namesOf(row *submission.Record) *rowNames {
	if r.row.record != row {
		listKey, listID := r.names(row.List())
		index := r.digits(row.Position)
		r.row = rowNames{row, r.join(listKey, ".", index, "."), r.join(listID, decl.IDSeparator, index), r.digits(row.Position + 1)}
	}
	return &r.row
}

// digits is strconv.Itoa without the allocation that it makes from 100 on.
func (r *renderer) digits(n int) string {
	if n < 100 {
		return strconv.Itoa(n)
	}
	return r.join(string(strconv.AppendInt(make([]byte, 0, 20), int64(n), 10)))
}

// join concatenates texts. Its results share blocks of memory, which are never reused, as rows have many short names.
func (r *renderer) join(texts ...string) string {
	const blockSize, longName = 1024, 128
	if r.block.Cap()-r.block.Len() < longName {
		size := min(2*(r.block.Cap()+longName), blockSize)
		r.block = strings.Builder{}
		r.block.Grow(size)
	}
	start := r.block.Len()
	for _, text := range texts {
		r.block.WriteString(text)
	}
	return r.block.String()[start:]
}
