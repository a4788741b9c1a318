package plan

import (
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// bindAll ties nodes to the fields or entries of a container type.
func (p *planner) bindAll(nodes []*Node, container reflect.Type) {
	var tied []*Node
	for _, n := range BoundNodes(nodes) {
		slot, err := bind.Find(container, n.Name)
		if err != nil {
			p.report(n, err)
			continue
		}
		if container.Kind() == reflect.Struct {
			if i := slices.IndexFunc(tied, func(other *Node) bool { return slices.Equal(other.Slot.Field.Index, slot.Field.Index) }); i >= 0 {
				p.reportf(n, "it binds to the same field as %q: rename one, or call Unbound", tied[i].Path)
			}
		}
		n.Slot, tied = slot, append(tied, n)
		p.bindTo(n, slot.Type)
	}
	for _, n := range tied {
		if index := n.Slot.Field.Index; n.Slot.Embedded() {
			n.EmbeddedWith = slices.DeleteFunc(slices.Clone(tied), func(other *Node) bool {
				return !HasPrefix(other.Slot.Field.Index, index[:len(index)-1])
			})
		}
	}
}

func (p *planner) bindTo(n *Node, t reflect.Type) {
	n.IsBound = true
	switch {
	case n.IsGroup():
		if container, ok := bind.Container(t); ok {
			p.bindAll(n.Children, container)
		} else {
			p.reportf(n, "it cannot bind to %s: use a struct, a pointer to one, or a map", t)
		}
	case n.IsRepeat():
		p.bindRows(n, t)
	default:
		p.adoptUnit(n, t)
		var err error
		if n.Converter, err = bind.For(t, n.Checks); err != nil {
			p.report(n, err)
		} else if n.Options != nil {
			p.bindOptions(n, t)
		}
	}
}

func (p *planner) bindRows(n *Node, t reflect.Type) {
	var ok bool
	if n.RowsType, ok = bind.Rows(t); !ok {
		p.reportf(n, "it cannot bind to %s: use a slice", t)
		return
	}
	fields := BoundNodes(n.Row.Top)
	p.bindRow(n, fields, t)
	holdsMore := func(field *Node) bool { return !bind.IsBasic(field.GoType(), p.tools) }
	n.Row.TextsSayAll = n.Row.AllEditable && !slices.ContainsFunc(fields, holdsMore)
}

// bindRow ties the fields of a row to the items of t, the type that the list n binds to.
func (p *planner) bindRow(n *Node, fields []*Node, t reflect.Type) {
	item := n.RowsType.Elem()
	if len(fields) == 1 && fields[0].IsField() && item.Kind() != reflect.Interface {
		if bind.IsPlainRow(item, fields[0].Checks) {
			p.bindTo(fields[0], item)
			n.Row.PlainValue, n.Row.AllEditable = fields[0], fields[0].isEditable()
			return
		}
	}
	container, ok := bind.Container(item)
	if !ok {
		p.reportf(n, "it cannot bind to %s: use a slice of structs or maps", t)
		return
	}
	p.bindAll(n.Row.Top, container)
	n.Row.AllEditable = editsEveryField(fields, container)
}

// editsEveryField reports whether the user sees and sets all that a container holds.
func editsEveryField(nodes []*Node, container reflect.Type) bool {
	if container.Kind() != reflect.Struct || container.NumField() != len(nodes) {
		return false
	}
	return !slices.ContainsFunc(nodes, func(n *Node) bool { return !n.isEditable() || n.Slot == nil || n.Slot.Embedded() })
}

// bindOptions checks that each declared option fits t, and notes those that
// come back from it spelled differently, as "yes" does from a bool.
func (p *planner) bindOptions(n *Node, t reflect.Type) {
	for _, option := range n.Options.List() {
		if option.Value == "" || option.Disabled {
			continue
		}
		value := decl.Value{Text: option.Value}
		if n.IsList() {
			value = decl.ListOf(option.Value)
		}
		target := reflect.New(t).Elem()
		if n.Converter.Set(target, &value, time.UTC) != nil {
			p.reportf(n, "its option %q cannot bind to %s: change the option's Value or the field's type", option.Value, t)
			return
		}
		back := n.Converter.Get(target, time.UTC)
		if len(back.List()) == 1 {
			back.Text = back.List()[0]
		}
		if _, offered := n.Options.Find(back.Text); !offered && back.Text != "" {
			if n.Spellings == nil {
				n.Spellings = map[string]string{}
			}
			n.Spellings[back.Text] = option.Value
		}
	}
}
