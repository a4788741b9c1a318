// Package render writes a submission as HTML, whole or piece by piece.
//
// It draws what surrounds a control: the form, the summary, and each field's label,
// hint and error. The control draws itself, from the view that frame.go gives it.
// Nothing here changes a submission, apart from noting which pieces have been drawn
// and telling it that the time has come to keep its files.
package render

import (
	"context"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/markup"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// Config is the settings of a form that bear only on its markup. It is immutable once in use.
type Config struct {
	Style      *Style
	Action     string
	Attrs      decl.Attrs
	NoValidate bool
	Live       bool
	// StartTag remembers the form's start tag. Give a changed Config a new one.
	StartTag *htmlbuilder.Memo
}

// A Form is a submission, and the settings that it is rendered with.
type Form struct {
	Submission submission.Submission
	Config     *Config
	offered    nodeSet // the boxes that pieces have drawn since Start
}

// A renderer writes a form, or part of one.
type renderer struct {
	submission.Env // a copy, so that rendering leaves the submission's alone
	sub            *submission.Submission
	config         *Config
	style          *Style
	ctx            context.Context // the one given to Render, for components
	b              htmlbuilder.Builder

	frames        []*frame // one for each depth of nesting, reused
	variant       variant  // what holds for all fields
	page          pageView
	depth         int
	row           rowNames // of the latest row
	rowWordings   []rowWording
	block         nameBlock
	showsAll      bool               // the form has no pages and no access rules
	skipDrawn     bool               // leave out what has been drawn as a piece
	focusRow      *submission.Record // a new row whose first control has yet to take focus
	tableRow      *submission.Record // the row of a table that is being written
	tableRowName  string
	outputs       *submission.Outputs // nil until one is written
	offered       *nodeSet            // the boxes drawn on this page
	ownOffered    nodeSet             // what offered points to when the whole form is rendered
	restoreAccess func()              // may be nil
}

var renderers = sync.Pool{New: func() any { return new(renderer) }}

// Render writes the whole form.
func (f *Form) Render(ctx context.Context, w io.Writer) error {
	if f.borrowsAccess() { // A copy, so that users who share the state do not share permissions.
		own := &Form{Config: f.Config}
		f.Submission.FillAgain(ctx, &own.Submission)
		f = own
	}
	r := f.newRenderer(ctx, w)
	defer r.release()
	r.offered = &r.ownOffered
	r.start()
	r.summary()
	if r.HasPages() {
		r.pagedBody()
	} else {
		r.nodes(&r.sub.Root, r.RootScope.Top)
	}
	r.shownList()
	r.b.Close("form")
	r.b.Fail(r.Err())
	return r.b.Finish()
}

// HTML renders the whole form for html/template.
func (f *Form) HTML() (template.HTML, error) { return f.html(f) }

func (f *Form) html(c decl.Component) (template.HTML, error) {
	var out strings.Builder
	err := c.Render(f.Submission.Context(), &out)
	return template.HTML(out.String()), err
}

func (f *Form) newRenderer(ctx context.Context, w io.Writer) *renderer {
	f.Submission.KeepFiles()
	r, _ := renderers.Get().(*renderer)
	r.sub, r.config, r.style, r.ctx = &f.Submission, f.Config, f.Config.Style, ctx
	r.Env, r.focusRow = r.sub.Env, r.sub.AddedRow()
	if !r.sub.HasRequest() {
		r.Env = submission.NewEnv(ctx, r.sub.Config)
	}
	if f.borrowsAccess() {
		r.restoreAccess = r.sub.BorrowAccess(&r.Env)
	}
	r.variant = variant(0).with(ofInstance, r.IsInstance()).with(translated, r.Translate != nil)
	r.offered, r.showsAll = &f.offered, !r.HasAccessRules && !r.HasPages()
	if r.HasPages() {
		r.page = viewPage(r.sub)
	}
	r.b.Reset(w)
	return r
}

// borrowsAccess reports whether access rules must be asked with the context given to Render, as after Fill.
func (f *Form) borrowsAccess() bool { return f.Submission.HasAccessRules && !f.Submission.HasRequest() }

// release drops every reference to the request before r is reused.
func (r *renderer) release() {
	for _, f := range r.frames {
		*f = frame{}
	}
	if r.restoreAccess != nil {
		r.restoreAccess()
	}
	r.b.Reset(nil)
	clear(r.ownOffered)
	*r = renderer{b: r.b, frames: r.frames, ownOffered: r.ownOffered}
	renderers.Put(r)
}

// nodes writes siblings, with each run of buttons in one bar.
func (r *renderer) nodes(rec *submission.Record, nodes []*plan.Node) {
	inBar := false
	for _, n := range nodes {
		f := submission.Field{Record: rec, Node: n}
		if !r.isShown(f) || r.skipDrawn && !r.remains(f) {
			continue
		}
		if n.IsButton() && !inBar {
			r.openButtonBar()
		} else if !n.IsButton() && inBar {
			r.b.Close("div")
		}
		inBar = n.IsButton()
		r.node(f)
	}
	if inBar {
		r.b.Close("div")
	}
}

// node writes a control with all that goes around it.
func (r *renderer) node(field submission.Field) {
	f := r.enter(field)
	switch {
	case f.IsPage():
		r.writePage(f)
	case !f.Bare:
		r.part(fieldPart, f)
	case len(f.Conditions) == 0 && (f.IsHidden() || !f.inheritsConditions()):
		r.control(f)
	default:
		r.b.Open("div")
		f.conditionAttrs(r.attr)
		r.control(f)
		r.b.Close("div")
	}
	r.leave()
}

func (r *renderer) attr(name, value string) { r.b.Attr(name, value) }

var hiddenInput htmlbuilder.Memo

// hidden starts a hidden input.
func (r *renderer) hidden(name, value string) {
	decl.Stamp(&r.b, &hiddenInput, markup.Text{Value: name}, markup.Text{Value: value}, r.openHidden)
}

func (r *renderer) openHidden(name, value string) {
	r.b.Open("input").Attr("type", "hidden").Attr("name", name).Attr("value", value)
}

func (r *renderer) openButtonBar() {
	r.b.Once(&r.style.buttonBar, func() { r.b.Open("div").OptionalAttr("class", r.style.Buttons) })
}

// openSignalButton starts a button that submits one of the form's own keys.
func (r *renderer) openSignalButton(key, value string) *htmlbuilder.Builder {
	decl.Stamp(&r.b, &r.style.signalButton, markup.Text{Value: key}, markup.Text{Value: value}, func(key, value string) {
		r.b.Open("button").Attr("type", "submit").Attr("name", key).Attr("value", value)
		r.b.OptionalAttr("class", r.style.SecondaryButton).Flag("formnovalidate", true)
	})
	return &r.b
}
