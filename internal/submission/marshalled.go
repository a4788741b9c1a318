package submission

import (
	"reflect"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/utils/dateutil"
)

// What a handler marshals with encoding/json, it can take back. Texts lose some
// of what JSON says, such as an instant's offset, so later stages can ask for the value itself.

// jsonValues holds the JSON that fields were sent, where it may matter. It may be nil.
type jsonValues map[*state]*request.JSON

// unwrapJSON notes the value that f was sent, and returns it without encoding/json's wrappings.
func (s *Submission) unwrapJSON(f Field, value *request.JSON) *request.JSON {
	if !f.IsField() {
		return value
	}
	value = f.Slot.Unquote(value)
	s.noteJSON(f, value)
	return bind.UnwrapNull(f.GoType(), value)
}

func (s *Submission) noteJSON(f Field, value *request.JSON) {
	if s.source == fromStored || f.Checks.Scale == htmlvalue.DateTime {
		if s.jsonValues() == nil {
			s.needExtras().jsonValues = jsonValues{}
		}
		s.jsonValues()[f.state()] = value
	}
}

// isNullable reports whether value is a sql.Null for f, whose node may be nil.
func isNullable(f Field, value *request.JSON) bool {
	return f.Node != nil && bind.UnwrapNull(f.GoType(), value) != value
}

// marshalledTexts returns what f's control would send for a value that encoding/json spells differently.
func (s *Submission) marshalledTexts(f Field, value *request.JSON) ([]string, bool) {
	if !f.IsField() {
		return nil, false
	}
	if option, ok := f.Spellings[value.Text]; ok && value.Kind != request.String {
		return []string{option}, true
	}
	if f.ChoosesSeveral() {
		return nil, false
	}
	text, ok := bind.FromJSON(f.GoType(), f.Checks.Scale, value, s.Location)
	if !ok {
		return nil, false
	}
	if formatter, formats := f.Codec.(decl.Formatter); formats && text != "" {
		return formatter.Format(s.subjectFor(f.Checks, f.Value()), nil, text), true
	}
	return []string{text}, true
}

// source returns the Go value that f, a field of a stored record, was loaded from.
func (f Field) source() reflect.Value {
	holder := f.Record.source()
	if f.Parent != nil && f.Parent.Scope == f.Scope {
		holder = Field{f.Record, f.Parent}.source()
	}
	if f.Slot == nil {
		return holder
	}
	return f.Slot.Get(holder)
}

// marshalledText is what encoding/json writes for f, a field of a stored record.
func marshalledText(f Field) string { return bind.Marshal(f.source()) }

// sentText is what f was sent, spelled as marshalledText spells it.
func (v jsonValues) sentText(f Field) string {
	if value := v[f.state()]; value != nil {
		return value.Canonical()
	}
	return ""
}

// echoesStored reports whether f was sent exactly what encoding/json writes for its stored value.
func (s *Submission) echoesStored(f Field) bool {
	value := s.jsonValues()[f.state()]
	if value == nil || value.Kind == request.Null || f.IsSecret() || !f.IsBound {
		return false
	}
	return bind.Echoes(value, Field{f.Record.stored, f.Node}.source())
}

// resendStored reads f as if an untouched control had sent it, so its rules run and its value stays exactly.
func (s *Submission) resendStored(f Field) {
	if f.WriteOnly {
		s.keep(f)
		return
	}
	st, stored := f.state(), f.stored()
	*st = state{presence: present, loaded: stored.loaded, sent: s.texts(f.Node, stored, nil)}
	if f.NeverBlank { // No browser has moved the value into range.
		st.sent = []string{s.blankUnlessSet(f.Node, stored)}
	}
	s.readValue(f)
	f.markUntouched()
}

// instant returns the time that f was sent in RFC 3339.
func (v jsonValues) instant(f Field) (time.Time, bool) {
	if v == nil || !f.Checks.Scale.IsCalendar() {
		return time.Time{}, false
	}
	value := v[f.state()]
	if value == nil {
		return time.Time{}, false
	}
	when, ok := bind.Instant(f.Checks.Scale, bind.UnwrapNull(f.GoType(), value))
	return when, ok && !when.IsZero()
}

// isStoredInstant reports whether when, which f was sent, is its stored time to the millisecond.
func (s *Submission) isStoredInstant(f Field, when time.Time) bool {
	if !f.IsBound {
		return false
	}
	stored := f.Converter.Get(Field{f.Record.stored, f.Node}.source(), fixedZone(when.In(s.Location)))
	return f.Canonical(stored.Text) == f.Canonical(f.Value().Text)
}

// zoneOf returns the location in which when's clock time means when. That is
// loc, except in the second of two hours that a clock change makes alike.
func zoneOf(when time.Time, loc *time.Location) *time.Location {
	local := when.In(loc)
	if earlier, _ := dateutil.InLocation(local, loc); earlier.Equal(when) {
		return loc
	}
	return fixedZone(local)
}

func fixedZone(t time.Time) *time.Location { return time.FixedZone(t.Zone()) }
