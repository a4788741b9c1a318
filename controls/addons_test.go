package controls_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func withScheme(text string) string {
	if strings.Contains(text, "://") {
		return text
	}
	return "https://" + text
}

func TestCleanRunsBeforeTheRules(t *testing.T) {
	noSpaces := func(text string) string { return strings.ReplaceAll(text, " ", "") }
	for _, c := range []struct {
		control     controls.FormControl
		typed, want string
	}{
		{controls.URL("v", "V").Clean(withScheme), " example.com ", "https://example.com"},
		{controls.URL("v", "V").Clean(withScheme), "  ", ""},
		{controls.Text("v", "V").Pattern("[A-Z]{4}").MaxLength(4).Clean(noSpaces).Clean(strings.ToUpper), "ab cd", "ABCD"},
		{controls.Email("v", "V").Clean(strings.ToLower), "Ada@Example.com", "ada@example.com"},
		{controls.Email("v", "V").Multiple().Clean(func(a string) string { return a + "@x.org" }), "a, b", "a@x.org,b@x.org"},
		{controls.TextArea("v", "V").Clean(strings.TrimSpace), " a\r\nb ", "a\nb"},
		{controls.Text("v", "V").Clean(func(text string) string { return strings.TrimSuffix(text, "kg") }).Number(), "1,000 kg", "1000"},
	} {
		f := one[string](c.control)
		if s := typed(t, "en", f, c.typed); !s.Valid() || s.Value().V != c.want {
			t.Errorf("%q: got %q, %v; want %q", c.typed, s.Value().V, s.Errors(), c.want)
		}
	}
	if s := sentJSON(t, "en", one[string](controls.URL("v", "V").Clean(withScheme)), `"a.org"`); s.Value().V != "https://a.org" {
		t.Errorf("JSON gave %q", s.Value().V)
	}
}

func TestWhatCleanCannotMendIsRefusedAndKept(t *testing.T) {
	s := typed(t, "en", one[string](controls.URL("v", "V").Clean(withScheme)), "not a host")
	wantError(t, s, "url", "")
	wantIn(t, markup(t, s), `value="not a host"`)

	emptied := controls.Tel("v", "V").Required().Clean(func(string) string { return "" })
	wantError(t, typed(t, "en", one[string](emptied), "n/a"), "required", "")
	wantError(t, typed(t, "en", one[string](emptied), "\xff"), "encoding", "")
	wantMistake[string](t, controls.Text("v", "V").Clean(nil), "nil function")
}

func TestTheBrowserDoesNotCheckWhatCleanMayMend(t *testing.T) {
	html := markup(t, blank(t, "en", one[string](controls.URL("v", "V").Required().Pattern("https.*").MinLength(9).MaxLength(99).Clean(withScheme))))
	wantIn(t, html, `type="text"`, `inputmode="url"`, ` required`)
	wantNotIn(t, html, "pattern", "length")
	wantNotIn(t, markup(t, blank(t, "en", one[string](controls.Email("v", "V").Multiple().Clean(strings.ToLower)))), "multiple", `type="email"`)
	wantIn(t, markup(t, blank(t, "en", one[string](controls.Text("v", "V").Clean(strings.ToLower).Rule(rules.MaxLength(9).BrowserOnly())))), "maxlength")
}

func TestOnlyTheServerJudgesAConditionOnCleanedText(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Text("v", "V").Clean(strings.ToUpper), controls.Text("state", "State").Required().When("v", "US"))
	wantError(t, typed(t, "en", f, "us"), "required", "State")
	wantNotIn(t, markup(t, blank(t, "en", f)), "data-fw-when")
}

func TestCleanLeavesAnUntouchedValueAlone(t *testing.T) {
	if s := edited(t, "en", one[string](controls.Text("v", "V").Clean(strings.ToLower)), "Old", "Old"); s.Value().V != "Old" {
		t.Errorf("got %q", s.Value().V)
	}
}

func TestAnAffixDescribesItsBoxAndStaysText(t *testing.T) {
	f := one[int](controls.Integer("v", "V").Hint("Roughly").Min(1).Affix("<", "kg"))
	wantIn(t, markup(t, typed(t, "en", f, "0")),
		`<span id="f--v__affix"><bdi>&lt;</bdi></span><input`, `<span id="f--v__affix2"><bdi>kg`,
		`aria-describedby="f--v__affix f--v__affix2 f--v__hint f--v__error"`)
}

