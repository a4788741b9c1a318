package plan

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/tags"
)

type tagPlanner struct {
	*planner
	*Tags
}

// A reach says whether the validator, given the whole value, gets to the fields at some place.
type reach uint8

const (
	// unreached: a tag around them needs help, or the value is not a struct.
	unreached reach = iota
	// mayBeStopped: a tag around them that is not strict can keep it out, unnoticed.
	mayBeStopped
	reached
)

// A tagSite is a control's tag, and where it stands.
type tagSite struct {
	set   *TaggedSet
	reach reach
	typ   reflect.Type // that the control binds to
	text  string
	level *tags.Level
	isRow bool // the tag is for each row of a list as a whole
}

// planTags returns nil when there is nothing to check.
func (p *planner) planTags(container reflect.Type) *Tags {
	engine, err := tags.NewEngine(p.tools.Validator)
	if err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: UseValidator: %w", p.Name, err))
		return nil
	}
	plan, top := &Tags{Engine: engine, Strict: p.tools.Strict}, reached
	if container.Kind() != reflect.Struct {
		top = unreached
	}
	plan.Root = tagPlanner{p, plan}.planSet(p.RootScope.Top, container, new(tags.Level), top)
	if plan.Root == nil {
		return nil
	}
	return plan
}

// planSet plans the nodes that bind to a container, whose own tag is outer. It returns nil when there is nothing to check.
func (p tagPlanner) planSet(nodes []*Node, container reflect.Type, outer *tags.Level, r reach) *TaggedSet {
	if container.Kind() == reflect.Map && outer.Items == nil {
		r = unreached // The validator enters a map only through dive.
	}
	set := &TaggedSet{Type: container, Nodes: BoundNodes(nodes), Judged: p.Strict && r == reached}
	if container.Kind() == reflect.Struct && !outer.SkipStruct {
		p.addStructLevel(set, nil, container)
	}
	if !outer.SkipFields {
		for _, n := range set.Nodes {
			p.addMember(set, n, outer, r)
		}
	}
	if len(set.Members) == 0 && len(set.StructLevel) == 0 {
		return nil
	}
	return set
}

func (p tagPlanner) addMember(set *TaggedSet, n *Node, outer *tags.Level, r reach) {
	if n.IsLocked() { // No request runs its tags, so they cannot spoil the form.
		defer func(known []error) { p.mistakes = known }(p.mistakes)
	}
	t := &Tagged{Node: n, GoPath: "[" + n.Name + "]"}
	site := tagSite{set: set, reach: r, typ: n.Slot.Type, text: "dive", level: outer.Items}
	if set.Type.Kind() == reflect.Struct {
		if !p.followEmbedders(set, t) {
			return
		}
		var err error
		site.text = p.Engine.TagOf(t.ParentType, n.Slot.Field)
		if site.level, err = p.Engine.Parse(site.text); err != nil {
			p.reportTag(n, site.text, err)
			return
		}
		t.PassesNil = tags.PassesNil(site.text)
	} else if site.level == nil {
		site.level = new(tags.Level)
	}
	if p.planTag(t, site) {
		set.Members = append(set.Members, t)
		p.prepareValidator(set, t)
	}
}

func (p tagPlanner) reportTag(n *Node, tag string, err error) {
	p.reportf(n, "bad validate tag %q: %w", tag, err)
}

// followEmbedders finds the way to t's field, and reports whether the tags on the way let it be checked.
func (p tagPlanner) followEmbedders(set *TaggedSet, t *Tagged) bool {
	index, path := t.Slot.Field.Index, ""
	t.ParentIndex, t.ParentType = index[:len(index)-1], set.Type
	for depth, i := range t.ParentIndex {
		f := t.ParentType.Field(i)
		level, err := p.Engine.Parse(p.Engine.TagOf(t.ParentType, f))
		if err != nil {
			level = new(tags.Level) // It has no control, so its mistakes are not this form's.
		}
		t.ParentType, _ = bind.Container(f.Type)
		t.Embedders = append(t.Embedders, Embedder{index[:depth+1], level.Omit})
		path += f.Name + "."
		if !level.SkipStruct {
			p.addStructLevel(set, index[:depth+1], t.ParentType)
		}
		if level.SkipFields {
			return false
		}
	}
	t.GoPath = path + t.Slot.Field.Name
	return true
}

func (p tagPlanner) addStructLevel(set *TaggedSet, index []int, t reflect.Type) {
	isKnown := slices.ContainsFunc(set.StructLevel, func(known []int) bool { return slices.Equal(known, index) })
	if !isKnown && p.Engine.HasStructLevel(t) {
		set.StructLevel = append(set.StructLevel, index)
		p.RunsValidator = p.RunsValidator || set.Judged
		p.needReadable(t)
	}
}

// prepareValidator makes sure that the validator can get to t, if it judges t or something inside it.
func (p tagPlanner) prepareValidator(set *TaggedSet, t *Tagged) {
	if !t.holdsJudged() {
		return
	}
	p.RunsValidator = true
	p.needReadable(set.Type)
	for _, embedder := range t.Embedders {
		p.needReadable(set.Type.FieldByIndex(embedder.Index).Type)
	}
	p.needReadable(t.Slot.Type)
}

