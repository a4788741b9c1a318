package submission

import (
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// compareRows puts a list's posted rows in order, matches them to stored ones,
// and acts on its add and remove buttons.
func (s *Submission) compareRows(list Field) {
	stored := list.storedRows()
	if s.isListLeftAlone(list) {
		*list.state() = state{outcome: kept}
		list.dropRows()
		for _, row := range stored {
			s.compare(list.keepRow(row))
		}
		return
	}
	s.arrangeRows(list, stored)
	for i, row := range list.Rows() {
		row.Position = i
		s.compare(row)
	}
	if list.Record.has(list.AddSignal) {
		s.addBlankRow(list)
	}
	list.noteRowChanges()
}

// noteRowChanges gives a list its outcome: edited when rows were added, removed or moved.
func (f Field) noteRowChanges() {
	sameRows := slices.EqualFunc(f.Rows(), f.storedRows(), func(row, was *Record) bool { return row.stored == was })
	f.state().outcome = editedIf(!sameRows)
}

func (s *Submission) isListLeftAlone(list Field) bool {
	mentioned := list.state().isPresent() || list.Record.has(list.AddSignal)
	keepsAbsent := s.partial || s.journey() != nil // A page always mentions the lists that it holds.
	return list.IsLocked() || list.Record.kept || s.wasWithheld(list) || keepsAbsent && !mentioned
}

// keepRow appends a stored row that the request leaves alone.
func (f Field) keepRow(stored *Record) *Record {
	row := f.addRow()
	row.stored, row.kept = stored, true
	return row
}

// HasRoom reports whether another row may be added to a list.
func (e *Env) HasRoom(list Field) bool {
	most := e.ChecksOf(list.Node).MaxSize
	return most < 0 || len(list.Rows()) < most
}

// HasSpareRow reports whether a row may be removed from a list.
func (e *Env) HasSpareRow(list Field) bool { return len(list.Rows()) > e.ChecksOf(list.Node).MinSize }

// addBlankRow adds at most one row in a request.
func (s *Submission) addBlankRow(list Field) {
	if s.AddedRow() == nil && s.HasRoom(list) {
		row := list.addRow()
		s.needExtras().addedRow = row
		row.loadDefaults()
		row.addMissingRows(s.ChecksOf)
	}
}

func (s *Submission) arrangeRows(list Field, stored []*Record) {
	list.rowList().sortPosted()
	s.addPlainRows(list)
	s.dropExcessRows(list, len(stored))
	byPosition := s.addressesRows(list)
	if len(list.Rows()) > 0 {
		s.matchRows(list.Rows(), stored, byPosition)
	}
	if byPosition {
		list.keepUnmentionedRows(stored)
	}
	s.removeRow(list)
	s.moveRow(list)
}

// addressesRows reports whether the request is a PATCH of keys such as items.1.qty, which says
// nothing of the other rows. An array, the list's own key or our own markup is the whole list.
func (s *Submission) addressesRows(list Field) bool {
	st := list.state()
	sentWhole := st.presence == asArray || st.presence == asNull || len(st.sent) > 0
	return s.partial && !sentWhole && !slices.ContainsFunc(list.Rows(), (*Record).hasOrigin)
}

// excessRows is how many rows past a list's maximum are read and shown with the error.
const excessRows = 10

func isMaxCount(c decl.Check) bool { return c.Rule.Code == "maxcount" }

func (s *Submission) dropExcessRows(list Field, storedCount int) {
	checks, posted := s.ChecksOf(list.Node), list.rowList()
	if !slices.ContainsFunc(checks.Others, isMaxCount) {
		return
	}
	if allowed := max(checks.MaxSize, storedCount); len(posted.rows)-excessRows > allowed {
		posted.rows = posted.rows[:allowed+excessRows]
	}
}

// addPlainRows makes a row of each text sent under the list's own key, as in tags=a&tags=b.
func (s *Submission) addPlainRows(list Field) {
	st, plain := list.state(), list.Row.PlainValue
	st.sent = s.splitItems(plain, st.sent)
	if plain != nil {
		s.expectRowsWithinLimit(list, countFilled(st.sent))
	}
	for i, text := range st.sent {
		if text == "" {
			continue
		}
		if plain == nil {
			st.failure = wrongType
			return
		}
		if row := s.addPostedRow(list, "#"+strconv.Itoa(i)); row != nil {
			row.fields[plain.Index] = state{sent: st.sent[i : i+1], presence: present}
		}
	}
}

func countFilled(texts []string) (count int) {
	for _, text := range texts {
		if text != "" {
			count++
		}
	}
	return count
}

// keepUnmentionedRows puts every stored row in its place, edited or kept, and new rows after them.
func (f Field) keepUnmentionedRows(stored []*Record) {
	list := f.rowList()
	posted, edits := list.rows, map[*Record]*Record{}
	for _, row := range posted {
		edits[row.stored] = row
	}
	list.rows = nil
	for _, was := range stored {
		if row := edits[was]; row != nil {
			list.rows = append(list.rows, row)
		} else {
			f.keepRow(was)
		}
	}
	added := slices.DeleteFunc(posted, func(row *Record) bool { return row.stored != nil })
	list.rows = append(list.rows, added...)
}

// A Removal is what a row's remove button did.
type Removal struct {
	List     Field // zero when none was pressed
	Position int   // where the row was
}

func (s *Submission) removeRow(list Field) {
	posted := list.rowList()
	i := slices.IndexFunc(posted.rows, func(row *Record) bool { return row.hasFlag(plan.RemoveFlag) })
	if i >= 0 && s.HasSpareRow(list) {
		posted.rows = slices.Delete(posted.rows, i, i+1)
		s.needExtras().removed = Removal{List: list, Position: i}
	}
}
