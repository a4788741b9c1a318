package controls

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

// prose has the setters of a control for text.
type prose[C any] struct{ box[C] }

// MinLength adds [rules.MinLength].
func (p prose[C]) MinLength(n int) C { return p.withRules(rules.MinLength(n)) }

// MaxLength adds [rules.MaxLength].
func (p prose[C]) MaxLength(n int) C { return p.withRules(rules.MaxLength(n)) }

// KeepSpaces turns trimming off. Passwords and text areas are never trimmed.
func (p prose[C]) KeepSpaces() C { return p.with(func(c *decl.Control) { c.KeepSpaces = true }) }

// Default sets the text that a blank form shows.
func (p prose[C]) Default(text string) C { return p.withDefault(text) }

// line has the setters of a control for one line of text.
type line[C any] struct{ prose[C] }

// Pattern adds [rules.Pattern].
func (l line[C]) Pattern(expr string) C { return l.withRules(rules.Pattern(expr)) }

// Render implements [FormControl].
func (line[C]) Render(b *htmlbuilder.Builder, v View) { renderInput(b, v) }

func input[C any](inputType, name, label string, rs ...rules.Rule) C {
	return inputWith[C](decl.Traits{}, inputType, name, label, rs...)
}

// inputWith is input for a control that differs from a text box.
func inputWith[C any](traits decl.Traits, inputType, name, label string, rs ...rules.Rule) C {
	traits.Style = styleInput
	return define[C](decl.Control{Type: inputType, Name: name, Label: label, Codec: textCodec{}, Traits: traits}, rs...)
}

// styleInput goes by the compiled type, as a format rule can change it.
func styleInput(c *decl.Classes, t *decl.Theme, checks *decl.Checks) {
	switch checks.Type {
	case "range":
		c.Control = t.Range
	case "color":
		c.Control = t.Color
	case "hidden":
		c.Control, c.Invalid = "", ""
	}
}

// TextControl is one line of text, or a date, time or number typed as the user's region writes it.
type TextControl struct{ line[TextControl] }

// Text returns a control for one line of text, which is trimmed before its rules run.
func Text(name, label string) TextControl { return input[TextControl]("text", name, label) }

// Date takes a date typed as the user's region writes it, and shows the format
// in the hint. It binds as [Date] does.
func (t TextControl) Date() TextControl { return t.regional(rules.Date()) }

// Time takes a typed time of day. It binds as [Time] does.
func (t TextControl) Time() TextControl { return t.regional(rules.Time()) }

// DateTime takes a date and time typed as the user's region writes them. It binds as [DateTime] does.
func (t TextControl) DateTime() TextControl { return t.regional(rules.DateTime()) }

// Number takes a decimal number typed as the user's region writes it. It binds as [Number] does.
func (t TextControl) Number() TextControl { return t.regional(rules.Number()) }

func (t TextControl) regional(format rules.Rule) TextControl {
	return t.withRules(format).with(func(c *decl.Control) { c.Regional, c.Codec = true, regionalCodec{} })
}

// Min sets the lowest typed date, time or number, in HTML's format: "2025-06-15", "09:30", "0.5".
func (t TextControl) Min(limit string) TextControl { return t.withRules(rules.Min(limit)) }

// Max sets the highest typed date, time or number, in HTML's format.
func (t TextControl) Max(limit string) TextControl { return t.withRules(rules.Max(limit)) }

// Step adds [rules.Step] to a typed date (size is an int of days), time
// (a time.Duration) or number (an int, int64 or float64).
func (t TextControl) Step(size any) TextControl {
	switch size := size.(type) {
	case int:
		return t.withRules(rules.Step(size))
	case int64:
		return t.withRules(rules.Step(size))
	case float64:
		return t.withRules(rules.Step(size))
	case time.Duration:
		return t.withRules(rules.Step(size))
	}
	return t.with(func(c *decl.Control) {
		c.Mistake = cmp.Or(c.Mistake, fmt.Errorf("malformed step of type %T: use an int, int64, float64 or time.Duration", size))
	})
}

// SearchControl is a search phrase.
type SearchControl struct{ line[SearchControl] }

// Search returns a control for a search phrase.
func Search(name, label string) SearchControl { return input[SearchControl]("search", name, label) }

// TelControl is a telephone number.
type TelControl struct{ line[TelControl] }

// Tel returns a control for a telephone number. Like browsers, it takes any text.
func Tel(name, label string) TelControl { return input[TelControl]("tel", name, label) }

// PasswordControl is a secret.
type PasswordControl struct{ line[PasswordControl] }

// Password returns a control whose value is never trimmed, rendered or logged.
// When editing, an optional one left blank keeps what is stored.
func Password(name, label string) PasswordControl {
	return inputWith[PasswordControl](decl.Traits{Secret: true, WriteOnly: true}, "password", name, label)
}

// EmailControl is an email address.
type EmailControl struct{ line[EmailControl] }

// Email returns a control that follows [rules.Email].
func Email(name, label string) EmailControl {
	return input[EmailControl]("email", name, label, rules.Email())
}

// Multiple takes addresses separated by commas, and binds to a slice or to one string.
func (e EmailControl) Multiple() EmailControl {
	return e.with(func(c *decl.Control) { c.Multiple = true })
}

// URLControl is a web address.
type URLControl struct{ line[URLControl] }

// URL returns a control that follows [rules.URL].
func URL(name, label string) URLControl { return input[URLControl]("url", name, label, rules.URL()) }

// AnyScheme follows [rules.AnyScheme] instead.
func (u URLControl) AnyScheme() URLControl { return u.withRules(rules.AnyScheme()) }

// TextAreaControl is several lines of text.
type TextAreaControl struct{ prose[TextAreaControl] }

// TextArea returns a control for several lines. They are never trimmed, and line ends become LF.
func TextArea(name, label string) TextAreaControl {
	return input[TextAreaControl]("textarea", name, label)
}

// Render implements [FormControl].
func (TextAreaControl) Render(b *htmlbuilder.Builder, v View) {
	d := v.data()
	if !d.showsCounter() {
		d.writeBox(b, d.affix())
		return
	}
	d.describedBy(d.counterID()).writeBox(b, d.affix())
	d.writeCounter(b)
}

// writeTextArea fills and closes a text area that has been opened.
func (v *view) writeTextArea(b *htmlbuilder.Builder) {
	text := decl.AllLF(v.value())
	if strings.HasPrefix(text, "\n") {
		b.Text("\n") // Parsers drop the first one.
	}
	b.Text(text).Close("textarea")
}
