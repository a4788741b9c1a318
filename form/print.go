package form

import (
	"cmp"
	"fmt"
	"log/slog"
	"strings"

	"github.com/formwork/formwork/internal/submission"
)

// LogValue gives slog the form's name, its fields' texts and its error codes, with passwords hidden.
func (s State[T]) LogValue() slog.Value { return logValue(s.submission()) }

func logValue(s *submission.Submission) slog.Value {
	var fields, codes []slog.Attr
	eachText(s, func(key, text string) { fields = append(fields, slog.String(key, text)) })
	for _, e := range s.Errors() {
		codes = append(codes, slog.String(errorKey(e), e.Code))
	}
	return slog.GroupValue(slog.String("form", formName(s)), slog.Bool("valid", s.Valid()),
		slog.GroupAttrs("fields", fields...), slog.GroupAttrs("errors", codes...))
}

// Format gives fmt the same as [State.LogValue], whatever the verb.
func (s State[T]) Format(f fmt.State, _ rune) { printState(f, s.submission()) }

func printState(f fmt.State, s *submission.Submission) {
	var parts []string
	eachText(s, func(key, text string) { parts = append(parts, fmt.Sprintf("%s=%q", key, text)) })
	fmt.Fprintf(f, "%s{%s}", formName(s), strings.Join(parts, " "))
	for _, e := range s.Errors() {
		fmt.Fprintf(f, " %s:%s", errorKey(e), e.Code)
	}
}

// formName is "" for a zero State.
func formName(s *submission.Submission) string {
	if s.Config == nil {
		return ""
	}
	return s.Name
}

func eachText(s *submission.Submission, visit func(key, text string)) {
	if s.Config != nil {
		s.EachText(visit)
	}
}

func errorKey(e submission.Error) string { return cmp.Or(e.Key, "(form)") }
