package formtest

import (
	"iter"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// A document is a parsed page and the present state of its controls.
type document struct {
	root     *html.Node
	ids      map[string]*html.Node
	labels   map[*html.Node][]*html.Node
	controls []*control // in tree order
}

func parseDocument(body string) (*document, error) {
	root, err := html.ParseWithOptions(strings.NewReader(strings.ToValidUTF8(body, "\uFFFD")), html.ParseOptionEnableScripting(false))
	if err != nil {
		return nil, err
	}
	d := &document{root: root, ids: map[string]*html.Node{}, labels: map[*html.Node][]*html.Node{}}
	for n := range elements(root) {
		if id := attr(n, "id"); id != "" && d.ids[id] == nil {
			d.ids[id] = n
		}
	}
	for n := range elements(root) {
		switch {
		case n.Data == "label" && has(n, "for"):
			target := d.ids[attr(n, "for")]
			d.labels[target] = append(d.labels[target], n)
		case n.Data == "label":
			target := first(n, isLabelable)
			d.labels[target] = append(d.labels[target], n)
		case isControl(n):
			d.add(n)
		}
	}
	return d, nil
}

// elements yields root and the HTML elements below it in tree order, leaving
// out the inert content of templates.
func elements(root *html.Node) iter.Seq[*html.Node] {
	return func(yield func(*html.Node) bool) {
		var walk func(*html.Node) bool
		walk = func(n *html.Node) bool {
			if n.Type == html.ElementNode && n.Namespace == "" {
				if n.Data == "template" {
					return true
				}
				if !yield(n) {
					return false
				}
			}
			for child := range n.ChildNodes() {
				if !walk(child) {
					return false
				}
			}
			return true
		}
		walk(root)
	}
}

func first(root *html.Node, match func(*html.Node) bool) *html.Node {
	for n := range elements(root) {
		if match(n) {
			return n
		}
	}
	return nil
}

// closest returns the nearest of n and its ancestors that matches, or nil.
func closest(n *html.Node, match func(*html.Node) bool) *html.Node {
	for n != nil && !match(n) {
		n = n.Parent
	}
	return n
}

func contains(outer, n *html.Node) bool {
	return closest(n, func(a *html.Node) bool { return a == outer }) != nil
}

func tag(name string) func(*html.Node) bool {
	return func(n *html.Node) bool { return n.Type == html.ElementNode && n.Data == name }
}

func lookup(n *html.Node, name string) (string, bool) {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

func attr(n *html.Node, name string) string {
	value, _ := lookup(n, name)
	return value
}

func has(n *html.Node, name string) bool {
	_, ok := lookup(n, name)
	return ok
}

func isControl(n *html.Node) bool {
	return n.Data == "input" || n.Data == "select" || n.Data == "textarea" || n.Data == "button"
}

func isLabelable(n *html.Node) bool {
	return isControl(n) && !strings.EqualFold(attr(n, "type"), "hidden")
}

func isGroup(n *html.Node) bool {
	return n.Data == "fieldset" || attr(n, "role") == "group" || attr(n, "role") == "radiogroup"
}

func isHidden(n *html.Node) bool {
	return closest(n, func(a *html.Node) bool { return has(a, "hidden") || has(a, "inert") }) != nil
}

func legendOf(fieldset *html.Node) *html.Node {
	for child := range fieldset.ChildNodes() {
		if tag("legend")(child) {
			return child
		}
	}
	return nil
}

// names returns what a person could call n, the accessible name first.
func (d *document) names(n *html.Node) []string {
	var parts []string
	for _, by := range d.references(n, "aria-labelledby") {
		parts = append(parts, text(by))
	}
	names := []string{strings.Join(parts, " "), collapse(attr(n, "aria-label"))}
	for _, label := range d.labels[n] {
		names = append(names, text(label))
	}
	switch n.Data {
	case "fieldset":
		if legend := legendOf(n); legend != nil {
			names = append(names, text(legend))
		}
	case "tr":
		if heading := rowHeading(n); heading != nil {
			names = append(names, text(heading))
		}
	case "button":
		names = append(names, text(n))
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// references returns the elements whose ids n lists in an attribute.
func (d *document) references(n *html.Node, name string) (nodes []*html.Node) {
	for id := range strings.FieldsSeq(attr(n, name)) {
		if target := d.ids[id]; target != nil {
			nodes = append(nodes, target)
		}
	}
	return nodes
}

// text returns what a screen reader would read in n.
func text(n *html.Node) string { return strings.Join(lines(n), " ") }

// lines is text, split at each line break element.
func lines(root *html.Node) []string {
	parts := []string{""}
	var walk func(*html.Node)
	walk = func(parent *html.Node) {
		for n := range parent.ChildNodes() {
			switch {
			case n.Type == html.TextNode:
				parts[len(parts)-1] += n.Data
			case n.Type != html.ElementNode, has(n, "hidden"), attr(n, "aria-hidden") == "true", isControl(n),
				n.Data == "script", n.Data == "style", n.Data == "template":
			case n.Data == "br":
				parts = append(parts, "")
			case n.Data == "img":
				parts[len(parts)-1] += attr(n, "alt")
			default:
				walk(n)
			}
		}
	}
	walk(root)
	for i := range parts {
		parts[i] = collapse(parts[i])
	}
	return slices.DeleteFunc(parts, func(line string) bool { return line == "" })
}

func rawText(root *html.Node) string {
	var s strings.Builder
	for n := range root.Descendants() {
		if n.Type == html.TextNode {
			s.WriteString(n.Data)
		}
	}
	return s.String()
}

// collapse treats a no-break space as a space, since a test cannot see the difference.
func collapse(s string) string { return strings.Join(strings.Fields(s), " ") }
