package formtest

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

const useAttrs = "write View.Attrs on it"

func (s suite[C, V]) isRepeatable() error {
	f, err := s.form(s.control())
	if err != nil {
		return err
	}
	subjects := s.subjects()
	want := make([]string, len(subjects))
	for i, v := range subjects {
		if want[i], err = markup(f.Fill(v)); err != nil {
			return err
		}
	}
	errs := make([]error, 2*len(subjects))
	var wg sync.WaitGroup
	for i := range errs {
		wg.Go(func() {
			errs[i] = guard(func() error {
				got, err := markup(f.Fill(subjects[i/2]))
				if err == nil && got != want[i/2] {
					err = fmt.Errorf("the same state gave %q, and then %q", want[i/2], got)
				}
				return err
			})
		})
	}
	wg.Wait()
	return cmp.Or(errs...)
}

func (s suite[C, V]) hasSoundMarkup() error {
	check := func(d *document) error { return cmp.Or(d.checkMarkup(), s.checkKeys(d, key)) }
	return cmp.Or(s.eachPage(s.control(), false, check), s.eachPage(s.control(), true, check))
}

func (s suite[C, V]) worksInRows() error {
	if s.declared.Kind == decl.Button { // Buttons belong to the whole form.
		return nil
	}
	type rows struct{ Rows []subject[V] }
	f, err := form.Build[rows]("test", controls.Repeat("rows", "Row", s.control()).Min(2).Max(2))
	if err != nil {
		return err
	}
	return inspect(f.Fill(rows{}), func(d *document) error {
		return cmp.Or(d.checkMarkup(), s.checkKeys(d, "rows.0."+key, "rows.1."+key))
	})
}

// inputs returns the controls that are not the form's own.
func (d *document) inputs() []*control {
	return slices.DeleteFunc(slices.Clone(d.controls), func(c *control) bool {
		last := c.name[strings.LastIndexByte(c.name, '.')+1:]
		return strings.HasPrefix(c.name, request.NameKey) || c.kind == "hidden" && c.name != last && strings.HasPrefix(last, "_") ||
			c.submits() && has(c.node, "hidden")
	})
}

// operable returns the inputs that hold a value and that a person can see.
func (d *document) operable() []*control {
	return slices.DeleteFunc(d.inputs(), func(c *control) bool { return c.kind == "hidden" || c.isButton() || isHidden(c.node) })
}

func (s suite[C, V]) checkKeys(d *document, keys ...string) error {
	if !s.declared.Kind.IsField() {
		return nil
	}
	inputs := d.inputs()
	for _, c := range inputs {
		if c.submits() {
			return fmt.Errorf("%s submits the form, so Enter would press it: give it type=button", describe(c.node))
		}
		if c.name != "" && !slices.Contains(keys, c.name) {
			return fmt.Errorf("%s is not named %q: use View.Key", describe(c.node), keys[0])
		}
	}
	for _, key := range keys {
		if !slices.ContainsFunc(inputs, func(c *control) bool { return c.name == key }) {
			return fmt.Errorf("no input is named %q: use View.Key", key)
		}
	}
	return nil
}

func (d *document) checkMarkup() error {
	for n := range elements(d.root) {
		if err := cmp.Or(checkNoScript(n), d.checkIDs(n)); err != nil {
			return err
		}
	}
	for _, c := range d.inputs() {
		if c.kind != "hidden" && !isHidden(c.node) && len(d.names(c.node)) == 0 && (!c.isButton() || c.node.Data != "input") {
			return fmt.Errorf("%s has no label: give it View.ID, or a label of its own in a control that calls InFieldset", describe(c.node))
		}
	}
	return nil
}

func checkNoScript(n *html.Node) error {
	inline := n.Data == "style" || n.Data == "script" && !has(n, "src") && !strings.HasSuffix(attr(n, "type"), "json")
	for _, a := range n.Attr {
		inline = inline || a.Key == "style" || strings.HasPrefix(a.Key, "on")
	}
	if inline {
		return fmt.Errorf("%s has inline script or style, which a strict Content Security Policy blocks", describe(n))
	}
	return nil
}

