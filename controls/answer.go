package controls

import (
	"cmp"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

var (
	answerYes = &locale.Message{ID: "text.yes"}
	answerNo  = &locale.Message{ID: "text.no"}
)

func (checkboxCodec) Answer(s *decl.Subject, words decl.Words, _ *decl.Options) string {
	if s.Value.IsBlank() {
		return words.Say(answerNo)
	}
	return words.Say(answerYes)
}

func (choiceCodec) Answer(s *decl.Subject, words decl.Words, options *decl.Options) string {
	if s.Value.IsBlank() { // An option for "" only asks the user to choose.
		return ""
	}
	return optionLabel(s.Value.Text, words, options)
}

func (choicesCodec) Answer(s *decl.Subject, words decl.Words, options *decl.Options) string {
	labels := make([]string, len(s.Value.List()))
	for i, value := range s.Value.List() {
		labels[i] = optionLabel(value, words, options)
	}
	return strings.Join(labels, decl.AnswerSeparator)
}

// optionLabel falls back on the value, as the control does for a stored one that is no longer offered.
func optionLabel(value string, words decl.Words, options *decl.Options) string {
	if i, ok := options.Find(value); ok {
		return cmp.Or(words.Own(options.List()[i].Label), value)
	}
	return value
}
