package formtest

import (
	"slices"
)

// A File is a file for [Page.Attach].
type File struct {
	Name    string
	Content []byte
	// Type is the media type to claim. By default it follows from the name's extension.
	Type string
}

// Fill replaces the text of the field with the given label. Give numbers, dates
// and colours in HTML's formats, such as "2025-06-15", which also fills the
// boxes of a date in parts. Money and other typed text is as the page's language writes it.
func (p *Page) Fill(label, text string) {
	p.tab.t.Helper()
	c := pick(p, "text field", label, p.textFields())
	if c.isOrder() {
		p.fillDate(label, c, text)
	} else {
		p.fillBox(label, c, text)
	}
}

func (p *Page) fillBox(label string, c *control, text string) {
	p.tab.t.Helper()
	if c.disabled {
		p.fatalf("the text field %q is disabled", label)
	}
	if has(c.node, "readonly") && c.kind != "range" && c.kind != "color" {
		p.fatalf("the text field %q is read-only", label)
	}
	c.value = text
}

// Value returns the text in the field with the given label. For other fields
// see [Page.Chosen] and [Page.Ticked].
func (p *Page) Value(label string) string {
	p.tab.t.Helper()
	c := pick(p, "text field", label, p.textFields())
	if c.isOrder() {
		return p.dateValue(c)
	}
	return c.value
}

// Tick ticks the checkbox or radio button with the given label.
func (p *Page) Tick(label string) {
	p.tab.t.Helper()
	p.tab.doc.check(p.usable("checkbox or radio button", label, (*control).isBox), true)
}

// Untick clears the checkbox with the given label.
func (p *Page) Untick(label string) {
	p.tab.t.Helper()
	p.usable("checkbox", label, func(c *control) bool { return c.kind == "checkbox" }).checked = false
}

// Ticked reports whether the checkbox or radio button with the given label is ticked.
func (p *Page) Ticked(label string) bool {
	p.tab.t.Helper()
	return p.control("checkbox or radio button", label, (*control).isBox).checked
}

// Attach replaces the files chosen in the picker with the given label.
func (p *Page) Attach(label string, files ...File) {
	p.tab.t.Helper()
	c := p.usable("file picker", label, func(c *control) bool { return c.kind == "file" })
	if len(files) > 1 && !has(c.node, "multiple") {
		p.fatalf("the file picker %q takes one file, not %d", label, len(files))
	}
	if slices.ContainsFunc(files, func(f File) bool { return f.Name == "" }) {
		p.fatalf("a file for %q has no name", label)
	}
	c.files = slices.Clone(files)
}
