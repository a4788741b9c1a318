package form

import (
	"slices"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// summary lists the errors, if there are any.
func (r *renderer) summary() {
	switch {
	case len(r.s.errors) == 0:
	case r.look.RenderSummary != nil:
		r.look.RenderSummary(&r.b, Element{
			Tag: "div", Invalid: true,
			WriteAttrs:   func(*htmlbuilder.Builder) { r.summaryAttrs() },
			WriteContent: func(*htmlbuilder.Builder) { r.summaryContent() },
		})
	default:
		r.b.Once(&r.look.summary, func() {
			r.b.Open("div")
			r.summaryAttrs()
		})
		r.summaryContent()
		r.b.Close("div")
	}
}

// summaryAttrs makes the summary take focus without any script.
func (r *renderer) summaryAttrs() {
	r.b.Attr("id", r.id+decl.PartID+"summary").OptionalAttr("class", r.look.Summary)
	r.b.Attr("role", "alert").Attr("tabindex", "-1").Flag("autofocus", true)
}

func (r *renderer) summaryContent() {
	b := &r.b
	b.Once(&r.look.summaryHeading, func() { b.Open("h2").OptionalAttr("class", r.look.SummaryHeading) })
	b.Text(r.say(summaryHeading)).Close("h2")
	b.Once(&r.look.summaryList, func() { b.Open("ul").OptionalAttr("class", r.look.SummaryList) })
	for i := range r.s.errors {
		e := &r.s.errors[i]
		if e.at.node == nil || e.at.Type == "hidden" {
			b.Open("li").Text(e.Message).Close("li")
			continue
		}
		var memo *htmlbuilder.Memo
		if memos := r.memosOf(e.at); memos != nil {
			memo = &memos.link
		}
		b.Once(memo, func() {
			b.Open("li")
			r.whereabouts(e.at)
			b.Open("a").Attr("href", "#"+r.target(e.at)).OptionalAttr("class", r.look.SummaryLink)
		})
		b.Text(e.Message).Close("a").Close("li")
	}
	b.Close("ul")
}

// whereabouts names the groups and rows around p, which tell its error from that of a namesake.
func (r *renderer) whereabouts(p place) {
	outer := p.namespace()
	if outer == nil {
		return
	}
	r.whereabouts(p.rec.at(outer))
	if outer.Kind == decl.Repeat {
		r.b.Open("span").Text(r.rowText(p.rec, "text.row", "")).Text(": ").Close("span")
	} else if outer.Label != "" {
		r.b.Open("span").Text(r.own(outer.Label)).Text(": ").Close("span")
	}
}

// target returns the id of what a link to p should focus.
func (r *renderer) target(p place) string {
	enabled := func(o decl.Option) bool { return !o.Disabled }
	if p.Kind == decl.Group || p.Kind == decl.Repeat || p.IsBoxes() && !slices.ContainsFunc(r.optionsOf(p).List(), enabled) {
		return p.fullID() + decl.FieldID
	}
	return p.fullID()
}
