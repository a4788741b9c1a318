package submission

import (
	"reflect"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// Outputs computes the texts of a submission's outputs. It works from the submission
// as it is when it is shown, so an error that the application added counts too.
type Outputs struct {
	env *Env
	sub *Submission
	// The latest record's value, which serves all of its outputs.
	record *Record
	value  reflect.Value
}

// Outputs returns the outputs of s in the context of env.
func (s *Submission) Outputs(env *Env) *Outputs { return &Outputs{env: env, sub: s} }

// Text returns the text of the output f.
func (o *Outputs) Text(f Field) string {
	if o.env.err != nil {
		return ""
	}
	if o.record != f.Record {
		o.record, o.value = f.Record, o.valueOf(f.Record)
	}
	value := o.value
	if !value.Type().AssignableTo(f.Output.Takes) {
		if value = bind.Peek(value); !value.IsValid() {
			value = reflect.Zero(f.Output.Takes)
		}
	}
	return f.Output.Text(o.env.Context(), value)
}

// valueOf returns a copy of rec's value as the page shows it, in which the fields with errors are zero.
func (o *Outputs) valueOf(rec *Record) reflect.Value {
	if rec.Parent != nil {
		row := reflect.New(rec.Scope.Repeat.RowsType.Elem()).Elem()
		o.row(rec, row)
		return row
	}
	value := reflect.New(o.sub.value.Type()).Elem()
	value.Set(o.sub.value)
	o.nodes(rec, rec.Scope.Top, bind.Open(value))
	return value
}

// row binds afresh, as the form's value lacks the rows that were added only to be filled in.
func (o *Outputs) row(row *Record, dst reflect.Value) {
	binder{location: o.env.Location}.row(row, dst)
	if plain := (Field{row, row.Scope.PlainValue}); plain.Node == nil {
		o.nodes(row, row.Scope.Top, bind.Open(dst))
	} else if o.isWithheld(plain) {
		dst.SetZero()
	}
}

func (o *Outputs) nodes(rec *Record, nodes []*plan.Node, container reflect.Value) {
	for _, n := range nodes {
		switch f := (Field{rec, n}); {
		case n.IsVisualGroup():
			o.nodes(rec, n.Children, container)
		case n.Slot != nil && o.needsChange(f, n.Slot.Get(container)):
			dst := n.Slot.Begin(container)
			o.change(f, dst)
			n.Slot.End(container, dst)
		}
	}
}

// needsChange is false behind a nil pointer, which must stay nil.
func (o *Outputs) needsChange(f Field, current reflect.Value) bool {
	switch {
	case f.IsGroup():
		return bind.Peek(current).IsValid()
	case f.IsRepeat() && !f.Applies():
		return o.sub.HasSecrets && current.IsValid()
	case f.IsRepeat():
		isHeldBack := f.state().isKept() && len(f.storedRows()) > 0 // As by a conflict.
		return (len(f.Rows()) > 0 || isHeldBack) && (current.IsValid() || f.Slot.InMap())
	}
	return current.IsValid() && o.isWithheld(f)
}

func (o *Outputs) change(f Field, dst reflect.Value) {
	switch {
	case f.IsGroup():
		o.nodes(f.Record, f.Children, bind.Open(dst))
	case f.IsRepeat() && !f.Applies():
		binder{location: o.env.Location, clearKeptPasswords: true}.rows(f, dst)
	case f.IsRepeat():
		rows := reflect.MakeSlice(f.RowsType, len(f.Rows()), len(f.Rows()))
		for i, row := range f.Rows() {
			o.row(row, rows.Index(i))
		}
		bind.SetRows(dst, rows)
	default:
		dst.SetZero()
	}
}

// isWithheld reports whether outputs see f as zero: it has an error, or holds a stored password.
func (o *Outputs) isWithheld(f Field) bool {
	st := f.state()
	if st.failure != nil || st.hasError || f.IsSecret() && (!st.isToBind() || !f.Applies()) {
		return true
	}
	return st.showsSent() && !o.sub.checksFully(f) && f.Applies() && o.breaksBuiltInRule(f)
}

// breaksBuiltInRule tests what a redraw skips, so that adding a row does not bring a
// refused value into a total. The application's own rules are not run, as they may be costly.
func (o *Outputs) breaksBuiltInRule(f Field) bool {
	value := *f.Value()
	if value.IsBlank() {
		return false
	}
	subject := o.env.subjectFor(o.env.ChecksOf(f.Node), &value)
	if format := subject.Checks.Format; format != nil && format(subject) != nil {
		return true
	}
	for _, check := range subject.Checks.Others {
		if isSelfContained(check) && check.Test(subject) != nil {
			return true
		}
	}
	return false
}

// isSelfContained reports whether a check needs nothing but its own field's value.
func isSelfContained(c decl.Check) bool { return c.Rule.Stage != decl.StageFunc && c.Rule.Other == "" }
