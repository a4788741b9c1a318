package formtest

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// An entry is one name and value that a form sends.
type entry struct {
	name, value string
	file        *File // for a file picker; value is then its name
}

// Press presses the button with the given text, and loads the response.
func (p *Page) Press(button string) {
	p.tab.t.Helper()
	c := p.button(button)
	if c.kind != "reset" {
		p.submit(c.form, c)
		return
	}
	for _, other := range p.tab.doc.controls {
		if other.form == c.form {
			p.tab.doc.reset(other)
		}
	}
}

// Enter presses Enter in the field with the given label, which submits its form
// by the first submit button, and loads the response.
func (p *Page) Enter(label string) {
	p.tab.t.Helper()
	field := p.usable("one-line field", label, func(c *control) bool { return c.isLine() || c.isBox() })
	if field.form == nil {
		p.fatalf("%q is not in a form", label)
	}
	lines := 0
	for _, c := range p.tab.doc.controls {
		switch {
		case c.form != field.form:
		case c.submits() && c.disabled:
			p.fatalf("Enter in %q does nothing: the form's first submit button is disabled", label)
		case c.submits():
			p.submit(c.form, c)
			return
		case c.isLine():
			lines++
		}
	}
	if lines != 1 || !field.isLine() {
		p.fatalf("Enter in %q does nothing: a form without a submit button needs it to be its only one-line field", label)
	}
	p.submit(field.form, nil)
}

// Values returns what pressing the button with the given text would send, and
// sends nothing. A file stands as its name. With "" for the button, it returns
// what the only form on the page, or around the narrowed part, holds.
func (p *Page) Values(button string) url.Values {
	p.tab.t.Helper()
	var entries []entry
	if button == "" {
		entries = p.tab.doc.entries(p.onlyForm(), nil)
	} else {
		c := p.button(button)
		entries = p.tab.doc.entries(c.form, c)
	}
	values := url.Values{}
	for _, e := range entries {
		values.Add(toCRLF(e.name), toCRLF(e.value))
	}
	return values
}

func (p *Page) onlyForm() *html.Node {
	p.tab.t.Helper()
	root := p.root()
	if form := closest(root, tag("form")); form != nil {
		return form
	}
	forms := slices.DeleteFunc(p.regions(root), func(c candidate[*html.Node]) bool { return c.item.Data != "form" })
	if len(forms) != 1 {
		p.fatalf("there are %d forms, not one; name a button, or narrow the page with Within to one of: %s", len(forms), list(forms))
	}
	return forms[0].item
}

func (p *Page) button(name string) *control {
	p.tab.t.Helper()
	c := p.usable("button", name, (*control).isButton)
	if c.form == nil || c.kind == "button" {
		p.fatalf("the button %q submits no form, and scripts do not run here", name)
	}
	return c
}

// submit sends form. pressed may be nil.
func (p *Page) submit(form *html.Node, pressed *control) {
	b := p.tab
	b.t.Helper()
	setting := func(name string) string {
		if pressed != nil && has(pressed.node, "form"+name) {
			return attr(pressed.node, "form"+name)
		}
		return attr(form, name)
	}
	base, action := b.url, setting("action")
	if n := first(b.doc.root, func(n *html.Node) bool { return n.Data == "base" && has(n, "href") }); n != nil && action != "" {
		base = b.resolve(base, attr(n, "href"))
	}
	n, entries := navigation{method: http.MethodGet, url: b.resolve(base, action)}, b.doc.entries(form, pressed)
	switch strings.ToLower(setting("method")) {
	case "post":
		n.method = http.MethodPost
		n.contentType, n.body = encode(strings.ToLower(setting("enctype")), entries)
	case "dialog":
		p.fatalf("the form only closes a dialog, and sends nothing")
	default:
		n.url.RawQuery = urlencoded(entries)
	}
	b.navigate(n, b.url)
}

// entries follows HTML's "constructing the entry list".
func (d *document) entries(form *html.Node, pressed *control) (entries []entry) {
	add := func(name, value string) { entries = append(entries, entry{name: name, value: value}) }
	for _, c := range d.controls {
		switch {
		case c.form != form, c.disabled, c.isButton() && (c != pressed || !c.submits()), c.isBox() && !c.checked:
		case c.kind == "image":
			add(strings.TrimPrefix(c.name+".x", "."), "0")
			add(strings.TrimPrefix(c.name+".y", "."), "0")
		case c.name == "":
		case c.kind == "select":
			for _, o := range c.options {
				if o.chosen && !o.disabled {
					add(c.name, o.value)
				}
			}
		case c.kind == "file":
			if len(c.files) == 0 {
				entries = append(entries, entry{name: c.name, file: &File{}})
			}
			for _, f := range c.files {
				entries = append(entries, entry{c.name, f.Name, &f})
			}
		case c.kind == "hidden" && strings.EqualFold(c.name, "_charset_"):
			add(c.name, "UTF-8")
		default:
			add(c.name, c.value)
			if name := attr(c.node, "dirname"); name != "" && c.takesText() {
				add(name, direction(c.node))
			}
		}
	}
	return entries
}

func direction(n *html.Node) string {
	if n = closest(n, func(a *html.Node) bool { return has(a, "dir") }); n != nil && strings.EqualFold(attr(n, "dir"), "rtl") {
		return "rtl"
	}
	return "ltr"
}
