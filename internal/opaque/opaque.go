// Package opaque lets one public package hand internal data to another without
// adding it to the API. A public type declared as
//
//	type Rule opaque.Box[decl.Rule]
//
// shows only its own methods, and only this module can look inside.
package opaque

// Box holds a pointer that outside code cannot reach.
type Box[T any] struct{ v *T }

// Wrap puts v in the public type B.
func Wrap[B ~struct{ v *T }, T any](v *T) B { return B(Box[T]{v: v}) }

// Open returns what b holds: nil for a zero B.
func Open[B ~struct{ v *T }, T any](b B) *T { return Box[T](b).v }
