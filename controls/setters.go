package controls

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

// element has the setters of everything in a form.
type element[C any] struct{ holder[C] }

// Class adds CSS classes to the control's element.
func (e element[C]) Class(classes string) C {
	return e.with(func(c *decl.Control) { c.Class = decl.Tokens(c.Class, classes) })
}

// Attr sets an attribute on the control's element. An attribute that Formwork
// writes itself, such as name or maxlength, is a definition mistake.
func (e element[C]) Attr(name, value string) C {
	return e.with(func(c *decl.Control) {
		switch name := strings.ToLower(name); name {
		case "class":
			c.Class = decl.Tokens(c.Class, value)
		case "aria-describedby":
			c.DescribedBy = decl.Tokens(c.DescribedBy, value)
		default:
			c.Attrs = c.Attrs.With(name, value)
			c.Mistake = cmp.Or(c.Mistake, checkAttr(name))
		}
	})
}

// When makes the control apply only while the control called field has one of
// values or, with none given, any value. For a checkbox, use "true" and "false".
// field is looked for in the same group or row, then in those around it.
// What does not apply is neither checked nor bound. Several conditions must all hold.
func (e element[C]) When(field string, values ...string) C {
	return e.with(func(c *decl.Control) { c.When = added(c.When, condition(field, values)) })
}

func condition(field string, values []string) decl.Condition {
	return decl.Condition{Field: field, Values: added(nil, values...)}
}

func checkAttr(name string) error {
	var fix string
	switch name {
	case "id", "name", "aria-invalid":
		fix = "leave it out"
	case "type", "multiple":
		fix = "choose the control that fits"
	case "value", "checked":
		fix = "call Default"
	case "formnovalidate":
		fix = "call SkipValidation"
	case "required", "disabled", "readonly", "min", "max", "step", "minlength", "maxlength", "pattern", "accept":
		fix = "use the method or rule of that name, so that the server knows too"
	default:
		return htmlbuilder.New(io.Discard).Open("input").Attr(name, "").Finish()
	}
	return fmt.Errorf("the attribute %q is Formwork's to write: %s", name, fix)
}

// interactive has the setters of what a user can operate.
type interactive[C any] struct{ element[C] }

// Disabled greys the control out. The stored value stays, whatever is posted.
func (i interactive[C]) Disabled() C { return i.with(func(c *decl.Control) { c.Disabled = true }) }

// Tooltip sets the title attribute. Touch screens do not show it, so put what matters in a hint.
func (i interactive[C]) Tooltip(text string) C { return i.Attr("title", text) }

// RichLabel shows markup, such as a link, in place of the label. Messages still use the label's text.
func (i interactive[C]) RichLabel(label Component) C {
	return i.with(func(c *decl.Control) { c.RichLabel = label })
}

// section has the setters of what holds data.
type section[C any] struct{ interactive[C] }

// Hint shows help between the label and the control.
func (s section[C]) Hint(text string) C { return s.with(func(c *decl.Control) { c.Hint = text }) }

// RichHint shows markup in place of the hint.
func (s section[C]) RichHint(hint Component) C {
	return s.with(func(c *decl.Control) { c.RichHint = hint })
}

// ReadOnly shows the value but keeps what is stored, whatever is posted.
// A control that HTML cannot make read-only is shown disabled.
func (s section[C]) ReadOnly() C { return s.with(func(c *decl.Control) { c.ReadOnly = true }) }

// Unbound marks a control that is checked but has no struct field, such as a password's confirmation.
func (s section[C]) Unbound() C { return s.with(func(c *decl.Control) { c.Unbound = true }) }

// Rule adds rules.
func (s section[C]) Rule(rs ...rules.Rule) C { return s.withRules(rs...) }

// field has the setters of a control with a value of its own.
type field[C any] struct{ section[C] }

// Required adds [rules.Required].
func (f field[C]) Required() C { return f.withRules(rules.Required()) }

// RequiredWhen makes the control required only while a condition holds. See When for the arguments.
func (f field[C]) RequiredWhen(field string, values ...string) C {
	return f.with(func(c *decl.Control) {
		c.RequiredWhen = added(c.RequiredWhen, condition(field, values))
		addRules(c, []rules.Rule{rules.Required()})
	})
}

// Autocomplete tells the browser what to fill in, such as "email" or "new-password".
func (f field[C]) Autocomplete(tokens string) C { return f.Attr("autocomplete", tokens) }

// box has the setters of a control that can stand empty.
type box[C any] struct{ field[C] }

// Placeholder sets the text shown while the control is empty, where HTML allows one.
func (b box[C]) Placeholder(text string) C { return b.Attr("placeholder", text) }