func TestTheAffixOfAnAddressRunsLeftToRight(t *testing.T) {
	wantIn(t, markup(t, blank(t, "ar", one[string](controls.Tel("v", "V").Affix("+44", "")))), `<div dir="ltr"><span`)
	wantIn(t, markup(t, blank(t, "ar", one[string](price("EUR")))), `<div><input`)
}

func TestAnswersIncludeTheUnit(t *testing.T) {
	for _, c := range []struct {
		lang        string
		control     controls.FormControl
		typed, want string
	}{
		{"en", controls.Integer("v", "V").Affix("", "kg"), "12", "12 kg"},
		{"en", controls.Integer("v", "V").Affix("", "%"), "12", "12%"},
		{"en", controls.Integer("v", "V").Affix("", "kg"), "", ""},
		{"en", price("USD"), "-1234.5", "-$1,234.50"},
		{"en", price("CHF"), "5", "CHF\u00a05.00"},
		{"de", price("EUR"), "1234,5", "1.234,50\u00a0€"},
		{"en", price("EUR").Affix("€", "a month"), "5", "€5.00 a month"},
		{"en", price("EUR"), "", ""},
		{"de", controls.Date("v", "V").Parts(), "2025-06-15", "15.06.2025"},
	} {
		if got := typed(t, c.lang, one[string](c.control), c.typed).Answers()[0].Text; got != c.want {
			t.Errorf("%q in %s: got %q, want %q", c.typed, c.lang, got, c.want)
		}
	}
}

func TestACounterLeavesTheLimitToTheServer(t *testing.T) {
	f := one[string](controls.TextArea("v", "V").Counter().MaxLength(5))
	s := typed(t, "en", f, "too long")
	wantError(t, s, "maxlength", "5")
	wantIn(t, markup(t, s), ">too long</textarea>", "Up to 5 characters", `aria-describedby="f--v__counter f--v__error"`)
	wantNotIn(t, markup(t, s), "maxlength=")
	wantIn(t, markup(t, blank(t, "cs", f)), "Zbývá {number} znak&", "Zbývají {number} znaky", "Zbývá {number} znaků")

	wantMistake[string](t, controls.TextArea("v", "V").Counter(), "call MaxLength")
	wantNotIn(t, markup(t, blank(t, "en", one[string](controls.TextArea("v", "V").Counter().MaxLength(5).ReadOnly()))), "counter")
}

func TestARevealButtonIsHiddenWithoutTheScript(t *testing.T) {
	html := markup(t, typed(t, "de", one[string](controls.Password("v", "Passwort").MinLength(20).Reveal()), "hunter2"))
	wantIn(t, html, `type="password"`, `<button type="button"`, ` hidden>Anzeigen</button>`, "„Passwort“ verbergen")
	wantNotIn(t, html, "hunter2")
}

func TestAnOptionsHintDescribesItsBox(t *testing.T) {
	options := []controls.Option{{Value: "a"}, {Value: "b", Hint: "<2 days"}}
	html := markup(t, blank(t, "en", one[string](controls.Radios("v", "V", options...))))
	wantIn(t, html, `value="b" aria-describedby="f--v__hint1"`, `<div id="f--v__hint1">&lt;2 days</div>`)
	wantNotIn(t, html, "hint0")
	wantNotIn(t, markup(t, blank(t, "en", one[string](controls.Select("v", "V", options...)))), "days")
}

func TestEveryAddonTakesItsClassFromTheTheme(t *testing.T) {
	classes := form.AddonClasses{InputGroup: "a", Affix: "b", DateParts: "c", DatePart: "d", DatePartLabel: "e", ChoiceHint: "f"}
	f := form.New[map[string]any]("f",
		price("EUR"), controls.Date("born", "Born").Parts(), controls.CheckList("l", "L", controls.Option{Value: "x", Hint: "X"}),
	).Theme(form.Theme{Addons: classes})
	s := must[map[string]any](t)(f.ParseValues(t.Context(), url.Values{"v": {"1"}}))
	wantIn(t, markup(t, s), `<div class="a"><span id="f--v__affix" class="b">`, `<div class="c"><div class="d"><label class="e"`, `class="f">X`)
}
