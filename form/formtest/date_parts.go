package formtest

import (
	"slices"
	"strings"
	"time"
)

// isOrder reports whether c is the hidden field that names the order of a date's boxes, such as "dmy".
func (c *control) isOrder() bool { return c.kind == "hidden" && has(c.node, "data-fw-order") }

// textFields returns the fields that take text. A date in parts is one, besides each of its boxes.
func (p *Page) textFields() []candidate[*control] {
	p.tab.t.Helper()
	d, root := p.tab.doc, p.root()
	fields := d.visible(root, (*control).takesText)
	for _, c := range d.controlsIn(root) {
		if !c.isOrder() || isHidden(c.node.Parent) {
			continue
		}
		if group := closest(c.node, isGroup); group != nil {
			fields = append(fields, candidate[*control]{d.names(group), c})
		}
	}
	return fields
}

// dateBoxes returns the year, month and day boxes that go with order.
func (p *Page) dateBoxes(order *control) (year, month, day *control) {
	p.tab.t.Helper()
	boxes := slices.DeleteFunc(p.tab.doc.controlsIn(order.node.Parent), (*control).isOrder)
	letters := []byte(order.value)
	if slices.Sort(letters); len(boxes) != 3 || string(letters) != "dmy" {
		p.fatalf("the date %q does not have a day, month and year", order.name)
	}
	box := func(letter string) *control { return boxes[strings.Index(order.value, letter)] }
	return box("y"), box("m"), box("d")
}

// fillDate types a date such as "2025-06-15" into its boxes.
func (p *Page) fillDate(label string, order *control, date string) {
	p.tab.t.Helper()
	parts := strings.Split(date, "-")
	if date == "" {
		parts = make([]string, 3)
	}
	if len(parts) != 3 {
		p.fatalf("give the date %q like 2025-06-15, or fill its boxes one by one after Within", label)
	}
	year, month, day := p.dateBoxes(order)
	p.fillBox(label, year, parts[0])
	p.fillBox(label, month, parts[1])
	p.fillBox(label, day, parts[2])
}

// dateValue returns the date in the boxes as HTML writes it or, if it is none, their texts in that order.
func (p *Page) dateValue(order *control) string {
	p.tab.t.Helper()
	year, month, day := p.dateBoxes(order)
	if year.value+month.value+day.value == "" {
		return ""
	}
	text := year.value + "-" + month.value + "-" + day.value
	if date, err := time.Parse("2006-1-2", text); err == nil {
		return date.Format(time.DateOnly)
	}
	return text
}
