package controls_test

import (
	"html"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func schemaOf[T any](t *testing.T, f *form.Form[T]) string {
	t.Helper()
	schema, err := f.JSONSchema(speaking(t, "de"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(string(schema)), " ")
}

func TestTheSchemaOfPartsIsThatOfADate(t *testing.T) {
	date := controls.Date("v", "Born").Required().Min("1900-01-01")
	if got, want := schemaOf(t, one[time.Time](date.Parts())), schemaOf(t, one[time.Time](date)); got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
	wantError(t, sentJSON(t, "de", one[time.Time](born), `["27", "3", "2007"]`), "type", "")
}

func TestTheSchemaOfMoneyHasTheUnitOfItsField(t *testing.T) {
	wantIn(t, schemaOf(t, one[int64](price("EUR").Required().Min("0.5"))), `"type": "integer"`, `"minimum": 50`)
	wantIn(t, schemaOf(t, one[string](price("EUR").Required().Min("0.5"))), `"string"`, `"minimum": 0.5`)
}

func TestTheSchemaDoesNotRefuseWhatCleanMends(t *testing.T) {
	schema := schemaOf(t, one[string](controls.Text("v", "V").Pattern("[A-Z]{6}").MaxLength(6).Clean(strings.ToUpper)))
	wantNotIn(t, schema, `"pattern"`, `"maxLength"`)
}

func TestMoneyAndPartsSurviveAChangeOfLanguageBetweenPages(t *testing.T) {
	type application struct {
		Fee  int64
		Born time.Time
		Note string
	}
	f := form.New[application]("f",
		controls.Page("one", "One", controls.Money("fee", "Fee", "EUR"), controls.Date("born", "Born").Parts()),
		controls.Page("two", "Two", controls.Text("note", "Note")),
		controls.Submit("send", "Send"),
	)
	send := func(lang string, from *form.State[application], more url.Values) *form.State[application] {
		return must[application](t)(f.Parse(submitting(t, lang, from, more)))
	}
	second := send("de", blank(t, "de", f), url.Values{"fee": {"1.200"}, "born": {"27", "März", "2007", "dmy"}})
	done := send("en-US", second, url.Values{"note": {""}, "send": {"send"}})
	if got := done.Value(); !done.Valid() || got.Fee != 120000 || !got.Born.Equal(march27) {
		t.Errorf("got %+v and %v on page %q", got, done.Errors(), done.Page())
	}
}

// submitting returns a request with the hidden fields of a page, and more.
func submitting(t *testing.T, lang string, page controls.Component, more url.Values) *http.Request {
	hidden := regexp.MustCompile(`<input type="hidden" name="([^"]*)" value="([^"]*)">`)
	for _, match := range hidden.FindAllStringSubmatch(markup(t, page), -1) {
		more.Add(match[1], html.UnescapeString(match[2]))
	}
	return posting(t, lang, "application/x-www-form-urlencoded", more.Encode())
}

func TestMergeEditsKnowsUntouchedMoneyPartsAndCleanedText(t *testing.T) {
	type member struct {
		Fee  int64
		Born time.Time
		Code string
	}
	f := form.New[member]("f",
		controls.Money("fee", "Fee", "EUR"), controls.Date("born", "Born").Parts(), controls.Text("code", "Code").Clean(strings.ToUpper),
	).MergeEdits()
	before, now := member{123450, march27, "old"}, member{500, march27.AddDate(1, 0, 0), "NEW"}
	page := must[member](t)(f.Edit(opening(t, "de"), before))
	save := func(fee string) *form.State[member] {
		texts := url.Values{"fee": {fee}, "born": {"27", "3", "2007", "dmy"}, "code": {"old"}}
		return must[member](t)(f.Edit(submitting(t, "de", page, texts), now))
	}
	if s := save("1.234,50"); !s.Valid() || s.Value() != now {
		t.Errorf("got %+v and %v", s.Value(), s.Errors())
	}
	wantError(t, save("7"), "conflict", "5,00\u00a0€")
}
