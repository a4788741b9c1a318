package derive

import (
	"encoding"
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
)

// plainType returns the type that picks the control for a t.
func (d *deriver) plainType(t reflect.Type) reflect.Type {
	for {
		switch {
		case t.Kind() == reflect.Pointer:
			t = t.Elem()
		case bind.IsNullable(t) && !d.readsItself(t) && !d.isColumn(t, site{}):
			t = t.Field(0).Type
		default:
			return t
		}
	}
}

// readsItself reports whether the application says what a t's text is.
func (d *deriver) readsItself(t reflect.Type) bool {
	return bind.Decodes(d.tools.Decoder, t) ||
		!isTime(t) && reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// isColumn reports whether t is a database type that is known only through its Scan and Value.
func (d *deriver) isColumn(t reflect.Type, at site) bool {
	switch {
	case !bind.IsColumn(t), bind.Decodes(d.tools.Decoder, t), isTime(t):
		return false
	case d.readsItself(t): // A decimal or a time deserves more than a text box, though only strict tags may change it.
		return at.strict && t.Kind() == reflect.Struct && bind.ContentOf(t) != bind.OtherContent
	case t.Kind() == reflect.Array:
		return true
	case t.Kind() != reflect.Struct:
		return false
	case bind.IsNullable(t): // What it holds says enough, unless that is a UUID's bytes or a time's microseconds.
		return t.Field(0).Type.Kind() == reflect.Array || bind.ContentOf(t) == bind.ClockContent
	}
	return !slices.ContainsFunc(reflect.VisibleFields(t), hasKeyTag) // With those, it is a group in a JSON column.
}

// canBeNull reports whether a t has a value that stands for none, apart from its 0, false or "".
func canBeNull(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer || t.Kind() == reflect.Interface || bind.IsNullable(t) {
		return true
	}
	return t.Kind() == reflect.Struct && bind.IsColumn(t) && bind.ColumnValue(reflect.Zero(t)) == nil
}

func isTime(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t.ConvertibleTo(reflect.TypeFor[time.Time]())
}

func isBytes(t reflect.Type) bool {
	return t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8
}
