package plan

import (
	"reflect"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// checkComputed finds the mistakes in outputs and lookups, once the form is bound to t.
func (p *planner) checkComputed(t reflect.Type) {
	for _, n := range p.Nodes {
		switch {
		case n.Output != nil:
			p.checkOutput(n, t)
		case n.Lookup != nil:
			p.checkLookup(n)
		}
	}
}

func (p *planner) checkOutput(n *Node, given reflect.Type) {
	whose := "the form's"
	if n.Name == "" {
		p.reportf(n, "it has no name: give it one")
	}
	if list := n.Scope.Repeat; list != nil {
		if list.RowsType == nil {
			p.reportf(n, "its row has no value, as %q is not bound: remove Unbound, or the Output", list.Path)
			return
		}
		whose, given = "its row's", list.RowsType.Elem()
	}
	behindPointers, _ := bind.Container(given)
	if takes := n.Output.Takes; !given.AssignableTo(takes) && behindPointers != takes {
		p.reportf(n, "its function takes %s, but is given %s value: make it take %s", takes, whose, given)
	}
}

func (p *planner) checkLookup(n *Node) {
	if n.ChoosesOne() && len(n.Default) > 1 {
		p.reportf(n, "it has several defaults: give it one, or call Multiple")
	}
	for _, value := range n.Default {
		if _, fits := n.Respell(value); !fits && value != "" {
			p.reportf(n, "its default %q does not fit its field: change the default or the field's type", value)
		}
	}
}

// maxLookupValue is the length in bytes of the longest value that a lookup takes.
const maxLookupValue = 1024

// Respell returns a lookup's value as its field would give it back, such as "7" for "007".
// It reports whether the field can hold the value at all.
func (n *Node) Respell(value string) (spelled string, fits bool) {
	if value == "" || len(value) > maxLookupValue || decl.CheckText(value, false) != nil {
		return value, false
	}
	if n.Converter == nil {
		return value, true
	}
	bound, fits := n.convert(value)
	if !fits {
		return value, false
	}
	back := n.Converter.Get(bound, time.UTC)
	if len(back.List()) == 1 {
		back.Text = back.List()[0]
	}
	if back.Text == value || back.Text == "" {
		return value, true
	}
	// A type that can only be read from text has no spelling of its own.
	if again, ok := n.convert(back.Text); !ok || !reflect.DeepEqual(again.Interface(), bound.Interface()) {
		return value, true
	}
	return back.Text, true
}

// convert returns a new value of n's Go type that holds one option.
func (n *Node) convert(option string) (reflect.Value, bool) {
	value := decl.Value{Text: option}
	if n.IsList() {
		value = decl.ListOf(option)
	}
	var target reflect.Value
	if n.Slot != nil {
		target = reflect.New(n.Slot.Type).Elem()
	} else {
		target = reflect.New(n.Scope.Repeat.RowsType.Elem()).Elem()
	}
	return target, n.Converter.Set(target, &value, time.UTC) == nil
}
