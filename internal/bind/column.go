package bind

import (
	"database/sql"
	"database/sql/driver"
	"reflect"
	"sync"
	"time"

	"github.com/formwork/formwork/internal/htmlvalue"
)

// IsColumn reports whether t is a database type: both a sql.Scanner and a driver.Valuer.
func IsColumn(t reflect.Type) bool {
	pointer := reflect.PointerTo(t)
	return pointer.Implements(reflect.TypeFor[sql.Scanner]()) && pointer.Implements(reflect.TypeFor[driver.Valuer]())
}

// IsNullable reports whether t is shaped like sql.Null.
func IsNullable(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t.NumField() == 2 && t.Field(0).IsExported() &&
		t.Field(1).Name == "Valid" && t.Field(1).Type.Kind() == reflect.Bool
}

// isDocument reports whether the database type t has a field for the control called name, as
// a struct or map in a JSON column does. One value has none, or has Valid beside it.
func isDocument(t reflect.Type, name string) bool {
	if _, ok := Container(t); !ok {
		return false
	}
	if t.Kind() == reflect.Struct {
		if _, nullable := t.FieldByName("Valid"); nullable {
			return false
		}
	}
	_, err := Find(t, name)
	return err == nil
}

// Content is the sort of value that a database type holds.
type Content uint8

// The contents.
const (
	OtherContent Content = iota // it has a syntax of its own
	TextContent
	IntegerContent
	NumberContent
	BoolContent
	ClockContent // a time of day
	TimeContent  // a date, or a date and time
)

var contents sync.Map // of reflect.Type to Content

// ContentOf returns what the database type t holds. Its interfaces do not say,
// so it is found by scanning samples.
func ContentOf(t reflect.Type) Content {
	if known, ok := contents.Load(t); ok {
		content, _ := known.(Content)
		return content
	}
	content := findContent(t)
	contents.Store(t, content)
	return content
}

func findContent(t reflect.Type) Content {
	valueOf := func(sample any) driver.Value {
		if scanned, ok := scan(t, sample); ok {
			return ColumnValue(scanned)
		}
		return nil
	}
	const uuid = "123e4567-e89b-42d3-a456-426614174000"
	_, isTime := valueOf(time.Date(2025, time.June, 15, 0, 0, 0, 0, time.UTC)).(time.Time)
	switch {
	case valueOf(uuid) == uuid:
		return TextContent
	case isTime:
		return TimeContent
	case valueOf(true) == true:
		return BoolContent
	case equalsNumber(valueOf("1.5"), "1.5"), equalsNumber(valueOf(1.5), "1.5"):
		return NumberContent
	case equalsNumber(valueOf("12"), "12"), equalsNumber(valueOf(int64(12)), "12"):
		return IntegerContent
	case valueOf("09:30:00") != nil && valueOf("1 day") == nil: // An interval takes both.
		return ClockContent
	}
	return OtherContent
}

// equalsNumber reports whether value is the number that text spells.
func equalsNumber(value driver.Value, text string) bool {
	got, ok := htmlvalue.Number.Parse(columnText(value))
	want, _ := htmlvalue.Number.Parse(text)
	return ok && got.Cmp(want) == 0
}

// scan returns a new t that has scanned src.
func scan(t reflect.Type, src any) (scanned reflect.Value, ok bool) {
	defer func() { _ = recover() }() // Many a Scan asserts the one type that its driver sends.
	fresh := reflect.New(t)
	scanner, _ := reflect.TypeAssert[sql.Scanner](fresh)
	return fresh.Elem(), scanner.Scan(src) == nil
}

// ColumnValue returns the Value of a database type: nil for NULL, and when it has none to give.
func ColumnValue(column reflect.Value) driver.Value {
	defer func() { _ = recover() }() // A zero value may lack what its method needs.
	pointer := reflect.New(column.Type())
	pointer.Elem().Set(column)
	valuer, _ := reflect.TypeAssert[driver.Valuer](pointer)
	value, err := valuer.Value()
	if err != nil {
		return nil
	}
	return value
}

// dropsZone reports whether t stores a time's clock reading without its zone, and
// reads it back as UTC. pgx's Timestamp does, and types like it have its method.
func dropsZone(t reflect.Type) bool {
	_, found := reflect.PointerTo(t).MethodByName("TimestampValue")
	return found
}