func (t *Tagged) holdsJudged() bool {
	return t.IsJudged() || t.Inside != nil && slices.ContainsFunc(t.Inside.Members, (*Tagged).holdsJudged)
}

// needReadable reports a struct with a tag that would make the validator panic, once.
func (p tagPlanner) needReadable(t reflect.Type) {
	if t, _ = bind.Container(t); t.Kind() != reflect.Struct {
		return
	}
	err := p.Engine.Readable(t)
	if err == nil {
		return
	}
	err = fmt.Errorf("form %q: %w", p.Name, err)
	if !slices.ContainsFunc(p.mistakes, func(known error) bool { return known.Error() == err.Error() }) {
		p.mistakes = append(p.mistakes, err)
	}
}

// planTag plans t and what is inside it, and reports whether there is anything to check.
func (p tagPlanner) planTag(t *Tagged, site tagSite) bool {
	t.Omit, t.Strict = site.level.Omit, p.Strict || t.Tagging.Strict
	if t.IsGroup() && site.typ.Kind() == reflect.Struct && !p.Engine.RequiresStructs() {
		site.level = site.level.Without("required") // As the validator does.
	}
	if t.IsField() && site.typ.Kind() == reflect.Interface {
		site.typ = bind.Natural(t.Checks)
	}
	p.compile(t, site)
	switch {
	case t.IsGroup():
		p.planGroup(t, site)
	case t.IsRepeat():
		p.planRows(t, site)
	}
	hasTag := len(site.level.Parts) > 0 || t.IsField() && site.level.Items != nil
	// On nil the validator fails any tag that does not omit it, even structonly.
	mayRefuseNil := t.Strict && site.typ.Kind() == reflect.Pointer && site.text != "" && site.text != "-"
	return hasTag || mayRefuseNil || t.IsGroup() && t.Tagging.KeyRequired || t.Inside != nil || t.Item != nil || p.hasTagsInside(t, site)
}

// hasTagsInside reports whether a strict field is a struct, such as a converter makes, that the validator would look into.
func (p tagPlanner) hasTagsInside(t *Tagged, site tagSite) bool {
	inner, _ := bind.Container(site.typ)
	if !t.IsField() || !t.IsJudged() || inner.Kind() != reflect.Struct || site.level.SkipStruct {
		return false
	}
	for f := range inner.Fields() {
		if p.Engine.TagOf(inner, f) != "" {
			return true
		}
	}
	return p.Engine.HasStructLevel(inner)
}

// reachInside returns the reach of what is inside the group or list t.
func (t *Tagged) reachInside(site tagSite) reach {
	stops := len(site.level.Parts) > 0 || t.IsRepeat() && site.level.Items == nil
	switch {
	case !t.Legible, site.typ.Kind() == reflect.Interface:
		return unreached
	case stops && !t.Strict:
		return mayBeStopped
	}
	return site.reach
}

func (p tagPlanner) planGroup(t *Tagged, site tagSite) {
	container, _ := bind.Container(site.typ)
	if site.level.Items != nil && container.Kind() != reflect.Map {
		p.reportTag(t.Node, site.text, fmt.Errorf("dive needs a slice or map, not %s: remove it", site.typ))
	}
	inside := t.reachInside(site)
	if t.IsConverted = p.Engine.Converts(container); t.IsConverted {
		inside = unreached
	}
	t.Inside = p.planSet(t.Children, container, site.level, inside)
}

func (p tagPlanner) planRows(t *Tagged, site tagSite) {
	row := tagSite{set: site.set, reach: t.reachInside(site), typ: t.RowsType.Elem(), text: site.text, level: site.level.Items}
	rowType, _ := bind.Container(row.typ)
	t.IsConverted = p.Engine.Converts(t.RowsType) || p.Engine.Converts(rowType)
	if t.Dives = row.level != nil; !t.Dives && t.Strict {
		return // The validator enters rows only through dive.
	}
	if !t.Dives {
		row.level = &tags.Level{SkipFields: site.level.SkipFields, SkipStruct: site.level.SkipStruct}
	}
	item := &Tagged{Node: t.Row.PlainValue, ParentIndex: t.ParentIndex, ParentType: t.ParentType}
	if item.Node != nil {
		if item.IsLocked() { // As in addMember.
			defer func(known []error) { p.mistakes = known }(p.mistakes)
		}
		if p.planTag(item, row) {
			t.Item = item
		}
		t.Legible = t.Legible && (t.Item == nil || item.Legible) // The validator cannot run one without the other.
		return
	}
	row.isRow = true
	item.Node, item.Strict, t.RowOmit = t.Node, t.Strict, row.level.Omit
	if !t.Strict || row.typ.Kind() == reflect.Struct && !p.Engine.RequiresStructs() {
		row.level = row.level.Without("required") // A row that was sent is there.
	}
	if p.compile(item, row); item.Check != nil {
		t.Item = item
	}
	t.Legible = t.Legible && item.Legible
	item.Legible = t.Legible
	t.Inside = p.planSet(t.Row.Top, rowType, row.level, min(t.reachInside(site), item.reachOfRow(row)))
}

// reachOfRow is reachInside for the tag that follows a list's dive.
func (t *Tagged) reachOfRow(row tagSite) reach {
	if len(row.level.Parts) > 0 && !t.Strict {
		return mayBeStopped
	}
	return row.reach
}
