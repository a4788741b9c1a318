package maputil

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/utils/strutil"
)

// maxDepth bounds nesting, and so ends the walk of a map that contains itself.
const maxDepth = 100

var (
	// ErrCollision is wrapped by the error for two keys that would become one.
	ErrCollision = errors.New("keys collide")

	// ErrTooDeep is wrapped by the error for nesting of more than 100 levels.
	ErrTooDeep = errors.New("nested more than 100 levels deep")
)

// RenameKeys returns m with each key replaced by rename's result, in nested maps too.
// It looks inside maps, slices and arrays of any type, but not structs or pointers.
// Two keys of one map that would become one are an [ErrCollision].
func RenameKeys[M ~map[string]V, V any](m M, rename func(string) string) (M, error) {
	if m == nil {
		return M{}, nil
	}
	out, err := renamed(reflect.ValueOf(m), rename, nil)
	if err != nil {
		return nil, err
	}
	return out.Interface().(M), nil
}

// SnakeKeys is [RenameKeys] from houseNumber to house_number.
func SnakeKeys[M ~map[string]V, V any](m M) (M, error) { return RenameKeys(m, strutil.CamelToSnake) }

// CamelKeys is [RenameKeys] from house_number to houseNumber.
func CamelKeys[M ~map[string]V, V any](m M) (M, error) { return RenameKeys(m, strutil.SnakeToCamel) }

// UpperKeys is [RenameKeys] to upper case.
func UpperKeys[M ~map[string]V, V any](m M) (M, error) { return RenameKeys(m, strings.ToUpper) }

// LowerKeys is [RenameKeys] to lower case.
func LowerKeys[M ~map[string]V, V any](m M) (M, error) { return RenameKeys(m, strings.ToLower) }

// AddPrefixDeep is [RenameKeys] that puts prefix before every key.
func AddPrefixDeep[M ~map[string]V, V any](m M, prefix string) (M, error) {
	return RenameKeys(m, func(key string) string { return prefix + key })
}

// RemovePrefixDeep is [RenameKeys] that removes prefix from the keys that have it.
func RemovePrefixDeep[M ~map[string]V, V any](m M, prefix string) (M, error) {
	return RenameKeys(m, func(key string) string { return strings.TrimPrefix(key, prefix) })
}

// renamed returns a value assignable to v's type. The path leads to v, for errors.
func renamed(v reflect.Value, rename func(string) string, path []string) (reflect.Value, error) {
	if v.Kind() == reflect.Interface && !v.IsNil() {
		v = v.Elem()
	}
	if !mayHoldMap(v.Type()) || v.IsZero() {
		return v, nil
	}
	if len(path) >= maxDepth {
		return v, fmt.Errorf("maputil: %q is %w", path[0], ErrTooDeep)
	}
	if v.Kind() == reflect.Map {
		return renamedMap(v, rename, path)
	}
	out := reflect.New(v.Type()).Elem()
	if v.Kind() == reflect.Slice {
		out.Set(reflect.MakeSlice(v.Type(), v.Len(), v.Len()))
	}
	for i := range v.Len() {
		item, err := renamed(v.Index(i), rename, append(path, fmt.Sprint(i)))
		if err != nil {
			return v, err
		}
		out.Index(i).Set(item)
	}
	return out, nil
}

func renamedMap(v reflect.Value, rename func(string) string, path []string) (reflect.Value, error) {
	out := reflect.MakeMapWithSize(v.Type(), v.Len())
	origins := make(map[string]string, v.Len())
	for _, e := range sortedEntries(v) {
		key := e.key
		if key.Kind() == reflect.String {
			name := rename(e.name)
			if other, ok := origins[name]; ok {
				return v, fmt.Errorf("maputil: %w: %q and %q would both become %q", ErrCollision,
					strings.Join(append(path, other), "."), strings.Join(append(path, e.name), "."), name)
			}
			origins[name] = e.name
			key = reflect.ValueOf(name).Convert(key.Type())
		}
		value, err := renamed(e.value, rename, append(path, e.name))
		if err != nil {
			return v, err
		}
		out.SetMapIndex(key, value)
	}
	return out, nil
}

func mayHoldMap(t reflect.Type) bool {
	isList := func(t reflect.Type) bool { return t.Kind() == reflect.Slice || t.Kind() == reflect.Array }
	if isList(t) {
		t = t.Elem()
	}
	return t.Kind() == reflect.Map || t.Kind() == reflect.Interface || isList(t)
}

type entry struct {
	name       string // the key as text
	key, value reflect.Value
}

// sortedEntries lists a map by key, so that output and errors are the same on every run.
func sortedEntries(m reflect.Value) []entry {
	entries := make([]entry, 0, m.Len())
	for it := m.MapRange(); it.Next(); {
		key := it.Key()
		if key.Kind() == reflect.Interface && !key.IsNil() {
			key = key.Elem()
		}
		name := key.String()
		if key.Kind() != reflect.String {
			name = fmt.Sprint(key)
		}
		entries = append(entries, entry{name, key, it.Value()})
	}
	slices.SortFunc(entries, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	return entries
}
