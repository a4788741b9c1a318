package plan

import (
	"context"
	"reflect"
	"slices"
)

// HasAccessRule reports whether AllowIf or ReadOnlyIf, on n or around it, lets access differ between requests.
func (n *Node) HasAccessRule() bool { return n.Guard != nil }

func (n *Node) inheritGuard(outer *Node) {
	n.Guard = outer.Guard
	if len(n.AllowIf) > 0 || len(n.ReadOnlyIf) > 0 {
		n.Guard = n
	}
}

// checkAccess refuses a definition through which a forbidden value could be learnt or lost.
func (p *planner) checkAccess(n *Node) {
	for name, other := range n.ComparedWith {
		p.checkSameAccess(n, other, "EqualTo", name)
	}
	p.checkSameAccess(n, n.OptionsSource, "OptionsBy", n.OptionsBy)
	if len(n.AllowIf) > 0 && n.holdsBoundValue() {
		p.checkListsHaveKeys(n)
	}
}

func (p *planner) checkSameAccess(n, other *Node, call, name string) {
	if other == nil {
		return
	}
	own := n.allowRules()
	if slices.ContainsFunc(other.allowRules(), func(rule uintptr) bool { return !slices.Contains(own, rule) }) {
		p.reportf(n, "its %s would reveal %q to those whom AllowIf keeps from it: "+
			"give both the same function, or put them in one Fieldset that has the AllowIf", call, name)
	}
}

// allowRules identifies the AllowIf functions on n and around it. Closures of one function
// literal look alike, so each request also makes sure that the other field exists.
func (n *Node) allowRules() (rules []uintptr) {
	identify := func(rule func(context.Context) bool) uintptr { return reflect.ValueOf(rule).Pointer() }
	for ; n != nil; n = n.Parent {
		for _, rule := range n.AllowIf {
			rules = append(rules, identify(rule))
		}
	}
	return rules
}

func (n *Node) holdsBoundValue() bool {
	return n.IsBound || slices.ContainsFunc(n.Children, (*Node).holdsBoundValue)
}

// checkListsHaveKeys makes sure that the rows around n can be matched without its value.
func (p *planner) checkListsHaveKeys(n *Node) {
	for list := n.Scope.Repeat; list != nil; list = list.Scope.Repeat {
		switch key := list.Row.KeyField; {
		case key == nil:
			p.reportf(list, "its rows hold %q, which has AllowIf, and could lose that value: give the list a Key", n.Path)
		case key == n || key.IsInside(n):
			p.reportf(list, "its Key must always exist: remove AllowIf from %q", n.Path)
		}
	}
}
