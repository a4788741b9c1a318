package form

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// link resolves the names by which controls refer to each other.
func (p *planner) link() {
	for _, n := range p.nodes {
		n.when = p.conditions(n, n.When)
		n.requiredWhen = p.conditions(n, n.RequiredWhen)
		if n.OptionsBy != "" {
			p.linkOptions(n)
		}
		for _, r := range n.Rules {
			if r.Other != "" {
				if n.others == nil {
					n.others = map[string]*node{}
				}
				n.others[r.Other] = p.refer(n, r.Other)
			}
		}
	}
	p.refuseCycles()
}

func (p *planner) linkOptions(n *node) {
	if n.optionsBy = p.refer(n, n.OptionsBy); n.optionsBy == nil {
		return
	}
	if n.optionsBy.feedsOptions = true; n.optionsBy.IsList() {
		p.blamef(n, "its options depend on %q, which has several values: name a control with one", n.OptionsBy)
	}
}

// refer finds the field that n calls name: in its own group or row, or else the
// nearest around it. A name like "billing.country" reaches into a group.
func (p *planner) refer(n *node, name string) *node {
	for outer := n.namespace(); ; outer = outer.namespace() {
		siblings := p.root.top
		if outer != nil {
			if siblings = outer.children; outer.row != nil {
				siblings = outer.row.top
			}
		}
		if found := descend(siblings, name); found != nil && found != n {
			return found
		}
		if outer == nil {
			break
		}
	}
	if found := n.scope.byKey[name]; found != nil && found != n && found.Kind.IsField() {
		return found
	}
	p.blamef(n, "it refers to %q, but no other field of that name is in its group or around it: correct the name", name)
	return nil
}

func descend(nodes []*node, name string) *node {
	for _, n := range named(nodes) {
		if n.Name == name && n.Kind.IsField() {
			return n
		}
		if rest, inside := strings.CutPrefix(name, n.Name+"."); inside {
			if found := descend(n.children, rest); found != nil {
				return found
			}
		}
	}
	return nil
}

func (p *planner) conditions(n *node, declared []decl.Condition) (linked []*condition) {
	for _, d := range declared {
		field := p.refer(n, d.Field)
		if field == nil {
			continue
		}
		c := &condition{field: field}
		for _, value := range d.Values {
			p.blame(n, field.checkDeclaredValue(value))
			if field.Kind == decl.Checkbox {
				ticked, known := decl.ParseBool(value)
				if !known {
					p.blamef(n, `the checkbox %q cannot be %q: use "true" or "false"`, d.Field, value)
				}
				if value = ""; ticked {
					value = decl.Ticked
				}
			}
			c.values = append(c.values, field.comparable(value))
		}
		linked = append(linked, c)
	}
	return linked
}

// comparable spells equal numbers and times alike.
func (n *node) comparable(value string) string {
	if scale := n.checks.Scale; scale != 0 {
		if position, ok := scale.Parse(value); ok {
			return scale.Format(position)
		}
	}
	return value
}

// refuseCycles finds a control whose conditions or options lead back to it.
func (p *planner) refuseCycles() {
	const visiting, done = 1, 2
	marks := make([]uint8, len(p.nodes))
	var cyclic func(n *node) bool
	cyclic = func(n *node) bool {
		if n == nil || marks[n.serial] == done {
			return false
		}
		if marks[n.serial] == visiting {
			p.blamef(n, "it depends on itself through When or OptionsBy: remove one link of the circle")
			return true
		}
		marks[n.serial] = visiting
		found := cyclic(n.parent) || cyclic(n.optionsBy) || slices.ContainsFunc(n.when, func(c *condition) bool { return cyclic(c.field) })
		marks[n.serial] = done
		return found
	}
	for _, n := range p.nodes {
		cyclic(n)
	}
}
