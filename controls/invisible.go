package controls

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/decl"
)

// holdsAddress reports whether the control takes a phone number, an email address or a URL.
func holdsAddress(c *decl.Checks) bool {
	return c.Control.Type == "tel" || hasFormat(c, "email") || hasFormat(c, "url")
}

func hasFormat(c *decl.Checks, code string) bool {
	return c.FormatRule != nil && c.FormatRule.Code == code
}

// withoutInvisible drops the marks that come along when an address is copied from
// a contact list or a page: changes of direction, zero-width spaces and soft hyphens.
// Joiners stay after a letter or emoji outside ASCII, whose spelling they are part of.
func withoutInvisible(text string) string {
	if !strings.ContainsFunc(text, isInvisible) || !utf8.ValidString(text) {
		return text
	}
	joinable := false
	return strings.Map(func(r rune) rune {
		switch {
		case !isInvisible(r):
			joinable = r >= utf8.RuneSelf && unicode.In(r, unicode.L, unicode.M, unicode.So, unicode.Sk)
		case !joinable || !isJoiner(r):
			return -1
		}
		return r
	}, text)
}

func isInvisible(r rune) bool {
	const softHyphen, nextInvisible = '\u00ad', '\u034f'
	if r < nextInvisible {
		return r == softHyphen
	}
	if unicode.Is(unicode.Prepended_Concatenation_Mark, r) {
		return false
	}
	return unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

func isJoiner(r rune) bool {
	return unicode.In(r, unicode.Join_Control, unicode.Variation_Selector)
}
