package derive

import (
	"reflect"
	"slices"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// list returns the control for a slice: several files, several choices, or rows.
func (v *derivation) list() (controls.FormControl, error) {
	item := v.plainType(v.typ.Elem())
	var c controls.FormControl
	if item == reflect.TypeFor[controls.Upload]() {
		c = controls.File(v.name, v.label).Multiple()
	} else if !v.readsItself(item) {
		if options := oneOf(v.termsOf(v.level.Items, v.typ.Elem()), &v.covered.Items); options != nil {
			c = controls.CheckList(v.name, v.label, options...)
		}
	}
	lowest, highest := v.bounds()
	if c != nil {
		v.addSizes(lowest, highest, rules.MinCount, rules.MaxCount)
		return c, nil
	}
	if v.optional || v.level.Omit { // MinCount would refuse no rows, which the tags allow here.
		lowest, v.covered.Parts = nil, nil
	} else if (v.level.Requires() || slices.Contains(v.options, "required")) && (lowest == nil || *lowest < 1) {
		lowest = new(int64(1))
	}
	v.addSizes(lowest, highest, rules.MinCount, rules.MaxCount)
	children, err := v.row(item)
	return controls.Repeat(v.name, v.label, children...), err
}

// row returns the controls of one row: a struct's fields, or one called "value".
func (v *derivation) row(item reflect.Type) ([]controls.FormControl, error) {
	at := site{path: v.path + v.name + ".", unchecked: v.unchecked || v.level.SkipFields}
	level := v.level.Items
	if level == nil {
		level = new(tags.Level)
	}
	if item.Kind() == reflect.Struct && !isTime(item) && !v.readsItself(item) {
		at.unchecked = at.unchecked || level.SkipFields
		return v.fields(item, at)
	}
	if given, replaced := v.replacement(at.path, "value"); replaced {
		return given, nil
	}
	f := structField{StructField: v.StructField, site: at, parent: v.parent, name: "value", label: v.label, level: level}
	if f.Type = v.typ.Elem(); item.Kind() == reflect.Slice && item.Elem().Kind() != reflect.Uint8 && !v.readsItself(item) {
		return []controls.FormControl{controls.Text(f.name, f.label)}, nil // New reports that lists of lists do not bind.
	}
	c, err := v.control(f)
	return []controls.FormControl{c}, err
}
