package jsonschema

import (
	"maps"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/plan"
)

// A test picks out bodies by a schema for the body itself, and one for each row on the way
// to a field. They are kept apart because a schema inside a row cannot look out of it.
type test map[*plan.Scope]*schema

// cases are the bodies that pass any of the tests. They may be fewer than are meant, never more.
type cases []test

// maxCases keeps a schema small when conditions multiply.
const maxCases = 32

func always() cases { return cases{test{}} }

// bodiesWith returns the bodies in which the object that holds n's scope meets s.
func bodiesWith(n *plan.Node, s *schema) cases { return cases{test{n.Scope: s}} }

func (cs cases) isAlways() bool {
	return slices.ContainsFunc(cs, func(t test) bool { return len(t) == 0 })
}

func (cs cases) or(other cases) cases {
	all := slices.Concat(cs, other)
	if all.isAlways() {
		return always()
	}
	return all[:min(len(all), maxCases)]
}

func (cs cases) and(other cases) (both cases) {
	for _, a := range cs {
		for _, b := range other {
			joined := maps.Clone(a)
			for scope, s := range b {
				if own := joined[scope]; own != nil {
					s = allOf(own, s)
				}
				joined[scope] = s
			}
			both = append(both, joined)
		}
	}
	return both[:min(len(both), maxCases)]
}

// ask makes the object that holds n's scope meet s, in the given cases.
func (d *describer) ask(n *plan.Node, when cases, s *schema) {
	if s.isEmpty() {
		return
	}
	for _, t := range when {
		if t.reaches(n.Scope) {
			d.objectOf(n.Scope, t).add(s)
		}
	}
}

// reaches reports whether t looks only at scope and those around it.
func (t test) reaches(scope *plan.Scope) bool {
	count := 0
	for {
		if t[scope] != nil {
			count++
		}
		if scope.Repeat == nil {
			return count == len(t)
		}
		scope = scope.Repeat.Scope
	}
}

// objectOf returns the schema of the body, or of each row, that holds while t passes.
func (d *describer) objectOf(scope *plan.Scope, t test) *schema {
	if scope.Repeat == nil {
		return d.root.when(t[scope])
	}
	s := d.objectOf(scope.Repeat.Scope, t)
	for _, name := range pathOf(scope.Repeat) {
		s = s.property(name)
	}
	return s.items().when(t[scope])
}

// pathOf returns the members that lead to n from the object of its scope. A row's plain value has none.
func pathOf(n *plan.Node) []string {
	if n == nil || n.Scope.PlainValue == n {
		return nil
	}
	if outer := n.Namespace(); outer != nil && outer.IsGroup() {
		return append(pathOf(outer), n.Name)
	}
	return []string{n.Name}
}

// within is the schema of an object in which n, if it is there, meets s.
func within(n *plan.Node, s *schema) *schema {
	if s.isEmpty() {
		return s
	}
	for _, name := range slices.Backward(pathOf(n)) {
		s = &schema{Properties: properties{{name, s}}}
	}
	return s
}

// present is the schema of an object in which n is there, and meets s.
func present(n *plan.Node, s *schema) *schema { return presentAt(pathOf(n), s) }

func presentAt(path []string, s *schema) *schema {
	for i, name := range slices.Backward(path) {
		s = &schema{Properties: properties{{name, s}}, Required: []string{name}}
		if i > 0 {
			s.Type = typeObject
		}
	}
	return s
}

// isNested returns the bodies that give n only inside its groups. The fields of a group
// with a Prefix can also stand beside it under their keys, as in "shipping_city".
func (d *describer) isNested(n *plan.Node) cases {
	nested := always()
	for group := n.Parent; group != nil; group = group.Parent {
		if group.IsGroup() && group.Prefix != nil {
			nested = nested.and(bodiesWith(group, not(anyOf(d.flatSpellings(group, group)...))))
		}
	}
	return nested
}

// flatSpellings returns the schemas of an object that names, outside group, something inside inner.
func (d *describer) flatSpellings(group, inner *plan.Node) (spellings []*schema) {
	for _, n := range inner.Children {
		spellings = append(spellings, d.flatSpellings(group, n)...)
		if !d.isDescribed(n) {
			continue
		}
		spellings = append(spellings, &schema{Required: []string{n.Key}})
		for outer := group.Namespace(); outer != nil && outer.IsGroup(); outer = outer.Namespace() {
			holder := &schema{Type: typeObject, Required: []string{strings.TrimPrefix(n.Key, outer.KeyPrefix)}}
			spellings = append(spellings, present(outer, holder))
		}
	}
	return spellings
}
