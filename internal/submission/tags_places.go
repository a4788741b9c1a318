package submission

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/plan"
)

// A placeIndex ties the validator's paths, such as "Items[0].Qty", to the fields that tags concern in this request.
type placeIndex struct {
	all    []*place
	byPath map[string]*place
	spare  []place // memory for the next
}

// add indexes a copy of p under path.
func (x *placeIndex) add(path string, p place) *place {
	if len(x.spare) == 0 {
		x.spare = make([]place, 4+len(x.all)/2)
	}
	added := &x.spare[0]
	*added, x.spare = p, x.spare[1:]
	x.all, x.byPath[path] = append(x.all, added), added
	return added
}

// byField returns the places of fields, groups and lists.
func (x *placeIndex) byField() map[Field]*place {
	places := make(map[Field]*place, len(x.all))
	for _, p := range x.all {
		if p.tagged != nil && p.field != p.outer.field { // A row blames its list.
			places[p.field] = p
		}
	}
	return places
}

// A place is a field, a row, an embedded struct or the whole value.
type place struct {
	outer  *place // nil for the whole value
	tagged *plan.Tagged
	field  Field // what its tag blames; zero for the form
	// inside is set for a struct or map, and complete when all of its fields have bound.
	inside     *namespace
	complete   bool
	isMap      bool
	embeddedIn *plan.TaggedSet // nil unless it is an embedded struct

	// These belong to one run of the validator.
	wanted, refused bool
}

func (r *tagRun) indexPlaces() *placeIndex {
	if r.places == nil {
		size := 1 + countPlaces(r.Tags.Root, &r.Root)
		r.places = &placeIndex{all: make([]*place, 0, size), byPath: make(map[string]*place, size), spare: make([]place, size)}
		r.indexSet(r.Tags.Root, &r.Root, "", r.places.add("", place{}))
	}
	for _, p := range r.places.all {
		p.wanted, p.refused = false, false
	}
	return r.places
}

// countPlaces returns about how many places lie inside a set, which may be nil.
func countPlaces(set *plan.TaggedSet, rec *Record) (count int) {
	if set == nil {
		return 0
	}
	for _, t := range set.Members {
		if count++; t.IsGroup() {
			count += countPlaces(t.Inside, rec)
		}
		for _, row := range (Field{rec, t.Node}).Rows() {
			count += 1 + countPlaces(t.Inside, row)
		}
	}
	return count
}

func (r *tagRun) indexSet(set *plan.TaggedSet, rec *Record, path string, holder *place) {
	holder.inside = &namespace{rec, set.Nodes, holder.field}
	holder.complete, holder.isMap = !anyHasFailure(rec, set.Nodes), set.Type.Kind() == reflect.Map
	if path != "" && !holder.isMap {
		path += "."
	}
	for _, index := range set.StructLevel {
		r.indexEmbedded(set, index, path, holder)
	}
	for _, t := range set.Members {
		r.indexField(t, Field{rec, t.Node}, path+t.GoPath, r.indexEmbedded(set, t.ParentIndex, path, holder))
	}
}

// indexEmbedded returns the place of the struct at an index path in a set, which is holder for an empty path.
func (r *tagRun) indexEmbedded(set *plan.TaggedSet, index []int, path string, holder *place) *place {
	p := holder
	for depth := range index {
		path += set.Type.FieldByIndex(index[:depth+1]).Name
		if r.places.byPath[path] == nil {
			r.places.add(path, place{outer: p, field: holder.field, inside: holder.inside, complete: holder.complete, embeddedIn: set})
		}
		p, path = r.places.byPath[path], path+"."
	}
	return p
}

func (r *tagRun) indexField(t *plan.Tagged, f Field, path string, outer *place) {
	if !r.isSubject(f) {
		return
	}
	p := r.places.add(path, place{outer: outer, tagged: t, field: f})
	if f.IsGroup() && t.Inside != nil {
		r.indexSet(t.Inside, f.Record, path, p)
	}
	for i, row := range f.Rows() {
		rowPath := path + "[" + strconv.Itoa(i) + "]"
		if f.Row.PlainValue != nil {
			if t.Item != nil {
				r.indexField(t.Item, Field{row, t.Item.Node}, rowPath, p)
			}
			continue
		}
		rowPlace := r.places.add(rowPath, place{outer: p, tagged: t.Item, field: f})
		if t.Inside != nil {
			r.indexSet(t.Inside, row, rowPath, rowPlace)
		}
	}
}

// nearest returns the place at path or else the closest around it, and what remains of path.
func (x *placeIndex) nearest(path string) (p *place, rest string) {
	end := len(path)
	for x.byPath[path[:end]] == nil {
		end = max(strings.LastIndexAny(path[:end], ".["), 0)
	}
	return x.byPath[path[:end]], path[end:]
}

// want marks p for the validator, and the places that it must go through to get there.
func (p *place) want() {
	for ; p != nil && !p.wanted; p = p.outer {
		p.wanted = true
	}
}

// isValue reports whether p is a control with a value of its own.
func (p *place) isValue() bool { return p.field.Node != nil && p.field.IsField() }

// wants reports whether the validator should run the tag of the field at path.
// Inside a control's own value, such as a converter's struct, it runs them all.
func (x *placeIndex) wants(path []byte) bool {
	if p := x.byPath[string(path)]; p != nil {
		return p.wanted
	}
	p, _ := x.nearest(string(path))
	return p.wanted && p.isValue()
}
