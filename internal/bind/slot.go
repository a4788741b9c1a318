// Package bind moves values between a form's fields and an application's
// structs and maps. Everything that depends only on types is worked out once.
//
// Writing never changes memory that the destination shares with another value:
// each pointer, map and slice on the way is copied first.
package bind

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/utils/strutil"
)

var anyMap = reflect.TypeFor[map[string]any]()

// A Slot is a field of a struct or an entry of a map.
type Slot struct {
	Type reflect.Type
	// Field is the struct field; zero for a map entry.
	Field  reflect.StructField
	key    reflect.Value
	quoted bool // in JSON
}

// Container returns the struct or map type that holds fields for t: t without
// its pointers, or map[string]any for an empty interface.
func Container(t reflect.Type) (reflect.Type, bool) {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if isAny(t) {
		return anyMap, true
	}
	return t, t.Kind() == reflect.Struct || t.Kind() == reflect.Map && t.Key().Kind() == reflect.String
}

func isAny(t reflect.Type) bool { return t.Kind() == reflect.Interface && t.NumMethod() == 0 }

// Find returns the slot in a container type for the control called name.
func Find(container reflect.Type, name string) (*Slot, error) {
	if container.Kind() == reflect.Map {
		return &Slot{Type: container.Elem(), key: reflect.ValueOf(name).Convert(container.Key())}, nil
	}
	fields := allFields(container, nil, nil)
	folded := strutil.FoldName(name)
	for _, matches := range []func(reflect.StructField) bool{
		func(f reflect.StructField) bool { return tagName(f, "form") == name },
		func(f reflect.StructField) bool { return tagName(f, "schema") == name },
		func(f reflect.StructField) bool { return f.IsExported() && f.Name == name },
		func(f reflect.StructField) bool { return f.IsExported() && strutil.FoldName(f.Name) == folded },
		func(f reflect.StructField) bool { return strutil.FoldName(f.Name) == folded },
	} {
		if found := shallowest(fields, matches); len(found) > 0 {
			return fieldSlot(container, name, found)
		}
	}
	return nil, fmt.Errorf("%s has no field for it: add a field %s, tag one `form:%q`, or call Unbound",
		container, strutil.SnakeToPascal(strings.ReplaceAll(name, "-", "_")), name)
}

// TagName returns the name in f's form tag, else the one in its schema tag.
func TagName(f reflect.StructField) string {
	if name := tagName(f, "form"); name != "" {
		return name
	}
	return tagName(f, "schema")
}

func tagName(f reflect.StructField, key string) string {
	name, _, _ := strings.Cut(f.Tag.Get(key), ",")
	return name
}

// embedders returns the embedded fields through which f is promoted.
func embedders(container reflect.Type, f reflect.StructField) []reflect.StructField {
	var path []reflect.StructField
	for depth := 1; depth < len(f.Index); depth++ {
		path = append(path, container.FieldByIndex(f.Index[:depth]))
	}
	return path
}

// allFields lists the fields of t and of the structs embedded in it, but none
// tagged "-". Unlike reflect.VisibleFields it keeps namesakes, which tags can tell apart.
func allFields(t reflect.Type, index []int, around []reflect.Type) (fields []reflect.StructField) {
	fields = make([]reflect.StructField, 0, t.NumField())
	for f := range t.Fields() {
		if TagName(f) == "-" {
			continue
		}
		if len(index) > 0 {
			f.Index = slices.Concat(index, f.Index)
		}
		fields = append(fields, f)
		if inner, _ := Container(f.Type); f.Anonymous && inner.Kind() == reflect.Struct && inner != t && !slices.Contains(around, inner) {
			fields = append(fields, allFields(inner, f.Index, append(around, t))...)
		}
	}
	return fields
}

func shallowest(fields []reflect.StructField, matches func(reflect.StructField) bool) (found []reflect.StructField) {
	for _, f := range fields {
		switch {
		case !matches(f):
		case len(found) == 0 || len(f.Index) < len(found[0].Index):
			found = []reflect.StructField{f}
		case len(f.Index) == len(found[0].Index):
			found = append(found, f)
		}
	}
	return found
}

