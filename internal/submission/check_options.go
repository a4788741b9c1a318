package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
)

var notOffered = decl.Fail("option")

// mustBeOffered is true for a kept choice too when its options depend on another field, which may have changed.
func (f Field) mustBeOffered() bool {
	st := f.state()
	return !st.value.IsBlank() && (!st.isKept() || f.OptionsSource != nil)
}

// clearOutdatedRadios blanks radio buttons that came back unticked because their stored choice is no
// longer offered. Their absence would keep it, and the user could neither save it nor take it back.
func (s *Submission) clearOutdatedRadios(f Field) {
	st, source := f.state(), f.Related(f.OptionsSource)
	wasOnPage := !s.partial && !s.isUnvisited(f) && !f.Record.kept && f.stored() != nil
	if !wasOnPage || !f.ChoosesOne() || !f.IsBoxes() || st.isPresent() || st.value.IsBlank() {
		return
	}
	if source.state().isChanged() && !source.hasMistake() && !s.acceptOptions(f) {
		st.value, st.outcome = decl.Value{}, editedIf(!f.stored().isZero())
	}
}

// acceptOptions reports whether every chosen value is an enabled option or stored,
// and gives each the option's own line ends.
func (s *Submission) acceptOptions(f Field) bool {
	options, value := s.OptionsOf(f), f.Value()
	var stored map[string]bool
	accept := func(text string) (string, bool) {
		if i, ok := options.Find(text); ok && !options.List()[i].Disabled {
			return options.List()[i].Value, true
		}
		if stored == nil {
			stored = map[string]bool{}
			for _, option := range f.StoredOptions() {
				stored[decl.LF(option)] = true
			}
		}
		return text, stored[decl.LF(text)]
	}
	if f.ChoosesOne() {
		text, ok := accept(value.Text)
		value.Text = text
		return ok
	}
	var respelled []string // The list itself may be the caller's.
	for i, item := range value.List() {
		text, ok := accept(item)
		if !ok {
			return false
		}
		if text != item {
			if respelled == nil {
				respelled = slices.Clone(value.List())
				value.SetList(respelled)
			}
			respelled[i] = text
		}
	}
	return true
}
