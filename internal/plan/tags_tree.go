package plan

import (
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/tags"
)

// Tags is what the `validate` tags of the bound struct ask for.
type Tags struct {
	Engine *tags.Engine
	Root   *TaggedSet
	// Others are the controls that tags name, by the numbers that they were given.
	Others []*Node
	// Strict reports that the form has StrictTags, and RunsValidator that the
	// validator judges something: a field, or through StrictTags a whole struct.
	Strict, RunsValidator bool
}

// A TaggedSet is a struct or map with something to check: the form's value, a group's or a row's.
type TaggedSet struct {
	Type    reflect.Type
	Nodes   []*Node // all that bind to it
	Members []*Tagged
	// StructLevel are the index paths of it, and of structs embedded in it, that have a struct-level validation.
	StructLevel [][]int
	// Judged reports that the validator runs those as it goes through the whole value.
	Judged bool
}

// A Tagged is a control with something to check, in it or inside it.
type Tagged struct {
	*Node
	Check        *tags.Check // nil when nothing of its own tag is left to run
	RequiredTest decl.Test   // of a field: what filled in means
	Omit         tags.Omit
	Strict       bool
	// Legible reports that the validator, given the whole value, reads the tag rightly.
	Legible bool
	// TripsOnNil reports that it does so only while the field is not nil.
	TripsOnNil bool
	// PassesNil reports that the validator passes a nil pointer here.
	PassesNil bool
	// IsConverted reports that the validator checks something else in place of the group, the list or its rows.
	IsConverted bool

	// GoPath is what the validator calls the field inside its set: "Base.City" in a struct, "[city]" in a map.
	GoPath string
	// ParentIndex and ParentType are the index path and type of the struct that declares the field; nil for a map.
	ParentIndex []int
	ParentType  reflect.Type
	// Embedders are the embedded structs around it, the outermost first.
	Embedders []Embedder

	Inside  *TaggedSet // a group's, or each row's
	Item    *Tagged    // what follows a list's dive: for its plain value, or for the row as a whole
	Dives   bool       // a list's tag has a dive
	RowOmit tags.Omit  // the omission there
}

// An Embedder is an embedded struct through which a field is promoted.
type Embedder struct {
	Index []int
	Omit  tags.Omit
}

// IsJudged reports whether the validator's run over the whole value decides t, rather than t.Check by itself.
func (t *Tagged) IsJudged() bool { return t.Strict && t.Legible }

// HasPrefix reports whether the field at an index path is at or inside the one at prefix.
func HasPrefix(index, prefix []int) bool {
	return len(index) >= len(prefix) && slices.Equal(index[:len(prefix)], prefix)
}

// nodeAt returns the node that binds to the field at an index path, or to a value around it; nil for none.
func nodeAt(nodes []*Node, index []int) *Node {
	for _, n := range nodes {
		own := n.Slot.Field.Index
		if len(own) == 0 || !HasPrefix(index, own) {
			continue
		}
		if n.IsGroup() && len(index) > len(own) {
			return nodeAt(BoundNodes(n.Children), index[len(own):])
		}
		return n
	}
	return nil
}
