package form

import (
	"cmp"
	"slices"
	"strings"
)

// settleRows puts a list's posted rows in order, matches them to stored ones,
// and acts on its add and remove buttons.
func (s *state) settleRows(list place) {
	c := list.data()
	var stored []*record
	if was := list.rec.stored; was != nil {
		stored = place{was, list.node}.rows()
	}
	adding := list.rec.cells[list.add.cell].is(present)
	if list.locked() || list.rec.kept || s.partial && !c.is(present) && !adding {
		*c, *list.rowList() = cell{marks: kept}, rowList{}
		for _, was := range stored {
			row := list.addRow()
			row.stored, row.kept = was, true
			s.settle(row)
		}
		return
	}

	if rows := list.rows(); len(rows) > 0 {
		slices.SortFunc(rows, func(a, b *record) int { return compareIndexes(a.posted, b.posted) })
		s.matchRows(rows, stored)
		s.removeRow(list)
	}
	for i, row := range list.rows() {
		row.index = i
		s.settle(row)
	}
	if most := s.checksOf(list.node).MaxSize; adding && (most < 0 || len(list.rows()) < most) {
		s.added = list.addRow()
		s.added.loadDefaults()
		s.added.pad(s.checksOf)
	}
	c.marks |= write
	c.set(changed, !slices.EqualFunc(list.rows(), stored, func(row, was *record) bool { return row.stored == was }))
}

// compareIndexes orders digits numerically, however many there are.
func compareIndexes(a, b string) int {
	x, y := strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
	return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(x, y), cmp.Compare(a, b))
}

func (s *state) removeRow(list place) {
	posted := list.rowList()
	i := slices.IndexFunc(posted.rows, func(row *record) bool { return row.cells[row.scope.remove.cell].is(present) })
	if i >= 0 && len(posted.rows) > s.checksOf(list.node).MinSize {
		posted.rows, s.removedFrom = slices.Delete(posted.rows, i, i+1), list
	}
}
