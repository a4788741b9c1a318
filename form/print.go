package form

import (
	"cmp"
	"fmt"
	"log/slog"
	"strings"

	"github.com/formwork/formwork/internal/submission"
)

// LogValue gives slog the form's name, its fields' texts and its error codes, with passwords hidden.
func (s State[T]) LogValue() slog.Value {
	var fields, codes []slog.Attr
	s.eachText(func(key, text string) { fields = append(fields, slog.String(key, text)) })
	for _, e := range s.submission().Errors() {
		codes = append(codes, slog.String(errorKey(e), e.Code))
	}
	return slog.GroupValue(slog.String("form", s.formName()), slog.Bool("valid", s.Valid()),
		slog.GroupAttrs("fields", fields...), slog.GroupAttrs("errors", codes...))
}

// Format gives fmt the same as [State.LogValue], whatever the verb.
func (s State[T]) Format(f fmt.State, _ rune) {
	var parts []string
	s.eachText(func(key, text string) { parts = append(parts, fmt.Sprintf("%s=%q", key, text)) })
	fmt.Fprintf(f, "%s{%s}", s.formName(), strings.Join(parts, " "))
	for _, e := range s.submission().Errors() {
		fmt.Fprintf(f, " %s:%s", errorKey(e), e.Code)
	}
}

// formName is "" for a zero State.
func (s *State[T]) formName() string {
	if s.submission().Config == nil {
		return ""
	}
	return s.submission().Name
}

func (s *State[T]) eachText(visit func(key, text string)) {
	if s.submission().Config != nil {
		s.submission().EachText(visit)
	}
}

func errorKey(e submission.Error) string { return cmp.Or(e.Key, "(form)") }
