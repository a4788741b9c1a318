package controls

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// SubmitControl is a button that submits the form.
type SubmitControl struct{ interactive[SubmitControl] }

// Submit returns a button. It needs no struct field; State.Pressed gives its name.
// Enter in a text field presses the first one that does not skip validation.
func Submit(name, label string) SubmitControl {
	return define[SubmitControl](decl.Control{
		Kind: decl.Button, Type: "submit", Name: name, Label: label,
		Traits: decl.Traits{Bare: true, Style: styleButton},
	})
}

func styleButton(c *decl.Classes, t *decl.Theme, checks *decl.Checks) {
	c.Control = t.Button
	if checks.Control.SkipValidation {
		c.Control = t.SecondaryButton
	}
}

// SkipValidation makes a button, such as "Back", that runs no rules in the browser
// or the server. The state it gives shows no errors and is never valid. Its value
// is unchecked, and leaves out what could not be read, such as half an email address.
func (s SubmitControl) SkipValidation() SubmitControl {
	return s.with(func(c *decl.Control) { c.SkipValidation, c.Attrs = true, c.Attrs.With("formnovalidate", "") })
}

// Render implements [FormControl].
func (SubmitControl) Render(b *htmlbuilder.Builder, v View) {
	d := v.data()
	d.once(b, d.startMemo(), func() {
		b.Open("button")
		v.WriteAttrs(b)
		b.Attr("value", d.Checks.Control.Name)
		(*decl.View)(d).WriteLabel(b)
		b.Close("button")
	})
}
