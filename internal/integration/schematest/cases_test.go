package schematest

import (
	"context"
	"encoding/json"
	"testing"
	"unicode"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// wantAgreement needs the schema to give exactly Parse's verdict on each body.
func wantAgreement[T any](t *testing.T, f *form.Form[T], bodies ...string) {
	t.Helper()
	text, err := f.JSONSchema(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	schema := compile(t, text)
	for _, body := range bodies {
		s, err := f.Parse(post([]byte(body)))
		if err != nil {
			t.Fatal(err)
		}
		if verdict := schema.Validate(decode(body)); (verdict == nil) != s.Valid() {
			t.Errorf("%s: Parse says %v, and the schema %v", body, s.Errors(), verdict)
		}
	}
}

func TestConditionsReachIntoRowsAndThroughEachOther(t *testing.T) {
	f := form.New[map[string]any]("f",
		controls.Checkbox("ship", "Ship"),
		controls.Radios("speed", "Speed", options("slow", "fast")...).When("ship"),
		controls.Text("why", "Why").RequiredWhen("speed", ""),
		controls.Repeat("rows", "Rows",
			controls.Checkbox("fragile", "Fragile"),
			controls.Integer("cover", "Cover").When("speed", "fast").RequiredWhen("fragile").Max(9),
		),
	)
	wantAgreement(t, f, `{}`, `{"why": "x"}`, `{"speed": "fast"}`, `{"speed": "odd", "why": "x"}`, `{"ship": true, "speed": "odd"}`,
		`{"ship": true, "speed": "slow", "rows": [{"fragile": true, "cover": 10}]}`,
		`{"ship": true, "speed": "fast", "rows": [{}, {"fragile": true}]}`,
		`{"ship": true, "speed": "fast", "rows": [{"cover": 10}]}`,
		`{"ship": true, "speed": "fast", "rows": [{}, {"fragile": true, "cover": 9}]}`)
}

func TestAGroupWithAPrefixMayAlsoBeSentFlat(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Group("to", "To", controls.Text("city", "City").Required()).Prefix("to_"))
	wantAgreement(t, f, `{}`, `{"to": {}}`, `{"to": {"city": "Rome"}}`, `{"to_city": "Rome"}`)
}

func TestOptionsAreThoseOfTheirParent(t *testing.T) {
	cities := func(_ context.Context, country string) ([]controls.Option, error) { return options(country + "1"), nil }
	f := form.New[map[string]any]("f",
		controls.Select("country", "Country", options("de", "fr")...), controls.Select("city", "City").OptionsBy("country", cities))
	wantAgreement(t, f, `{}`, `{"city": "de1"}`, `{"country": "de", "city": "de1"}`, `{"country": "de", "city": "fr1"}`)
}

func TestADerivedFormsTagsAreInItsSchema(t *testing.T) {
	type booking struct {
		Name   string   `schema:"name" validate:"required,max=3"`
		Guests int      `schema:"guests" validate:"min=1,max=8"`
		Lang   string   `schema:"lang,default:en" validate:"oneof=en de"`
		Tags   []string `schema:"tags" validate:"max=1,dive,alpha"`
	}
	bodies := []string{
		`{"name": "Ana", "guests": 1}`, `{"name": "Anna", "guests": 1}`, `{"guests": 1}`, `{"name": "Ana"}`, `{"name": "Ana", "guests": 9}`,
		`{"name": "Ana", "guests": 1, "lang": "fr"}`, `{"name": "Ana", "guests": 1, "lang": ""}`, `{"name": "Ana", "guests": 1, "tags": ["a"]}`,
		`{"name": "Ana", "guests": 1, "tags": ["1"]}`, `{"name": "Ana", "guests": 1, "tags": ["a", "b"]}`,
	}
	wantAgreement(t, form.FromStruct[booking]("f"), bodies...)
	wantAgreement(t, form.FromStruct[booking]("f", form.StrictTags()), bodies...)
}

func TestEveryMarkThatIsDroppedFromAnAddressIsAdmitted(t *testing.T) {
	var bodies []string
	for r := range unicode.MaxRune {
		if unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point) {
			body, _ := json.Marshal(map[string]string{"phone": string(r) + "123"})
			bodies = append(bodies, string(body))
		}
	}
	wantAgreement(t, form.New[map[string]any]("f", controls.Tel("phone", "Phone").Pattern("[0-9]+")), bodies...)
}
