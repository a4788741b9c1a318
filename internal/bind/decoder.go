package bind

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"time"

	"github.com/gorilla/schema"

	"github.com/formwork/formwork/internal/decl"
)

// CheckDecoder returns an error unless the converters of d, which may be nil, can be read.
func CheckDecoder(d *schema.Decoder) error {
	if d == nil {
		return nil
	}
	_, err := convertersOf(reflect.ValueOf(d).Elem())
	return err
}

// convertersOf returns a decoder's table of converters. A decoder has no getters, and trying
// a converter would hand it a made-up value, so the table is read, and never written, by reflection.
func convertersOf(decoder reflect.Value) (reflect.Value, error) {
	var table reflect.Value
	cache := decoder.FieldByName("cache")
	if cache.Kind() == reflect.Pointer && cache.IsNil() {
		return table, errors.New("the decoder is a zero value: make it with schema.NewDecoder")
	}
	if cache = Peek(cache); cache.Kind() == reflect.Struct {
		table = cache.FieldByName("regconv")
	}
	if !table.IsValid() || table.Type() != reflect.TypeFor[map[reflect.Type]schema.Converter]() {
		return table, errors.New("this version of gorilla/schema keeps its converters where Formwork cannot read them: use the version in Formwork's go.mod")
	}
	return table, nil
}

// hasConverter reports whether d, which may be nil, has a converter for t. [CheckDecoder] has passed d.
func hasConverter(d *schema.Decoder, t reflect.Type) bool {
	if d == nil {
		return false
	}
	table, err := convertersOf(reflect.ValueOf(d).Elem())
	return err == nil && table.MapIndex(reflect.ValueOf(t)).IsValid()
}

// Decodes reports whether t is an application's type for which d, which may be nil, has a converter.
func Decodes(d *schema.Decoder, t reflect.Type) bool {
	if builtIn(t) || !hasConverter(d, t) {
		return false
	}
	// The decoder takes a slice of structs for rows, and never calls its converter.
	if t.Kind() == reflect.Slice && !reflect.PointerTo(t).Implements(unmarshaler) {
		item, _ := Container(t.Elem())
		return item.Kind() != reflect.Struct
	}
	return true
}

func builtIn(t reflect.Type) bool {
	switch t.PkgPath() {
	case "":
		return t.Name() != "" || t.Kind() == reflect.Pointer || t == reflect.TypeFor[[]byte]()
	case "database/sql":
		return true
	}
	return t == timeType
}

// A decodeFunc returns the value that a decoder makes of text.
type decodeFunc func(text string) (value reflect.Value, ok bool)

// decodeWith decodes a t. The decoder sees one text under one key, never a request's own keys.
func decodeWith(decoder *schema.Decoder, t reflect.Type) decodeFunc {
	holder := reflect.StructOf([]reflect.StructField{{Name: "Value", Type: reflect.PointerTo(t)}})
	return func(text string) (value reflect.Value, ok bool) {
		defer func() { _ = recover() }() // A converter met a text that it did not expect.
		fresh := reflect.New(holder)
		err := decoder.Decode(fresh.Interface(), map[string][]string{"Value": {text}})
		value = fresh.Elem().Field(0).Elem()
		return value, err == nil && value.IsValid()
	}
}

// usesConverter reports whether the control's text goes to the application's converter for t.
// The types that Formwork reads itself do so only where the control has no format to go by.
func (s source) usesConverter(t reflect.Type) bool {
	switch {
	case s.list, s.Control.Kind == decl.File, t == durationType && s.Scale != 0:
		return false
	case t == timeType:
		return s.untyped() && hasConverter(s.Tools.Decoder, t)
	case t == reflect.TypeFor[string]():
		return s.isStrict() && s.Control.Kind != decl.Checkbox && hasConverter(s.Tools.Decoder, t)
	}
	return Decodes(s.Tools.Decoder, t)
}

func (s source) isStrict() bool { return s.Tools.Strict || s.Control.Tagging.Strict }

// decoded returns the converter that goes through the application's decoder, or nil.
func (s source) decoded(t reflect.Type) *Converter {
	if !s.usesConverter(t) {
		return nil
	}
	decode := decodeWith(s.Tools.Decoder, t)
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			value, ok := decode(s.canonical(v.Text))
			switch {
			case ok:
				dst.Set(value)
				return nil
			case t == timeType: // A stored one is shown in RFC 3339.
				return s.unmarshaled(t).set(dst, v, loc)
			}
			return unconvertible
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value {
			switch {
			case hasText(t):
				return s.fromOwnType(src)
			case IsColumn(t):
				return s.fromColumn(src, loc)
			}
			return decl.Value{} // Left blank, it keeps what is stored.
		},
	}
}

// hasText reports whether a t can be shown as something other than Go syntax.
func hasText(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Struct, reflect.Slice, reflect.Array, reflect.Map:
		pointer := reflect.PointerTo(t)
		return pointer.Implements(reflect.TypeFor[encoding.TextMarshaler]()) || pointer.Implements(reflect.TypeFor[fmt.Stringer]())
	}
	return true
}
