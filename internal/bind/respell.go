package bind

import (
	"reflect"
	"strings"
	"sync"
	"time"

	"github.com/gorilla/schema"

	"github.com/formwork/formwork/internal/decl"
)

// This file reads what gorilla/schema takes and HTML does not: clients of an older handler still send it.

// A respeller makes an HTML value of text in another format.
type respeller func(text string, loc *time.Location) (decl.Value, bool)

// Respell returns the HTML value of a text that is not in the control's format, if the
// application's converter can read it or, under strict tags, gorilla/schema itself.
func (c *Converter) Respell(text string, loc *time.Location) (decl.Value, bool) {
	if c.respell == nil || decl.CheckText(text, false) != nil {
		return decl.Value{}, false
	}
	return c.respell(text, loc)
}

// CanRespell reports whether [Converter.Respell] may ever succeed.
func (c *Converter) CanRespell() bool { return c.respell != nil }

var plainDecoder = sync.OnceValue(schema.NewDecoder)

// respeller returns nil unless t is a time, number or bool of Go's own, in a control with a format for it.
func (s source) respeller(t reflect.Type) respeller {
	hasFormat := s.Scale.IsCalendar() || s.Control.Type == "number" || s.Control.Kind == decl.Checkbox
	if !hasFormat || s.Control.SeveralTexts {
		return nil
	}
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	decoder := s.Tools.Decoder
	switch {
	case builtIn(t) && t.Kind() != reflect.String && hasConverter(decoder, t):
	case IsNullable(t) && !Decodes(decoder, t):
		return s.respeller(t.Field(0).Type)
	case builtIn(t) && t.Kind() != reflect.String && t.Kind() != reflect.Slice && s.isStrict():
		decoder = plainDecoder()
	default:
		return nil
	}
	decode, converter := decodeWith(decoder, t), s.converter(t)
	if converter == nil {
		return nil
	}
	return func(text string, loc *time.Location) (decl.Value, bool) {
		decoded, ok := decode(text)
		if !ok {
			return decl.Value{}, false
		}
		value := converter.get(decoded, loc)
		if IsNullable(t) {
			decoded = decoded.Field(0)
		}
		if when, isTime := reflect.TypeAssert[time.Time](decoded); isTime && !when.IsZero() {
			value.SetInstant(when)
			return value, value.Text != ""
		}
		_, readable := s.Scale.Parse(value.Text) // NaN is not.
		return value, readable || value.IsBlank() || s.Scale == 0
	}
}

// maxItems bounds what one text is split into. The last piece then holds the rest, and is refused.
const maxItems = 10_000

// SplitItems returns the items of a list that text stands for. As in gorilla/schema, "4,8" is
// two numbers, bools or converted values unless it is one, while a string keeps its commas.
func (c *Converter) SplitItems(text string) []string {
	if c.isOneItem == nil || !strings.Contains(text, ",") || c.isOneItem(text) {
		return []string{text}
	}
	return strings.SplitN(text, ",", maxItems)
}

// oneItemTest returns a test of whether a text with a comma is a single item of type t, or nil when it always is.
func (s source) oneItemTest(t reflect.Type) func(string) bool {
	if t = withoutPointers(t); s.list && t.Kind() == reflect.Slice {
		return source{Checks: s.Checks}.oneItemTest(t.Elem())
	}
	zero := reflect.Zero(t)
	isBasic := zero.CanInt() || zero.CanUint() || zero.CanFloat() || t.Kind() == reflect.Bool
	switch {
	case s.list, s.Control.Regional: // A region may write 1,5.
		return nil
	case Decodes(s.Tools.Decoder, t) && (s.Control.Options == nil || s.Control.LoadOptions != nil):
		decode := decodeWith(s.Tools.Decoder, t)
		return func(text string) bool {
			if decl.CheckText(text, false) != nil {
				return true
			}
			_, ok := decode(text)
			return ok
		}
	case Decodes(s.Tools.Decoder, t), isBasic && !reflect.PointerTo(t).Implements(unmarshaler):
		return func(text string) bool {
			_, isOption := s.Control.Options.Find(text)
			return isOption
		}
	}
	return nil
}
