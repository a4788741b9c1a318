package controls

import (
	"context"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

// An Option is one of a control's choices. Only offered, enabled options are accepted.
type Option struct {
	Value string
	// Label is what the user sees; Value when empty.
	Label string
	// Disabled shows the option but refuses it, unless it is the stored value.
	Disabled bool
	// Group is a heading shared by neighbouring options.
	Group string
	// Hint is shown under a radio button or checkbox. A drop-down list has no room for it.
	Hint string
}

func declareOptions(options []Option) []decl.Option {
	list := make([]decl.Option, len(options))
	for i, option := range options {
		list[i] = decl.Option(option)
	}
	return list
}

func choice[C any](kind decl.Kind, inputType, name, label string, options []Option) C {
	c := decl.Control{
		Kind: kind, Type: inputType, Name: name, Label: label,
		Options: decl.NewOptions(declareOptions(options)), Codec: choiceCodec{},
	}
	if c.ChoosesSeveral() {
		c.Codec = choicesCodec{}
	}
	c.Traits = decl.Traits{OmittedWhenBlank: c.IsBoxes() || c.ChoosesSeveral(), Style: styleChoice}
	return define[C](c)
}

func styleChoice(c *decl.Classes, t *decl.Theme, checks *decl.Checks) {
	if !checks.Control.IsBoxes() {
		c.Control = t.Select
		return
	}
	c.Label, c.Control, c.ChoiceLabel = t.Legend, t.ChoiceInput, t.ChoiceLabel
	c.Choices, c.Choice = t.Choices, t.Choice
	c.OptionGroup, c.OptionGroupLabel = t.OptionGroup, t.OptionGroupLabel
	if checks.Control.Inline {
		c.Choices, c.Choice = t.InlineChoices, t.InlineChoice
	}
}

// chooser has the setters of a control with options.
type chooser[C any] struct{ field[C] }

// OptionsFrom loads more options in each request that shows or checks the
// control. An error from load is the server's, not the user's.
func (c chooser[C]) OptionsFrom(load func(ctx context.Context) ([]Option, error)) C {
	return c.OptionsBy("", func(ctx context.Context, _ string) ([]Option, error) { return load(ctx) })
}

// OptionsBy is OptionsFrom for options that depend on the control called field, as
// regions depend on a country. load is called once for each value of field that
// has passed its rules, and never for a blank one.
func (c chooser[C]) OptionsBy(field string, load func(ctx context.Context, value string) ([]Option, error)) C {
	return c.with(func(c *decl.Control) {
		c.OptionsBy = field
		c.LoadOptions = func(ctx context.Context, value string) ([]decl.Option, error) {
			options, err := load(ctx, value)
			return declareOptions(options), err
		}
	})
}

// pickOne has the setters of a control that takes one option.
type pickOne[C any] struct{ chooser[C] }

// Default sets the option that a blank form shows chosen.
func (p pickOne[C]) Default(value string) C { return p.withDefault(value) }

// pickMany has the setters of a control that takes any number of options.
type pickMany[C any] struct{ chooser[C] }

// Default sets the options that a blank form shows chosen.
func (p pickMany[C]) Default(values ...string) C { return p.withDefault(values...) }

// MinCount adds [rules.MinCount]. Choosing nothing is allowed unless the control is required.
func (p pickMany[C]) MinCount(n int) C { return p.withRules(rules.MinCount(n)) }

// MaxCount adds [rules.MaxCount].
func (p pickMany[C]) MaxCount(n int) C { return p.withRules(rules.MaxCount(n)) }

// SelectControl is a drop-down list.
type SelectControl struct{ pickOne[SelectControl] }

// Select returns a drop-down list. It starts with a blank option unless one of options has the value "".
func Select(name, label string, options ...Option) SelectControl {
	return choice[SelectControl](decl.Choice, "select", name, label, options)
}

// Placeholder sets the label of the blank option.
func (s SelectControl) Placeholder(text string) SelectControl { return s.Attr("placeholder", text) }

// Render implements [FormControl].
func (SelectControl) Render(b *htmlbuilder.Builder, v View) { renderSelect(b, v.data()) }

// MultiSelectControl is a list box.
type MultiSelectControl struct{ pickMany[MultiSelectControl] }

// MultiSelect returns a list box for any number of options. It binds to a slice.
func MultiSelect(name, label string, options ...Option) MultiSelectControl {
	return choice[MultiSelectControl](decl.Choices, "select", name, label, options)
}

// Render implements [FormControl].
func (MultiSelectControl) Render(b *htmlbuilder.Builder, v View) { renderSelect(b, v.data()) }

// RadiosControl is a set of radio buttons.
type RadiosControl struct{ pickOne[RadiosControl] }

// Radios returns a radio button for each option.
func Radios(name, label string, options ...Option) RadiosControl {
	return choice[RadiosControl](decl.Choice, "radio", name, label, options)
}

// Inline lays the options out side by side.
func (r RadiosControl) Inline() RadiosControl { return r.with(setInline) }

// Render implements [FormControl].
func (RadiosControl) Render(b *htmlbuilder.Builder, v View) { renderBoxes(b, v.data()) }

// CheckListControl is a set of checkboxes.
type CheckListControl struct{ pickMany[CheckListControl] }

// CheckList returns a checkbox for each option. It binds to a slice.
func CheckList(name, label string, options ...Option) CheckListControl {
	return choice[CheckListControl](decl.Choices, "checkbox", name, label, options)
}

// Inline lays the options out side by side.
func (c CheckListControl) Inline() CheckListControl { return c.with(setInline) }

// Render implements [FormControl].
func (CheckListControl) Render(b *htmlbuilder.Builder, v View) { renderBoxes(b, v.data()) }

func setInline(c *decl.Control) { c.Inline = true }
