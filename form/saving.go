package form

// MergeEdits lets several people edit one record at once. A page from [Form.Edit] then
// carries a fingerprint of each stored value, and a submission changes only what its user changed.
//
// What someone else has saved meanwhile stays. Where both changed one field differently,
// it gets an error with the code "conflict" that shows the other value, and submitting again
// saves the user's. A Repeat with a Key merges row by row, and one without as a single value.
//
// Load the record, call Edit and save in one transaction, or a change can still slip in
// between. A request without fingerprints, as from curl, behaves as without MergeEdits.
func (f *Form[T]) MergeEdits() *Form[T] {
	return f.with(func(s *settings) {
		s.config.MergesEdits = true
		s.refuseSavingByGet()
	})
}

// IdentifySubmissions makes each page carry a random field, so that [State.SubmissionID]
// can tell a repeated request from a new one. An Idempotency-Key header serves as well.
func (f *Form[T]) IdentifySubmissions() *Form[T] {
	return f.with(func(s *settings) {
		s.config.IdentifiesSubmissions = true
		s.refuseSavingByGet()
	})
}

func (s *settings) refuseSavingByGet() {
	if s.config.Get && (s.config.MergesEdits || s.config.IdentifiesSubmissions) {
		s.panicf("MergeEdits and IdentifySubmissions are for a form that saves, which a GET must not: use POST")
	}
}

// SubmissionID returns 32 hexadecimal digits that are the same for each repeat of one
// submission, and differ for another page load or other answers. To save once, store
// it with the user's id under a unique constraint, in the transaction that saves.
//
// It covers the form, the instance, the button, the answers apart from passwords, and the
// page's random field or the Idempotency-Key header. Without either of those, or
// without [Form.IdentifySubmissions], it is random.
func (s *State[T]) SubmissionID() string { return s.submission().SubmissionID() }