func fieldSlot(container reflect.Type, name string, found []reflect.StructField) (*Slot, error) {
	f := found[0]
	if len(found) > 1 {
		return nil, fmt.Errorf("it matches both %s and %s of %s: tag only one of them `form:%q`", f.Name, found[1].Name, container, name)
	}
	if !f.IsExported() {
		return nil, fmt.Errorf("the field %s of %s is not exported: start its name with a capital", f.Name, container)
	}
	for _, e := range embedders(container, f) {
		if !e.IsExported() && e.Type.Kind() == reflect.Pointer {
			return nil, fmt.Errorf("the field %s is behind the unexported pointer %s: export that type, or embed it by value", f.Name, e.Type)
		}
	}
	return &Slot{Type: f.Type, Field: f, quoted: isQuoted(f)}, nil
}

// Peek returns what v holds behind its pointers and interfaces; the zero Value if that is nil.
func Peek(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

// Get returns the slot's value in holder, which may be behind pointers.
// It is the zero Value when it cannot be reached.
func (s *Slot) Get(holder reflect.Value) reflect.Value {
	if holder.Kind() == reflect.Struct && s.Direct() {
		return holder.Field(s.Field.Index[0])
	}
	holder = Peek(holder)
	switch {
	case s.key.IsValid() && holder.Kind() == reflect.Map && holder.Type().Key().Kind() == reflect.String:
		return holder.MapIndex(s.key.Convert(holder.Type().Key()))
	case !s.key.IsValid() && holder.Kind() == reflect.Struct:
		field, _ := holder.FieldByIndexErr(s.Field.Index) // The zero Value behind a nil embedded pointer.
		return field
	}
	return reflect.Value{}
}

// Open makes dst its own copy, and returns the struct or map in it for [Slot.Begin].
func Open(dst reflect.Value) reflect.Value {
	switch dst.Kind() {
	case reflect.Pointer:
		fresh := reflect.New(dst.Type().Elem())
		if !dst.IsNil() {
			fresh.Elem().Set(dst.Elem())
		}
		dst.Set(fresh)
		return Open(fresh.Elem())
	case reflect.Map:
		dst.Set(copyMap(dst, dst.Type()))
	case reflect.Interface:
		dst.Set(copyMap(Peek(dst), anyMap))
		return dst.Elem()
	}
	return dst
}

func copyMap(src reflect.Value, t reflect.Type) reflect.Value {
	fresh := reflect.MakeMap(t)
	if src.Kind() == reflect.Map && src.Type().Key().Kind() == reflect.String {
		for key, value := range src.Seq2() {
			fresh.SetMapIndex(key.Convert(t.Key()), value)
		}
	}
	return fresh
}

// Begin returns the slot's value in an opened container, ready to be set. [Slot.End] stores it.
func (s *Slot) Begin(container reflect.Value) reflect.Value {
	if s.key.IsValid() {
		entry := reflect.New(s.Type).Elem()
		if current := container.MapIndex(s.key); current.IsValid() {
			entry.Set(current)
		}
		return entry
	}
	last := len(s.Field.Index) - 1
	for _, i := range s.Field.Index[:last] {
		container = Open(container.Field(i))
	}
	return container.Field(s.Field.Index[last])
}

// End stores what [Slot.Begin] returned.
func (s *Slot) End(container, value reflect.Value) {
	if s.key.IsValid() {
		container.SetMapIndex(s.key, value)
	}
}

// InMap reports whether the slot is an entry of a map.
func (s *Slot) InMap() bool { return s.key.IsValid() }

// Direct reports whether the slot is a field of the container itself.
func (s *Slot) Direct() bool { return len(s.Field.Index) == 1 }

// Embedded reports whether the slot is promoted from an embedded struct.
func (s *Slot) Embedded() bool { return len(s.Field.Index) > 1 }

// Rows returns the slice type that holds rows for t: t itself, what it points
// to, or []map[string]any for an empty interface.
func Rows(t reflect.Type) (reflect.Type, bool) {
	if isAny(t) {
		return reflect.SliceOf(anyMap), true
	}
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t, t.Kind() == reflect.Slice
}

// SetRows stores a slice of the type that [Rows] returned.
func SetRows(dst, rows reflect.Value) {
	if dst.Kind() == reflect.Pointer {
		dst.Set(reflect.New(rows.Type()))
		dst = dst.Elem()
	}
	dst.Set(rows)
}

// SetRow starts a row as a copy of the stored one, which may come from a slice of another type.
func SetRow(dst, stored reflect.Value) {
	if stored.Kind() == reflect.Interface {
		stored = stored.Elem()
	}
	switch {
	case !stored.IsValid():
	case stored.Type() == dst.Type(), stored.Type().AssignableTo(dst.Type()):
		dst.Set(stored)
	case dst.Type() == anyMap:
		dst.Set(copyMap(stored, anyMap))
	}
}
