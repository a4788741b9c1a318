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
	counts := v.takeBounds(v.terms())
	if c := v.listControl(item); c != nil {
		v.addSizes(counts, rules.MinCount, rules.MaxCount)
		return c, nil
	}
	v.tagging.KeyRequired, v.tagging.OptionalWhenStored = v.requiresKey(), !v.requiresKey()
	mayBeEmpty := v.optional || v.level.Omit != tags.OmitNothing
	if mayBeEmpty { // MinCount would refuse no rows, which the tags allow here.
		counts.lowest, v.tagging.Parts = nil, nil
	}
	needsRow := !mayBeEmpty && v.level.Requires() || v.requiresKey()
	if needsRow && (counts.lowest == nil || *counts.lowest < 1) {
		counts.lowest = new(int64(1))
	}
	v.addSizes(counts, rules.MinCount, rules.MaxCount)
	children, err := v.row(item)
	return controls.Repeat(v.name, v.label, children...), err
}

// listControl returns the one control that holds all the items, or nil when they need rows.
func (v *derivation) listControl(item reflect.Type) controls.FormControl {
	if item == reflect.TypeFor[controls.Upload]() {
		return controls.File(v.name, v.label).Multiple()
	}
	choice, options := oneOf(v.termsOf(v.level.Items, v.typ.Elem(), site{}))
	passesUnlistedZero := v.strict && choice.skipsZero && item.Kind() != reflect.String && !slices.Contains(choice.Words(), "0")
	if options == nil || v.readsItself(item) || passesUnlistedZero {
		return nil
	}
	v.tagging.Items = []string{choice.Text}
	return controls.CheckList(v.name, v.label, options...)
}

// row returns the controls of one row: a struct's fields, or one called "value".
func (v *derivation) row(item reflect.Type) ([]controls.FormControl, error) {
	at, level := v.rowSite()
	if item.Kind() == reflect.Struct && !isTime(item) && !v.readsItself(item) && !v.isColumn(item, at) {
		return v.children(item, at.inside(v.typ.Elem(), level))
	}
	f := structField{StructField: v.StructField, site: at, parent: v.parent, name: "value", label: v.label, level: level}
	f.Type = v.typ.Elem()
	if item.Kind() == reflect.Slice && !isBytes(item) && !v.readsItself(item) {
		return []controls.FormControl{controls.Text(f.name, f.label)}, nil // Package plan reports that lists of lists do not bind.
	}
	return v.controlOrReplacement(f)
}
