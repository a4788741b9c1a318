package request

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// ParseJSON reads one value, with at most depth arrays and objects inside one another.
func ParseJSON(text string, depth int) (*JSON, bool) {
	p := jsonParser{text: text, limits: &Limits{Keys: math.MaxInt, KeyLength: math.MaxInt, Depth: depth}}
	value, err := p.outermost()
	return &value, err == nil && p.pos == len(text)
}

// Member returns the last member of an object whose name is name in any case, or nil.
func (j *JSON) Member(name string) *JSON {
	for i := range slices.Backward(j.Members) {
		if strings.EqualFold(j.Members[i].Name, name) {
			return &j.Members[i].Value
		}
	}
	return nil
}

// Canonical returns a text that is equal for values that differ only in spaces,
// escapes and the order of members.
func (j *JSON) Canonical() string {
	var parts []string
	switch j.Kind {
	case Null:
		return "null"
	case String:
		return strconv.Quote(j.Text)
	case Array:
		for i := range j.Items {
			parts = append(parts, j.Items[i].Canonical())
		}
		return "[" + strings.Join(parts, ",") + "]"
	case Object:
		for i := range j.Members {
			parts = append(parts, strconv.Quote(j.Members[i].Name)+":"+j.Members[i].Value.Canonical())
		}
		slices.Sort(parts)
		return "{" + strings.Join(parts, ",") + "}"
	}
	return j.Text
}
