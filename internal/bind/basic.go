package bind

import (
	"reflect"

	"github.com/formwork/formwork/internal/decl"
)

// IsBasic reports whether t is a string, number or bool that binds with none of the application's code between.
func IsBasic(t reflect.Type, tools decl.Tools) bool {
	zero := reflect.Zero(t)
	isScalar := t.Kind() == reflect.String || t.Kind() == reflect.Bool || zero.CanInt() || zero.CanUint() || zero.CanFloat()
	hasOwnWay := t == durationType || reflect.PointerTo(t).Implements(unmarshaler) || IsColumn(t) || Decodes(tools.Decoder, t)
	return isScalar && !hasOwnWay
}
