package formtest

import (
	"slices"

	"golang.org/x/net/html"
)

// A chooser is a select, or a group of radio buttons or checkboxes.
type chooser struct {
	choices  []candidate[choice]
	multiple bool
	picker   *picker // nil unless it is a lookup
}

type choice struct {
	label    string
	chosen   *bool
	disabled bool
	box      *control // nil in a select
}

// Choose makes the options with the given texts the only ones chosen in a
// select, or in the radio buttons or check list with the given legend. With no
// options it clears a field that takes several. Disabled options stay as they are.
//
// In a Lookup it searches for each option that is not on the page, which loads a new one.
func (p *Page) Choose(label string, options ...string) {
	p.tab.t.Helper()
	field := p.chooser(label)
	if field.picker != nil {
		p.chooseRecords(label, options)
		return
	}
	if !field.multiple && len(options) != 1 {
		p.fatalf("%q takes one option, not %d", label, len(options))
	}
	if !slices.ContainsFunc(field.choices, func(c candidate[choice]) bool { return !c.item.disabled }) {
		p.fatalf("%q is disabled, or has no option to choose", label)
	}
	for _, c := range field.choices {
		if !c.item.disabled || !field.multiple {
			*c.item.chosen = false
		}
	}
	for _, name := range options {
		c := pick(p, "option of "+label, name, field.choices)
		if c.disabled {
			p.fatalf("the option %q of %q is disabled", name, label)
		}
		if *c.chosen = true; c.box != nil {
			p.tab.doc.check(c.box, true)
		}
	}
}

// Chosen returns the texts of the options chosen in a field that [Page.Choose] takes.
// A drop-down that has been left alone shows its first option, such as a prompt.
func (p *Page) Chosen(label string) []string {
	p.tab.t.Helper()
	field := p.chooser(label)
	if field.picker != nil {
		if record, ok := p.tab.doc.chosenLabel(field.picker); ok {
			return []string{record}
		}
	}
	var labels []string
	for _, c := range field.choices {
		if *c.item.chosen {
			labels = append(labels, c.item.label)
		}
	}
	return labels
}

func (p *Page) chooser(label string) chooser {
	p.tab.t.Helper()
	d, root := p.tab.doc, p.root()
	var fields []candidate[chooser]
	for _, sel := range d.visible(root, func(c *control) bool { return c.kind == "select" }) {
		field := chooser{multiple: has(sel.item.node, "multiple")}
		for _, o := range sel.item.options {
			field.choices = append(field.choices, candidate[choice]{
				[]string{o.label}, choice{label: o.label, chosen: &o.chosen, disabled: o.disabled || sel.item.disabled},
			})
		}
		fields = append(fields, candidate[chooser]{sel.names, field})
	}
	for n := range elements(root) {
		if isGroup(n) {
			if field := d.boxes(n); field.choices != nil {
				fields = append(fields, candidate[chooser]{d.names(n), field})
			}
		}
	}
	for _, l := range p.pickers() {
		fields = append(fields, candidate[chooser]{l.names, d.boxesOf(l.item)})
	}
	return pick(p, "set of options", label, fields)
}

// boxes returns a group's radio buttons or checkboxes, if they make one field.
func (d *document) boxes(group *html.Node) (field chooser) {
	boxes := d.visible(group, (*control).isBox)
	for _, box := range boxes {
		c := box.item
		if c.name != boxes[0].item.name {
			return chooser{}
		}
		names := box.names
		if len(names) == 0 {
			names = []string{c.value}
		}
		field.multiple = c.kind == "checkbox"
		field.choices = append(field.choices, candidate[choice]{names, choice{names[0], &c.checked, c.disabled, c}})
	}
	return field
}
