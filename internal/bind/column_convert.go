package bind

import (
	"database/sql/driver"
	"fmt"
	"reflect"
	"strconv"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// column returns the converter for a database type, or nil when t is none or cannot hold the control's values.
func (s source) column(t reflect.Type) *Converter {
	// Those of database/sql bind by their shape, or not at all.
	if !IsColumn(t) || t.PkgPath() == "database/sql" || !s.suits(t) {
		return nil
	}
	if s.row && isDocument(t, s.Control.Name) {
		return nil
	}
	inUTC := dropsZone(t)
	return &Converter{
		blankIsValue: true, scansNull: true,
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			if v.IsBlank() && s.Control.Kind != decl.Checkbox {
				setNull(dst)
				return nil
			}
			scanned, ok := scanFirst(t, s.sources(v, loc, inUTC))
			if !ok {
				return unconvertible
			}
			dst.Set(scanned)
			return nil
		},
		get: s.fromColumn,
	}
}

// suits reports false when t is known to hold another sort of value than the control's.
func (s source) suits(t reflect.Type) bool {
	var sample decl.Value
	switch {
	case s.Control.Kind == decl.Checkbox:
		sample.Text = decl.Ticked
	case s.Scale == htmlvalue.Number:
		sample.Text = "12"
	case s.Scale != 0:
		sample = positionOf(s.Scale, time.Date(2025, time.June, 15, 9, 30, 0, 0, time.UTC))
	default:
		return true
	}
	_, ok := scanFirst(t, s.sources(&sample, time.UTC, false))
	return ok || ContentOf(t) == OtherContent
}

func setNull(dst reflect.Value) {
	if null, ok := scan(dst.Type(), nil); ok {
		dst.Set(null)
	} else {
		dst.SetZero() // The type has no NULL.
	}
}

// scanFirst returns a t made from the first of sources that it takes. A Scan may
// ignore a type that it does not know, so a zero result counts only as a last resort.
func scanFirst(t reflect.Type, sources []any) (found reflect.Value, ok bool) {
	for _, src := range sources {
		scanned, took := scan(t, src)
		switch {
		case !took:
		case !scanned.IsZero():
			return scanned, true
		case ColumnValue(scanned) != nil:
			found, ok = scanned, true
		}
	}
	return found, ok
}

// sources returns v in each type that a driver might send it in, the natural one first.
func (s source) sources(v *decl.Value, loc *time.Location, inUTC bool) []any {
	switch {
	case s.Control.Kind == decl.Checkbox:
		return []any{!v.IsBlank(), s.canonical(v.Text)}
	case s.Scale == htmlvalue.Number:
		if digits, ok := htmlvalue.PlainNumber(s.canonical(v.Text), 0); ok {
			return textSources(digits)
		}
		return nil
	case s.Scale == 0:
		return textSources(v.Text)
	}
	var when time.Time
	if s.instant(timeType).set(reflect.ValueOf(&when).Elem(), v, loc) != nil {
		return nil
	}
	if inUTC {
		when = when.UTC()
	}
	switch s.Scale {
	case htmlvalue.Time:
		clock := when.Format("15:04:05.999999")
		return []any{clock, []byte(clock), when}
	case htmlvalue.DateTime:
		return []any{when, when.Format(time.RFC3339Nano)}
	}
	return []any{when, when.Format(time.DateOnly)}
}

func textSources(text string) []any {
	sources := []any{text, []byte(text)}
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		sources = append(sources, n)
	}
	if _, ok := htmlvalue.Number.Parse(text); ok {
		f, _ := strconv.ParseFloat(text, 64) // HTML's numbers all fit.
		sources = append(sources, f)
	}
	if when, ok := parseTime(text); ok {
		sources = append(sources, when)
	}
	if on, ok := decl.ParseBool(text); ok && !isDigits(text) {
		sources = append(sources, on)
	}
	return sources
}

func isDigits(text string) bool {
	_, err := strconv.ParseUint(text, 10, 64)
	return err == nil
}

// timeLayouts are the ways in which databases write times.
var timeLayouts = []string{
	time.RFC3339, "2006-01-02 15:04:05Z07:00", "2006-01-02 15:04:05Z07", "2006-01-02T15:04:05", time.DateTime, time.DateOnly, time.TimeOnly,
}

func parseTime(text string) (time.Time, bool) {
	for _, layout := range timeLayouts {
		if when, err := time.Parse(layout, text); err == nil {
			return when, true
		}
	}
	return time.Time{}, false
}

// fromColumn makes a value of a database type. One that the control cannot
// show, such as the date "infinity", comes out blank, and stays if left so.
func (s source) fromColumn(src reflect.Value, loc *time.Location) decl.Value {
	value := ColumnValue(src)
	if value == nil {
		return decl.Value{}
	}
	if !s.Scale.IsCalendar() {
		return s.fromText(columnText(value))
	}
	when, ok := value.(time.Time)
	if !ok {
		if when, ok = parseTime(columnText(value)); !ok {
			return decl.Value{Text: columnText(value)}
		}
	}
	return s.instant(timeType).get(reflect.ValueOf(when), loc)
}

func columnText(value driver.Value) string {
	switch value := value.(type) {
	case nil:
		return ""
	case []byte:
		return string(value)
	case float64:
		return formatFloat(value, 64)
	case time.Time:
		if value.Location() == time.UTC && value.Equal(value.Truncate(24*time.Hour)) {
			return value.Format(time.DateOnly)
		}
		return value.Format(time.RFC3339Nano)
	}
	return fmt.Sprint(value)
}

// orColumn adds to the converter of a type that reads text. A database type's
// text is seldom in HTML's format for times, so it is scanned where that fails.
func (s source) orColumn(t reflect.Type, text *Converter) *Converter {
	if !s.Scale.IsCalendar() {
		return text
	}
	column := s.column(t)
	if column == nil {
		return text
	}
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			if text.set(dst, v, loc) == nil {
				return nil
			}
			return column.set(dst, v, loc)
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value {
			v := text.get(src, loc)
			if _, ok := s.Scale.Parse(v.Text); ok {
				return v
			}
			return column.get(src, loc)
		},
	}
}
