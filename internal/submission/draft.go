package submission

// CheckDraft reports whether a button that skips validation sent a value that can be saved with nothing lost.
// Such a request shows no failures of its own, so this turns those that kept a field from binding into errors.
func (s *Submission) CheckDraft() bool {
	if s.mode != redraw || s.pressed.Node == nil || !s.pressed.SkipValidation {
		return false
	}
	s.Root.Each(func(f Field) {
		staysAsStored := f.state().outcome == unseen
		if f.hasMistake() && !f.HasError() && !staysAsStored {
			s.addFailure(f, f.state().failure)
		}
	})
	return len(s.errors) == 0
}
