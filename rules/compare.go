package rules

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/pattern"
)

// EqualTo needs the same text as the control called field, in the same group or
// row or one around it. It is the one rule that a blank optional field does not
// skip, so a confirmation cannot be left out. Only the server checks it.
// Its code is "equal", with the parameter other.
func EqualTo(field string) Rule {
	if field == "" {
		return mistake(errors.New("EqualTo has no field: name one"))
	}
	return stacking("equal", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		return func(s *decl.Subject) error {
			if s.Value.Text == s.Other.Text {
				return nil
			}
			return r.Fail("equal", locale.Param{Name: "other", Value: s.OtherLabel, Kind: locale.Label})
		}, needText(c, r)
	}).with(func(r *decl.Rule) { r.Other = field })
}

// OneOf needs the text to be one of values. The browser gets them as a pattern,
// so make the rule server-only, with its own message, if they are secret.
// Its code is "oneof", with the parameter values.
func OneOf(values ...string) Rule {
	if len(values) == 0 {
		return mistake(errors.New("OneOf has no values: give at least one"))
	}
	values = slices.Clone(values)
	return stacking("oneof", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if err := needText(c, r); err != nil {
			return nil, err
		}
		if r.Side != decl.Server && c.Takes("pattern") {
			quoted := make([]string, len(values))
			for i, value := range values {
				quoted[i] = regexp.QuoteMeta(value)
			}
			p, err := pattern.Compile(strings.Join(quoted, "|"))
			if err != nil {
				return nil, errors.New("the values of OneOf do not fit in a pattern: call ServerOnly on it")
			}
			tellPattern(c, r, p)
		}
		failure := r.Fail("oneof", locale.Param{Name: "values", Value: strings.Join(values, ", ")})
		return failUnless(failure, func(s *decl.Subject) bool {
			if c.Control.Multiple {
				return !slices.ContainsFunc(s.Value.List(), func(item string) bool { return !slices.Contains(values, item) })
			}
			return slices.Contains(values, s.Value.Text)
		}), nil
	}).demandingOf(func(_ *decl.Checks, r *decl.Rule) []decl.Demand {
		if r.Side == decl.Server { // The values may be secret.
			return nil
		}
		return []decl.Demand{decl.OneOf{Values: values}}
	})
}
