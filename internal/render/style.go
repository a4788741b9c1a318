package render

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// A Theme is the classes around controls, and the markup that replaces Formwork's own.
type Theme struct {
	decl.Theme
	RenderSummary, RenderField, RenderLabel, RenderHint, RenderError Override
}

// An Override writes one part of a form. It is nil for the default markup.
type Override func(b *htmlbuilder.Builder, e Element)

// Element has the fields of form.Element, which documents them.
type Element struct {
	Tag, Key                 string
	Required, Invalid        bool
	WriteAttrs, WriteContent func(b *htmlbuilder.Builder)
}

// A Style is a theme applied to a plan. It remembers the markup that is the same in every request.
type Style struct {
	Theme
	nodes []nodeStyle // by Node.Serial

	variants                                        variants
	summary, summaryHeading, summaryList, buttonBar htmlbuilder.Memo
	row, signalButton                               htmlbuilder.Memo
	tableRow, rowHeading, cell                      htmlbuilder.Memo
	rowButtons, tableButtons                        [len(rowActions)]htmlbuilder.Memo
}

type nodeStyle struct {
	classes         decl.Classes
	unmarkedClasses *decl.Classes // without the mark of a required field; nil when no request takes that away
	cellClasses     *decl.Classes // nil unless it has a column of a table to itself
	hinter          decl.Hinter   // nil unless the control adds hints
	markupVaries    bool
	hasPlainNames   bool // its key and id need no escaping in any row or instance
}

// NewStyle applies t to p.
func NewStyle(p *plan.Plan, t Theme) *Style {
	s := &Style{Theme: t, nodes: make([]nodeStyle, len(p.Nodes))}
	for i, n := range p.Nodes {
		node := &s.nodes[i]
		s.SetClasses(&node.classes, n.Checks)
		// A class, since a check list has no required attribute for CSS to find.
		if isAlwaysRequired(n, n.Checks) && !n.IsLocked() {
			if n.HasAccessRule() || n.Tagging.OptionalWhenStored {
				node.unmarkedClasses = new(node.classes)
			}
			node.classes.Label = decl.Tokens(node.classes.Label, t.RequiredLabel)
		}
		if n.Parent != nil && n.Parent.Table && s.hidesCellLabels() {
			node.cellClasses = s.cellClasses(n, node.classes)
		}
		node.hinter, _ = n.Codec.(decl.Hinter)
		node.markupVaries, node.hasPlainNames = markupVaries(n), hasPlainNames(n)
	}
	return s
}

func isAlwaysRequired(n *plan.Node, checks *decl.Checks) bool {
	return checks.Required != nil && len(n.RequiredConditions) == 0
}

// isSparedRequired reports whether the user need not fill f in this time, whatever its rules say.
func (f *frame) isSparedRequired() bool { return f.IsLocked() || f.MayStayBlank() }
