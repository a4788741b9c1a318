package submission

import "github.com/formwork/formwork/internal/decl"

func (s *Submission) checkRecord(rec *Record) {
	for _, n := range rec.Scope.Nodes {
		f := Field{rec, n}
		s.check(f)
		for _, row := range f.Rows() {
			s.checkRecord(row)
		}
	}
}

// check runs f's rules once, and leaves the first failure in its state.
func (s *Submission) check(f Field) {
	st := f.state()
	if st.checked {
		return
	}
	st.checked = true
	switch {
	case !s.isOrdinary(f) && s.isExempt(f):
		st.failure = nil
	case st.failure != nil, s.err != nil:
	case f.StandsAlone && s.mode == save && st.showsSent():
		st.failure = s.checkAlone(f, &st.value)
	case f.IsField():
		st.failure = s.checkField(f)
	case f.IsRepeat() && s.checksFully(f):
		st.failure = s.checkRows(f)
	}
}

// isOrdinary is a quick test that most fields pass, and none that is exempt.
func (s *Submission) isOrdinary(f Field) bool {
	return f.NeverLocked && !f.IsConditional && !f.Record.kept && s.mode == save && s.source != toValidate
}

// isExempt reports whether f can have no error, as the user could do nothing about one.
func (s *Submission) isExempt(f Field) bool {
	switch {
	case s.source == toValidate:
		return f.isBeyondValidate()
	case !f.Applies(), f.IsLocked():
		return true
	case f.Record.kept && (f.IsSecret() || f.IsUnbound): // A stored row has no value for these.
		return true
	}
	return s.mode == liveValidation && f.IsFile() // The script sends no files.
}

func (s *Submission) checkRows(list Field) *decl.Failure {
	st, checks := list.state(), s.ChecksOf(list.Node)
	subject := s.subjectFor(checks, &st.value)
	subject.Count = len(list.Rows())
	if checks.Required != nil && subject.Count == 0 {
		return s.userMistake(list.Node, checks.Required(subject))
	}
	for _, check := range checks.Others {
		if st.isKept() && !s.HasPages() && isMaxCount(check) {
			continue // The request did not make it too long.
		}
		if failure := s.userMistake(list.Node, check.Test(subject)); failure != nil {
			return failure
		}
	}
	return nil
}

// checkAlone is a quick [Submission.checkField] for a value that was sent to a field that stands alone.
func (s *Submission) checkAlone(f Field, value *decl.Value) *decl.Failure {
	checks := f.Checks
	subject := s.subjectFor(checks, value)
	if checks.Required != nil {
		if err := checks.Required(subject); err != nil {
			return s.classifyError(f.Node, err)
		}
	}
	if value.IsBlank() {
		return nil
	}
	if checks.Format != nil {
		if err := checks.Format(subject); err != nil {
			return s.classifyError(f.Node, err)
		}
	}
	for _, check := range checks.Others {
		if err := check.Test(subject); err != nil {
			return s.classifyError(f.Node, err)
		}
	}
	return nil
}

// checkField holds a kept value only to what the request could have broken.
func (s *Submission) checkField(f Field) *decl.Failure {
	if f.OptionsSource != nil {
		s.check(f.Related(f.OptionsSource))
		s.clearOutdatedRadios(f)
	}
	if f.Lookup != nil {
		if failure := s.checkLookup(f); failure != nil {
			return failure
		}
	}
	st, checks := f.state(), s.ChecksOf(f.Node)
	if f.LoadOptions != nil && st.isZero() {
		st.blankUnchosenZero(f.Node, s.OptionsOf(f))
	}
	subject := s.subjectFor(checks, &st.value)
	if checks.Required != nil && s.checksFully(f) && f.isRequiredNow() && !f.MayStayBlank() {
		if err := checks.Required(subject); err != nil {
			return s.userMistake(f.Node, err)
		}
	}
	entered := !st.value.IsBlank() && !st.isKept()
	if entered && checks.Format != nil {
		if err := checks.Format(subject); err != nil {
			return s.userMistake(f.Node, err)
		}
	}
	if f.Options != nil && f.mustBeOffered() && !s.acceptOptions(f) {
		return notOffered
	}
	if !s.checksFully(f) && !f.isCheckedOnRedraw() {
		return nil
	}
	return s.runRules(f, subject, entered)
}

// isCheckedOnRedraw is true for what a redrawn page relies on: files, and what options
// depend on. Other fields are only converted, and kept to the offered options.
func (f Field) isCheckedOnRedraw() bool { return f.IsFile() || f.FeedsOptions }

// runRules runs those besides the format and required. One that names another field also runs when only that one changed.
func (s *Submission) runRules(f Field, subject *decl.Subject, entered bool) *decl.Failure {
	for _, check := range subject.Checks.Others {
		runs := entered
		if check.Rule.Other != "" {
			other := f.Related(f.ComparedWith[check.Rule.Other])
			subject.Other, subject.OtherLabel = other.Value(), other.Title()
			runs = other.Exists() && other.Applies() && (entered || other.state().isChanged())
		}
		if !runs || s.err != nil {
			continue
		}
		if err := check.Test(subject); err != nil {
			f.noteRefusal(check.Rule)
			return s.userMistake(f.Node, err)
		}
	}
	return nil
}
