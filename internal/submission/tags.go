package submission

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/utils/strutil"
)

// A tagRun checks one bound value. Tags that name other fields wait until every
// field's own have run, and do not see each other's failures, so that the order
// of the fields decides nothing.
type tagRun struct {
	*Submission
	crossing []crossing
	structs  []structAt
	current  *Record // of the crossing that is running
}

type crossing struct {
	at      Field
	check   *tags.Check
	input   tags.Input
	failure *decl.Failure
}

// A structAt is a struct that awaits its struct-level validation.
type structAt struct {
	set    *plan.TaggedSet
	Record *Record
	owner  Field // the group or list that it binds to; zero for the form
	value  reflect.Value
}

// checkTags runs after binding, and leaves failures in the cells.
func (s *Submission) checkTags(value reflect.Value) {
	r := &tagRun{Submission: s}
	r.visitSet(s.Tags.Root, &s.Root, Field{}, value)
	for i := range r.crossing {
		if c := &r.crossing[i]; s.err == nil && c.at.state().failure == nil {
			r.current, c.input.Others = c.at.Record, r
			c.failure = s.userMistake(c.at.Node, c.check.Cross(c.input))
		}
	}
	for _, c := range r.crossing {
		if c.at.state().failure == nil {
			c.at.state().failure = c.failure
		}
	}
	for _, at := range r.structs {
		r.checkStruct(at)
	}
}

