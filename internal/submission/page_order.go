package submission

import (
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
)

// isOpen reports whether the user passes through a page: it exists, applies, and has something to show.
func (s *Submission) isOpen(page *plan.Node) bool {
	f := s.Root.Field(page)
	if !f.Exists() || !f.Applies() {
		return false
	}
	return page.PageInfo.IsReview || len(page.Children) == 0 || f.HasSomethingToShow()
}

// HasSomethingToShow reports whether f exists and may apply, and for a group whether something inside it does.
func (f Field) HasSomethingToShow() bool {
	if !f.Exists() || f.IsRuledOut() {
		return false
	}
	return len(f.Children) == 0 || slices.ContainsFunc(f.Children, func(n *plan.Node) bool { return f.Related(n).HasSomethingToShow() })
}

// isAlwaysShown reports whether n has something to show whatever the answers.
func (s *Submission) isAlwaysShown(n *plan.Node) bool {
	if !s.Allows(n) || n.IsConditional {
		return false
	}
	return len(n.Children) == 0 || n.IsPage() && n.PageInfo.IsReview || slices.ContainsFunc(n.Children, s.isAlwaysShown)
}

// OpenPages returns the pages that the user passes through, as the answers now stand.
func (s *Submission) OpenPages() []*plan.Node {
	return slices.DeleteFunc(slices.Clone(s.Pages), func(page *plan.Node) bool { return !s.isOpen(page) })
}

// pageAfter returns the next open page, or nil.
func (s *Submission) pageAfter(from *plan.Node) *plan.Node {
	for _, page := range s.Pages {
		if page.Serial > from.Serial && s.isOpen(page) {
			return page
		}
	}
	return nil
}

// pageBefore returns the previous open page, or nil.
func (s *Submission) pageBefore(from *plan.Node) *plan.Node {
	for _, page := range slices.Backward(s.Pages) {
		if page.Serial < from.Serial && s.isOpen(page) {
			return page
		}
	}
	return nil
}

// nearestPage returns page if it is open, and otherwise one beside it; nil when none is open.
func (s *Submission) nearestPage(page *plan.Node) *plan.Node {
	if s.isOpen(page) {
		return page
	}
	if next := s.pageAfter(page); next != nil {
		return next
	}
	return s.pageBefore(page)
}

// ShownPage returns the page to render: the first with an error, or else where the request leads.
// It is nil for a form without pages, and when none is open.
func (s *Submission) ShownPage() *plan.Node {
	if !s.HasPages() {
		return nil
	}
	for i := range s.errors {
		if at := s.errors[i].At; at.Node != nil && at.Page != nil && s.isOpen(at.Page) {
			return at.Page
		}
	}
	switch {
	case s.journey() != nil:
		return s.journey().to
	case s.submitted && s.mode == save:
		return s.nearestPage(s.Pages[len(s.Pages)-1])
	}
	return s.nearestPage(s.Pages[0])
}

// HasVisited reports whether the request holds the answers of a page.
func (s *Submission) HasVisited(page *plan.Node) bool {
	return s.journey() == nil && s.submitted || s.journey() != nil && s.journey().visited[page]
}

// IsReturning reports whether the user is changing an answer from the review.
func (s *Submission) IsReturning() bool { return s.journey() != nil && s.journey().returning }

// HasTurnedTo reports whether the request came from a page other than this one.
func (s *Submission) HasTurnedTo(page *plan.Node) bool {
	return s.journey() != nil && s.journey().from != page
}

// Progress has the fields of form.Progress, which documents them.
type Progress struct {
	Label         string
	Number, Count int
	Text          string
}

// Progress says where page, which may be nil, stands among the open pages, in the words of env.
func (s *Submission) Progress(env *Env, page *plan.Node) Progress {
	if page == nil {
		return Progress{}
	}
	pages := s.OpenPages()
	p := Progress{Label: env.Own(page.Label), Number: slices.Index(pages, page) + 1, Count: len(pages)}
	p.Text = env.Say(&locale.Message{ID: "text.page", Params: []locale.Param{
		{Name: "number", Value: strconv.Itoa(p.Number)}, {Name: "count", Value: strconv.Itoa(p.Count)},
	}})
	return p
}
