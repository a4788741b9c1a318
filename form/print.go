package form

import (
	"fmt"
	"log/slog"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// LogValue gives slog the form's name, its fields' texts and its error codes, with passwords hidden.
func (s State[T]) LogValue() slog.Value {
	var fields, codes []slog.Attr
	s.eachText(func(key, text string) { fields = append(fields, slog.String(key, text)) })
	for _, e := range s.errors {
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
	for _, e := range s.errors {
		fmt.Fprintf(f, " %s:%s", errorKey(e), e.Code)
	}
}

func (s *state) formName() string {
	if s.config == nil {
		return ""
	}
	return s.name
}

func errorKey(e placedError) string {
	if e.Field == "" {
		return "(form)"
	}
	return e.Field
}

func (s *state) eachText(visit func(key, text string)) {
	if s.config == nil {
		return
	}
	s.root.each(func(p place) {
		switch c := p.data(); {
		case !p.Kind.IsField():
		case p.IsSecret():
			visit(p.fullKey(), "[hidden]")
		case c.is(typed) && p.Kind != decl.File:
			visit(p.fullKey(), strings.Join(c.sent, ", "))
		case len(c.value.List()) > 0:
			visit(p.fullKey(), strings.Join(c.value.List(), ", "))
		default:
			visit(p.fullKey(), c.value.Text)
		}
	})
}
