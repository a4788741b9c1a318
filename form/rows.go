package form

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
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
			s.settle(list.keepRow(was))
		}
		return
	}

	s.arrangeRows(list, stored)
	for i, row := range list.rows() {
		row.index = i
		s.settle(row)
	}
	if most := s.checksOf(list.node).MaxSize; adding && s.added == nil && (most < 0 || len(list.rows()) < most) {
		s.added = list.addRow()
		s.added.loadDefaults()
		s.added.pad(s.checksOf)
	}
	c.marks |= write
	c.set(changed, !slices.EqualFunc(list.rows(), stored, func(row, was *record) bool { return row.stored == was }))
}

// keepRow appends a stored row that the request leaves alone.
func (p place) keepRow(stored *record) *record {
	row := p.addRow()
	row.stored, row.kept = stored, true
	return row
}

// spareRows is how many rows past a list's maximum are read and shown with the error.
const spareRows = 10

func isMaxCount(c decl.Check) bool { return c.Rule.Code == "maxcount" }

func (s *state) arrangeRows(list place, stored []*record) {
	sortRows(list.rows())
	s.addPlainRows(list)
	posted := list.rowList()
	if checks := s.checksOf(list.node); slices.ContainsFunc(checks.Others, isMaxCount) {
		posted.rows = posted.rows[:min(len(posted.rows), max(min(checks.MaxSize, len(posted.rows)), len(stored))+spareRows)]
	}
	// A PATCH of keys such as items.1.qty says nothing of the other rows. An array, or our own markup, is the whole list.
	addressed := s.partial && !list.data().is(complete) &&
		!slices.ContainsFunc(posted.rows, func(row *record) bool { return row.cells[row.scope.origin.cell].is(present) })
	if len(posted.rows) > 0 {
		s.matchRows(posted.rows, stored, addressed)
	}
	if addressed {
		list.mergeRows(stored)
	}
	s.removeRow(list)
}

// addPlainRows makes a row of each text sent under the list's own key, as in tags=a&tags=b.
func (s *state) addPlainRows(list place) {
	c, plain := list.data(), list.row.plain
	for i, text := range c.sent {
		c.marks |= complete
		if text == "" {
			continue
		}
		if plain == nil {
			c.fault = wrongType
			return
		}
		if row := s.postedRow(list, "#"+strconv.Itoa(i)); row != nil {
			row.cells[plain.cell] = cell{sent: c.sent[i : i+1], marks: present}
		}
	}
}

// mergeRows puts every stored row in its place, edited or kept, and new rows after them.
func (p place) mergeRows(stored []*record) {
	list := p.rowList()
	posted, edits := list.rows, map[*record]*record{}
	for _, row := range posted {
		edits[row.stored] = row
	}
	list.rows = nil
	for _, was := range stored {
		if row := edits[was]; row != nil {
			list.rows = append(list.rows, row)
		} else {
			p.keepRow(was)
		}
	}
	list.rows = append(list.rows, slices.DeleteFunc(posted, func(row *record) bool { return row.stored != nil })...)
}

// sortRows leaves rows that are in order untouched, as stored ones, which have no posted index, are.
func sortRows(rows []*record) {
	byIndex := func(a, b *record) int { return compareIndexes(a.posted, b.posted) }
	if !slices.IsSortedFunc(rows, byIndex) {
		slices.SortFunc(rows, byIndex)
	}
}

// compareIndexes orders digits numerically, however many there are.
func compareIndexes(a, b string) int {
	x, y := strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
	if len(x) != len(y) {
		return len(x) - len(y)
	}
	return cmp.Or(strings.Compare(x, y), len(a)-len(b))
}

func (s *state) removeRow(list place) {
	posted := list.rowList()
	i := slices.IndexFunc(posted.rows, func(row *record) bool { return row.cells[row.scope.remove.cell].is(present) })
	if i >= 0 && len(posted.rows) > s.checksOf(list.node).MinSize {
		posted.rows, s.removedFrom = slices.Delete(posted.rows, i, i+1), list
	}
}
