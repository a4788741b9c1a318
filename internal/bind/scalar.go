package bind

import (
	"encoding"
	"fmt"
	"reflect"
	"strconv"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/utils/dateutil"
)

var (
	timeType     = reflect.TypeFor[time.Time]()
	durationType = reflect.TypeFor[time.Duration]()
	unmarshaler  = reflect.TypeFor[encoding.TextUnmarshaler]()

	notInteger    = decl.Fail("integer")
	notNumber     = decl.Fail("number")
	notBoolean    = decl.Fail("boolean")
	unconvertible = decl.Fail("convert")
)

// scalar returns the converter for a type that holds one value itself, or nil.
func (s source) scalar(t reflect.Type) *Converter {
	calendar := s.Scale.IsCalendar()
	checkbox := s.Control.Kind == decl.Checkbox
	zero := reflect.Zero(t)
	isNumber := zero.CanInt() || zero.CanUint() || zero.CanFloat()
	isTime := t.Kind() == reflect.Struct && t.ConvertibleTo(timeType)

	switch {
	case isTime && calendar:
		return s.instant(t)
	case isTime && !s.untyped():
		return nil
	case t == durationType && s.Scale == htmlvalue.Time:
		return sinceMidnight()
	case t.Kind() == reflect.Bool && checkbox:
		return s.boolean()
	case calendar && t.Kind() == reflect.Struct && t.NumField() == 1 && t.Field(0).Anonymous && t.Field(0).Type == timeType:
		return firstField(s.instant(timeType))
	case isNumber && s.Scale == htmlvalue.Number && !readsNumbers(t):
		return number(t)
	case reflect.PointerTo(t).Implements(unmarshaler):
		return s.orColumn(t, s.unmarshaled(t))
	case t.Kind() == reflect.String && checkbox:
		return s.boolean()
	case t.Kind() == reflect.String:
		return stringConverter()
	case t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8 && !checkbox:
		return bytesConverter()
	case t.Kind() == reflect.Bool && s.untyped() && s.Control.Type != "text":
		return s.boolean()
	case isNumber && s.untyped():
		return number(t)
	}
	return nil
}

// readsNumbers reports whether t turns a number's text into a value in its own
// way, as an amount kept in cents does, rather than having names for its values.
func readsNumbers(t reflect.Type) bool {
	if !reflect.PointerTo(t).Implements(unmarshaler) {
		return false
	}
	_, ok := htmlvalue.Number.Parse(marshal(reflect.Zero(t)))
	return ok
}

// firstField binds a struct through its only field.
func firstField(inner *Converter) *Converter {
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			return inner.set(dst.Field(0), v, loc)
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value { return inner.get(src.Field(0), loc) },
	}
}

// untyped reports whether the control says nothing about what its text is.
func (s source) untyped() bool {
	switch s.Control.Type {
	case "", "text", "hidden", "select", "radio", "lookup":
		return s.Format == nil
	}
	return s.Control.Kind == decl.Choices
}

func stringConverter() *Converter {
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			dst.SetString(v.Text)
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value { return decl.Value{Text: src.String()} },
	}
}

func bytesConverter() *Converter {
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			dst.SetBytes([]byte(v.Text))
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value { return decl.Value{Text: string(src.Bytes())} },
	}
}

// boolean binds a bool, or a string behind a checkbox.
func (s source) boolean() *Converter {
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			on, ok := decl.ParseBool(v.Text)
			switch {
			case !ok:
				return notBoolean
			case dst.Kind() == reflect.String:
				dst.SetString(v.Text)
			default:
				dst.SetBool(on)
			}
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value {
			if src.Kind() == reflect.String {
				return s.fromText(src.String())
			}
			return s.fromText(strconv.FormatBool(src.Bool()))
		},
	}
}

// fromText makes a value of stored text, which behind a checkbox is ticked unless it says no.
func (s source) fromText(text string) decl.Value {
	if s.Control.Kind != decl.Checkbox {
		return decl.Value{Text: text}
	}
	if on, known := decl.ParseBool(text); known && !on {
		return decl.Value{}
	}
	return decl.Value{Text: decl.Ticked}
}

func (s source) instant(t reflect.Type) *Converter {
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			position, ok := s.Scale.Parse(v.Text)
			if !ok {
				return unconvertible
			}
			when := s.Scale.Time(position)
			if s.Scale == htmlvalue.DateTime {
				when, _ = dateutil.InLocation(when, loc) // The format rule refuses a skipped time.
			}
			if exact, ok := v.Instant(); ok {
				when = exact
			}
			pointer := dst.Addr()
			if t != timeType {
				pointer = pointer.Convert(reflect.PointerTo(timeType))
			}
			target, _ := reflect.TypeAssert[*time.Time](pointer)
			*target = when
			return nil
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value {
			if t != timeType {
				src = src.Convert(timeType)
			}
			when, _ := reflect.TypeAssert[time.Time](src)
			if when.IsZero() {
				return decl.Value{}
			}
			if s.Scale == htmlvalue.DateTime {
				when = when.In(loc)
			}
			return positionOf(s.Scale, when)
		},
	}
}

func positionOf(scale htmlvalue.Scale, when time.Time) decl.Value {
	position, ok := scale.FromTime(when)
	if !ok {
		return decl.Value{}
	}
	return decl.Value{Text: scale.Format(position)}
}

func sinceMidnight() *Converter {
	midnight := htmlvalue.Time.Time(htmlvalue.Decimal{})
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			position, ok := htmlvalue.Time.Parse(v.Text)
			if !ok {
				return unconvertible
			}
			dst.SetInt(int64(htmlvalue.Time.Time(position).Sub(midnight)))
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value {
			return positionOf(htmlvalue.Time, midnight.Add(time.Duration(src.Int())))
		},
	}
}

func (s source) unmarshaled(t reflect.Type) *Converter {
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			if s.Scale == htmlvalue.Number {
				if _, _, modest := htmlvalue.CutExponent(v.Text); !modest {
					return unconvertible
				}
			}
			fresh := reflect.New(t) // Unmarshaling into dst could write through its pointers.
			target, _ := reflect.TypeAssert[encoding.TextUnmarshaler](fresh)
			if target.UnmarshalText([]byte(s.canonical(v.Text))) != nil {
				return unconvertible
			}
			dst.Set(fresh.Elem())
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value { return s.fromOwnType(src) },
	}
}

// canonical spells text as Go's parsers expect: "1e3" as "1000", a tick as "true".
func (s source) canonical(text string) string {
	if s.Control.Kind == decl.Checkbox {
		return strconv.FormatBool(text != "")
	}
	if s.Whole {
		text, _ = htmlvalue.ParseInteger(text)
	}
	return text
}

// fromOwnType makes a value of an application's own type. A zero struct or array,
// such as an unset time or UUID, is blank, unless it is the number 0.
func (s source) fromOwnType(src reflect.Value) decl.Value {
	kind := src.Kind()
	if src.IsZero() && (kind == reflect.Struct || kind == reflect.Array || kind == reflect.Slice) && s.Scale != htmlvalue.Number {
		return decl.Value{}
	}
	return s.fromText(marshal(src))
}

func marshal(src reflect.Value) string {
	pointer := reflect.New(src.Type())
	pointer.Elem().Set(src)
	if m, ok := reflect.TypeAssert[encoding.TextMarshaler](pointer); ok {
		if text, err := m.MarshalText(); err == nil {
			return string(text)
		}
		return ""
	}
	if stringer, ok := reflect.TypeAssert[fmt.Stringer](pointer); ok {
		return stringer.String()
	}
	return fmt.Sprint(src)
}
