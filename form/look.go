package form

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// A look is a theme applied to a plan.
type look struct {
	Theme
	nodes []nodeLook // by serial

	summary, summaryHeading, summaryList, bar htmlbuilder.Memo
}

type nodeLook struct {
	field, label string
	control      decl.Classes
	// memos holds the markup of the node when valid and when invalid.
	// It is nil when the markup depends on more than that.
	memos *[2]nodeMemos
}

type nodeMemos struct {
	parts   [partCount]htmlbuilder.Memo
	link    htmlbuilder.Memo // from the summary
	control decl.ControlMemo
}

func newLook(p *plan, t Theme) *look {
	l := &look{Theme: t, nodes: make([]nodeLook, len(p.nodes))}
	for i, n := range p.nodes {
		l.nodes[i] = t.classesFor(n)
		if n.scope == p.root && !n.markupVaries() {
			memos := new([2]nodeMemos)
			for j := range memos {
				memos[j].control.Options = make([][2]htmlbuilder.Memo, len(n.Options.List()))
			}
			l.nodes[i].memos = memos
		}
	}
	return l
}

// markupVaries reports whether the request can change more of n's markup than its value and error.
func (n *node) markupVaries() bool {
	return n.checks.Varies || n.LoadOptions != nil || n.RichLabel != nil || n.RichHint != nil || n.Regional || n.Kind == decl.File
}

func (t *Theme) classesFor(n *node) nodeLook {
	l := nodeLook{field: t.Field, label: t.Label, control: decl.Classes{Control: t.Input, Invalid: t.Invalid}}
	c := &l.control
	switch {
	case n.IsBoxes():
		l.label, c.Control, c.Choices, c.Choice = t.Legend, t.ChoiceInput, t.Choices, t.Choice
		c.ChoiceLabel, c.OptionGroup, c.OptionGroupLabel = t.ChoiceLabel, t.OptionGroup, t.OptionGroupLabel
		if n.Inline {
			c.Choices, c.Choice = t.InlineChoices, t.InlineChoice
		}
	case n.Kind == decl.Checkbox:
		l.field, l.label, c.Control = t.CheckboxField, t.CheckboxLabel, t.Checkbox
	case n.Kind == decl.Group, n.Kind == decl.Repeat:
		l.field, l.label = decl.Tokens(t.Group, n.Class), t.GroupLegend
	case n.Kind == decl.Static:
		c.Control = t.Static
	case n.SkipValidation:
		c.Control = t.SecondaryButton
	}
	// A class, since a check list has no required attribute for CSS to find.
	if n.checks.Required != nil && len(n.requiredWhen) == 0 && !n.locked() {
		l.label = decl.Tokens(l.label, t.RequiredLabel)
	}
	switch n.checks.Type {
	case "submit":
		if !n.SkipValidation {
			c.Control = t.Button
		}
	case "select":
		c.Control = t.Select
	case "range":
		c.Control = t.Range
	case "color":
		c.Control = t.Color
	case "file":
		c.Control = t.File
	case "hidden":
		*c = decl.Classes{}
	}
	return l
}
