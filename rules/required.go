package rules

import (
	"strings"
	"unicode"

	"github.com/formwork/formwork/internal/decl"
)

// Required refuses a blank field, an unticked checkbox, no choice and no file.
// 0 is a value. Text that only looks blank, such as a zero-width space, is
// refused too, except in a password. Its code is "required".
func Required() Rule {
	return newRule("required", decl.StageRequired, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		c.BrowserRequired = c.BrowserRequired || r.Side != decl.Server && c.Takes("required")
		typed := c.Control.Kind == decl.Input && !c.Control.IsSecret()
		return failUnless(r.Fail(c.Control.Kind.RequiredID()), func(s *decl.Subject) bool {
			if typed {
				return strings.ContainsFunc(s.Value.Text, isVisible)
			}
			return !s.Value.IsBlank()
		}), nil
	})
}

func isVisible(r rune) bool {
	if r < unicode.MaxASCII {
		return r > ' '
	}
	const blankBraille = '\u2800'
	return r != blankBraille && !unicode.In(r, unicode.White_Space, unicode.Cf,
		unicode.Other_Default_Ignorable_Code_Point, unicode.Variation_Selector)
}
