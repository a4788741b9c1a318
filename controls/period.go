package controls

import (
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// Firefox has no picker for a month or a week. It shows a text box, and sends whatever is typed.

var periodExamples = map[htmlvalue.Scale]string{htmlvalue.Month: "2025-06", htmlvalue.Week: "2025-W24"}

func isPeriod(c *decl.Checks) bool { return c.Type == "month" || c.Type == "week" }

// takesTypedPeriod also holds for the text box of a server-only month or week.
func takesTypedPeriod(c *decl.Checks) bool {
	return (c.Scale == htmlvalue.Month || c.Scale == htmlvalue.Week) && (isPeriod(c) || c.Type == "text")
}

// readPeriod respells a typed month or week. It leaves other text for the format rule to refuse.
func readPeriod(s *decl.Subject, text string) string {
	if value, ok := s.Locale.ReadPeriod(s.Checks.Scale, text); ok {
		return value
	}
	return text
}

// periodPlaceholder says what to type. Browsers that have a picker do not show it.
func (v *view) periodPlaceholder() string {
	if own, ok := v.Checks.Control.Attrs.Get("placeholder"); ok {
		return v.Words.Own(own)
	}
	example := locale.Param{Name: "format", Value: periodExamples[v.Checks.Scale]}
	return v.Words.Say(&locale.Message{ID: "text.example", Params: []locale.Param{example}})
}
