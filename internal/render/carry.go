package render

import (
	"net/url"
	"strings"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// journeyFields writes where the user is, and the answers that the page does not show.
func (r *renderer) journeyFields() {
	if r.page.Node == nil {
		return
	}
	r.hidden(plan.PageKey, r.page.PageInfo.Name)
	var visited []string
	for _, page := range r.Pages {
		if r.Allows(page) && (page == r.page.Node || r.sub.HasVisited(page)) {
			visited = append(visited, url.QueryEscape(page.PageInfo.Name))
			r.carryUnshown(r.sub.Root.Field(page))
		}
	}
	r.hidden(plan.VisitedKey, strings.Join(visited, " "))
	if r.sub.IsReturning() && r.page.hasNext {
		r.hidden(plan.ReturningKey, "review")
	}
}

// carryUnshown carries f, or those parts of it that are not on this page.
func (r *renderer) carryUnshown(f submission.Field) {
	if !r.isShown(f) {
		r.carry(f)
		return
	}
	for _, child := range f.Children {
		r.carryUnshown(f.Related(child))
	}
	for _, row := range f.Rows() {
		for _, n := range row.Scope.Top {
			r.carryUnshown(row.Field(n))
		}
	}
}

// carry writes the answers of f, and of all inside it, as hidden fields.
func (r *renderer) carry(f submission.Field) {
	isRowKey := f.Node == f.Scope.KeyField // It names a row, and is no answer.
	switch {
	case f.IsLocked() && !isRowKey, f.IsSecret():
	case f.IsGroup():
		for _, child := range f.Children {
			r.carry(f.Related(child))
		}
	case f.IsRepeat():
		r.carryRows(f)
	case f.IsFile():
		r.carryFiles(f)
	case f.IsField():
		key, texts := r.Carried(f)
		for _, text := range texts {
			r.hidden(key, text)
		}
		r.carryQuery(f)
	}
}

func (r *renderer) carryRows(list submission.Field) {
	if len(list.Rows()) == 0 {
		r.hidden(list.FullKey(), "")
	}
	for _, row := range list.Rows() {
		r.origin(row)
		for _, n := range row.Scope.Top {
			r.carry(row.Field(n))
		}
	}
}
