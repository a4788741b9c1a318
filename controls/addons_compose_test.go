package controls_test

import (
	"html"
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
	// send submits the hidden fields of a page, and more.
	send := func(lang string, from *form.State[application], more url.Values) *form.State[application] {
		hidden := regexp.MustCompile(`<input type="hidden" name="([^"]*)" value="([^"]*)">`)
		for _, match := range hidden.FindAllStringSubmatch(markup(t, from), -1) {
			more.Add(match[1], html.UnescapeString(match[2]))
		}
		return must[application](t)(f.Parse(posting(t, lang, "application/x-www-form-urlencoded", more.Encode())))
	}
	second := send("de", blank(t, "de", f), url.Values{"fee": {"1.200"}, "born": {"27", "März", "2007", "dmy"}})
	done := send("en-US", second, url.Values{"note": {""}, "send": {"send"}})
	if got := done.Value(); !done.Valid() || got.Fee != 120000 || !got.Born.Equal(march27) {
		t.Errorf("got %+v and %v on page %q", got, done.Errors(), done.Page())
	}
}
