package rules

import (
	"fmt"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
)

// A CharClass is a kind of character, in any script, that [Password] can demand.
type CharClass int

// The classes of character.
const (
	Lower CharClass = iota + 1
	Upper
	Digit
	Symbol // anything but a letter, an accent or a number
)

func (c CharClass) rule() Rule {
	containing := func(set, messageID string) Rule { return patternRule(`[\s\S]*`+set+`[\s\S]*`, messageID) }
	switch c {
	case Lower:
		return containing(`\p{Ll}`, "password.lower")
	case Upper:
		return containing(`\p{Lu}`, "password.upper")
	case Digit:
		return containing(`\p{Nd}`, "password.digit")
	case Symbol:
		return containing(`[^\p{L}\p{M}\p{N}]`, "password.symbol")
	}
	return mistake(fmt.Errorf("%d is not a class of character: use Lower, Upper, Digit or Symbol", c))
}

// Password needs at least length characters of any kind, and one from each of
// classes. Its code is "password", and its message names what is missing.
func Password(length int, classes ...CharClass) Rule {
	parts := []prepare{func(c *decl.Checks, r *decl.Rule) (decl.Test, error) { return minLength(c, r, length) }}
	for _, class := range classes {
		parts = append(parts, opaque.Open(class.rule()).Prepare)
	}
	return newRule("password", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		tests := make([]decl.Test, len(parts))
		for i, part := range parts {
			var err error
			if tests[i], err = part(c, r); err != nil {
				return nil, err
			}
		}
		return func(s *decl.Subject) error {
			for _, test := range tests {
				if err := test(s); err != nil {
					return err
				}
			}
			return nil
		}, nil
	}).demandingOf(func(c *decl.Checks, r *decl.Rule) []decl.Demand {
		demands := []decl.Demand{decl.Length{Min: length, Max: decl.NoMax, InUnits: true}}
		for _, class := range classes {
			demands = append(demands, opaque.Open(class.rule()).Demands(c, r)...)
		}
		return demands
	})
}
