package submission

// readSignals finds the button that was pressed, and what the request asks for.
func (s *Submission) readSignals() {
	if s.Root.has(s.ValidateSignal) {
		s.mode = liveValidation
	}
	if s.Root.has(s.UpdateSignal) {
		s.mode = redraw
	}
	s.readButtons(&s.Root)
	s.readLookups()
}

func (s *Submission) readButtons(rec *Record) {
	for _, n := range rec.Scope.Pressable {
		f := Field{rec, n}
		switch {
		case !f.Exists():
		case n.IsRepeat():
			s.readRowButtons(f)
		case n.IsDisabled, !rec.has(n):
		case n.SkipValidation:
			s.mode, s.pressed = redraw, f
		case s.pressed.Node == nil:
			s.pressed = f
		}
	}
}

func (s *Submission) readRowButtons(list Field) {
	if list.Record.has(list.AddSignal) {
		s.mode = redraw
	}
	for _, row := range list.Rows() {
		if row.has(row.Scope.RemoveSignal) || row.asksToMove() {
			s.mode = redraw
		}
		s.readButtons(row)
	}
}
