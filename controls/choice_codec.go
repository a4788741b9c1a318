package controls

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
)

// choiceCodec takes one value exactly as sent. The form checks it against the options.
type choiceCodec struct{}

func (choiceCodec) Read(s *decl.Subject, sent []string) error {
	if len(sent) > 0 {
		s.Value.Text = sent[len(sent)-1]
	}
	return nil
}

func (choiceCodec) Fit(_ *decl.Subject, value string) string { return value }

// choicesCodec is choiceCodec for any number of values.
type choicesCodec struct{ choiceCodec }

func (choicesCodec) Read(s *decl.Subject, sent []string) error {
	s.Value.SetList(distinct(sent))
	return nil
}

// Untouched ignores order, as browsers send options in the page's.
func (choicesCodec) Untouched(got decl.Received, stored *decl.Value) bool {
	return slices.Equal(decl.ChoiceSet(got.Value.List()), decl.ChoiceSet(stored.List()))
}

// distinct returns values without blanks and repeats: values itself when it has none.
func distinct(values []string) []string {
	var room [16]string
	sorted := append(room[:0], values...)
	if slices.Sort(sorted); len(values) == 0 || sorted[0] != "" && len(slices.Compact(sorted)) == len(values) {
		return values
	}
	seen := make(map[string]bool, len(values))
	return slices.DeleteFunc(slices.Clone(values), func(value string) bool {
		repeated := seen[value]
		seen[value] = true
		return repeated || value == ""
	})
}
