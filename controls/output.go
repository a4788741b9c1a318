package controls

import (
	"context"
	"errors"
	"reflect"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// OutputControl is computed text with a label, such as a total.
type OutputControl struct{ element[OutputControl] }

// Output returns text that is computed from the form's value or, inside a [Repeat], from
// the row's. T is the type of that value, and any other is a definition mistake. An
// output needs no struct field, and nothing sent under its name is read.
//
// text runs whenever the output is rendered, so the form may be half filled in.
// Fields with errors are zero. It must not change value.
// With the script, the output follows what the user types.
func Output[T any](name, label string, text func(ctx context.Context, value T) string) OutputControl {
	c := decl.Control{Kind: decl.Static, Type: "output", Name: name, Label: label, Unbound: true}
	c.Style = func(c *decl.Classes, t *decl.Theme, _ *decl.Checks) { c.Control = t.Output.Text }
	c.Output = &decl.Output{
		Takes: reflect.TypeFor[T](),
		Text: func(ctx context.Context, value reflect.Value) string {
			typed, _ := reflect.TypeAssert[T](value)
			return text(ctx, typed)
		},
	}
	if text == nil {
		c.Mistake = errors.New("its text function is nil: give it one")
	}
	return define[OutputControl](c)
}

// Hint shows help between the label and the text.
func (o OutputControl) Hint(text string) OutputControl {
	return o.with(func(c *decl.Control) { c.Hint = text })
}

// Render implements [FormControl].
func (OutputControl) Render(b *htmlbuilder.Builder, v View) {
	d := (*decl.View)(v.data())
	control := d.Checks.Control
	b.Open("output").Attr("id", d.ID.String()).OptionalAttr("class", decl.Tokens(d.Classes.Control, control.Class))
	b.OptionalAttr("aria-describedby", d.DescribedBy()).Flag("data-fw-output", true)
	if _, own := control.Attrs.Get("aria-live"); !own {
		b.Attr("aria-live", "polite") // The element's role implies it, but not in every browser.
	}
	for _, a := range control.Attrs {
		if a.Name == "title" || a.Name == "aria-label" {
			a.Value = v.Translate(a.Value)
		}
		b.Attr(a.Name, a.Value)
	}
	b.Text(v.Value()).Close("output")
}
