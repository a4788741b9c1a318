package submission

import "github.com/formwork/formwork/internal/plan"

// readSignals finds the button that was pressed, and what the request asks for.
func (s *Submission) readSignals() {
	if s.Root.hasFlag(plan.ValidateFlag) {
		s.mode = liveValidation
	}
	if s.Root.hasFlag(plan.UpdateFlag) {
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
		if row.hasFlag(plan.RemoveFlag | plan.UpFlag | plan.DownFlag) {
			s.mode = redraw
		}
		s.readButtons(row)
	}
}
