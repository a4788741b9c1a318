package form

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// tagPlan is what the `validate` tags of the bound struct ask for.
type tagPlan struct {
	engine *tags.Engine
	root   *taggedSet
	// others are the controls that tags name, by the numbers that they were given.
	others []*node
}

// A taggedSet is a struct or map with something to check: the form's value, a group's or a row's.
type taggedSet struct {
	typ     reflect.Type
	nodes   []*node // all that bind to it
	members []*tagged
	// structLevel are the index paths of it, and of structs embedded in it, that have a struct-level validation.
	structLevel [][]int
}

// A tagged is a control with something to check, in it or inside it.
type tagged struct {
	*node
	check    *tags.Check // nil when it has no tag of its own
	required decl.Test   // of a field: what filled in means
	omit     bool
	// parent is the index path and type of the struct that declares the field; nil for a map.
	parent     []int
	parentType reflect.Type
	// optional are the index paths of the embedded structs around it that are skipped while empty.
	optional [][]int

	inside *taggedSet // a group's, or each row's
	item   *tagged    // what follows a list's dive: for its plain value, or for the row as a whole
}

type tagPlanner struct {
	*planner
	*tagPlan
}

// planTags returns nil when there is nothing to check.
func (p *planner) planTags(container reflect.Type) *tagPlan {
	engine, err := tags.NewEngine(p.tools.Validator)
	if err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: UseValidator: %w", p.name, err))
		return nil
	}
	plan := &tagPlan{engine: engine}
	if plan.root = (tagPlanner{p, plan}).set(p.root.top, container, new(tags.Level)); plan.root == nil {
		return nil
	}
	return plan
}

// set plans the nodes that bind to a container, whose own tag is outer. It returns nil when there is nothing to check.
func (p tagPlanner) set(nodes []*node, container reflect.Type, outer *tags.Level) *taggedSet {
	set := &taggedSet{typ: container, nodes: holders(nodes)}
	if container.Kind() == reflect.Struct && !outer.SkipStruct {
		p.addStructLevel(set, nil, container)
	}
	for _, n := range set.nodes {
		if outer.SkipFields || n.locked() {
			continue
		}
		t := &tagged{node: n}
		level, tag := outer.Items, "dive"
		if container.Kind() == reflect.Struct {
			if !p.embed(set, t) {
				continue
			}
			var err error
			tag = p.engine.TagOf(t.parentType, n.slot.Field)
			if level, err = p.engine.Parse(tag); err != nil {
				p.blameTag(n, tag, err)
				continue
			}
		} else if level == nil {
			level = new(tags.Level)
		}
		if p.fill(t, set, n.slot.Type, level, tag) {
			set.members = append(set.members, t)
		}
	}
	if len(set.members) == 0 && len(set.structLevel) == 0 {
		return nil
	}
	return set
}

func (p tagPlanner) blameTag(n *node, tag string, err error) {
	p.blamef(n, "bad validate tag %q: %w", tag, err)
}

// embed follows the embedded structs to t's field, and reports whether their tags let it be checked.
func (p tagPlanner) embed(set *taggedSet, t *tagged) bool {
	index := t.slot.Field.Index
	t.parent, t.parentType = index[:len(index)-1], set.typ
	for depth, i := range t.parent {
		f := t.parentType.Field(i)
		level, err := p.engine.Parse(p.engine.TagOf(t.parentType, f))
		if err != nil {
			level = new(tags.Level) // It has no control, so its mistakes are not this form's.
		}
		t.parentType, _ = bind.Container(f.Type)
		if level.Omit {
			t.optional = append(t.optional, index[:depth+1])
		}
		if !level.SkipStruct {
			p.addStructLevel(set, index[:depth+1], t.parentType)
		}
		if level.SkipFields {
			return false
		}
	}
	return true
}

func (p tagPlanner) addStructLevel(set *taggedSet, index []int, t reflect.Type) {
	if slices.ContainsFunc(set.structLevel, func(known []int) bool { return slices.Equal(known, index) }) {
		return
	}
	if has, err := p.engine.HasStructLevel(t); err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: %w", p.name, err))
	} else if has {
		set.structLevel = append(set.structLevel, index)
	}
}

