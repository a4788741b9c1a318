package submission

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// This file holds what a request owes to gorilla/schema: its defaults, and the spellings that it reads.

// takesTagDefault reports whether the option default: of a strict tag fills f, should its key be absent.
func (s *Submission) takesTagDefault(f Field) bool {
	return f.Tagging.Fallback != "" && s.source != fromStored && f.Exists()
}

// respellOptions turns what was sent for a choice into its options: "4,8" into two, and "on" into "true".
func (s *Submission) respellOptions(f Field) {
	st := f.state()
	if option, ok := f.Tagging.Spellings[st.lastSent()]; ok {
		st.sent = []string{option}
	}
	if f.ChoosesSeveral() {
		st.sent = s.splitItems(f.Node, st.sent)
	}
}

// splitItems returns the items in the texts that were sent for a list of n's values. JSON has arrays for that.
func (s *Submission) splitItems(n *plan.Node, texts []string) (items []string) {
	hasComma := func(text string) bool { return strings.Contains(text, ",") }
	if n == nil || n.Converter == nil || s.json || !slices.ContainsFunc(texts, hasComma) {
		return texts
	}
	for _, text := range texts {
		items = append(items, n.Converter.SplitItems(text)...)
	}
	return items
}

// respellUnreadable offers a text that is not in the control's format to f's converter, which can respell.
func (s *Submission) respellUnreadable(f Field) {
	st := f.state()
	if st.failure == wrongType {
		return
	}
	if _, joins := f.Codec.(decl.Joiner); joins && len(st.sent) > 1 {
		return // No one text is the value.
	}
	if _, inFormat := f.Checks.Scale.Parse(st.value.Text); st.failure == nil && (inFormat || st.value.IsBlank() || f.Checks.Scale == 0) {
		return
	}
	value, ok := f.Converter.Respell(strings.TrimSpace(st.lastSent()), s.Location)
	if !ok {
		return
	}
	value.Text = f.Codec.Fit(s.subjectFor(f.Checks, &value), value.Text)
	st.value, st.failure = value, nil
	st.sent = s.texts(f.Node, &state{value: value}, nil) // The control could not show the other format.
}

// MayStayBlank reports whether f is required, except that Edit has a stored value for it to keep.
func (f Field) MayStayBlank() bool { return f.Tagging.OptionalWhenStored && f.hasValueToKeep() }

func (f Field) hasValueToKeep() bool {
	stored := f.stored()
	if stored == nil || f.Record.owner.source != fromStored {
		return false
	}
	return f.IsSecret() || stored.loaded != loadedZero && len(f.storedRows()) == 0
}

// fillsEmbeddedPointer reports whether f's embedded struct is made even when nothing is entered
// in it. gorilla/schema makes them all, and the validator would skip one that is nil.
func (f Field) fillsEmbeddedPointer() bool {
	return (f.Checks.Tools.Strict || f.Tagging.Strict) && f.Record.stored == nil
}
