package plan

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// link resolves the names by which controls refer to each other.
func (p *planner) link() {
	for _, n := range p.Nodes {
		n.Conditions = p.conditions(n, n.When)
		n.RequiredConditions = p.conditions(n, n.RequiredWhen)
		if n.OptionsBy != "" {
			p.linkOptions(n)
		}
		for _, r := range n.Rules {
			if r.Other != "" {
				if n.ComparedWith == nil {
					n.ComparedWith = map[string]*Node{}
				}
				n.ComparedWith[r.Other] = p.refer(n, r.Other)
			}
		}
	}
	p.refuseCycles()
}

func (p *planner) linkOptions(n *Node) {
	if n.OptionsSource = p.refer(n, n.OptionsBy); n.OptionsSource == nil {
		return
	}
	n.OptionsSource.FeedsOptions = true
	if n.OptionsSource.IsList() {
		p.reportf(n, "its options depend on %q, which has several values: name a control with one", n.OptionsBy)
	}
}

// refer finds the field that n calls name: in its own group or row, or else the
// nearest around it. A name like "billing.country" reaches into a group.
func (p *planner) refer(n *Node, name string) *Node {
	for outer := n.Namespace(); ; outer = outer.Namespace() {
		siblings := p.RootScope.Top
		if outer != nil {
			siblings = outer.contents()
		}
		if found := descend(siblings, name); found != nil && found != n {
			return found
		}
		if outer == nil {
			break
		}
	}
	if found := n.Scope.ByKey[name]; found != nil && found != n && found.IsField() {
		return found
	}
	p.reportf(n, "it refers to %q, but no other field of that name is in its group or around it: correct the name", name)
	return nil
}

// contents returns the nodes directly inside a group, or in a row of a list.
func (n *Node) contents() []*Node {
	if n.IsRepeat() {
		return n.Row.Top
	}
	return n.Children
}

// descend returns the field that a name like "billing.country" leads to from nodes, or nil.
func descend(nodes []*Node, name string) *Node {
	for _, n := range named(nodes) {
		if n.Name == name && n.IsField() {
			return n
		}
		if rest, inside := strings.CutPrefix(name, n.Name+"."); inside {
			if found := descend(n.Children, rest); found != nil {
				return found
			}
		}
	}
	return nil
}

func (p *planner) conditions(n *Node, declared []decl.Condition) (linked []*Condition) {
	for _, d := range declared {
		field := p.refer(n, d.Field)
		if field == nil {
			continue
		}
		field.IsTestedForBlank = field.IsTestedForBlank || len(d.Values) == 0 || slices.Contains(d.Values, "")
		c := &Condition{Field: field}
		for _, value := range d.Values {
			p.report(n, field.checkDeclaredValue(value))
			if speller, ok := field.Codec.(decl.Speller); ok {
				var err error
				if value, err = speller.Spell(value); err != nil {
					p.reportf(n, "the %s %q %w", field.Type, d.Field, err)
				}
			}
			c.Values = append(c.Values, field.Canonical(value))
		}
		linked = append(linked, c)
	}
	return linked
}

// refuseCycles finds a control whose conditions or options lead back to it.
func (p *planner) refuseCycles() {
	const visiting, done = 1, 2
	marks := make([]uint8, len(p.Nodes))
	var cyclic func(n *Node) bool
	cyclic = func(n *Node) bool {
		if n == nil || marks[n.Serial] == done {
			return false
		}
		if marks[n.Serial] == visiting {
			p.reportf(n, "it depends on itself through When or OptionsBy: remove one link of the circle")
			return true
		}
		marks[n.Serial] = visiting
		found := cyclic(n.Parent) || cyclic(n.OptionsSource) || slices.ContainsFunc(n.Conditions, func(c *Condition) bool { return cyclic(c.Field) })
		marks[n.Serial] = done
		return found
	}
	for _, n := range p.Nodes {
		cyclic(n)
	}
}
