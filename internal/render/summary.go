package render

import (
	"slices"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/submission"
)

// summary lists the errors, if there are any.
func (r *renderer) summary() {
	switch {
	case len(r.sub.Errors()) == 0:
	case r.style.RenderSummary != nil:
		r.style.RenderSummary(&r.b, Element{
			Tag: "div", Invalid: true,
			WriteAttrs:   func(*htmlbuilder.Builder) { r.summaryAttrs() },
			WriteContent: func(*htmlbuilder.Builder) { r.summaryContent() },
		})
	default:
		memo := &r.style.summary
		if r.IsInstance() {
			memo = nil // It holds the id.
		}
		r.b.Once(memo, func() {
			r.b.Open("div")
			r.summaryAttrs()
		})
		r.summaryContent()
		r.b.Close("div")
	}
}

// summaryAttrs makes the summary take focus without any script.
func (r *renderer) summaryAttrs() {
	r.b.Attr("id", r.ID+decl.PartID+"summary").OptionalAttr("class", r.style.Summary)
	r.b.Attr("role", "alert").Attr("tabindex", "-1").Flag("autofocus", true)
}

func (r *renderer) summaryContent() {
	b := &r.b
	b.Once(&r.style.summaryHeading, func() { b.Open("h2").OptionalAttr("class", r.style.SummaryHeading) })
	b.Text(r.Say(submission.SummaryHeading)).Close("h2")
	b.Once(&r.style.summaryList, func() { b.Open("ul").OptionalAttr("class", r.style.SummaryList) })
	for i := range r.sub.Errors() {
		e := &r.sub.Errors()[i]
		if e.At.Node == nil || e.At.IsHidden() || !r.isOnPage(e.At) {
			b.Open("li")
			r.otherPage(e.At)
			b.Text(e.Message).Close("li")
			continue
		}
		b.Once(r.linkMemo(e.At), func() {
			b.Open("li")
			r.breadcrumbs(e.At)
			b.Open("a").Attr("href", "#"+r.linkTarget(e.At)).OptionalAttr("class", r.style.SummaryLink)
		})
		b.Text(e.Message).Close("a").Close("li")
	}
	b.Close("ul")
}

// otherPage says where f, which may be zero, is when that is not on this page.
func (r *renderer) otherPage(f submission.Field) {
	if f.Node != nil && f.Page != nil && f.Page != r.page.Node && f.Exists() {
		r.b.Open("span").Text(r.Own(f.Page.Title())).Text(": ").Close("span")
		r.breadcrumbs(f)
	}
}

// breadcrumbs names the groups and rows around f, which tell its error from that of a namesake.
func (r *renderer) breadcrumbs(f submission.Field) {
	outer := f.Namespace()
	if outer == nil {
		return
	}
	r.breadcrumbs(f.Related(outer))
	if outer.IsRepeat() {
		r.b.Open("span").Text(r.rowText(f.Record, "text.row", "")).Text(": ").Close("span")
	} else if outer.Label != "" {
		r.b.Open("span").Text(r.Own(outer.Label)).Text(": ").Close("span")
	}
}

// linkTarget returns the id of what a link to f should focus.
func (r *renderer) linkTarget(f submission.Field) string {
	enabled := func(o decl.Option) bool { return !o.Disabled }
	hasNoInput := f.IsBoxes() && !slices.ContainsFunc(r.OptionsOf(f).List(), enabled)
	if f.IsContainer() || hasNoInput {
		return f.FullID() + decl.FieldID
	}
	return f.FullID()
}
