package controls

import (
	"cmp"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/decl"
)

// Clean passes what was typed through clean before the server's rules see it, and binds the result.
// clean gets trimmed text that is not blank, and may be called concurrently. Several run in order.
//
// The browser cannot know what clean would mend, so it checks only that a required box is filled.
func (t TextControl) Clean(clean func(string) string) TextControl { return t.withClean(clean) }

// Clean normalises what was typed, as [TextControl.Clean] does.
func (s SearchControl) Clean(clean func(string) string) SearchControl { return s.withClean(clean) }

// Clean normalises what was typed, as [TextControl.Clean] does.
func (t TelControl) Clean(clean func(string) string) TelControl { return t.withClean(clean) }

// Clean normalises each address that was typed, as [TextControl.Clean] does.
func (e EmailControl) Clean(clean func(string) string) EmailControl { return e.withClean(clean) }

// Clean normalises what was typed, as [TextControl.Clean] does.
func (u URLControl) Clean(clean func(string) string) URLControl { return u.withClean(clean) }

// Clean normalises what was typed, as [TextControl.Clean] does. The text is not trimmed.
func (t TextAreaControl) Clean(clean func(string) string) TextAreaControl { return t.withClean(clean) }

func (h holder[C]) withClean(clean func(string) string) C {
	return h.with(func(c *decl.Control) {
		switch earlier := c.Clean; {
		case clean == nil:
			c.Mistake = cmp.Or(c.Mistake, errors.New("Clean has a nil function: pass one"))
		case earlier == nil:
			c.Clean = clean
		default:
			c.Clean = func(text string) string {
				if text = earlier(text); text == "" {
					return ""
				}
				return clean(text)
			}
		}
		if c.Type == "email" || c.Type == "url" { // It becomes a text box, but should be typed in as before.
			suggestAttr(c, "inputmode", c.Type)
			suggestAttr(c, "dir", "ltr")
			suggestVerbatim(c)
		}
	})
}

// suggestAttr sets an attribute unless the application has.
func suggestAttr(c *decl.Control, name, value string) {
	if _, declared := c.Attrs.Get(name); !declared {
		c.Attrs = c.Attrs.With(name, value)
	}
}

// suggestVerbatim keeps keyboards and spelling checkers from changing, or reading, what is typed.
func suggestVerbatim(c *decl.Control) {
	suggestAttr(c, "autocapitalize", "none")
	suggestAttr(c, "spellcheck", "false")
}

// cleaned returns what the control's Clean makes of text, or of each address in it.
func cleaned(control *decl.Control, text string) string {
	items := []string{text}
	if control.Multiple {
		items = addresses(text)
	}
	for i, item := range items {
		if item != "" && utf8.ValidString(item) {
			items[i] = control.Clean(item)
		}
	}
	return strings.Join(items, ",")
}
