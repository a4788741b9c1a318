package form

// CheckDraft reports whether a button that skips validation, such as "Save for
// later", was pressed, and [State.Value] can be saved with nothing lost.
//
// A draft may be incomplete and break rules. But what cannot be bound, such as a
// malformed date or a refused file, would vanish, so CheckDraft adds an error for
// each. If there is any error, a conflict included, it is false: show the form again.
func (s *State[T]) CheckDraft() bool { return s.submission().CheckDraft() }
