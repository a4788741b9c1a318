// Package controls holds the parts that a form is declared from.
//
// A constructor takes the control's name, which is its key in a submission and
// finds its struct field, and its label. Chained calls add the rest:
//
//	controls.Email("email", "Email").Required().MaxLength(254).Hint("For the receipt")
//
// Controls are immutable. Each call returns a changed copy of the same type
// (shown as C in the shared methods), so calls chain in any order and one control
// can serve several forms. N and S stand for the control's type of number and of
// step. Mistakes are reported by form.New and form.Build.
//
// Text is entered in [Text], [Search], [Tel], [Password], [Email], [URL] and
// [TextArea]; numbers in [Integer], [Number], [Range] and [Money]; dates and times in
// [Date], [Month], [Week], [Time] and [DateTime]. Choices are made with
// [Checkbox], [Select], [MultiSelect], [Radios], [CheckList] and [Lookup]. [Group],
// [Repeat] and [Fieldset] hold other controls, and [Page] and [Review] spread them
// over several pages. [Output] shows computed text, such as a total. There are also
// [File], [Color], [Hidden], [Submit], [Paragraph] and [Content].
//
// When makes a control depend on another's value, and AllowIf and ReadOnlyIf on who
// the user is. To keep a value from a user, use AllowIf: When leaves it in the page.
//
// To write a control of your own, embed [Base]. If its value is not simply the text
// that was sent, also implement [Converter].
package controls

import (
	"context"
	"io"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/rules"
)

// A FormControl is one part of a form.
type FormControl interface {
	// Definition returns what was declared. [Base] provides it.
	Definition() Definition
	// Render writes the control itself. The form adds its label, hint and error.
	Render(b *htmlbuilder.Builder, v View)
}

// A Definition is a control's name, label, rules and settings, for package form to read.
type Definition opaque.Box[decl.Control]

// A Component is trusted markup, such as a templ component.
type Component interface {
	Render(ctx context.Context, w io.Writer) error
}

// holder is the root of every control type C. The shared setters live on the
// unexported types that embed it, each adding those that a family of controls has.
type holder[C any] struct{ declared *decl.Control }

func (h *holder[C]) hold(c *decl.Control) { h.declared = c }

// define returns the C that holds c.
func define[C any](c decl.Control, rs ...rules.Rule) C {
	addRules(&c, rs)
	return holding[C](&c)
}

func holding[C any](c *decl.Control) C {
	var control C
	any(&control).(interface{ hold(*decl.Control) }).hold(c)
	return control
}

// with returns a changed copy. change must not write into the slices it finds.
func (h holder[C]) with(change func(*decl.Control)) C {
	var c decl.Control
	if h.declared != nil {
		c = *h.declared
	}
	change(&c)
	return holding[C](&c)
}

func (h holder[C]) withRules(rs ...rules.Rule) C {
	return h.with(func(c *decl.Control) { addRules(c, rs) })
}

func (h holder[C]) withDefault(values ...string) C {
	return h.with(func(c *decl.Control) { c.Default = added(nil, values...) })
}

func addRules(c *decl.Control, rs []rules.Rule) {
	for _, r := range rs {
		if declared := opaque.Open(r); declared != nil {
			c.Rules = added(c.Rules, declared)
		}
	}
}

// added is append that never shares memory with either argument.
func added[E any](list []E, more ...E) []E { return append(list[:len(list):len(list)], more...) }

// Definition implements [FormControl].
func (h holder[C]) Definition() Definition { return opaque.Wrap[Definition](h.declared) }
