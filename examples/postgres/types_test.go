package main

import (
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/shopspring/decimal"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type holder[V any] struct{ V V }

// wantShown binds sent to a V, and checks what the control then shows of it.
func wantShown[V any](t *testing.T, c controls.FormControl, sent, shown string) {
	t.Helper()
	f := form.New[holder[V]]("f", c).Location(tokyo)
	s, err := f.ParseValues(t.Context(), url.Values{"v": {sent}})
	if err != nil || !s.Valid() {
		t.Fatalf("%T refuses %q: %v %v", *new(V), sent, err, s.Errors())
	}
	var page strings.Builder
	if err := f.Fill(s.Value()).Render(t.Context(), &page); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(page.String(), fmt.Sprintf("value=%q", shown)) {
		t.Errorf("%T does not show %q as %q:\n%s", *new(V), sent, shown, &page)
	}
}

func TestDatabaseTypesShowWhatTheyWereSent(t *testing.T) {
	text, number := controls.Text("v", "V"), controls.Number("v", "V")
	for sent, shown := range map[string]string{"1.50": "1.50", "1e3": "1000", "-.5": "-0.5", "125E-5": "0.00125", "007": "7", "0": "0"} {
		wantShown[pgtype.Numeric](t, number, sent, shown)
	}
	wantShown[*pgtype.Numeric](t, controls.Integer("v", "V"), "2.0", "2")
	wantShown[decimal.Decimal](t, number, "0.10000000000000000001", "0.10000000000000000001")
	wantShown[decimal.NullDecimal](t, number, "1.5", "1.5")
	wantShown[pgtype.Float8](t, number, "1.5", "1.5")
	wantShown[uuid.UUID](t, text, referrer, referrer)
	wantShown[uuid.NullUUID](t, text, referrer, referrer)
	wantShown[*pgtype.UUID](t, text, strings.ToUpper(referrer), referrer)
	wantShown[pgtype.Interval](t, text, "2 days 01:00:00", "2 day 01:00:00")
	wantShown[pgtype.Date](t, controls.Month("v", "V"), "2027-03", "2027-03")
	wantShown[pgtype.Date](t, controls.Week("v", "V"), "2027-W09", "2027-W09")
	wantShown[pgtype.Date](t, text, "2027-03-04", "2027-03-04")
	wantShown[pgtype.Timestamptz](t, controls.Hidden("v"), "2027-03-04T09:00:00.5Z", "2027-03-04T09:00:00.5Z")
	wantShown[pgtype.Time](t, controls.Time("v", "V"), "00:00", "00:00")
}

func TestListsOfDatabaseTypes(t *testing.T) {
	type value struct {
		Owners []pgtype.UUID
		Times  []pgtype.Timestamptz
	}
	f := form.New[value]("f",
		controls.CheckList("owners", "Owners", controls.Option{Value: referrer}),
		controls.Repeat("times", "Times", controls.DateTime("time", "Time")),
	).Location(tokyo)
	s, err := f.ParseValues(t.Context(), url.Values{"owners": {referrer}, "times.0.time": {"2027-03-04T09:00"}})
	if err != nil || !s.Valid() {
		t.Fatal(err, s.Errors())
	}
	if v := s.Value(); v.Owners[0].String() != referrer || !v.Times[0].Valid || v.Times[0].Time.UTC().Hour() != 0 {
		t.Errorf("bound %+v", v)
	}
}

func TestAHugeExponentIsRefusedBeforeItIsSpelledOut(t *testing.T) {
	type value struct {
		A pgtype.Numeric
		B decimal.Decimal
	}
	f := form.New[value]("f", controls.Number("a", "A"), controls.Number("b", "B"))
	s, err := f.ParseValues(t.Context(), url.Values{"a": {"1e-999999999"}, "b": {"0e999999999"}})
	if err != nil || len(s.Errors()) != 2 {
		t.Errorf("got %v and %v", err, s.Errors())
	}
}

func TestDerivedControlsAndTagsOfDatabaseTypes(t *testing.T) {
	type invoice struct {
		Total  pgtype.Numeric  `validate:"required,gt=0"`
		Tip    decimal.Decimal `validate:"omitempty,gte=1"`
		Issued pgtype.Date     `validate:"required"`
		Due    pgtype.Date     `validate:"omitempty,gtefield=Issued"`
		Payer  pgtype.UUID     `validate:"omitempty,uuid4"`
		Owner  uuid.UUID       `validate:"required_with=Payer"`
		Paid   pgtype.Bool     `validate:"required"`
		Sent   pgtype.Timestamptz
		Opens  pgtype.Time
	}
	f := form.New[invoice]("f", form.Derived("total", "tip", "issued", "due", "payer", "owner", "paid", "sent", "opens"))

	var page strings.Builder
	if err := f.Fill(invoice{}).Render(t.Context(), &page); err != nil {
		t.Fatal(err)
	}
	var types []string
	for _, match := range regexp.MustCompile(`<input[^>]* type="([^"]*)"`).FindAllStringSubmatch(page.String(), -1) {
		types = append(types, match[1])
	}
	if got, want := strings.Join(types, " "), "hidden number number date date text text radio radio datetime-local time"; got != want {
		t.Errorf("the inputs are %s, want %s", got, want)
	}

	const sound = "total=0.01&issued=2027-03-04&paid=false"
	for body, want := range map[string]string{
		"":                              "total:required issued:required paid:required",
		sound + "&tip=0&due=2027-03-04": "",
		sound + "&total=0&tip=0.5":      "total:gt tip:min",
		sound + "&due=2027-03-03":       "due:gtefield",
		sound + "&payer=" + referrer:    "owner:required",
		sound + "&payer=123e4567-e89b-12d3-a456-426614174000": "payer:uuid4",
	} {
		values, _ := url.ParseQuery(body)
		s, err := f.ParseValues(t.Context(), values)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, e := range s.Errors() {
			got = append(got, e.Field+":"+e.Code)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %q, want %q", body, got, want)
		}
	}
}

func wantMistake[V any](t *testing.T, c controls.FormControl) {
	t.Helper()
	if _, err := form.Build[holder[V]]("f", c); err == nil || !strings.Contains(err.Error(), "cannot bind") {
		t.Errorf("%T: got %v", *new(V), err)
	}
}

func TestAControlOfAnotherSortIsADefinitionMistake(t *testing.T) {
	wantMistake[pgtype.Numeric](t, controls.Date("v", "V"))
	wantMistake[pgtype.UUID](t, controls.Checkbox("v", "V"))
	wantMistake[pgtype.Date](t, controls.Number("v", "V"))
	wantMistake[pgtype.Int4](t, controls.Time("v", "V"))
}