// open reports whether a tag may find fault with p.
func (r *tagRun) open(p Field) bool {
	keptSecret := p.Record.kept && p.IsSecret()
	unsentFile := r.mode == liveValidation && p.IsFile()
	return r.err == nil && p.state().failure == nil && p.Applies() && !p.IsLocked() && !keptSecret && !unsentFile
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

func (r *tagRun) visitSet(set *plan.TaggedSet, rec *Record, owner Field, value reflect.Value) {
	// A field that is not bound would mislead a validation that reads them all.
	if len(set.StructLevel) > 0 && !slices.ContainsFunc(set.Nodes, func(n *plan.Node) bool { return hasFailure(Field{rec, n}) }) {
		for _, index := range set.StructLevel {
			if found, exists := fieldOf(value, index, set.Type); exists {
				r.structs = append(r.structs, structAt{set, rec, owner, found})
			}
		}
	}
	for _, t := range set.Members {
		if slices.ContainsFunc(t.Optional, func(index []int) bool { return !r.anyFilled(set.Nodes, rec, index) }) {
			continue
		}
		var parent reflect.Value
		if t.ParentType != nil {
			parent, _ = fieldOf(value, t.ParentIndex, t.ParentType)
		}
		r.visit(t, Field{rec, t.Node}, t.Slot.Get(value), parent)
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

func (r *tagRun) visit(t *plan.Tagged, p Field, value, parent reflect.Value) {
	if !p.Applies() || r.err != nil {
		return
	}
	filled := r.filled(p)
	switch p.Kind {
	case decl.Group:
		// An absent group is optional. One that is required shows what to fill in.
		absent := !filled && (t.Omit || value.Kind() == reflect.Pointer && value.IsNil())
		if t.Inside != nil && (!absent || t.Check != nil && t.Check.Required()) {
			r.visitSet(t.Inside, p.Record, p, value)
		}
		if hasFailure(p) {
			return
		}
	case decl.Repeat:
		r.visitRows(t, p, bind.Peek(value), parent)
		if !filled && !t.Omit && !bind.Peek(value).IsValid() {
			value = reflect.Zero(p.RowsType)
		}
	}
	if t.Check != nil {
		r.run(t, p, tags.Input{Value: value, Parent: parent, Filled: filled, Incomplete: p.IsRepeat() && hasFailure(p)})
	}
}

func (r *tagRun) visitRows(t *plan.Tagged, list Field, rows, parent reflect.Value) {
	for i, row := range list.Rows() {
		if rows.Kind() != reflect.Slice || i >= rows.Len() {
			continue
		}
		if t.Inside != nil {
			r.visitSet(t.Inside, row, list, rows.Index(i))
		}
		switch {
		case t.Item == nil:
		case t.Item.Node != t.Node:
			r.visit(t.Item, Field{row, t.Item.Node}, rows.Index(i), parent)
		case !row.kept && !rowHasFailure(row):
			r.run(t.Item, list, tags.Input{Value: rows.Index(i), Parent: parent, Filled: true})
		}
	}
}

// run holds a kept value only to what the request could have broken.
func (r *tagRun) run(t *plan.Tagged, p Field, input tags.Input) {
	if !r.open(p) {
		return
	}
	c := p.state()
	input.Context = r.subject.Context
	switch {
	case t.Check.Required() && (!input.Filled || t.RequiredTest != nil && t.RequiredTest(r.subjectFor(p.Checks, &c.value)) != nil):
		c.failure = tags.Missing(p.Control)
	case !c.isKept(), p.IsRepeat() && !input.Filled:
		c.failure = r.userMistake(p.Node, t.Check.Own(input))
	}
	if c.failure == nil && t.Check.Crosses() {
		r.crossing = append(r.crossing, crossing{at: p, check: t.Check, input: input})
	}
}

// filled reports whether p, or something inside it, holds a value.
func (r *tagRun) filled(p Field) bool {
	c := p.state()
	switch {
	case !p.Applies():
		return false
	case p.IsRepeat():
		return len(p.Rows()) > 0
	case p.IsGroup():
		return slices.ContainsFunc(p.Children, func(n *plan.Node) bool { return r.filled(Field{p.Record, n}) })
	case c.isKept() && c.isZero() && !c.value.IsBlank():
		return r.fit(p.Node, c) != "" // A stored zero may stand for nothing entered.
	}
	return !c.value.IsBlank()
}

// anyFilled reports whether any of the nodes inside the embedded struct at index is filled.
func (r *tagRun) anyFilled(nodes []*plan.Node, rec *Record, index []int) bool {
	return slices.ContainsFunc(nodes, func(n *plan.Node) bool { return plan.HasPrefix(n.Slot.Field.Index, index) && r.filled(Field{rec, n}) })
}

// hasFailure reports whether p, or something inside it, has an error.
func hasFailure(p Field) bool {
	return p.state().failure != nil || slices.ContainsFunc(p.Rows(), rowHasFailure) ||
		slices.ContainsFunc(p.Children, func(n *plan.Node) bool { return hasFailure(Field{p.Record, n}) })
}

func rowHasFailure(row *Record) bool {
	return slices.ContainsFunc(row.Scope.Top, func(n *plan.Node) bool { return hasFailure(Field{row, n}) })
}

// Standing implements [tags.Others].
func (r *tagRun) Standing(id int) tags.Standing {
	switch p := r.current.Field(r.Tags.Others[id]); {
	case !p.Applies():
		return tags.Idle
	case hasFailure(p):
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
	reports, err := r.Tags.Engine.StructLevel(r.subject.Context, at.value)
	if err != nil {
		r.err = ServerError(fmt.Errorf("form %q: struct-level validation of %s: %w", r.Name, at.value.Type(), err))
	}
	for _, report := range reports {
		p := placeAt(at.Record, at.set.Nodes, report.Paths[0], placeAt(at.Record, at.set.Nodes, report.Paths[1], at.owner))
		if p.Node == nil {
			failure := report.Failure(nil)
			r.AddError(Error{Code: failure.Code, Message: r.Word(failure, "")})
		} else if keptSecret := p.IsSecret() && p.state().isKept() && p.Record.stored != nil; r.open(p) && !keptSecret {
			p.state().failure = report.Failure(p.Control)
		}
	}
}

// placeAt follows a path of field or control names and row numbers as far as it leads from outer.
func placeAt(rec *Record, nodes []*plan.Node, path []string, outer Field) Field {
	if len(path) == 0 {
		return outer
	}
	i := slices.IndexFunc(nodes, func(n *plan.Node) bool { return n.Slot != nil && n.Slot.Field.Name == path[0] })
	if i < 0 {
		i = slices.IndexFunc(nodes, func(n *plan.Node) bool { return strutil.FoldName(n.Name) == strutil.FoldName(path[0]) })
	}
	if i < 0 {
		return outer
	}
	p := Field{rec, nodes[i]}
	if rows := p.Rows(); len(path) > 1 && len(rows) > 0 {
		if i, err := strconv.Atoi(path[1]); err == nil && i >= 0 && i < len(rows) {
			if p.Row.PlainValue != nil {
				return Field{rows[i], p.Row.PlainValue}
			}
			return placeAt(rows[i], plan.BoundNodes(p.Row.Top), path[2:], p)
		}
	}
	return placeAt(rec, plan.BoundNodes(p.Children), path[1:], p)
}
