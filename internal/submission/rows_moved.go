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
