package tags

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// Readable returns an error unless the validator can read every tag of the struct
// type t. It reads them all before it runs any, or the struct-level validation.
func (e *Engine) Readable(t reflect.Type) error {
	for f := range t.Fields() {
		tag := e.TagOf(t, f)
		if tag != "" && tag != "-" && (f.IsExported() || f.Anonymous) && !parses(e.validator(), tag) {
			return fmt.Errorf("the validator cannot run on %s while it cannot read the tag %q of %s: correct that tag, or register what it names",
				t, tag, f.Name)
		}
	}
	return nil
}

// HasStructLevel reports whether the application registered a struct-level validation for t.
func (e *Engine) HasStructLevel(t reflect.Type) bool { return entry(e.structLevel, t).IsValid() }

// A Report is a mistake that the validator found, through a tag or a struct-level validation.
type Report struct {
	// Path is the field's Go path from the value that was checked, like "Items[0].Qty".
	Path string
	// Alias is the same in the field's other names.
	Alias string
	term  Term
	// actual is the term that failed when term is an alias, or else term's name.
	actual string
	value  reflect.Value
}

// Validate runs the validator on the struct v, as an application would. It runs the tags of the
// fields whose paths are wanted, and the struct-level validation of each struct that it enters.
func (e *Engine) Validate(ctx context.Context, v reflect.Value, wanted func(path []byte) bool) (reports []Report, err error) {
	defer catch(&err)
	prefix := bind.Peek(v).Type().Name()
	if prefix != "" {
		prefix += "."
	}
	skip := func(namespace []byte) bool { return !wanted(namespace[len(prefix):]) }
	refusals, err := sortResult(e.validator().StructFilteredCtx(ctx, v.Interface(), skip))
	for _, refusal := range refusals {
		reports = append(reports, Report{
			Path: strings.TrimPrefix(refusal.StructNamespace(), prefix), Alias: strings.TrimPrefix(refusal.Namespace(), prefix),
			term: Term{Name: refusal.Tag(), Param: refusal.Param()}, actual: refusal.ActualTag(), value: reflect.ValueOf(refusal.Value()),
		})
	}
	return reports, err
}

// StructLevel runs the struct-level validation of v's type, and none of its tags.
func (e *Engine) StructLevel(ctx context.Context, v reflect.Value) ([]Report, error) {
	return e.Validate(ctx, reflect.ValueOf(pass(v)), func([]byte) bool { return false })
}

// SplitPath splits "Items[0].Qty" into "Items", "0" and "Qty".
func SplitPath(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return r == '.' || r == '[' || r == ']' })
}

// RefusesNilOutright reports whether the validator refused a nil pointer at a word that is no validation, such as dive.
func (r Report) RefusesNilOutright() bool {
	return slices.Contains([]string{"dive", "structonly", "nostructlevel"}, r.term.Name)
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

// Word words a report about c's field, or with item about an item of its list. found is false when the report
// is not from c's tag. The failure is nil when another field that the tag names makes the report unsound.
func (c *Check) Word(r Report, item bool, in Input) (f *decl.Failure, found bool) {
	if item {
		if c.items == nil {
			return nil, false
		}
		return c.items.Word(r, false, in)
	}
	isNil := !bind.Peek(r.value).IsValid()
	parts := slices.Concat(c.own, c.cross)
	i := slices.IndexFunc(parts, func(p part) bool { return p.made(r, isNil) })
	if i < 0 {
		return nil, false
	}
	p := &parts[i]
	var failures []*decl.Failure
	for j := range p.terms {
		t := &p.terms[j]
		if t.waits(in) {
			return nil, true
		}
		failures = append(failures, c.termFailure(t, r.value, in.Filled))
	}
	if isNil && !p.terms[0].custom {
		return Missing(c.control), true
	}
	return c.forBlank(p.word(failures), in.Filled), true
}

// made reports whether r is p's refusal. Of alternatives the validator names them all, or for nil the first.
func (p *part) made(r Report, isNil bool) bool {
	first := p.Terms[0]
	if len(p.Terms) > 1 && !isNil {
		return r.actual == p.Text || r.actual == escapes.Replace(p.Text)
	}
	return first.Name == r.actual && first.Param == r.term.Param || builtInAlias(first.Name) && first.Name == r.term.Name
}

// Names returns the numbers of the controls that the tag names.
func (c *Check) Names() []int { return c.names }

// HasURLTerm reports whether [Check.RefuseScript] can refuse anything.
func (c *Check) HasURLTerm() bool { return c.hasURLTerm }

// RefuseScript returns the failure of a URL in v that the url tag passes and that would run code as a link, or nil.
func (c *Check) RefuseScript(v reflect.Value) *decl.Failure {
	value := bind.Peek(v)
	for _, p := range c.own {
		if i := slices.IndexFunc(p.terms, func(t term) bool { return t.admitsScript(value) }); i >= 0 {
			return c.termFailure(&p.terms[i], value, true)
		}
	}
	if c.items == nil || value.Kind() != reflect.Slice {
		return nil
	}
	for i := range value.Len() {
		if failure := c.items.RefuseScript(value.Index(i)); failure != nil {
			return failure
		}
	}
	return nil
}
