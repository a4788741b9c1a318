package plan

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

// Tags is what the `validate` tags of the bound struct ask for.
type Tags struct {
	Engine *tags.Engine
	Root   *TaggedSet
	// Others are the controls that tags name, by the numbers that they were given.
	Others []*Node
}

// A TaggedSet is a struct or map with something to check: the form's value, a group's or a row's.
type TaggedSet struct {
	Type    reflect.Type
	Nodes   []*Node // all that bind to it
	Members []*Tagged
	// StructLevel are the index paths of it, and of structs embedded in it, that have a struct-level validation.
	StructLevel [][]int
}

// A Tagged is a control with something to check, in it or inside it.
type Tagged struct {
	*Node
	Check        *tags.Check // nil when it has no tag of its own
	RequiredTest decl.Test   // of a field: what filled in means
	Omit         bool
	// ParentIndex is the index path and type of the struct that declares the field; nil for a map.
	ParentIndex []int
	ParentType  reflect.Type
	// Optional are the index paths of the embedded structs around it that are skipped while empty.
	Optional [][]int

	Inside *TaggedSet // a group's, or each row's
	Item   *Tagged    // what follows a list's dive: for its plain value, or for the row as a whole
}

type tagPlanner struct {
	*planner
	*Tags
}

// planTags returns nil when there is nothing to check.
func (p *planner) planTags(container reflect.Type) *Tags {
	engine, err := tags.NewEngine(p.tools.Validator)
	if err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: UseValidator: %w", p.Name, err))
		return nil
	}
	plan := &Tags{Engine: engine}
	if plan.Root = (tagPlanner{p, plan}).set(p.RootScope.Top, container, new(tags.Level)); plan.Root == nil {
		return nil
	}
	return plan
}

// set plans the nodes that bind to a container, whose own tag is outer. It returns nil when there is nothing to check.
func (p tagPlanner) set(nodes []*Node, container reflect.Type, outer *tags.Level) *TaggedSet {
	set := &TaggedSet{Type: container, Nodes: BoundNodes(nodes)}
	if container.Kind() == reflect.Struct && !outer.SkipStruct {
		p.addStructLevel(set, nil, container)
	}
	for _, n := range set.Nodes {
		if outer.SkipFields || n.IsLocked() {
			continue
		}
		t := &Tagged{Node: n}
		level, tag := outer.Items, "dive"
		if container.Kind() == reflect.Struct {
			if !p.embed(set, t) {
				continue
			}
			var err error
			tag = p.Engine.TagOf(t.ParentType, n.Slot.Field)
			if level, err = p.Engine.Parse(tag); err != nil {
				p.reportTag(n, tag, err)
				continue
			}
		} else if level == nil {
			level = new(tags.Level)
		}
		if p.fill(t, set, n.Slot.Type, level, tag) {
			set.Members = append(set.Members, t)
		}
	}
	if len(set.Members) == 0 && len(set.StructLevel) == 0 {
		return nil
	}
	return set
}

func (p tagPlanner) reportTag(n *Node, tag string, err error) {
	p.reportf(n, "bad validate tag %q: %w", tag, err)
}

// embed follows the embedded structs to t's field, and reports whether their tags let it be checked.
func (p tagPlanner) embed(set *TaggedSet, t *Tagged) bool {
	index := t.Slot.Field.Index
	t.ParentIndex, t.ParentType = index[:len(index)-1], set.Type
	for depth, i := range t.ParentIndex {
		f := t.ParentType.Field(i)
		level, err := p.Engine.Parse(p.Engine.TagOf(t.ParentType, f))
		if err != nil {
			level = new(tags.Level) // It has no control, so its mistakes are not this form's.
		}
		t.ParentType, _ = bind.Container(f.Type)
		if level.Omit {
			t.Optional = append(t.Optional, index[:depth+1])
		}
		if !level.SkipStruct {
			p.addStructLevel(set, index[:depth+1], t.ParentType)
		}
		if level.SkipFields {
			return false
		}
	}
	return true
}

func (p tagPlanner) addStructLevel(set *TaggedSet, index []int, t reflect.Type) {
	if slices.ContainsFunc(set.StructLevel, func(known []int) bool { return slices.Equal(known, index) }) {
		return
	}
	if has, err := p.Engine.HasStructLevel(t); err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: %w", p.Name, err))
	} else if has {
		set.StructLevel = append(set.StructLevel, index)
	}
}

