package decl

import (
	"errors"
	"strings"
	"unicode"

	"github.com/formwork/formwork/internal/locale"
)

var hasLineBreak = &Failure{Code: "characters", Message: locale.Message{ID: "characters.line"}}

// otherLineEnds are the vertical tab, form feed and next line that word
// processors and mainframes put in text. Browsers do not show them.
const otherLineEnds = "\v\f\u0085"

var toLF = strings.NewReplacer("\v", "\n", "\f", "\n", "\u0085", "\n")

// AllLF is [LF] for what a person wrote in a text area, where the other line ends count too.
func AllLF(text string) string {
	text = LF(text)
	if strings.Contains(text, "\v") || strings.Contains(text, "\f") || strings.Contains(text, "\u0085") {
		return toLF.Replace(text)
	}
	return text
}

// CheckLine is [CheckText] for one line. A line break gets a message of its own.
func CheckLine(text string) error {
	err := CheckText(text, false)
	if err != nil && errors.Is(err, badCharacters) && strings.ContainsFunc(text, isLineEnd) {
		return hasLineBreak
	}
	return err
}

func isLineEnd(r rune) bool { return r == '\n' || r == '\r' || strings.ContainsRune(otherLineEnds, r) }

// WithoutControls drops the characters that [CheckText] refuses, which a user could not see to remove.
func (c *Control) WithoutControls(text string) string {
	if c.Type == "textarea" {
		text = AllLF(text)
	}
	keepsLines := c.Type == "textarea" || c.Type == "hidden" || c.SeveralTexts
	return strings.Map(func(r rune) rune {
		allowed := r == '\t' || keepsLines && (r == '\n' || r == '\r')
		if unicode.IsControl(r) && !allowed {
			return -1
		}
		return r
	}, text)
}