// fill compiles level for t, which binds to typ, and reports whether there is anything to check.
func (p tagPlanner) fill(t *tagged, set *taggedSet, typ reflect.Type, level *tags.Level, tag string) bool {
	level, t.omit = uncovered(t.node, level), level.Omit
	if t.Kind == decl.Group && typ.Kind() == reflect.Struct && !p.engine.RequiresStructs() {
		level = without(level, []string{"required"}) // As the validator does.
	}
	if t.Kind.IsField() && typ.Kind() == reflect.Interface {
		typ = bind.Natural(t.checks)
	}
	p.compile(t, set, typ, level, tag)
	switch t.Kind {
	case decl.Group:
		container, _ := bind.Container(typ)
		if level.Items != nil && container.Kind() != reflect.Map {
			p.blameTag(t.node, tag, fmt.Errorf("dive needs a slice or map, not %s: remove it", typ))
		}
		t.inside = p.set(t.children, container, level)
	case decl.Repeat:
		p.fillRows(t, set, level, tag)
	}
	return t.check != nil || t.inside != nil || t.item != nil
}

func (p tagPlanner) fillRows(t *tagged, set *taggedSet, level *tags.Level, tag string) {
	items := level.Items
	if items == nil {
		items = &tags.Level{SkipFields: level.SkipFields, SkipStruct: level.SkipStruct}
	}
	item := &tagged{node: t.row.plain, parent: t.parent, parentType: t.parentType}
	if item.node != nil {
		if !item.locked() && p.fill(item, set, t.rowsType.Elem(), items, tag) {
			t.item = item
		}
		return
	}
	container, _ := bind.Container(t.rowsType.Elem())
	t.inside = p.set(t.row.top, container, items)
	item.node = t.node
	// A row that was sent is there, so required has nothing to add.
	if p.compile(item, set, t.rowsType.Elem(), without(items, []string{"required"}), tag); item.check != nil {
		t.item = item
	}
}

func (p tagPlanner) compile(t *tagged, set *taggedSet, typ reflect.Type, level *tags.Level, tag string) {
	if len(level.Parts) == 0 && (level.Items == nil || !t.Kind.IsField()) {
		return
	}
	var err error
	t.check, err = p.engine.Compile(level, tags.Target{
		Type: typ, Control: t.Control, Parent: t.parentType,
		Refer: func(index []int) (int, string) {
			other := nodeAt(set.nodes, slices.Concat(t.parent, index))
			if other == nil {
				return -1, ""
			}
			p.others = append(p.others, other)
			return len(p.others) - 1, other.label()
		},
	})
	if err != nil {
		t.check = nil
		p.blameTag(t.node, tag, err)
		return
	}
	if t.Kind.IsField() {
		required := opaque.Open(rules.Required())
		t.required, _ = required.Prepare(&decl.Checks{Control: t.Control}, required) // It fits every field.
	}
	if t.check.RefusesZero { // So that a stored zero is shown blank, as it is for a rule that refuses it.
		refuse := func(*decl.Subject) error { return tags.Missing(t.Control) }
		t.checks.Advice = append(t.checks.Advice, decl.Check{Test: refuse, Rule: &decl.Rule{Stage: decl.StageContent}})
	}
}

// nodeAt returns the node that binds to the field at an index path, or to a value around it; nil for none.
func nodeAt(nodes []*node, index []int) *node {
	for _, n := range nodes {
		own := n.slot.Field.Index
		if len(own) == 0 || !hasPrefix(index, own) {
			continue
		}
		if n.Kind == decl.Group && len(index) > len(own) {
			return nodeAt(holders(n.children), index[len(own):])
		}
		return n
	}
	return nil
}

func hasPrefix(index, prefix []int) bool {
	return len(index) >= len(prefix) && slices.Equal(index[:len(prefix)], prefix)
}

// without returns a copy of level that lacks the parts with the given texts.
func without(level *tags.Level, texts []string) *tags.Level {
	rest := *level
	rest.Parts = slices.DeleteFunc(slices.Clone(level.Parts), func(p tags.Part) bool { return slices.Contains(texts, p.Text) })
	return &rest
}
