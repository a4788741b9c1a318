package tags

import (
	"context"
	"fmt"
	"reflect"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// HasStructLevel reports whether the application registered a struct-level
// validation for t. The error says why the validator could not run it.
func (e *Engine) HasStructLevel(t reflect.Type) (bool, error) {
	if !entry(e.structLevel, t).IsValid() {
		return false, nil
	}
	for f := range t.Fields() {
		if tag := e.TagOf(t, f); tag != "" && tag != "-" && (f.IsExported() || f.Anonymous) && !parses(e.own, tag) {
			return false, fmt.Errorf("the validator cannot run the struct-level validation of %s while it cannot read the tag %q of %s: correct that tag, or register what it names",
				t, tag, f.Name)
		}
	}
	return true, nil
}

// A Report is a mistake that a struct-level validation found.
type Report struct {
	// Paths are the field's Go name and its other name, split like ["Items", "0", "Qty"].
	Paths [2][]string
	term  Term
	value reflect.Value
}

// StructLevel runs the struct-level validation of v's type, and none of its tags.
func (e *Engine) StructLevel(ctx context.Context, v reflect.Value) (reports []Report, err error) {
	defer catch(&err)
	refusals, err := sortResult(e.own.StructFilteredCtx(ctx, pass(v), func([]byte) bool { return true }))
	for _, refusal := range refusals {
		r := Report{term: Term{Name: refusal.Tag(), Param: refusal.Param()}, value: reflect.ValueOf(refusal.Value())}
		for i, path := range []string{refusal.StructNamespace(), refusal.Namespace()} {
			path = strings.TrimPrefix(path, v.Type().Name()+".")
			r.Paths[i] = strings.FieldsFunc(path, func(r rune) bool { return r == '.' || r == '[' || r == ']' })
		}
		reports = append(reports, r)
	}
	return reports, err
}

// Failure words the report for a control, or for the whole form when control is nil.
func (r Report) Failure(control *decl.Control) *decl.Failure {
	if r.term.Name == "" {
		r.term.Name = "custom"
	}
	if control == nil {
		return named(r.term.Name, "tag.form")
	}
	return subject{control: control, value: r.value, other: Label(reflect.StructField{Name: r.term.Param})}.failure(r.term)
}
