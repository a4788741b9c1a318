package bind

import (
	"encoding"
	"fmt"
	"reflect"
	"time"

	"github.com/gorilla/schema"

	"github.com/formwork/formwork/internal/decl"
)

// Decodes reports whether t is an application's type for which d, which may be nil, has a converter.
//
// A decoder has no getters, and trying a converter would hand it a made-up
// value, so its table is read, and never written, by reflection.
func Decodes(d *schema.Decoder, t reflect.Type) bool {
	if d == nil || builtIn(t) {
		return false
	}
	cache := reflect.ValueOf(d).Elem().FieldByName("cache")
	if cache = Peek(cache); cache.Kind() != reflect.Struct {
		return false
	}
	table := cache.FieldByName("regconv")
	if table.Kind() != reflect.Map || !table.MapIndex(reflect.ValueOf(t)).IsValid() {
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

// decoded returns the converter that goes through the application's decoder, or nil.
// Pointers and lists are taken apart first, so the decoder sees one checked text under one key.
func (s source) decoded(t reflect.Type) *Converter {
	decoder := s.Tools.Decoder
	if s.list || s.Control.Kind == decl.File || t == durationType && s.Scale != 0 || !Decodes(decoder, t) {
		return nil
	}
	holder := reflect.StructOf([]reflect.StructField{{Name: "Value", Type: reflect.PointerTo(t)}})
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) (failure *decl.Failure) {
			defer func() {
				if recover() != nil { // A converter met a text that it did not expect.
					failure = unconvertible
				}
			}()
			fresh := reflect.New(holder)
			err := decoder.Decode(fresh.Interface(), map[string][]string{"Value": {s.canonical(v.Text)}})
			value := fresh.Elem().Field(0)
			if err != nil || value.IsNil() {
				return unconvertible
			}
			dst.Set(value.Elem())
			return nil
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
