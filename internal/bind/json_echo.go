package bind

import (
	"encoding/json"
	"math"
	"reflect"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/request"
)

// Marshal returns the canonical text of what encoding/json writes for v, or "" if it cannot.
func Marshal(v reflect.Value) string {
	if value, ok := marshalled(v); ok {
		return value.Canonical()
	}
	return ""
}

// Echoes reports whether value is what encoding/json writes for v, apart from spaces, escapes and the order of members.
func Echoes(value *request.JSON, v reflect.Value) bool {
	written, ok := marshalled(v)
	if !ok || written.Kind != value.Kind {
		return false
	}
	if value.Kind == request.Object || value.Kind == request.Array {
		return value.Canonical() == written.Canonical()
	}
	return value.Text == written.Text
}

// marshalled returns what encoding/json writes for v.
func marshalled(v reflect.Value) (request.JSON, bool) {
	const deepest = 1000
	if !v.IsValid() {
		return request.JSON{}, false
	}
	if kind, text, ok := marshalledScalar(v); ok {
		return request.JSON{Kind: kind, Text: text}, true
	}
	pointer := reflect.New(v.Type()) // MarshalJSON may have a pointer receiver.
	pointer.Elem().Set(v)
	text, err := json.Marshal(pointer.Interface())
	if err != nil {
		return request.JSON{}, false
	}
	value, ok := request.ParseJSON(string(text), deepest)
	return *value, ok
}

// marshalledScalar spares the usual values of Go's own types the trip through encoding/json. It reports false for any other.
func marshalledScalar(v reflect.Value) (kind request.Kind, text string, ok bool) {
	switch {
	case v.Type() == timeType:
		when, _ := reflect.TypeAssert[time.Time](v)
		written, err := when.AppendText(make([]byte, 0, len(time.RFC3339Nano)))
		return request.String, string(written), err == nil
	case v.Type().PkgPath() != "": // It may marshal itself.
	case (v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface) && !v.IsNil():
		return marshalledScalar(v.Elem())
	case v.Kind() == reflect.String:
		return request.String, v.String(), utf8.ValidString(v.String())
	case v.Kind() == reflect.Bool:
		return request.Bool, strconv.FormatBool(v.Bool()), true
	case v.CanInt():
		return request.Number, strconv.FormatInt(v.Int(), 10), true
	case v.CanUint():
		return request.Number, strconv.FormatUint(v.Uint(), 10), true
	case v.CanFloat() && hasNoExponent(v.Float()):
		return request.Number, strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits()), true
	}
	return request.Null, "", false
}

// hasNoExponent is true well inside the range in which encoding/json writes none.
func hasNoExponent(f float64) bool { return f == 0 || 1e-5 < math.Abs(f) && math.Abs(f) < 1e20 }
