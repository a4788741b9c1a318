package controls

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

func page[C any](declared decl.Page, label string, cs []FormControl) C {
	c := containerOf(decl.Group, "", label, cs)
	c.PageInfo = &declared
	return define[C](c)
}

// withLabels returns a change that relabels a page's buttons.
func withLabels(relabel func(*decl.Page)) func(*decl.Control) {
	return func(c *decl.Control) {
		if c.PageInfo != nil {
			c.PageInfo = new(*c.PageInfo)
			relabel(c.PageInfo)
		}
	}
}

// PageControl is one page of a form. When, AllowIf, ReadOnly and their like reach all that is on it.
type PageControl struct{ section[PageControl] }

// Page returns one page of a form that is filled in over several. Like a [Fieldset] it
// changes neither keys nor binding. State.Page gives its name, and label is its heading.
//
// The other pages' answers travel in hidden fields, so the form needs no session.
// Conditions and rules may name fields on this page and on earlier ones.
func Page(name, label string, cs ...FormControl) PageControl {
	return page[PageControl](decl.Page{Name: name}, label, cs)
}

// ButtonLabels sets the labels of the page's Continue and Back buttons. An empty label keeps the built-in one.
func (p PageControl) ButtonLabels(next, back string) PageControl {
	return p.with(withLabels(func(page *decl.Page) { page.NextLabel, page.BackLabel = next, back }))
}

// Render implements [FormControl].
func (PageControl) Render(b *htmlbuilder.Builder, v View) { v.data().Body(b) }

// ReviewControl is the last page of a form, which lists the answers.
type ReviewControl struct{ section[ReviewControl] }

// Review returns a last page that lists the answers of the others, each with a button
// to change them. cs follow the list: a declaration to tick, say, or a password.
func Review(name, label string, cs ...FormControl) ReviewControl {
	return page[ReviewControl](decl.Page{Name: name, IsReview: true}, label, cs)
}

// ButtonLabels sets the labels of the Change buttons and the Back button. An empty label keeps the built-in one.
func (r ReviewControl) ButtonLabels(change, back string) ReviewControl {
	return r.with(withLabels(func(page *decl.Page) { page.ChangeLabel, page.BackLabel = change, back }))
}

// Render implements [FormControl].
func (ReviewControl) Render(b *htmlbuilder.Builder, v View) { v.data().Body(b) }
