package submission

import (
	"cmp"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/fingerprint"
)

// removedRow is the origin of a row that someone else has removed, until its user has been told.
const removedRow = "removed"

// list merges row by row where keys tell the rows apart, and otherwise as one value.
func (m *merge) list(list Field, was, now *fingerprint.Entry, edited bool) {
	if list.state().isKept() {
		return
	}
	if m.dropUnusedRows(list, was, now) {
		edited = list.differsFrom(was)
	}
	basePositions, baseDistinct := was.RowsByKey()
	storedPositions, storedDistinct := now.RowsByKey()
	switch {
	case list.Row.KeyField != nil && baseDistinct && storedDistinct:
		rows := rowMerge{merge: m, list: list, was: was, now: now, basePositions: basePositions, storedPositions: storedPositions}
		rows.run()
	case was.SameAs(now):
	case edited && list.differsFrom(now):
		m.conflictOver(list, func() { *now = *was })
	default:
		m.takeStoredRows(list)
	}
}

// dropUnusedRows drops the rows that were drawn only to reach the list's minimum,
// if the user has left them alone and someone else's rows have taken their place.
func (m *merge) dropUnusedRows(list Field, was, now *fingerprint.Entry) (dropped bool) {
	spare := min(m.ChecksOf(list.Node).MinSize, len(now.Rows)) - len(was.Rows)
	if spare <= 0 {
		return false
	}
	var rows []*Record
	for _, row := range list.Rows() {
		if spare > 0 && row.isUnused() {
			spare, dropped = spare-1, true
		} else {
			rows = append(rows, row)
		}
	}
	list.setRows(rows)
	return dropped
}

// isUnused reports whether r is a new row that still holds only its defaults.
func (r *Record) isUnused() bool {
	only := r.sentOrigin == newRow
	r.Each(func(f Field) {
		only = only && !f.holdsPendingInput()
		if st := f.state(); f.IsField() && st.showsSent() {
			isDefault := st.value.Text == r.owner.fit(f.Node, &state{value: f.Initial}) && slices.Equal(st.value.List(), f.Initial.List())
			only = only && isDefault && st.failure == nil
		}
	})
	return only
}

func (m *merge) takeStoredRows(list Field) {
	var rows []*Record
	for _, stored := range list.storedRows() {
		rows = append(rows, m.keptRow(list, stored))
	}
	if m.AddedRow() != nil && m.AddedRow().List() == list {
		rows = append(rows, m.AddedRow())
	}
	list.setRows(rows)
}

// keptRow returns a row for a stored one that the user has not seen, or has left alone.
func (m *merge) keptRow(list Field, stored *Record) *Record {
	row := list.keepRow(stored)
	m.compare(row)
	row.Each(func(f Field) {
		if f.IsField() {
			m.checkAsIfSent(f)
		}
	})
	return row
}

// setRows replaces the rows of a list that has been compared.
func (f Field) setRows(rows []*Record) {
	f.rowList().rows = rows
	for i, row := range rows {
		row.Position = i
	}
	f.noteRowChanges()
}

// A rowMerge merges a list whose rows have keys.
type rowMerge struct {
	*merge
	list     Field
	was, now *fingerprint.Entry
	// These give the position of a row, by its key, in was and in now.
	basePositions, storedPositions map[fingerprint.Hash]int
}

func (m *rowMerge) run() {
	byOrigin := make(map[fingerprint.Hash]*fingerprint.Row, len(m.was.Rows))
	for i := range m.was.Rows {
		byOrigin[m.was.Rows[i].Origin] = &m.was.Rows[i]
	}
	var posted []*Record
	byStored := make([]*Record, len(m.now.Rows)) // the merged row for each stored one that stays
	for _, row := range m.list.Rows() {
		if row.stored != nil {
			m.matchedRow(row)
			byStored[row.stored.Position] = row
		} else if !m.unmatchedRow(row, byOrigin[fingerprint.Of(row.sentOrigin)]) {
			continue
		}
		posted = append(posted, row)
	}
	for position, stored := range m.list.storedRows() {
		if byStored[position] == nil {
			byStored[position] = m.unpostedRow(stored)
		}
	}
	m.list.setRows(m.order(posted, slices.DeleteFunc(byStored, func(row *Record) bool { return row == nil })))
}

