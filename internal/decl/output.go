package decl

import (
	"context"
	"reflect"
)

// An Output computes a control's text from the form's value, or from its row's.
type Output struct {
	Takes reflect.Type
	// Text is given a value that is assignable to Takes.
	Text func(ctx context.Context, value reflect.Value) string
}

// OutputClasses has the fields of form.OutputClasses, which documents them.
type OutputClasses struct{ Text string }