func (d *document) checkIDs(n *html.Node) error {
	if id := attr(n, "id"); id != "" && d.ids[id] != n {
		return fmt.Errorf("the id %q is used twice: make ids from View.ID", id)
	}
	for _, name := range []string{"for", "list", "aria-labelledby", "aria-describedby", "aria-controls"} {
		for id := range strings.FieldsSeq(attr(n, name)) {
			if target := d.ids[id]; target == nil || n.Data == "label" && name == "for" && !isLabelable(target) {
				return fmt.Errorf("%s points to %q, and no fitting element has that id", describe(n), id)
			}
		}
	}
	if id, ok := strings.CutPrefix(attr(n, "href"), "#"); ok && id != "" && d.ids[id] == nil && closest(n, isAlert) != nil {
		return fmt.Errorf("the error summary links to %q, and no element has that id: give View.ID to the first input", id)
	}
	return nil
}

func (s suite[C, V]) isDescribed() error {
	c, ok := any(s.control()).(interface{ Hint(string) C })
	if !ok {
		return nil
	}
	return s.eachPage(c.Hint("Help"), true, func(d *document) error {
		inputs := d.operable()
		for _, input := range inputs {
			var said []string
			for n := input.node; n != nil; n = n.Parent {
				for _, by := range d.references(n, "aria-describedby") {
					said = append(said, lines(by)...)
				}
			}
			if !slices.Contains(said, "Help") || !slices.Contains(said, "Wrong") {
				return fmt.Errorf("%s is described by %q, not by the hint and the error: %s", describe(input.node), said, useAttrs)
			}
		}
		if s.declared.Kind.IsField() && len(inputs) > 0 &&
			first(d.root, func(n *html.Node) bool { return attr(n, "aria-invalid") == "true" }) == nil {
			return fmt.Errorf("%s has an error but no aria-invalid: %s", describe(inputs[0].node), useAttrs)
		}
		return nil
	})
}

func (s suite[C, V]) canBeDisabled() error {
	c, ok := any(s.control()).(interface{ Disabled() C })
	if !ok {
		return nil
	}
	return s.eachPage(c.Disabled(), false, func(d *document) error {
		for _, input := range d.inputs() {
			if !input.disabled && input.kind != "hidden" {
				return fmt.Errorf("%s is still enabled: %s", describe(input.node), useAttrs)
			}
		}
		return nil
	})
}

func (s suite[C, V]) canBeReadOnly() error {
	c, ok := any(s.control()).(interface{ ReadOnly() C })
	if !ok {
		return nil
	}
	return s.eachPage(c.ReadOnly(), false, func(d *document) error {
		for _, input := range d.operable() {
			switch {
			case input.disabled:
			case !has(input.node, "readonly"):
				return fmt.Errorf("%s can still be changed: %s", describe(input.node), useAttrs)
			case !input.isLine() && input.kind != "textarea":
				return fmt.Errorf("%s can still be changed: browsers ignore readonly there, so write disabled in its place", describe(input.node))
			}
		}
		return nil
	})
}

func (s suite[C, V]) takesAttrs() error {
	c, ok := any(s.control()).(interface{ Attr(name, value string) C })
	if ok {
		c, ok = any(c.Attr("class", "probe")).(interface{ Attr(name, value string) C })
	}
	if !ok {
		return nil
	}
	return s.eachPage(c.Attr("data-probe", "1"), false, func(d *document) error {
		if first(d.root, func(n *html.Node) bool { return slices.Contains(strings.Fields(attr(n, "class")), "probe") }) == nil {
			return errors.New("no element has the class given to Class: write View.Attrs on one")
		}
		if first(d.root, func(n *html.Node) bool { return attr(n, "data-probe") == "1" }) == nil {
			return errors.New("no element has the attribute given to Attr: write View.Attrs on one")
		}
		return nil
	})
}

// describe gives n's start tag with what tells it from its neighbours.
func describe(n *html.Node) string {
	s := "<" + n.Data
	for _, name := range []string{"type", "name", "id"} {
		if value, ok := lookup(n, name); ok {
			s += fmt.Sprintf(" %s=%q", name, value)
		}
	}
	return s + ">"
}
