package form

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/utils/strutil"
)

// A tagRun checks one bound value. Tags that name other fields wait until every
// field's own have run, and do not see each other's failures, so that the order
// of the fields decides nothing.
type tagRun struct {
	*state
	crossing []crossing
	structs  []structAt
	current  *record // of the crossing that is running
}

type crossing struct {
	at    place
	check *tags.Check
	input tags.Input
	fault *decl.Failure
}

// A structAt is a struct that awaits its struct-level validation.
type structAt struct {
	set   *taggedSet
	rec   *record
	owner place // the group or list that it binds to; zero for the form
	value reflect.Value
}

// checkTags runs after binding, and leaves failures in the cells.
func (s *state) checkTags(value reflect.Value) {
	r := &tagRun{state: s}
	r.visitSet(s.tags.root, &s.root, place{}, value)
	for i := range r.crossing {
		if c := &r.crossing[i]; s.err == nil && c.at.data().fault == nil {
			r.current, c.input.Others = c.at.rec, r
			c.fault = s.sort(c.at.node, c.check.Cross(c.input))
		}
	}
	for _, c := range r.crossing {
		if c.at.data().fault == nil {
			c.at.data().fault = c.fault
		}
	}
	for _, at := range r.structs {
		r.checkStruct(at)
	}
}

// open reports whether a tag may find fault with p.
func (r *tagRun) open(p place) bool {
	return r.err == nil && p.data().fault == nil && p.applies() && !p.locked() && (!p.rec.kept || !p.IsSecret()) &&
		(r.mode != probe || p.Kind != decl.File)
}

// fieldOf returns the struct at an index path in value; its zero value behind a nil pointer.
func fieldOf(value reflect.Value, index []int, t reflect.Type) (field reflect.Value, exists bool) {
	if field = bind.Peek(value); field.IsValid() && len(index) > 0 {
		field, _ = field.FieldByIndexErr(index)
		field = bind.Peek(field)
	}
	if !field.IsValid() {
		return reflect.Zero(t), false
	}
	if !field.CanInterface() {
		return exposed(field), true
	}
	return field, true
}

func (r *tagRun) visitSet(set *taggedSet, rec *record, owner place, value reflect.Value) {
	// A field that is not bound would mislead a validation that reads them all.
	if len(set.structLevel) > 0 && !slices.ContainsFunc(set.nodes, func(n *node) bool { return faulty(place{rec, n}) }) {
		for _, index := range set.structLevel {
			if found, exists := fieldOf(value, index, set.typ); exists {
				r.structs = append(r.structs, structAt{set, rec, owner, found})
			}
		}
	}
	for _, t := range set.members {
		if slices.ContainsFunc(t.optional, func(index []int) bool { return !r.anyFilled(set.nodes, rec, index) }) {
			continue
		}
		var parent reflect.Value
		if t.parentType != nil {
			parent, _ = fieldOf(value, t.parent, t.parentType)
		}
		r.visit(t, place{rec, t.node}, t.slot.Get(value), parent)
	}
}

// exposed copies the exported fields of an unexported embedded struct, which reflection will not hand out whole.
func exposed(hidden reflect.Value) reflect.Value {
	fresh := reflect.New(hidden.Type()).Elem()
	for _, f := range reflect.VisibleFields(hidden.Type()) {
		from, _ := hidden.FieldByIndexErr(f.Index)
		if to, _ := fresh.FieldByIndexErr(f.Index); from.IsValid() && to.CanSet() {
			to.Set(from)
		}
	}
	return fresh
}

func (r *tagRun) visit(t *tagged, p place, value, parent reflect.Value) {
	if !p.applies() || r.err != nil {
		return
	}
	filled := r.filled(p)
	switch p.Kind {
	case decl.Group:
		// An absent group is optional. One that is required shows what to fill in.
		absent := !filled && (t.omit || value.Kind() == reflect.Pointer && value.IsNil())
		if t.inside != nil && (!absent || t.check != nil && t.check.Required()) {
			r.visitSet(t.inside, p.rec, p, value)
		}
		if faulty(p) {
			return
		}
	case decl.Repeat:
		r.visitRows(t, p, bind.Peek(value), parent)
		if !filled && !t.omit && !bind.Peek(value).IsValid() {
			value = reflect.Zero(p.rowsType)
		}
	}
	if t.check != nil {
		r.run(t, p, tags.Input{Value: value, Parent: parent, Filled: filled, Incomplete: p.Kind == decl.Repeat && faulty(p)})
	}
}

