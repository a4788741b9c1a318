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

// clearOutdatedRadios blanks the radio buttons that came back unticked when their options have changed.
// Their absence would keep the stored choice, which the user could then neither save nor take back.
func (s *Submission) clearOutdatedRadios() {
	if !s.LoadsPerRequest || s.source != fromStored {
		return
	}
	s.Root.Each(func(f Field) {
		isDependentRadios := f.OptionsSource != nil && f.ChoosesOne() && f.IsBoxes()
		if !isDependentRadios || f.Value().IsBlank() || f.state().isPresent() || f.IsLocked() || f.Record.kept {
			return
		}
		wasDrawn := !s.partial && !s.isUnvisited(f)
		if wasDrawn && f.Related(f.OptionsSource).state().isChanged() {
			*f.state() = state{presence: present, outcome: editedIf(!f.stored().isZero())}
		}
	})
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
