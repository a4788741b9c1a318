package formtest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/internal/request"
)

// A candidate is something that a test can ask for by name.
type candidate[T any] struct {
	names []string
	item  T
}

// marks matches what themes add to the end of a label.
var marks = regexp.MustCompile(`(\s*(\*|:|\([^()]*\)))+$`)

// pick returns the one candidate called name, or fails the test. An exact name
// wins over one that has marks.
func pick[T any](p *Page, what, name string, candidates []candidate[T]) T {
	p.tab.t.Helper()
	name = collapse(name)
	exact := func(have string) bool { return have == name }
	marked := func(have string) bool {
		rest, ok := strings.CutPrefix(have, name)
		return ok && rest != "" && marks.FindString(rest) == rest
	}
	for _, match := range []func(string) bool{exact, marked} {
		var found []T
		for _, c := range candidates {
			if slices.ContainsFunc(c.names, match) {
				found = append(found, c.item)
			}
		}
		if len(found) == 1 {
			return found[0]
		}
		if len(found) > 1 {
			p.fatalf("more than one %s is called %q; narrow the page with Within, to one of: %s", what, name, list(p.regions(p.root())))
		}
	}
	p.fatalf("no %s is called %q; there are: %s", what, name, list(candidates))
	panic("formtest: Fatalf returned")
}

func list[T any](candidates []candidate[T]) string {
	var names []string
	for _, c := range candidates {
		if len(c.names) > 0 {
			names = append(names, fmt.Sprintf("%q", c.names[0]))
		}
	}
	if names == nil {
		return "none"
	}
	return strings.Join(names, ", ")
}

func (p *Page) fatalf(format string, args ...any) {
	p.tab.t.Helper()
	where := fmt.Sprintf("%s (status %d)", p.tab.location, p.tab.status)
	for _, name := range p.scope {
		where += fmt.Sprintf(", within %q", name)
	}
	message := fmt.Sprintf(format, args...)
	if len(p.tab.doc.controls) == 0 {
		message += fmt.Sprintf("\nthe page has no controls, and says: %.300q", text(p.tab.doc.root))
	}
	p.tab.t.Fatalf("formtest: on %s: %s", where, message)
}

// root returns the element that p is narrowed to.
func (p *Page) root() *html.Node {
	p.tab.t.Helper()
	root := p.tab.doc.root
	for i, name := range p.scope {
		root = pick(&Page{tab: p.tab, scope: p.scope[:i]}, "form or group", name, p.regions(root))
	}
	return root
}

// regions returns the forms and groups below root.
func (p *Page) regions(root *html.Node) (regions []candidate[*html.Node]) {
	d := p.tab.doc
	for n := range elements(root) {
		if n == root || n.Data != "form" && !isGroup(n) && rowHeading(n) == nil || isHidden(n) {
			continue
		}
		names := d.names(n)
		if n.Data == "form" {
			for _, c := range d.controls {
				if c.form == n && c.name == request.NameKey {
					names = append(names, c.value)
				}
			}
			// A GET form may send no name, but its id holds it.
			id := attr(n, "id")
			names = append(names, attr(n, "name"), strings.TrimSuffix(id, formID), id)
		}
		regions = append(regions, candidate[*html.Node]{slices.DeleteFunc(names, func(s string) bool { return s == "" }), n})
	}
	return regions
}

// controlsIn returns the controls inside root, or tied to it by their form attribute.
func (d *document) controlsIn(root *html.Node) (controls []*control) {
	for _, c := range d.controls {
		if c.form == root || contains(root, c.node) {
			controls = append(controls, c)
		}
	}
	return controls
}

// visible returns the controls that a person can see in root and that match.
func (d *document) visible(root *html.Node, match func(*control) bool) (found []candidate[*control]) {
	for _, c := range d.controlsIn(root) {
		if c.kind == "hidden" || isHidden(c.node) || !match(c) {
			continue
		}
		names := d.names(c.node)
		if c.isButton() && c.node.Data == "input" {
			if c.kind == "image" {
				names = append(names, collapse(attr(c.node, "alt")))
			} else {
				names = append(names, collapse(c.value))
			}
		}
		found = append(found, candidate[*control]{names, c})
	}
	return found
}

func (p *Page) control(what, name string, match func(*control) bool) *control {
	p.tab.t.Helper()
	return pick(p, what, name, p.tab.doc.visible(p.root(), match))
}

// usable is control, for one that is about to be changed or pressed.
func (p *Page) usable(what, name string, match func(*control) bool) *control {
	p.tab.t.Helper()
	c := p.control(what, name, match)
	if c.disabled {
		p.fatalf("the %s %q is disabled", what, name)
	}
	return c
}