// fill compiles level for t, which binds to typ, and reports whether there is anything to check.
func (p tagPlanner) fill(t *Tagged, set *TaggedSet, typ reflect.Type, level *tags.Level, tag string) bool {
	level, t.Omit = uncovered(t.Node, level), level.Omit
	if t.IsGroup() && typ.Kind() == reflect.Struct && !p.Engine.RequiresStructs() {
		level = without(level, []string{"required"}) // As the validator does.
	}
	if t.IsField() && typ.Kind() == reflect.Interface {
		typ = bind.Natural(t.Checks)
	}
	p.compile(t, set, typ, level, tag)
	switch t.Kind {
	case decl.Group:
		container, _ := bind.Container(typ)
		if level.Items != nil && container.Kind() != reflect.Map {
			p.reportTag(t.Node, tag, fmt.Errorf("dive needs a slice or map, not %s: remove it", typ))
		}
		t.Inside = p.set(t.Children, container, level)
	case decl.Repeat:
		p.fillRows(t, set, level, tag)
	}
	return t.Check != nil || t.Inside != nil || t.Item != nil
}

func (p tagPlanner) fillRows(t *Tagged, set *TaggedSet, level *tags.Level, tag string) {
	items := level.Items
	if items == nil {
		items = &tags.Level{SkipFields: level.SkipFields, SkipStruct: level.SkipStruct}
	}
	item := &Tagged{Node: t.Row.PlainValue, ParentIndex: t.ParentIndex, ParentType: t.ParentType}
	if item.Node != nil {
		if !item.IsLocked() && p.fill(item, set, t.RowsType.Elem(), items, tag) {
			t.Item = item
		}
		return
	}
	container, _ := bind.Container(t.RowsType.Elem())
	t.Inside = p.set(t.Row.Top, container, items)
	item.Node = t.Node
	// A row that was sent is there, so required has nothing to add.
	if p.compile(item, set, t.RowsType.Elem(), without(items, []string{"required"}), tag); item.Check != nil {
		t.Item = item
	}
}

func (p tagPlanner) compile(t *Tagged, set *TaggedSet, typ reflect.Type, level *tags.Level, tag string) {
	if len(level.Parts) == 0 && (level.Items == nil || !t.IsField()) {
		return
	}
	var err error
	t.Check, err = p.Engine.Compile(level, tags.Target{
		Type: typ, Control: t.Control, Parent: t.ParentType,
		Refer: func(index []int) (int, string) {
			other := nodeAt(set.Nodes, slices.Concat(t.ParentIndex, index))
			if other == nil {
				return -1, ""
			}
			p.Others = append(p.Others, other)
			return len(p.Others) - 1, other.Title()
		},
	})
	if err != nil {
		t.Check = nil
		p.reportTag(t.Node, tag, err)
		return
	}
	if t.IsField() {
		required := opaque.Open(rules.Required())
		t.RequiredTest, _ = required.Prepare(&decl.Checks{Control: t.Control}, required) // It fits every field.
	}
	if t.Check.RefusesZero { // So that a stored zero is shown blank, as it is for a rule that refuses it.
		refuse := func(*decl.Subject) error { return tags.Missing(t.Control) }
		t.Checks.Advice = append(t.Checks.Advice, decl.Check{Test: refuse, Rule: &decl.Rule{Stage: decl.StageContent}})
	}
}

// nodeAt returns the node that binds to the field at an index path, or to a value around it; nil for none.
func nodeAt(nodes []*Node, index []int) *Node {
	for _, n := range nodes {
		own := n.Slot.Field.Index
		if len(own) == 0 || !HasPrefix(index, own) {
			continue
		}
		if n.IsGroup() && len(index) > len(own) {
			return nodeAt(BoundNodes(n.Children), index[len(own):])
		}
		return n
	}
	return nil
}

// HasPrefix reports whether the field at an index path is at or inside the one at prefix.
func HasPrefix(index, prefix []int) bool {
	return len(index) >= len(prefix) && slices.Equal(index[:len(prefix)], prefix)
}

// uncovered returns what remains of n's tag. A part that became a rule does not
// run again, since the validator's email and lengths are not quite the browser's.
func uncovered(n *Node, level *tags.Level) *tags.Level {
	if n.Covered == nil {
		return level
	}
	level = without(level, n.Covered.Parts)
	if level.Items != nil && len(n.Covered.Items) > 0 {
		level.Items = without(level.Items, n.Covered.Items)
	}
	return level
}

// without returns a copy of level that lacks the parts with the given texts.
func without(level *tags.Level, texts []string) *tags.Level {
	rest := *level
	rest.Parts = slices.DeleteFunc(slices.Clone(level.Parts), func(p tags.Part) bool { return slices.Contains(texts, p.Text) })
	return &rest
}
