package render

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// pageView is the page of a form that one request shows. It is zero for a form without pages.
type pageView struct {
	*plan.Node
	hasPrevious, hasNext bool
}

func viewPage(s *submission.Submission) pageView {
	shown := s.ShownPage()
	if shown == nil {
		return pageView{}
	}
	open := s.OpenPages()
	return pageView{Node: shown, hasPrevious: shown != open[0], hasNext: shown != open[len(open)-1]}
}

// includes reports whether n belongs on the page. Of what is on none, only a button that submits waits for the last.
func (p pageView) includes(n *plan.Node) bool {
	if n.Page != nil {
		return n.Page == p.Node
	}
	return !p.hasNext || !n.IsButton() || n.SkipValidation
}

// pagedBody writes the shown page and what stands around it, and then every button in one bar.
func (r *renderer) pagedBody() {
	r.nodes(&r.sub.Root, slices.DeleteFunc(slices.Clone(r.RootScope.Top), (*plan.Node).IsButton))
	r.pageButtons(r.formButtons())
}

func (r *renderer) writePage(f *frame) {
	r.b.Open("div").Attr("id", f.view.ID.String()+decl.FieldID).OptionalAttr("class", decl.Tokens(r.style.Pages.Page, f.Class))
	for _, a := range f.Attrs {
		r.b.Attr(a.Name, a.Value)
	}
	if !r.skipDrawn || !f.IsDrawn() {
		r.pageHeading(f)
	}
	if f.PageInfo.IsReview {
		r.review(f.Node)
	}
	r.nodes(f.Record, f.Children)
	r.b.Close("div")
}

// pageHeading takes focus when the page has turned, as the summary does when it has not.
func (r *renderer) pageHeading(f *frame) {
	progressID := f.view.ID.String() + decl.PartID + "progress"
	r.b.Open("p").Attr("id", progressID).OptionalAttr("class", r.style.Pages.Progress)
	r.b.Text(r.sub.Progress(&r.Env, f.Node).Text).Close("p")
	if f.has(labelPart) {
		r.b.Open("h2").Attr("id", f.view.ID.String()).OptionalAttr("class", r.style.Pages.Heading)
		r.b.Attr("tabindex", "-1").Attr("aria-describedby", progressID)
		r.b.Flag("autofocus", r.sub.HasTurnedTo(f.Node) && len(r.sub.Errors()) == 0 && r.focusRow == nil)
		f.view.WriteLabel(&r.b)
		r.b.Close("h2")
	}
	r.part(hintPart, f)
}

// review lists the answers of each page before it.
func (r *renderer) review(review *plan.Node) {
	classes := &r.style.Pages
	for _, page := range r.sub.OpenPages() {
		if page == review {
			return
		}
		answers := r.sub.Answers(&r.Env, page.Children)
		if len(answers) == 0 {
			continue
		}
		r.b.Open("div").OptionalAttr("class", classes.Reviewed).Open("div").OptionalAttr("class", classes.ReviewedHeader)
		r.b.Open("h3").OptionalAttr("class", classes.ReviewedHeading).Text(r.Own(page.Title())).Close("h3")
		if !r.Locks(page) {
			label := r.buttonLabel("text.change", review.PageInfo.ChangeLabel)
			r.openSignalButton(plan.ChangeKey, page.PageInfo.Name).Attr("aria-label", label+" "+r.Own(page.Title()))
			r.b.Text(label).Close("button")
		}
		r.b.Close("div")
		r.answers(answers, 4)
		r.b.Close("div")
	}
}

// pageButtons writes Back and Continue, and those of the form's own buttons that belong on the page.
func (r *renderer) pageButtons(own []*plan.Node) {
	r.openButtonBar()
	if r.page.hasPrevious {
		r.openSignalButton(plan.BackKey, "back").Text(r.buttonLabel("text.back", r.page.PageInfo.BackLabel)).Close("button")
	}
	if r.page.hasNext {
		r.b.Open("button").Attr("type", "submit").OptionalAttr("class", r.style.Button).Attr("value", "next")
		r.finishContinueButton()
	}
	for _, n := range own {
		if f := r.sub.Root.Field(n); r.isShown(f) {
			r.node(f)
		}
	}
	r.b.Close("div")
}

func (r *renderer) finishContinueButton() {
	r.b.Attr("name", plan.NextKey)
	r.b.Text(r.buttonLabel("text.continue", r.page.PageInfo.NextLabel)).Close("button")
}

// buttonLabel words the message id, or the application's own label if it is not "".
func (r *renderer) buttonLabel(id, own string) string {
	return r.Word(&decl.Failure{Message: locale.Message{ID: id}, Template: own}, "")
}

// Heading is where the user is, and the shown page's heading and hint.
func (f *Form) Heading() Piece {
	return f.piece(func(r *renderer) {
		if r.page.Node != nil {
			page := r.enter(r.sub.Root.Field(r.page.Node))
			page.SetDrawn(true)
			r.pageHeading(page)
			r.leave()
		}
	})
}
