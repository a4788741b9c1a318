package formtest

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// A picker is a Lookup: its text box, and all that is around it.
type picker struct {
	box   *control
	whole *html.Node
}

// pickers returns the lookups that can be changed.
func (p *Page) pickers() (found []candidate[picker]) {
	p.tab.t.Helper()
	for _, c := range p.tab.doc.visible(p.root(), (*control).isLine) {
		if whole := closest(c.item.node, func(n *html.Node) bool { return has(n, "data-fw-lookup") }); whole != nil {
			found = append(found, candidate[picker]{c.names, picker{c.item, whole}})
		}
	}
	return found
}

// boxesOf returns a lookup's chosen records and matches, as a field to choose in.
func (d *document) boxesOf(l picker) chooser {
	field := d.boxes(l.whole)
	field.picker = &l
	field.multiple = first(l.whole, func(n *html.Node) bool { return has(n, "data-fw-chosen") }) != nil
	return field
}

// Search types text into the Lookup with the given label, presses its search button, and
// returns the texts of the matches. [Page.Choose] can then choose among them.
func (p *Page) Search(label, text string) (matches []string) {
	p.tab.t.Helper()
	d, l := p.tab.doc, pick(p, "lookup", label, p.pickers())
	l.box.value = text
	for _, c := range d.controlsIn(l.whole) {
		if c.submits() {
			p.submit(c.form, c)
		}
	}
	l = pick(p, "lookup", label, p.pickers())
	if list := first(l.whole, func(n *html.Node) bool { return has(n, "data-fw-matches") }); list != nil {
		for _, c := range p.tab.doc.boxes(list).choices {
			matches = append(matches, c.item.label)
		}
	}
	return matches
}

// chooseRecords is Choose for a lookup. It searches for each record that is not on the page.
func (p *Page) chooseRecords(label string, records []string) {
	p.tab.t.Helper()
	field := p.chooser(label)
	if !field.multiple && len(records) > 1 {
		p.fatalf("%q takes one option, not %d", label, len(records))
	}
	for _, c := range field.choices {
		*c.item.chosen = *c.item.chosen && slices.Contains(records, c.item.label)
	}
	if len(records) == 0 {
		field.picker.box.value = ""
	}
	for _, record := range records {
		isRecord := func(c candidate[choice]) bool { return c.item.label == collapse(record) }
		if !slices.ContainsFunc(field.choices, isRecord) {
			p.Search(label, record)
			field = p.chooser(label)
		}
		c := pick(p, "match in "+label, record, field.choices)
		if c.disabled {
			p.fatalf("the option %q of %q is disabled", record, label)
		}
		p.tab.doc.check(c.box, true)
	}
}

// chosenLabel returns the text in a lookup's box while that stands for a record.
func (d *document) chosenLabel(l *picker) (label string, ok bool) {
	key := attr(l.whole, "data-fw-lookup")
	holdsValue := func(c *control) bool { return c.kind == "hidden" && c.name == key && c.value != "" }
	label = strings.TrimSpace(l.box.value)
	return label, l.box.value == attr(l.box.node, "value") && slices.ContainsFunc(d.controlsIn(l.whole), holdsValue)
}

// Output returns the text of the Output with the given label.
func (p *Page) Output(label string) string {
	p.tab.t.Helper()
	var outputs []candidate[*html.Node]
	for n := range elements(p.root()) {
		if n.Data == "output" && !isHidden(n) {
			outputs = append(outputs, candidate[*html.Node]{p.tab.doc.names(n), n})
		}
	}
	return text(pick(p, "output", label, outputs))
}

// rowHeading returns the cell that names a table's row, or nil.
func rowHeading(n *html.Node) *html.Node {
	if n.Data != "tr" {
		return nil
	}
	for cell := range n.ChildNodes() {
		if tag("th")(cell) && attr(cell, "scope") == "row" {
			return cell
		}
	}
	return nil
}
