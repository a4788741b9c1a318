package formtempl

import (
	"context"
	"errors"
	"io"

	"github.com/a-h/templ"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/render"
)

// A Field is what a template needs to write one control. Its maps are the
// template's to change. An element keeps only the first of two class attributes,
// so add classes with the control's Class method, or replace Attrs["class"].
type Field struct {
	// Attrs is for the input, select or textarea element: id, name, classes,
	// constraints and ARIA, and for a built-in input its type and value. A value is
	// a string, or true if it is empty. One that templ would replace, such as that of
	// hx-on:change, has the templ type that keeps it.
	Attrs templ.Attributes
	// Wrapper is for an element around the label, hint, error and control, which the
	// script relies on. For radio buttons and check lists it must be a fieldset.
	Wrapper templ.Attributes

	// ID is the control's id, for a label of your own.
	ID string
	// Value is the text to show. A browser drops the first line end in a textarea,
	// so write { "\n" + f.Value } there.
	Value string
	// Invalid reports whether the field has an error.
	Invalid bool
	// Choices is the options of a select, radio buttons or a check list. Start a
	// single select with a blank option of your own, or the browser chooses the first.
	Choices []Choice

	// Label, Hint and Error are the theme's. Attrs points to Hint and Error by id,
	// so render both: each is nothing when the field has none.
	Label, Hint, Error templ.Component
}

// A Choice is one option of a [Field].
type Choice struct {
	controls.Choice
	// Attrs is for its input, or in a select its option element.
	Attrs templ.Attributes
}

// With returns a component that writes field with markup, a template of your
// own, and takes it out of [form.State.Rest]. Rendering it fails if the form has
// no such field, or its options cannot be loaded. It writes nothing for a field that is not [form.Field.Shown].
func With(field form.Field, markup func(Field) templ.Component) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		v, err := field.View(ctx)
		if errors.Is(err, render.ErrNotShown) {
			return nil
		}
		if err != nil {
			return err
		}
		return markup(Field{
			Attrs: attrsOf(v), Wrapper: wrapperAttrs(v),
			ID: v.ID(), Value: v.Value(), Invalid: v.Invalid(), Choices: choicesOf(v),
			Label: field.Label(), Hint: field.Hint(), Error: field.Error(),
		}).Render(ctx, w)
	})
}

func attrsOf(v controls.View) templ.Attributes {
	attrs := templ.Attributes{}
	for name, value := range v.Attrs() {
		set(attrs, name, value)
	}
	return attrs
}

func wrapperAttrs(v controls.View) templ.Attributes {
	attrs := templ.Attributes{}
	for _, a := range opaque.Open(v).FieldAttrs {
		set(attrs, a.Name, a.Value)
	}
	return attrs
}

func choicesOf(v controls.View) (choices []Choice) {
	data := opaque.Open(v)
	if data.Options == nil {
		return nil
	}
	for _, c := range v.Choices() {
		attrs, chosen := templ.Attributes{}, "selected"
		if data.Checks.Control.IsBoxes() {
			attrs, chosen = attrsOf(v), "checked"
			attrs["id"] = c.ID
			if data.Autofocus && c.ID == v.ID() {
				attrs["autofocus"] = true
			}
		}
		attrs["value"] = spreadValue("value", c.Value)
		if c.Chosen {
			attrs[chosen] = true
		}
		if c.Disabled {
			attrs["disabled"] = true
		}
		choices = append(choices, Choice{c, attrs})
	}
	return choices
}
