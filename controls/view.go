package controls

import (
	"context"
	"iter"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
)

// A View is one control as one request shows it. One given to Render is valid only during that call.
type View opaque.Box[decl.View]

// view gives decl.View this package's methods.
type view decl.View

func (v View) data() *view { return (*view)(opaque.Open(v)) }

// Context returns the context that the form is rendered with.
func (v View) Context() context.Context { return v.data().Context }

// Key returns the name that the control submits under, such as "items.2.qty".
func (v View) Key() string { return v.data().Key.String() }

// ID returns the control's element id, which its label and the error summary point to.
// For further elements, add "__" and a word of your own.
func (v View) ID() string { return v.data().ID.String() }

// Value returns the text to show: what the user typed, or else the stored value.
func (v View) Value() string { return v.data().value() }

// Values is [View.Value] for a control that sends several texts. Do not change the slice.
func (v View) Values() []string { return v.data().Texts }

// Invalid reports whether the field has an error.
func (v View) Invalid() bool { return v.data().Invalid }

// Translate passes text that the application declared through the form's translator.
func (v View) Translate(text string) string { return v.data().Words.Own(text) }

// Attrs yields the attributes of the control's element: id, name, classes,
// constraints and ARIA, and for a built-in input its type and value. A boolean
// attribute has an empty value. Radio buttons and check lists get those that
// their inputs share; [View.Choices] has the rest.
func (v View) Attrs() iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		more := true
		add := func(name, value string) { more = more && yield(name, value) }
		v.data().fixedAttrs(add)
		v.data().valueAttrs(add)
	}
}

// WriteAttrs adds [View.Attrs] to the element that b has just opened.
func (v View) WriteAttrs(b *htmlbuilder.Builder) {
	v.data().fixedAttrs(writeTo(b))
	v.data().valueAttrs(writeTo(b))
}

func writeTo(b *htmlbuilder.Builder) func(name, value string) {
	return func(name, value string) {
		if value == "" {
			b.Flag(name, true)
		} else {
			b.Attr(name, value)
		}
	}
}

func renderInput(b *htmlbuilder.Builder, v View) {
	d := v.data()
	if control := d.Checks.Control; control.Affix == nil && !control.Reveal {
		d.open(b, "input")
	} else {
		d.writeBox(b, d.affix())
	}
}

// open starts the control's element, with all of its attributes.
func (v *view) open(b *htmlbuilder.Builder, tag string) {
	memo := v.startMemo()
	if v.unreadable() || isPeriod(v.Checks) { // A period's placeholder is in the request's language.
		memo = nil
	}
	v.once(b, memo, func() {
		b.Open(tag)
		v.fixedAttrs(writeTo(b))
	})
	v.valueAttrs(writeTo(b))
}

func (v *view) once(b *htmlbuilder.Builder, m *htmlbuilder.Memo, write func()) {
	(*decl.View)(v).Once(b, m, write)
}

func (v *view) startMemo() *htmlbuilder.Memo {
	if v.Memo == nil {
		return nil
	}
	return &v.Memo.Start
}

func (v *view) value() string {
	if len(v.Texts) == 0 {
		return ""
	}
	return v.Texts[len(v.Texts)-1]
}
