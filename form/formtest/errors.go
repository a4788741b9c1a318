package formtest

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/internal/decl"
)

const formID = decl.PartID + "form"

// Errors returns the error messages on the page, or in the part that it is
// narrowed to: those listed in a summary (an element with the role "alert"), with their group or row,
// then any that only their fields show.
func (p *Page) Errors() []string {
	p.tab.t.Helper()
	d, root := p.tab.doc, p.root()
	var listed, linked, unlisted []string
	var seen []*html.Node
	for n := range elements(root) {
		if n.Data == "li" && !isHidden(n) && closest(n, isAlert) != nil {
			listed = append(listed, text(n))
			for link := range elements(n) {
				if link.Data == "a" { // The message, without the name of its group or row.
					linked = append(linked, text(link))
				}
			}
		}
	}
	for n := range elements(root) {
		for _, e := range d.errorsOf(n) {
			if slices.Contains(seen, e) {
				continue
			}
			seen = append(seen, e)
			for _, message := range lines(e) {
				// A theme may put a word such as "Error:" before the field's copy.
				if !slices.ContainsFunc(slices.Concat(listed, linked), func(l string) bool { return l != "" && strings.Contains(message, l) }) {
					unlisted = append(unlisted, message)
				}
			}
		}
	}
	return append(listed, unlisted...)
}

// ErrorOn returns the error that ARIA ties to the field or group with the given
// label or legend, or "". Several messages are on a line each.
func (p *Page) ErrorOn(label string) string {
	p.tab.t.Helper()
	d, root := p.tab.doc, p.root()
	var fields []candidate[*html.Node]
	for _, c := range d.visible(root, func(c *control) bool { return !c.isButton() }) {
		fields = append(fields, candidate[*html.Node]{c.names, c.item.node})
	}
	for n := range elements(root) {
		if isGroup(n) && !isHidden(n) {
			fields = append(fields, candidate[*html.Node]{d.names(n), n})
		}
	}
	n := pick(p, "field or group", label, fields)
	errs := d.errorsOf(n)
	if errs == nil && attr(n, "aria-invalid") == "true" { // One of several inputs: its group has the message.
		if group := closest(n, func(a *html.Node) bool { return isGroup(a) && d.errorsOf(a) != nil }); group != nil {
			errs = d.errorsOf(group)
		}
	}
	var messages []string
	for _, e := range errs {
		messages = append(messages, lines(e)...)
	}
	return strings.Join(messages, "\n")
}

// errorsOf returns the elements that hold n's error. ARIA does not tell an error
// from a hint, so Formwork's ids decide; in other markup, all that describes an
// invalid control counts.
func (d *document) errorsOf(n *html.Node) []*html.Node {
	invalid := attr(n, "aria-invalid") == "true"
	if named := d.references(n, "aria-errormessage"); invalid && named != nil {
		return named
	}
	var own, other []*html.Node
	for _, e := range d.references(n, "aria-describedby") {
		switch id := attr(e, "id"); {
		case isHidden(e):
		case strings.HasSuffix(id, decl.ErrorID):
			own = append(own, e)
		case invalid && !strings.HasSuffix(id, decl.HintID):
			other = append(other, e)
		}
	}
	if own != nil {
		return own
	}
	return other
}

func isAlert(n *html.Node) bool { return attr(n, "role") == "alert" }