// basePosition returns where the page started with the stored row, and false if it was added since.
func (m *rowMerge) basePosition(stored *Record) (int, bool) {
	position, known := m.basePositions[m.now.Rows[stored.Position].Key]
	return position, known
}

func (m *rowMerge) matchedRow(row *Record) {
	var base fingerprint.Record
	position, known := m.basePosition(row.stored)
	if known {
		base = m.was.Rows[position].Record
	}
	m.record(row, base, m.now.Rows[row.stored.Position].Record, !known) // Both may have added the same key.
}

// unmatchedRow reports whether a posted row that no stored one matches stays. base is what it was rendered from, or nil.
func (m *rowMerge) unmatchedRow(row *Record, base *fingerprint.Row) (stays bool) {
	if row.sentOrigin != removedRow {
		if base == nil {
			return true // The user added it.
		}
		if _, isStored := m.storedPositions[base.Key]; isStored {
			return true // The user changed its key.
		}
		if !row.differsFrom(base.Record) {
			return false
		}
	}
	m.conflicts = append(m.conflicts, conflict{
		at:       m.list,
		describe: func() *decl.Failure { return conflictFailure("conflict.removed", m.storedAnswers().rowHeading(row)) },
		postpone: func() { row.removedByOthers = true },
	})
	return true
}

// unpostedRow returns the row for a stored one that someone else has added, and nil for one that the user has removed.
func (m *rowMerge) unpostedRow(stored *Record) *Record {
	position, known := m.basePosition(stored)
	if !known {
		return m.keptRow(m.list, stored)
	}
	if was, now := m.was.Rows[position], &m.now.Rows[stored.Position]; !was.Record.SameAs(now.Record) {
		m.conflicts = append(m.conflicts, conflict{
			at:       m.list,
			describe: func() *decl.Failure { return conflictFailure("conflict.changed", m.describeRow(stored)) },
			postpone: func() { *now = was },
		})
	}
	return nil
}

// order returns the merged rows. posted is those that the user sent, and stored is those that are stored, each in its own order.
func (m *rowMerge) order(posted, stored []*Record) []*Record {
	userOrder, storedOrder := m.basePositionsOf(posted), m.basePositionsOf(stored)
	if slices.IsSorted(userOrder) {
		return interleave(stored, posted)
	}
	if !slices.IsSorted(storedOrder) && !slices.Equal(userOrder, storedOrder) {
		m.conflicts = append(m.conflicts, conflict{
			at:       m.list,
			describe: func() *decl.Failure { return conflictFailure("conflict.order", m.describeRows(m.list.storedRows())) },
			postpone: m.restoreBaseOrder,
		})
	}
	return interleave(posted, stored)
}

// basePositionsOf returns where the page started with each of rows, less those that it did not have.
func (m *rowMerge) basePositionsOf(rows []*Record) (positions []int) {
	for _, row := range rows {
		if row.stored == nil {
			continue
		}
		if position, known := m.basePosition(row.stored); known {
			positions = append(positions, position)
		}
	}
	return positions
}

// restoreBaseOrder lets the next request find again that both have moved rows.
func (m *rowMerge) restoreBaseOrder() {
	place := func(row fingerprint.Row) int {
		if position, known := m.basePositions[row.Key]; known {
			return position
		}
		return len(m.was.Rows)
	}
	slices.SortStableFunc(m.now.Rows, func(a, b fingerprint.Row) int { return cmp.Compare(place(a), place(b)) })
}

// interleave returns rows, with each of others that they lack before the row that follows it there.
func interleave(rows, others []*Record) []*Record {
	before := make(map[*Record][]*Record, len(rows))
	for _, row := range rows {
		before[row] = nil
	}
	var waiting []*Record
	for _, row := range others {
		if _, isShared := before[row]; isShared {
			before[row], waiting = waiting, nil
		} else {
			waiting = append(waiting, row)
		}
	}
	var merged []*Record
	for _, row := range rows {
		merged = append(append(merged, before[row]...), row)
	}
	return append(merged, waiting...)
}
