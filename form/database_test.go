package form_test

import (
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A scannedValue keeps whatever it is given. Its zero value is not its NULL.
type scannedValue struct {
	src  any
	null bool
}

func (c *scannedValue) Scan(src any) error {
	if fmt.Sprintf("%s", src) == "refused" {
		return errors.New("refused")
	}
	*c = scannedValue{src, src == nil}
	return nil
}

func (c scannedValue) Value() (driver.Value, error) { return c.src, nil }

// A scannedBytes asserts the one type that its driver sends.
type scannedBytes struct{ text string }

func (c *scannedBytes) Scan(src any) error {
	c.text = string(src.([]byte))
	return nil
}

func (c *scannedBytes) Value() (driver.Value, error) { return []byte(c.text), nil }

// A scannedTime reads only RFC 3339 as text, as the null packages' times do.
type scannedTime struct{ sql.NullTime }

func (c *scannedTime) UnmarshalText(text []byte) error {
	c.Valid = true
	return c.Time.UnmarshalText(text)
}

func (c scannedTime) MarshalText() ([]byte, error) { return c.Time.MarshalText() }

// A scannedDocument is a struct in a JSON column.
type scannedDocument struct{ City string }

func (*scannedDocument) Scan(any) error              { return errors.New("not JSON") }
func (scannedDocument) Value() (driver.Value, error) { return "{}", nil }

func TestADatabaseTypeScansTheControlsNaturalValue(t *testing.T) {
	tokyo := time.FixedZone("Tokyo", 9*60*60)
	for _, c := range []struct {
		control controls.FormControl
		sent    string
		want    any
		shown   string
	}{
		{controls.Text("v", "V"), "a b", "a b", `value="a b"`},
		{controls.Text("v", "V"), "", nil, "!value=\"a"},
		{controls.Number("v", "V"), "1.50e1", "15.0", `value="15.0"`},
		{controls.Integer("v", "V"), "1e3", "1000", `value="1000"`},
		{controls.Checkbox("v", "V"), "on", true, "checked"},
		{controls.Checkbox("v", "V"), "", false, "!checked"},
		{controls.Date("v", "V"), "2027-03-04", time.Date(2027, 3, 4, 0, 0, 0, 0, time.UTC), `value="2027-03-04"`},
		{controls.DateTime("v", "V"), "2027-03-04T09:00", time.Date(2027, 3, 4, 9, 0, 0, 0, tokyo), `value="2027-03-04T09:00"`},
		{controls.Time("v", "V"), "09:30", "09:30:00", `value="09:30"`},
	} {
		f := singleForm[scannedValue](c.control).Location(tokyo)
		s := mustPost(t, f, vEquals(c.sent))
		wantValue(t, s, single[scannedValue]{scannedValue{c.want, c.want == nil}})
		wantMarkup(t, f.Fill(s.Value()), c.shown)
	}
}

func TestDatabaseTypes(t *testing.T) {
	text := controls.Text("v", "V")
	t.Run("a blank leaves a pointer nil", func(t *testing.T) {
		wantValue(t, mustPost(t, singleForm[*scannedValue](text), "v="), single[*scannedValue]{})
	})
	t.Run("a JSON null is scanned", func(t *testing.T) {
		s := mustEdit(t, singleForm[scannedValue](text), jsonRequest(`{"v":null}`), single[scannedValue]{scannedValue{src: "a"}})
		wantValue(t, s, single[scannedValue]{scannedValue{null: true}})
	})
	t.Run("a refusal is an error on the field", func(t *testing.T) {
		wantErrors(t, mustPost(t, singleForm[scannedValue](text), "v=refused"), "v:convert")
	})
	t.Run("a type that takes only bytes gets them, and its zero for a blank", func(t *testing.T) {
		f := singleForm[scannedBytes](text)
		stored := mustPost(t, f, "v=abc").Value()
		wantMarkup(t, f.Fill(stored), `value="abc"`)
		wantValue(t, mustEdit(t, f, postRequest("v="), stored), single[scannedBytes]{})
	})
	t.Run("a time whose text is not HTML's is scanned", func(t *testing.T) {
		f := singleForm[scannedTime](controls.Date("v", "V"))
		s := mustPost(t, f, "v=2027-03-04")
		wantErrors(t, s, "")
		wantMarkup(t, f.Fill(s.Value()), `value="2027-03-04"`)
	})
	t.Run("the types of database/sql still refuse a control of another sort", func(t *testing.T) {
		_, err := form.Build[single[sql.NullBool]]("f", text)
		if err == nil || !strings.Contains(err.Error(), "cannot bind") {
			t.Errorf("got %v", err)
		}
	})
	t.Run("rows of documents bind field by field", func(t *testing.T) {
		f := singleForm[[]scannedDocument](controls.Repeat("v", "V", controls.Text("city", "City")))
		wantValue(t, mustPost(t, f, "v.0.city=Oslo"), single[[]scannedDocument]{[]scannedDocument{{"Oslo"}}})
	})
}
