package submission

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// compare gives each field of rec its value and its outcome: read from what was sent, or kept.
func (s *Submission) compare(rec *Record) {
	for _, n := range rec.Scope.Nodes {
		switch f := (Field{rec, n}); {
		case n.IsFile():
			s.compareFile(f)
		case n.IsField():
			s.compareField(f)
		case n.IsRepeat():
			s.compareRows(f)
		}
	}
}

func (s *Submission) compareField(f Field) {
	isPlainlySent := f.NeverLocked && !f.Record.kept && f.state().isPresent() // As most are.
	if !isPlainlySent && s.isLeftAlone(f) {
		s.keep(f)
		return
	}
	st, stored := f.state(), f.stored()
	if f.KeepsTidyText && len(st.sent) == 1 && st.failure == nil && decl.IsTidy(st.sent[0]) {
		st.value.Text = st.sent[0]
	} else {
		s.readValue(f)
	}
	blank := st.value.IsBlank() && st.failure == nil
	switch {
	case stored == nil:
		st.outcome = editedIf(!blank)
	case blank && f.blankKeepsStored():
		s.keep(f)
	case !f.WriteOnly && st.readsAs(stored) && (!s.json || f.repeatsTextInJSON()): // As most come back.
		st.outcome = untouched
	case s.json && s.echoesStored(f):
		s.resendStored(f)
	case st.presence == asNull:
		st.outcome = editedIf(!stored.isZero())
	case s.isUntouched(f):
		f.markUntouched()
	default:
		st.outcome = edited
	}
	if st.failure != nil && st.failure.Code == "characters" {
		f.dropControlCharacters()
	}
}

// repeatsTextInJSON reports whether f was sent its stored text, where JSON says no more than a page would.
func (f Field) repeatsTextInJSON() bool {
	return f.TakesJSONAsText && !f.NeverBlank && f.state().lastSent() == f.stored().value.Text
}

// dropControlCharacters lets refused text come back without what the user cannot see to remove.
func (f Field) dropControlCharacters() {
	st := f.state()
	st.sent = slices.Clone(st.sent) // It may be the caller's.
	for i, text := range st.sent {
		st.sent[i] = f.WithoutControls(text)
	}
}

func editedIf(changed bool) outcome {
	if changed {
		return edited
	}
	return rebound
}

// isLeftAlone reports whether the request has no say in f's value.
func (s *Submission) isLeftAlone(f Field) bool {
	if f.IsLocked() || f.Record.kept {
		return true
	}
	return !f.state().isPresent() && s.absenceKeeps(f)
}

// absenceKeeps reports whether leaving out f's key means "no change".
func (s *Submission) absenceKeeps(f Field) bool {
	if s.isUnvisited(f) || s.wasNotCarried(f) {
		return true
	}
	if f.IsClearedByAbsence() {
		return !s.absenceClears(f)
	}
	hasFallback := f.Record.stored != nil || s.Get || s.takesTagDefault(f)
	return s.partial || f.HasOneText() && hasFallback
}

// blankKeepsStored is true where a page cannot show the value. A JSON null still clears a file, but not a password.
func (f Field) blankKeepsStored() bool {
	return f.IsSecret() || f.WriteOnly && f.state().presence != asNull
}

// keep drops what was sent for f, and gives it the stored value or else its default.
func (s *Submission) keep(f Field) {
	st := f.state()
	*st = state{presence: st.presence, outcome: kept}
	switch stored := f.stored(); {
	case stored != nil:
		st.value, st.loaded = stored.value, stored.loaded
		if f.IsTestedForBlank && s.wasShownBlank(f) {
			st.value.Text = "" // Conditions must see what the script sees.
		}
		if s.HasPages() {
			s.checkAsIfSent(f)
		}
	case !f.Exists():
	case !f.IsLocked() && s.takesTagDefault(f):
		st.value, st.outcome = decl.Value{Text: f.Tagging.Fallback}, defaulted
	case f.IsLocked() || s.Get || s.wasOutOfReach(f) && !f.Initial.IsBlank():
		st.value, st.outcome = f.Initial, defaulted
	case f.Slot != nil && f.Slot.InMap():
		st.outcome = defaulted // As a struct has all its fields.
	}
}

// wasShownBlank reports whether f keeps a zero that its page showed as blank, and had no way to send back so.
func (s *Submission) wasShownBlank(f Field) bool {
	if s.partial || !f.Exists() || f.NeverBlank || f.OptionsSource != nil || f.Lookup != nil {
		return false
	}
	return (f.IsLocked() || f.IsBoxes()) && s.standsForBlank(f, f.state())
}

// readValue makes f's value of the texts that were sent.
func (s *Submission) readValue(f Field) {
	st := f.state()
	if f.Multiple && len(st.sent) > 1 {
		filled := slices.DeleteFunc(slices.Clone(st.sent), func(text string) bool { return text == "" })
		st.sent = []string{strings.Join(filled, ",")}
	}
	if f.Options != nil {
		s.respellOptions(f)
	}
	if st.failure == nil && s.err == nil {
		st.failure = s.userMistake(f.Node, f.Codec.Read(s.subjectFor(f.Checks, &st.value), st.sent))
		if f.Converter != nil && f.Converter.CanRespell() {
			s.respellUnreadable(f)
		}
	}
}

func (f Field) markUntouched() {
	st := f.state()
	st.outcome = untouched
	if f.stored().loaded == behindNilPointer {
		st.outcome = rebound // If another field brings their struct into being, this one has no value to keep.
	}
	if st.failure != nil && st.failure.Code == "characters" {
		st.failure = nil // They are the stored value's, not the user's.
	}
}

// isUntouched reports whether f came back as the browser would send its stored value.
func (s *Submission) isUntouched(f Field) bool {
	st, stored := f.state(), f.stored()
	if _, isExact := st.value.Instant(); isExact || f.WriteOnly || st.failure == wrongType {
		return false
	}
	if s.json && f.NeverBlank {
		return false // No browser has put in a value of its own.
	}
	readable := st.failure == nil
	if when, ok := s.jsonValues().instant(f); ok {
		return readable && s.isStoredInstant(f, when)
	}
	if matcher, ok := f.Codec.(decl.Matcher); ok {
		return matcher.Untouched(decl.Received{Value: &st.value, Present: st.isPresent(), Readable: readable, JSON: s.json}, &stored.value)
	}
	fitted := s.fit(f.Node, stored)
	if f.SeveralTexts {
		return slices.Equal(s.texts(f.Node, stored, nil), st.sent) || readable && st.value.Text == fitted
	}
	shown := fitted
	if f.IsFormatted {
		shown = s.firstText(f.Node, stored)
	}
	if sent := st.lastSent(); sent == shown || decl.LF(sent) == decl.LF(shown) {
		return true
	}
	if readable && st.value.Text == fitted {
		return true // Firefox sends an international domain as it is shown, not as punycode.
	}
	return readable && f.hasOtherSpellings() && f.Canonical(st.value.Text) == f.Canonical(fitted)
}

// hasOtherSpellings is true for times, as 09:30:00 is 09:30, and for a slider.
// Other numbers are compared once bound, with all their digits.
func (f Field) hasOtherSpellings() bool {
	scale := f.Checks.Scale
	return scale != 0 && (scale != htmlvalue.Number || f.NeverBlank)
}
