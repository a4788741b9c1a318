package bind

import (
	"cmp"
	"reflect"
	"slices"
)

// A Library is the struct tag that names fields for gorilla/schema or encoding/json.
type Library string

// The libraries.
const (
	Schema Library = "schema"
	JSON   Library = "json"
)

// nameOf returns what l calls f, or "" if it ignores f.
func (l Library) nameOf(f reflect.StructField) string {
	ignored := f.Tag.Get(string(l)) == "-" || l == Schema && tagName(f, "schema") == "-"
	if ignored {
		return ""
	}
	return cmp.Or(tagName(f, string(l)), f.Name)
}

// Promotes reports whether l takes the fields of f as those of the struct around it.
func (l Library) Promotes(f reflect.StructField) bool {
	return f.Anonymous && l.nameOf(f) != "" && (l == Schema || tagName(f, "json") == "")
}

// Paths returns the sequences of names by which l reaches f, a field of container.
// Both can pass over an embedded struct; gorilla/schema can also name it.
func (l Library) Paths(container reflect.Type, f reflect.StructField) [][]string {
	var short, full []string
	for _, e := range embedders(container, f) {
		if l.nameOf(e) == "" {
			return nil
		}
		if !l.Promotes(e) {
			short = append(short, l.nameOf(e))
		}
		full = append(full, l.nameOf(e))
	}
	name := l.nameOf(f)
	switch {
	case name == "":
		return nil
	case l == JSON || slices.Equal(short, full):
		return [][]string{append(short, name)}
	}
	return [][]string{append(short, name), append(full, name)}
}

// Names returns what l calls each exported field of a struct, promoted ones included.
func (l Library) Names(container reflect.Type) (names []string) {
	for _, f := range reflect.VisibleFields(container) {
		if paths := l.Paths(container, f); f.IsExported() && len(paths) > 0 {
			names = append(names, paths[0][0])
		}
	}
	return names
}
