package form_test

import (
	"encoding/json"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func TestPastedTextIsReadAsItLooks(t *testing.T) {
	tel, email, link, area := controls.Tel("v", "V"), controls.Email("v", "V"), controls.URL("v", "V"), controls.TextArea("v", "V")
	for _, c := range []struct {
		control    controls.FormControl
		sent, want string
	}{
		{tel.Rule(rules.Tag("e164")), "\u202d+442079460123\u202c", "+442079460123"},
		{tel.Pattern(`[+\d ]+`), "\u200e +44\u200d 20\u2060 \ufeff", "+44 20"},
		{email, "\u200bkim@exam\u00adple.com\u200f", "kim@example.com"},
		{controls.Text("v", "V").Rule(rules.Email()), "\u2066kim@bücher.example\u2069", "kim@xn--bcher-kva.example"},
		{email, "Info@Bücher.example", "Info@xn--bcher-kva.example"},
		{email.Multiple(), "a@straße.example, \u200bb@例え.example", "a@strasse.example,b@xn--r8jz45g.example"},
		{link, "\ufeffhttps://example.com/a\u200b", "https://example.com/a"},
		{link, "https://example.com/نامه\u200cای\u200f", "https://example.com/نامه\u200cای"},
		{controls.Text("v", "V"), "a\u200fb", "a\u200fb"},
		{controls.Password("v", "V"), "a\u200bb", "a\u200bb"},
		{area, "a\vb\fc\u0085d\r\ne", "a\nb\nc\nd\ne"},
	} {
		wantValue(t, mustPost(t, singleForm[string](c.control), vEquals(c.sent)), single[string]{c.want})
	}
	wantErrors(t, mustPost(t, singleForm[string](email), vEquals("josé@bücher.example")), "v:email")
	wantErrors(t, mustPost(t, singleForm[string](tel.Required()), vEquals("\u202d\u202c")), "v:required")
}

func TestAStoredInternationalAddressStaysInEitherSpelling(t *testing.T) {
	stored := single[string]{"kim@bücher.example"}
	for _, sent := range []string{stored.V, "kim@xn--bcher-kva.example"} {
		s := mustEdit(t, singleForm[string](controls.Email("v", "V")), postRequest(vEquals(sent)), stored)
		wantValue(t, s, stored)
		wantEqual(t, s.Changed("v"), false)
	}
}

func TestTextWithAControlCharacterComesBackWithoutIt(t *testing.T) {
	for _, c := range []struct {
		control           controls.FormControl
		sent, shown, says string
	}{
		{controls.Text("v", "V"), "a\x00b\x1b\tc", "value=\"ab\tc\"", "control characters"},
		{controls.Text("v", "V"), "a\r\nb", `value="ab"`, "line breaks"},
		{controls.Search("v", "V"), "a\vb", `value="ab"`, "line breaks"},
		{controls.TextArea("v", "V"), "a\x07\vb\r\nc\u009f", ">a\nb\nc</textarea>", "control characters"},
	} {
		values := url.Values{"v": {c.sent}}
		s, err := singleForm[string](c.control).ParseValues(t.Context(), values)
		if err != nil {
			t.Fatal(err)
		}
		wantErrors(t, s, "v:characters")
		wantMarkup(t, s, c.shown, c.says)
		wantEqual(t, values.Get("v"), c.sent)
	}
}

func TestADateInAnotherFormatIsShownTheFormat(t *testing.T) {
	for _, c := range []struct {
		control          controls.FormControl
		sent, code, says string
	}{
		{controls.Date("v", "V"), "2025/03/04", "date", "as YYYY-MM-DD, like 2025-06-15"},
		{controls.Date("v", "V"), "2025-02-30", "date", "a real date"},
		{controls.Time("v", "V"), "9.30am", "time", "as HH:MM, like 09:30"},
		{controls.Time("v", "V"), "25:00", "time", "a real time"},
		{controls.DateTime("v", "V"), "2025-03-04", "datetime", "like 2025-06-15T09:30"},
		{controls.Month("v", "V"), "March", "month", "2025-06"},
		{controls.Week("v", "V"), "ten", "week", "2025-W24"},
	} {
		body, _ := json.Marshal(map[string]string{"v": c.sent})
		s := mustParse(t, singleForm[string](c.control), jsonRequest(string(body)))
		wantErrors(t, s, "v:"+c.code)
		if got := s.Errors()[0].Message; !strings.Contains(got, c.says) {
			t.Errorf("for %q the message is %q, want %q in it", c.sent, got, c.says)
		}
	}
}

func TestMatchLanguagePrefersARegionalFormOfTheFirstChoice(t *testing.T) {
	r := getRequest("/")
	r.Header.Set("Accept-Language", "en-GB,de;q=0.9,en-US;q=0.8")
	wantEqual(t, form.MatchLanguage(r, language.German, language.English).String(), "en-GB")
}
