package submission

import "strconv"

// FormerIndex returns the index that row was sent under, when a redraw shows it
// under another. That is "" for a row that was not sent.
func (s *Submission) FormerIndex(row *Record) (index string, moved bool) {
	if s.mode != redraw {
		return "", false
	}
	return row.postedIndex, row.postedIndex != strconv.Itoa(row.Position)
}

// RemovedPosition returns where the row was that a remove button took out of [Submission.RemovedFrom].
func (s *Submission) RemovedPosition() int {
	rows := s.RemovedFrom().rowList().posted.all()
	removed := ""
	for row := range rows {
		if index := row.postedIndex; row.has(row.Scope.RemoveSignal) && (removed == "" || compareIndexes(index, removed) < 0) {
			removed = index
		}
	}
	position := 0
	for row := range rows {
		if compareIndexes(row.postedIndex, removed) < 0 {
			position++
		}
	}
	return position
}
