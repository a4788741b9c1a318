package plan

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
)

// The keys of a form with pages.
const (
	PageKey      = "_form.page"    // the page that is shown
	VisitedKey   = "_form.visited" // the pages whose answers are carried
	ReturningKey = "_form.return"  // Continue leads back to the review
	NextKey      = "_form.next"    // the Continue button
	BackKey      = "_form.back"    // the Back button
	ChangeKey    = "_form.change"  // a Change button, with its page's name
	// ValueKeyPrefix stands before the key of a field that is carried as its HTML value, not as it was typed.
	ValueKeyPrefix = "_form.value."
)

// HasPages reports whether the form is filled in over several pages.
func (p *Plan) HasPages() bool { return len(p.Pages) > 0 }

// PageNamed returns the page with a name, or nil.
func (p *Plan) PageNamed(name string) *Node {
	for _, page := range p.Pages {
		if page.PageInfo.Name == name {
			return page
		}
	}
	return nil
}

// IsOnAnotherPageThan reports whether n is out of the user's reach while they see other.
func (n *Node) IsOnAnotherPageThan(other *Node) bool {
	return n.Page != nil && other.Page != nil && n.Page != other.Page
}

// placeOnPage notes which page n is, or is on.
func (p *planner) placeOnPage(n *Node) {
	switch {
	case !n.IsPage():
		if n.Parent != nil {
			n.Page = n.Parent.Page
		}
	case n.Parent != nil:
		p.reportf(n, "a page cannot be inside a group, a list or another page: move it to the top of the form")
	case n.PageInfo.Name == "" || decl.CheckText(n.PageInfo.Name, false) != nil:
		p.reportf(n, "a page needs a name, without control characters: give it one")
	case p.PageNamed(n.PageInfo.Name) != nil:
		p.reportf(n, "two pages have this name: rename one")
	default:
		n.Page = n
		p.Pages = append(p.Pages, n)
	}
}

// checkPages refuses a form whose pages a user could not get through.
func (p *planner) checkPages() {
	if !p.HasPages() {
		return
	}
	for i, page := range p.Pages {
		isLastOfSeveral := i > 0 && i == len(p.Pages)-1
		if page.PageInfo.IsReview && (!isLastOfSeveral || page.IsConditional) {
			p.reportf(page, "a Review is always the last of several pages: put it after every Page, and give it no When")
		}
	}
	for _, n := range p.Nodes {
		p.checkPlace(n)
		p.checkOrder(n)
	}
	p.checkSubmitIsReached()
}

// checkSubmitIsReached refuses a form whose only way to submit is on a page that need not be the last.
func (p *planner) checkSubmitIsReached() {
	buttons := slices.DeleteFunc(slices.Clone(p.Nodes), func(n *Node) bool { return !n.CanBeMainButton() })
	if len(buttons) == 0 {
		return
	}
	page := buttons[0].Page
	if page == nil || slices.ContainsFunc(buttons, func(n *Node) bool { return n.Page != page }) {
		return
	}
	if page != p.Pages[len(p.Pages)-1] || page.IsConditional {
		p.reportf(buttons[0], "the user could reach the last page and find no button to submit: move it out of its Page, to the end of the form")
	}
}

func (p *planner) checkPlace(n *Node) {
	last := p.Pages[len(p.Pages)-1]
	isFilledIn := n.IsField() && !n.IsHidden() || n.IsRepeat()
	switch {
	case n.Page == nil && isFilledIn && !n.InRow():
		p.reportf(n, "it is on none of the form's pages: move it into a Page")
	case n.IsSecret() && n.Page != nil && (n.Page != last || last.IsConditional):
		p.reportf(n, "a password is never carried to another page: put it inside the Review or, without one, on a last page that has no When")
	}
}

// checkOrder makes sure that n depends on nothing that the user has yet to reach.
func (p *planner) checkOrder(n *Node) {
	for _, other := range n.dependencies() {
		if n.Page == nil || other.Page == nil {
			continue
		}
		if other.Page.Serial > n.Page.Serial || other.Page == n {
			p.reportf(n, "it depends on %q, which the user has not reached yet: move that field to an earlier page", other.Path)
		}
	}
}

// dependencies returns the fields that n's conditions, rules and options name.
func (n *Node) dependencies() (fields []*Node) {
	for _, c := range slices.Concat(n.Conditions, n.RequiredConditions) {
		fields = append(fields, c.Field)
	}
	for _, rule := range n.Rules {
		fields = append(fields, n.ComparedWith[rule.Other])
	}
	fields = append(fields, n.OptionsSource)
	return slices.DeleteFunc(fields, func(field *Node) bool { return field == nil })
}

// togglesOnPage reports whether n can start or stop applying while the user sees it.
func (n *Node) togglesOnPage() bool {
	if n == nil || n.IsPage() {
		return false
	}
	withinReach := func(c *Condition) bool { return !c.Field.IsOnAnotherPageThan(n) }
	return slices.ContainsFunc(n.Conditions, withinReach) || n.Parent.togglesOnPage()
}
