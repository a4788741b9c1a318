package submission

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/plan"
)

// A placeIndex ties the validator's paths, such as "Items[0].Qty", to the fields that tags concern in this request.
type placeIndex struct {
	byPath  map[string]*place
	byField map[Field]*place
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
		top := new(place)
		r.places = &placeIndex{byPath: map[string]*place{"": top}, byField: map[Field]*place{}}
		r.indexSet(r.Tags.Root, &r.Root, "", top)
	}
	for _, p := range r.places.byPath {
		p.wanted, p.refused = false, false
	}
	return r.places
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
			r.places.byPath[path] = &place{outer: p, field: holder.field, inside: holder.inside, complete: holder.complete, embeddedIn: set}
		}
		p, path = r.places.byPath[path], path+"."
	}
	return p
}

func (r *tagRun) indexField(t *plan.Tagged, f Field, path string, outer *place) {
	if !r.isSubject(f) {
		return
	}
	p := &place{outer: outer, tagged: t, field: f}
	r.places.byPath[path], r.places.byField[f] = p, p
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
		rowPlace := &place{outer: p, tagged: t.Item, field: f}
		r.places.byPath[rowPath] = rowPlace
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
