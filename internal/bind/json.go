package bind

import (
	"encoding"
	"encoding/base64"
	"encoding/json"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/request"
)

// This file reads the values that encoding/json writes differently from HTML.

// isQuoted reports whether f's json tag has the option "string".
func isQuoted(f reflect.StructField) bool {
	_, options, found := strings.Cut(f.Tag.Get("json"), ",")
	return found && slices.Contains(strings.Split(options, ","), "string")
}

// Unquote undoes the json tag's option "string". s may be nil.
func (s *Slot) Unquote(value *request.JSON) *request.JSON {
	if s == nil || !s.quoted || value.Kind != request.String {
		return value
	}
	inner, ok := request.ParseJSON(value.Text, 0)
	isText := withoutPointers(s.Type).Kind() == reflect.String
	if !ok || isText != (inner.Kind == request.String) {
		return value
	}
	return inner
}

// UnwrapNull returns what an object such as {"String": "a", "Valid": true} holds
// for a t that is shaped like sql.Null, and any other value as it is. t may be nil.
func UnwrapNull(t reflect.Type, value *request.JSON) *request.JSON {
	if t == nil || value.Kind != request.Object {
		return value
	}
	t = withoutPointers(t)
	valid := value.Member("Valid")
	if !IsNullable(t) || valid == nil || valid.Kind != request.Bool {
		return value
	}
	if valid.Text == "false" {
		return &request.JSON{Kind: request.Null}
	}
	if inner := value.Member(t.Field(0).Name); inner != nil {
		return inner
	}
	return value
}

// Instant returns the time that value gives in RFC 3339, if the scale is one of dates or times.
func Instant(scale htmlvalue.Scale, value *request.JSON) (when time.Time, ok bool) {
	if !scale.IsCalendar() || value.Kind != request.String {
		return when, false
	}
	when, err := time.Parse(time.RFC3339, value.Text)
	return when, err == nil
}

// FromJSON returns the HTML value of an instant, a duration or bytes, written as
// encoding/json writes a t. It reports false for any other value. t may be nil.
func FromJSON(t reflect.Type, scale htmlvalue.Scale, value *request.JSON, loc *time.Location) (string, bool) {
	if when, ok := Instant(scale, value); ok {
		return fromInstant(scale, when, loc)
	}
	if t == nil {
		return "", false
	}
	switch {
	case value.Kind == request.Number && scale == htmlvalue.Time:
		if unit := clockUnit(withoutPointers(t)); unit != 0 {
			return fromClock(value.Text, unit)
		}
	case value.Kind == request.String && marshalsAsBase64(heldType(withoutPointers(t))):
		return fromBase64(value.Text)
	}
	return "", false
}

// RespellsJSON reports whether [Slot.Unquote] or [FromJSON] can change a string or number. s and t may be nil.
func RespellsJSON(s *Slot, t reflect.Type, scale htmlvalue.Scale) bool {
	return s != nil && s.quoted || scale.IsCalendar() || t != nil && marshalsAsBase64(heldType(withoutPointers(t)))
}

// fromInstant reads a time as a stored one is shown: a date by its own calendar, and the zero time as blank.
func fromInstant(scale htmlvalue.Scale, when time.Time, loc *time.Location) (string, bool) {
	if when.IsZero() {
		return "", true
	}
	if scale == htmlvalue.DateTime {
		when = when.In(loc)
	}
	text := positionOf(scale, when).Text
	return text, text != ""
}

// clockUnit returns what t counts since midnight, or 0.
func clockUnit(t reflect.Type) time.Duration {
	switch {
	case heldType(t) == durationType:
		return time.Nanosecond
	case IsNullable(t) && t.Field(0).Name == "Microseconds": // pgx's Time
		return time.Microsecond
	}
	return 0
}

func fromClock(digits string, unit time.Duration) (string, bool) {
	count, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || count < 0 || count >= int64(24*time.Hour/unit) {
		return "", false
	}
	midnight := htmlvalue.Time.Time(htmlvalue.Decimal{})
	return positionOf(htmlvalue.Time, midnight.Add(time.Duration(count)*unit)).Text, true
}

func marshalsAsBase64(t reflect.Type) bool {
	if t.Kind() != reflect.Slice || t.Elem().Kind() != reflect.Uint8 {
		return false
	}
	pointer := reflect.PointerTo(t)
	return !pointer.Implements(reflect.TypeFor[json.Marshaler]()) && !pointer.Implements(reflect.TypeFor[encoding.TextMarshaler]())
}

// fromBase64 reports false unless the bytes are text, so that clients can still send plain words.
func fromBase64(encoded string) (string, bool) {
	decoded, err := base64.StdEncoding.Strict().DecodeString(encoded)
	isBase64 := err == nil && !strings.ContainsAny(encoded, "\r\n") // The decoder would skip these.
	return string(decoded), isBase64 && decl.CheckText(decl.LF(string(decoded)), true) == nil
}

// heldType returns the type inside a sql.Null, or t.
func heldType(t reflect.Type) reflect.Type {
	if IsNullable(t) {
		return t.Field(0).Type
	}
	return t
}

func withoutPointers(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t
}
