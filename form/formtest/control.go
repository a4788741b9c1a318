package formtest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

// A control is an input, select, text area or button, as the user has left it.
type control struct {
	node     *html.Node
	form     *html.Node // its owner, or nil
	kind     string     // an input's or button's type, "select" or "textarea"
	name     string
	disabled bool

	value   string
	checked bool
	options []*option
	files   []File
}

type option struct {
	label, value     string
	chosen, disabled bool
}

func (d *document) add(n *html.Node) {
	c := &control{node: n, kind: kindOf(n), name: attr(n, "name"), disabled: isDisabled(n), form: closest(n, tag("form"))}
	if id, ok := lookup(n, "form"); ok {
		if c.form = d.ids[id]; c.form != nil && c.form.Data != "form" {
			c.form = nil
		}
	}
	d.controls = append(d.controls, c)
	d.reset(c)
}

func kindOf(n *html.Node) string {
	kind := strings.ToLower(attr(n, "type"))
	switch {
	case n.Data == "select", n.Data == "textarea":
		return n.Data
	case kind == "button", kind == "reset":
		return kind
	case n.Data == "button":
		return "submit"
	}
	switch kind {
	case "hidden", "search", "tel", "url", "email", "password", "date", "month", "week", "time", "datetime-local",
		"number", "range", "color", "checkbox", "radio", "file", "submit", "image":
		return kind
	}
	return "text"
}

// isDisabled counts a disabled fieldset, which spares only its first legend.
func isDisabled(n *html.Node) bool {
	for child := n; child.Parent != nil; child = child.Parent {
		if p := child.Parent; p.Data == "fieldset" && has(p, "disabled") && child != legendOf(p) {
			return true
		}
	}
	return has(n, "disabled")
}

// reset gives c the state that its markup describes.
func (d *document) reset(c *control) {
	c.files = nil
	switch value, given := lookup(c.node, "value"); {
	case c.kind == "select":
		c.options = optionsOf(c.node)
	case c.kind == "textarea":
		c.value = toLF(rawText(c.node))
	case c.isBox():
		if c.value = value; !given {
			c.value = "on"
		}
		d.check(c, has(c.node, "checked"))
	case c.kind == "submit" && c.node.Data == "input" && !given:
		c.value = "Submit"
	default:
		c.value = sanitize(c.node, c.kind, value)
	}
}

// check ticks or unticks a box. A radio button unticks the others of its name.
func (d *document) check(c *control, on bool) {
	if on && c.kind == "radio" && c.name != "" {
		for _, other := range d.controls {
			if other.kind == "radio" && other.name == c.name && other.form == c.form {
				other.checked = false
			}
		}
	}
	c.checked = on
}

func optionsOf(sel *html.Node) (options []*option) {
	multiple := has(sel, "multiple")
	var chosen *option
	for n := range elements(sel) {
		if n.Data != "option" {
			continue
		}
		content := strings.Join(strings.FieldsFunc(rawText(n), func(r rune) bool { return strings.ContainsRune(space, r) }), " ")
		o := &option{
			label: collapse(cmp.Or(attr(n, "label"), content)), value: content, chosen: has(n, "selected"),
			disabled: has(n, "disabled") || n.Parent.Data == "optgroup" && has(n.Parent, "disabled"),
		}
		if value, ok := lookup(n, "value"); ok {
			o.value = value
		}
		if o.chosen && !multiple {
			if chosen != nil {
				chosen.chosen = false
			}
			chosen = o
		}
		options = append(options, o)
	}
	// A drop-down always shows something.
	if size, _ := strconv.Atoi(attr(sel, "size")); !multiple && size <= 1 && chosen == nil {
		if i := slices.IndexFunc(options, func(o *option) bool { return !o.disabled }); i >= 0 {
			options[i].chosen = true
		}
	}
	return options
}

func (c *control) isBox() bool { return c.kind == "checkbox" || c.kind == "radio" }

func (c *control) submits() bool { return c.kind == "submit" || c.kind == "image" }

func (c *control) isButton() bool { return c.submits() || c.kind == "button" || c.kind == "reset" }

// takesText reports whether the user gives c a value of their own.
func (c *control) takesText() bool {
	return !c.isBox() && !c.isButton() && c.kind != "select" && c.kind != "file" && c.kind != "hidden"
}

// isLine reports whether c is a one-line box to type in.
func (c *control) isLine() bool {
	return c.takesText() && c.kind != "textarea" && c.kind != "range" && c.kind != "color"
}