func (r *tagRun) visitRows(t *tagged, list place, rows, parent reflect.Value) {
	for i, row := range list.rows() {
		if rows.Kind() != reflect.Slice || i >= rows.Len() {
			continue
		}
		if t.inside != nil {
			r.visitSet(t.inside, row, list, rows.Index(i))
		}
		switch {
		case t.item == nil:
		case t.item.node != t.node:
			r.visit(t.item, place{row, t.item.node}, rows.Index(i), parent)
		case !row.kept && !rowFaulty(row):
			r.run(t.item, list, tags.Input{Value: rows.Index(i), Parent: parent, Filled: true})
		}
	}
}

// run holds a kept value only to what the request could have broken.
func (r *tagRun) run(t *tagged, p place, input tags.Input) {
	if !r.open(p) {
		return
	}
	c := p.data()
	input.Context = r.subject.Context
	switch {
	case t.check.Required() && (!input.Filled || t.required != nil && t.required(r.about(p.checks, &c.value)) != nil):
		c.fault = tags.Missing(p.Control)
	case !c.is(kept), p.Kind == decl.Repeat && !input.Filled:
		c.fault = r.sort(p.node, t.check.Own(input))
	}
	if c.fault == nil && t.check.Crosses() {
		r.crossing = append(r.crossing, crossing{at: p, check: t.check, input: input})
	}
}

// filled reports whether p, or something inside it, holds a value.
func (r *tagRun) filled(p place) bool {
	c := p.data()
	switch {
	case !p.applies():
		return false
	case p.Kind == decl.Repeat:
		return len(p.rows()) > 0
	case p.Kind == decl.Group:
		return slices.ContainsFunc(p.children, func(n *node) bool { return r.filled(place{p.rec, n}) })
	case c.is(kept) && c.is(zero) && !c.value.IsBlank():
		return r.fit(p.node, c) != "" // A stored zero may stand for nothing entered.
	}
	return !c.value.IsBlank()
}

// anyFilled reports whether any of the nodes inside the embedded struct at index is filled.
func (r *tagRun) anyFilled(nodes []*node, rec *record, index []int) bool {
	return slices.ContainsFunc(nodes, func(n *node) bool { return hasPrefix(n.slot.Field.Index, index) && r.filled(place{rec, n}) })
}

// faulty reports whether p, or something inside it, has an error.
func faulty(p place) bool {
	return p.data().fault != nil || slices.ContainsFunc(p.rows(), rowFaulty) ||
		slices.ContainsFunc(p.children, func(n *node) bool { return faulty(place{p.rec, n}) })
}

func rowFaulty(row *record) bool {
	return slices.ContainsFunc(row.scope.top, func(n *node) bool { return faulty(place{row, n}) })
}

// Standing implements [tags.Others].
func (r *tagRun) Standing(id int) tags.Standing {
	switch p := r.current.at(r.tags.others[id]); {
	case !p.applies():
		return tags.Idle
	case faulty(p):
		return tags.Faulty
	case r.filled(p):
		return tags.Filled
	}
	return tags.Blank
}

// checkStruct gives each report to the control that it names, else to the struct's own, else to the form.
func (r *tagRun) checkStruct(at structAt) {
	if r.err != nil {
		return
	}
	reports, err := r.tags.engine.StructLevel(r.subject.Context, at.value)
	if err != nil {
		r.err = serverError(fmt.Errorf("form %q: struct-level validation of %s: %w", r.name, at.value.Type(), err))
	}
	for _, report := range reports {
		p := placeAt(at.rec, at.set.nodes, report.Paths[0], placeAt(at.rec, at.set.nodes, report.Paths[1], at.owner))
		if p.node == nil {
			failure := report.Failure(nil)
			r.addError(Error{Code: failure.Code, Message: r.word(failure, "")})
		} else if keptSecret := p.IsSecret() && p.data().is(kept) && p.rec.stored != nil; r.open(p) && !keptSecret {
			p.data().fault = report.Failure(p.Control)
		}
	}
}

// placeAt follows a path of field or control names and row numbers as far as it leads from outer.
func placeAt(rec *record, nodes []*node, path []string, outer place) place {
	if len(path) == 0 {
		return outer
	}
	i := slices.IndexFunc(nodes, func(n *node) bool { return n.slot != nil && n.slot.Field.Name == path[0] })
	if i < 0 {
		i = slices.IndexFunc(nodes, func(n *node) bool { return strutil.FoldName(n.Name) == strutil.FoldName(path[0]) })
	}
	if i < 0 {
		return outer
	}
	p := place{rec, nodes[i]}
	if rows := p.rows(); len(path) > 1 && len(rows) > 0 {
		if i, err := strconv.Atoi(path[1]); err == nil && i >= 0 && i < len(rows) {
			if p.row.plain != nil {
				return place{rows[i], p.row.plain}
			}
			return placeAt(rows[i], holders(p.row.top), path[2:], p)
		}
	}
	return placeAt(rec, holders(p.children), path[1:], p)
}
