package form

import (
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// bindAll ties nodes to the fields or entries of a container type.
func (p *planner) bindAll(nodes []*node, container reflect.Type) {
	var tied []*node
	for _, n := range holders(nodes) {
		slot, err := bind.Find(container, n.Name)
		if err != nil {
			p.blame(n, err)
			continue
		}
		if container.Kind() == reflect.Struct {
			if i := slices.IndexFunc(tied, func(other *node) bool { return slices.Equal(other.slot.Field.Index, slot.Field.Index) }); i >= 0 {
				p.blamef(n, "it binds to the same field as %q: rename one, or call Unbound", tied[i].path)
			}
		}
		n.slot, tied = slot, append(tied, n)
		p.bindTo(n, slot.Type)
	}
	for _, n := range tied {
		if index := n.slot.Field.Index; n.slot.Embedded() {
			n.embeddedWith = slices.DeleteFunc(slices.Clone(tied), func(other *node) bool {
				return !hasPrefix(other.slot.Field.Index, index[:len(index)-1])
			})
		}
	}
}

// holders returns the nodes of one namespace that need a place in the value.
func holders(nodes []*node) []*node {
	return slices.DeleteFunc(named(nodes), func(n *node) bool { return n.unbound || n.Kind == decl.Button })
}

func (p *planner) bindTo(n *node, t reflect.Type) {
	n.bound = true
	switch n.Kind {
	case decl.Group:
		if container, ok := bind.Container(t); ok {
			p.bindAll(n.children, container)
		} else {
			p.blamef(n, "it cannot bind to %s: use a struct, a pointer to one, or a map", t)
		}
	case decl.Repeat:
		p.bindRows(n, t)
	default:
		var err error
		if n.value, err = bind.For(t, n.checks); err != nil {
			p.blame(n, err)
		} else if n.Options != nil {
			p.bindOptions(n, t)
		}
	}
}

func (p *planner) bindRows(n *node, t reflect.Type) {
	var ok bool
	if n.rowsType, ok = bind.Rows(t); !ok {
		p.blamef(n, "it cannot bind to %s: use a slice", t)
		return
	}
	item, fields := n.rowsType.Elem(), holders(n.row.top)
	if len(fields) == 1 && fields[0].Kind.IsField() && item.Kind() != reflect.Interface {
		if _, err := bind.For(item, fields[0].checks); err == nil {
			p.bindTo(fields[0], item)
			n.row.plain, n.row.whole = fields[0], fields[0].editable()
			return
		}
	}
	container, ok := bind.Container(item)
	if !ok {
		p.blamef(n, "it cannot bind to %s: use a slice of structs or maps", t)
		return
	}
	p.bindAll(n.row.top, container)
	n.row.whole = container.Kind() == reflect.Struct && container.NumField() == len(fields) &&
		!slices.ContainsFunc(fields, func(f *node) bool { return !f.editable() || f.slot == nil || f.slot.Embedded() })
}

// editable reports whether the node is a field whose whole value the user sees and sets.
func (n *node) editable() bool {
	return n.Kind.IsField() && n.Kind != decl.File && !n.IsSecret() && !n.locked() && !n.conditional
}

// bindOptions checks that each declared option fits t, and notes those that
// come back from it spelled differently, as "yes" does from a bool.
func (p *planner) bindOptions(n *node, t reflect.Type) {
	for _, option := range n.Options.List() {
		if option.Value == "" || option.Disabled {
			continue
		}
		value := decl.Value{Text: option.Value}
		if n.IsList() {
			value = decl.ListOf(option.Value)
		}
		target := reflect.New(t).Elem()
		if n.value.Set(target, &value, time.UTC) != nil {
			p.blamef(n, "its option %q cannot bind to %s: change the option's Value or the field's type", option.Value, t)
			return
		}
		back := n.value.Get(target, time.UTC)
		if len(back.List()) == 1 {
			back.Text = back.List()[0]
		}
		if _, offered := n.Options.Find(back.Text); !offered && back.Text != "" {
			if n.spellings == nil {
				n.spellings = map[string]string{}
			}
			n.spellings[back.Text] = option.Value
		}
	}
}
