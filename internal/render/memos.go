package render

import (
	"sync/atomic"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// Memos are shared by all requests, so they hold nothing of any. Whatever a request can change in a
// field's markup must be one of three things: a hole (see decl.Holes), a variant, or a reason to have no memo.

// A variant is those facts about a field in a request that change its markup, and have memos of their own.
type variant uint8

const (
	invalid variant = 1 << iota
	readOnly
	inTable   // directly in one of its rows
	withHints // that the control adds
	ofInstance
	translated
	variantCount
)

// variants holds the memos of every node, by Node.Serial, for each variant that has been rendered.
type variants [variantCount]atomic.Pointer[[]nodeMemos]

type nodeMemos struct {
	parts       [partCount]htmlbuilder.Memo
	summaryLink htmlbuilder.Memo
	control     decl.ControlMemo
}

func (v variant) with(fact variant, holds bool) variant {
	if holds {
		return v | fact
	}
	return v
}

// memos returns those of n in one variant.
func (r *renderer) memos(n *plan.Node, v variant) *nodeMemos {
	all := &r.style.variants[v]
	if all.Load() == nil {
		all.CompareAndSwap(nil, newMemos(r.Nodes))
	}
	return &(*all.Load())[n.Serial]
}

func newMemos(nodes []*plan.Node) *[]nodeMemos {
	all := make([]nodeMemos, len(nodes))
	for i, n := range nodes {
		if n.LoadOptions == nil {
			all[i].control.RememberOptions(n.Options.List())
		}
	}
	return &all
}

// markupVaries reports whether a request can change n's markup in ways that no memo allows for.
func markupVaries(n *plan.Node) bool {
	return n.RichLabel != nil || n.RichHint != nil || n.Lookup != nil || n.IsFile()
}

// giveMemos gives a frame that is otherwise complete the memos that this request may use.
func (r *renderer) giveMemos(f *frame, style *nodeStyle) {
	v := &f.view
	if style.markupVaries || v.Autofocus || v.Optional && f.MayStayBlank() {
		return
	}
	facts := r.variant.with(invalid, v.Invalid).with(readOnly, v.ReadOnly).with(inTable, f.Record == r.tableRow).with(withHints, len(f.hints) > 0)
	f.memos = r.memos(f.Node, facts)
	if facts&ofInstance != 0 || f.Record.Parent != nil {
		v.Holes.Names, v.Holes.PlainNames = true, style.hasPlainNames
	}
	v.Holes.Words = facts&translated != 0
	if !f.Checks.Varies {
		v.Memo = &f.memos.control
	}
}

// partMemo returns the memo for the start of a part, or nil.
func (r *renderer) partMemo(kind partKind, f *frame) *htmlbuilder.Memo {
	if f.memos == nil || r.partVaries(kind, f) {
		return nil
	}
	return &f.memos.parts[kind]
}

func (r *renderer) partVaries(kind partKind, f *frame) bool {
	labelVaries := r.style.RenderLabel != nil // A theme's own markup may vary.
	hintVaries := len(f.hints) > 0 || r.style.RenderHint != nil
	switch kind {
	case labelPart:
		return labelVaries
	case hintPart:
		return hintVaries
	case fieldPart: // It starts with those two, or in a cell with the label alone.
		return labelVaries || hintVaries && !f.isCell || r.dependenciesVary(f.Node) || f.inheritsConditions()
	default:
		return false
	}
}

// dependenciesVary reports whether a request can change what the script is told of the fields that n depends on.
func (r *renderer) dependenciesVary(n *plan.Node) bool {
	if !n.IsConditional && len(n.RequiredConditions) == 0 && n.OptionsSource == nil {
		return false
	}
	sourceMayBeUnseen := r.HasFiles || r.HasAccessRules || r.HasPages() // See scriptConditions.
	return sourceMayBeUnseen || n.InRow() || n.Checks.Varies
}

// linkMemo returns the memo for the start of f's entry in the summary, or nil. It has no holes.
func (r *renderer) linkMemo(f submission.Field) *htmlbuilder.Memo {
	hasTranslatedBreadcrumbs := r.Translate != nil && f.Namespace() != nil
	if f.InRow() || r.IsInstance() || hasTranslatedBreadcrumbs || f.LoadOptions != nil || f.Lookup != nil {
		return nil
	}
	return &r.memos(f.Node, invalid).summaryLink
}
