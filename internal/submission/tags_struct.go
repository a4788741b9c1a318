package submission

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/utils/strutil"
)

// A namespace is the controls that bind to one struct, which a struct-level validation may blame.
type namespace struct {
	record *Record
	nodes  []*plan.Node
	owner  Field // the group or list that the struct binds to; zero for the form
}

// A pendingStruct awaits its struct-level validation.
type pendingStruct struct {
	namespace
	value reflect.Value
}

// queueStructs notes the struct-level validations of a set. A field that is not bound would mislead one.
func (r *tagRun) queueStructs(set *plan.TaggedSet, rec *Record, owner Field, value reflect.Value) {
	if len(set.StructLevel) == 0 || set.Judged || anyHasFailure(rec, set.Nodes) {
		return
	}
	for _, index := range set.StructLevel {
		if found, exists := structAt(value, index, set.Type); exists {
			r.structs = append(r.structs, pendingStruct{namespace{rec, set.Nodes, owner}, found})
		}
	}
}

// structAt returns the struct at an index path in value; the zero t behind a nil pointer.
func structAt(value reflect.Value, index []int, t reflect.Type) (found reflect.Value, exists bool) {
	if found = bind.Peek(value); found.IsValid() && len(index) > 0 {
		found, _ = found.FieldByIndexErr(index)
		found = bind.Peek(found)
	}
	switch {
	case !found.IsValid():
		return reflect.Zero(t), false
	case !found.CanInterface():
		return copyExported(found), true
	}
	return found, true
}

// copyExported copies the exported fields of an unexported embedded struct, which reflection will not hand out whole.
func copyExported(hidden reflect.Value) reflect.Value {
	fresh := reflect.New(hidden.Type()).Elem()
	for _, f := range reflect.VisibleFields(hidden.Type()) {
		from, _ := hidden.FieldByIndexErr(f.Index)
		if to, _ := fresh.FieldByIndexErr(f.Index); from.IsValid() && to.CanSet() {
			to.Set(from)
		}
	}
	return fresh
}

func (r *tagRun) runStructLevel(pending pendingStruct) {
	if r.err != nil {
		return
	}
	reports, err := r.Tags.Engine.StructLevel(r.Context(), pending.value)
	if err != nil {
		r.err = ServerError(fmt.Errorf("form %q: struct-level validation of %s: %w", r.Name, pending.value.Type(), err))
	}
	for _, report := range reports {
		r.blame(report, pending.find(tags.SplitPath(report.Path), tags.SplitPath(report.Alias)))
	}
}

// blame gives a struct-level report to f, or to the form when f is zero.
func (r *tagRun) blame(report tags.Report, f Field) {
	switch {
	case f.Node == nil:
		failure := report.Failure(nil)
		r.AddError(Error{Code: failure.Code, Message: r.Word(failure, "")})
	case r.canFail(f) && !f.isKeptSecret():
		f.state().failure = report.Failure(f.Control)
	}
}

// find returns the field at path, else the one at alias, else the namespace's owner.
func (ns namespace) find(path, alias []string) Field {
	ns.owner = ns.follow(alias)
	return ns.follow(path)
}

// follow goes along a path of field or control names and row numbers, as far as it leads.
func (ns namespace) follow(path []string) Field {
	if len(path) == 0 {
		return ns.owner
	}
	n := ns.node(path[0])
	if n == nil {
		return ns.owner
	}
	f := Field{ns.record, n}
	if len(path) > 1 {
		if i, err := strconv.Atoi(path[1]); err == nil && i >= 0 && i < len(f.Rows()) {
			if f.Row.PlainValue != nil {
				return Field{f.Rows()[i], f.Row.PlainValue}
			}
			return namespace{f.Rows()[i], plan.BoundNodes(f.Row.Top), f}.follow(path[2:])
		}
	}
	return namespace{ns.record, plan.BoundNodes(f.Children), f}.follow(path[1:])
}

// node returns the node whose field, or else whose control, is called name; nil for none.
func (ns namespace) node(name string) *plan.Node {
	i := slices.IndexFunc(ns.nodes, func(n *plan.Node) bool { return n.Slot != nil && n.Slot.Field.Name == name })
	if i < 0 {
		i = slices.IndexFunc(ns.nodes, func(n *plan.Node) bool { return strutil.FoldName(n.Name) == strutil.FoldName(name) })
	}
	if i < 0 {
		return nil
	}
	return ns.nodes[i]
}
