package tags

import (
	"context"
	"reflect"
	"strconv"
	"time"

	"github.com/formwork/formwork/internal/bind"
)

var timeType = reflect.TypeFor[time.Time]()

// Checked returns the type that built-in tags check for a t: what is behind its
// pointers, inside its sql.Null, or the Value of another database type.
func (e *Engine) Checked(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer || e.isNullable(t) && !e.isColumn(t) {
		if t.Kind() == reflect.Pointer {
			t = t.Elem()
		} else {
			t = t.Field(0).Type
		}
	}
	if !e.isColumn(t) {
		return t
	}
	switch bind.ContentOf(t) {
	case bind.IntegerContent:
		return reflect.TypeFor[int64]()
	case bind.NumberContent:
		return reflect.TypeFor[float64]()
	case bind.BoolContent:
		return reflect.TypeFor[bool]()
	case bind.TimeContent:
		return timeType
	case bind.TextContent, bind.ClockContent:
		return reflect.TypeFor[string]()
	}
	return reflect.TypeFor[any]()
}

// checked is [Engine.Checked] for a value. It returns the zero Value for nil and
// NULL. nullable reports that v could have been one, so that its zero is a value.
func (e *Engine) checked(v reflect.Value) (value reflect.Value, nullable bool) {
	for v.IsValid() {
		switch kind := v.Kind(); {
		case kind == reflect.Pointer, kind == reflect.Interface:
			v, nullable = v.Elem(), true
		case kind != reflect.Struct:
			return v, nullable
		case e.isColumn(v.Type()):
			return e.columnValue(v), nullable || bind.ColumnValue(reflect.Zero(v.Type())) == nil
		case e.isNullable(v.Type()):
			v, nullable = insideNull(v), true
		default:
			return v, nullable
		}
	}
	return v, nullable
}

// ownValue returns what the application's validations get of v. Unless its tag is strict, that is without its sql.Null.
func (e *Engine) ownValue(v reflect.Value, strict bool) reflect.Value {
	for v = bind.Peek(v); !strict && v.IsValid() && e.isNullable(v.Type()); {
		v = bind.Peek(insideNull(v))
	}
	return v
}

func insideNull(v reflect.Value) reflect.Value {
	if !v.Field(1).Bool() {
		return reflect.Value{}
	}
	return v.Field(0)
}

func (e *Engine) isNullable(t reflect.Type) bool { return bind.IsNullable(t) && !e.Converts(t) }

// isColumn reports whether tags check the Value of a t. A time, and what a sql.Null holds, say more by themselves.
func (e *Engine) isColumn(t reflect.Type) bool {
	switch {
	case t.Kind() != reflect.Struct, t.ConvertibleTo(timeType):
		return false
	case bind.IsNullable(t) && t.Field(0).Type.Kind() != reflect.Array: // The array is a UUID's bytes.
		return false
	}
	return bind.IsColumn(t) && !e.Converts(t)
}

// wraps reports whether the validator by itself would take a t for a struct, and miss the value in it.
func (e *Engine) wraps(t reflect.Type) bool {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return e.isNullable(t) || e.isColumn(t)
}

// columnValue returns the Value of a database type, as the type that Checked promised.
func (e *Engine) columnValue(column reflect.Value) reflect.Value {
	value := bind.ColumnValue(column)
	if bytes, ok := value.([]byte); ok {
		value = string(bytes)
	}
	want := e.Checked(column.Type())
	text, isText := value.(string)
	switch {
	case value == nil, want.Kind() == reflect.Interface, reflect.TypeOf(value) == want:
		return reflect.ValueOf(value)
	case isText && want.Kind() == reflect.Int64:
		n, _ := strconv.ParseInt(text, 10, 64) // Out of range, it is the nearest.
		return reflect.ValueOf(n)
	case isText && want.Kind() == reflect.Float64:
		f, _ := strconv.ParseFloat(text, 64) // Likewise.
		return reflect.ValueOf(f)
	case text == "infinity" && want == timeType:
		return reflect.ValueOf(time.Unix(1<<60, 0))
	case isNumber(want) && isNumber(reflect.TypeOf(value)):
		return reflect.ValueOf(value).Convert(want)
	}
	return reflect.Zero(want)
}

// hasValue reports whether v passes required, as the validator means it. A database type passes unless it is NULL.
func (e *Engine) hasValue(v reflect.Value) bool {
	value, nullable := e.checked(v)
	return nullable && value.IsValid() && !isList(value.Kind()) || !e.Omits(OmitEmpty, v)
}

// Omits reports whether v skips the tags that follow omit, and those of the fields inside it.
func (e *Engine) Omits(omit Omit, v reflect.Value) bool {
	if omit == OmitNothing {
		return false
	}
	value, _ := e.checked(v)
	isPointer := v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface
	switch {
	case !value.IsValid():
		return true
	case value.Kind() == reflect.Slice, value.Kind() == reflect.Map:
		return value.IsNil() || omit == OmitZero && value.Len() == 0
	case omit == OmitNil, omit == OmitEmpty && isPointer:
		return false
	case e.Converts(value.Type()):
		refusal, _ := run(context.Background(), e.validator(), value.Interface(), nil, "required")
		return refusal != nil
	}
	return value.IsZero()
}

// opaque reports whether only a request can show what the validator will see of a t.
func (e *Engine) opaque(t reflect.Type) bool { return t.Kind() == reflect.Interface || e.Converts(t) }

// listOf wraps v for a tag that starts with dive. Given a struct by itself, the
// validator would ignore the tag and check the struct's own fields.
func listOf(v reflect.Value) any { return [1]any{pass(v)} }

// pass returns v for the validator, without a copy where it can.
func pass(v reflect.Value) any {
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	return v.Interface()
}
