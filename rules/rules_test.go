package rules_test

import (
	"context"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
	"github.com/formwork/formwork/utils/dateutil"
)

type value struct{ V, Other string }

// try submits text for the control "v", and returns its error and its markup.
func try(t *testing.T, f *form.Form[value], text string) (failure form.Error, markup string) {
	t.Helper()
	s, err := f.ParseValues(t.Context(), url.Values{"v": {text}, "other": {"same"}})
	if err != nil {
		t.Fatal(err)
	}
	html, err := s.Field("v").Control().HTML()
	if err != nil {
		t.Fatal(err)
	}
	if errs := s.Errors(); len(errs) > 0 {
		failure = errs[0]
	}
	return failure, string(html)
}

func formOf(c controls.FormControl) *form.Form[value] {
	return form.New[value]("f", c, controls.Text("other", "Other"))
}

func june(day int) time.Time { return time.Date(2025, time.June, day, 0, 0, 0, 0, time.UTC) }

func TestEachRuleGivesTheAttributeTheCheckAndTheMessage(t *testing.T) {
	text := controls.Text("v", "V")
	number, date := text.Rule(rules.Number()), text.Rule(rules.Date())
	tests := []struct {
		on                             controls.TextControl
		rule                           rules.Rule
		attr, good, bad, code, message string
	}{
		{text, rules.Required(), " required", "0", "", "required", "Fill in “V”"},
		{text, rules.MinLength(2), `minlength="2"`, "😀", "é", "minlength", "at least 2 characters"},
		{text, rules.MaxLength(1), `maxlength="1"`, "é", "😀", "maxlength", "to 1 character"},
		{text, rules.Pattern(`[\w.-]+`), `pattern="[\w.\-]+"`, "a-b", "a b", "pattern", "format"},
		{text, rules.Slug(), "pattern=", "a-1", "a--1", "pattern", "single hyphens"},
		{text, rules.Digits(), "pattern=", "007", "٧", "pattern", "digits"},
		{text, rules.OneOf("a.b", "c"), `pattern="a\.b|c"`, "a.b", "axb", "oneof", "a.b, c"},
		{text, rules.Password(3), `minlength="3"`, "   a b", "ab", "password", "at least 3"},
		{text, rules.Password(1, rules.Lower, rules.Upper, rules.Digit, rules.Symbol), "pattern=", "žŽ٧!", "žŽ!", "password", "Add a digit"},
		{text, rules.Email(), `type="email"`, "a@b", "a@", "email", "name@example.com"},
		{text, rules.URL(), `type="url"`, "HTTP://a", "javascript:x", "url", "https://example.com"},
		{text, rules.AnyScheme(), `type="url"`, "tel:1", "a.b", "url", "https://example.com"},
		{text, rules.Color(), `type="color"`, "#00ff00", "red", "color", "#1a2b3c"},
		{number, rules.Min(0.5), `min="0.5"`, "0.5", "0.49", "min", "0.5 or more"},
		{number, rules.Max(10000), `max="10000"`, "1e4", "10001", "max", "10,000 or less"},
		{number, rules.Step(0.25), `step="0.25"`, "0.75", "0.8", "step", "0.75 and 1"},
		{number.Max("1.1"), rules.Step(0.25), `step="0.25"`, "1", "1.05", "step", "the nearest is 1"},
		{text.Rule(rules.Time()), rules.Step(time.Hour), `step="3600"`, "23:00", "23:30", "step", "the nearest is 23:00"},
		{date, rules.Min(june(15)), `min="2025-06-15"`, "2025-06-15", "2025-06-14", "min", "06/15/2025 or later"},
		{date, rules.Within(dateutil.Range{From: june(9), To: june(9)}, dateutil.Range{From: june(1), To: june(2)}),
			`min="2025-06-01" max="2025-06-09"`, "2025-06-09", "2025-06-03", "within", "06/01/2025 – 06/02/2025, 06/09/2025"},
		{text, rules.PerRequest(func(context.Context) (rules.Rule, error) { return rules.MaxLength(2), nil }), `maxlength="2"`, "ab", "abc", "maxlength", "2 characters"},
	}
	for _, tt := range tests {
		t.Run(tt.code+" "+tt.attr, func(t *testing.T) {
			check := func(r rules.Rule, text, code, message string, told bool) {
				t.Helper()
				failure, markup := try(t, formOf(tt.on.Rule(r)), text)
				if failure.Code != code || !strings.Contains(failure.Message, message) || strings.Contains(markup, tt.attr) != told {
					t.Errorf("%q gives %+v and %s", text, failure, markup)
				}
			}
			check(tt.rule, tt.good, "", "", true)
			check(tt.rule, tt.bad, tt.code, tt.message, true)
			check(tt.rule.Message("Mend {label}"), tt.bad, tt.code, "Mend V", true)
			check(tt.rule.ServerOnly(), tt.bad, tt.code, tt.message, false)
			check(tt.rule.BrowserOnly(), tt.bad, "", "", true)
		})
	}
}

func TestFormatRulesOnText(t *testing.T) {
	for _, tt := range []struct {
		rule                 rules.Rule
		inputType, good, bad string
	}{
		{rules.Integer(), "number", "1e2", "1.5"},
		{rules.Date(), "date", "2024-02-29", "2023-02-29"},
		{rules.Month(), "month", "2025-12", "2025-13"},
		{rules.Week(), "week", "2020-W53", "2025-W53"},
		{rules.Time(), "time", "23:59:59.5", "24:00"},
		{rules.DateTime(), "datetime-local", "2025-06-15T09:30", "2025-06-15"},
	} {
		f := formOf(controls.Text("v", "V").Rule(tt.rule.Message("Own")))
		accepted, markup := try(t, f, tt.good)
		refused, _ := try(t, f, tt.bad)
		if accepted.Code != "" || refused.Message != "Own" || !strings.Contains(markup, `type="`+tt.inputType+`"`) {
			t.Errorf("%s gives %+v, %+v and %s", tt.inputType, accepted, refused, markup)
		}
	}
}

func TestRulesTogether(t *testing.T) {
	text := controls.Text("v", "V")
	even := rules.Func(func(_ context.Context, n int) error {
		if n%2 != 0 {
			return rules.Reject("{label} is odd")
		}
		return nil
	})
	night := controls.Time("v", "V").Min("22:00").Max("06:00")
	tests := map[string]struct {
		control    controls.FormControl
		text, want string
	}{
		"a blank optional field skips its rules":     {text.MinLength(3).Rule(even), " ", ""},
		"rules see trimmed text":                     {text.MaxLength(1), "\u00a0a ", ""},
		"KeepSpaces turns trimming off":              {text.MaxLength(1).KeepSpaces(), "a ", "Shorten “V” to 1 character"},
		"a later rule replaces an earlier one":       {text.MaxLength(1).MaxLength(3), "abc", ""},
		"and keeps its message":                      {text.Rule(rules.Required().Message("Own")).Required(), "", "Own"},
		"patterns all hold":                          {text.Pattern("a.*").Pattern(".*b"), "xb", "Enter “V” in the format asked for"},
		"a pattern holds for each address":           {controls.Email("v", "V").Multiple().Pattern(".@b"), "a@b,c@b", ""},
		"a function runs last":                       {text.Rule(even).MaxLength(1), "11", "Shorten “V” to 1 character"},
		"a function gets its own type":               {text.Rule(even), "x", "Enter a whole number for “V”"},
		"a function's message is used as it is":      {text.Rule(even), "3", "{label} is odd"},
		"unless the rule has its own":                {text.Rule(even.Message("Own")), "3", "Own"},
		"a confirmation matches":                     {text.Rule(rules.EqualTo("other")), "same", ""},
		"a confirmation cannot be left blank":        {text.Rule(rules.EqualTo("other")), "", "Enter the same in “V” as in “Other”"},
		"a range of times may pass midnight":         {night, "00:30", ""},
		"and refuses what lies between its ends":     {night, "12:00", "Enter a time from 22:00 to 06:00 for “V”"},
		"the zero rule checks nothing":               {text.Rule(rules.Rule{}.Message("x")), "a", ""},
		"no ranges leave no dates":                   {controls.Date("v", "V").Rule(rules.Within()), "2025-06-15", "There are no dates to choose from for “V”"},
		"a pattern that runs out of time is refused": {text.Pattern(`(a+)+\1b`), strings.Repeat("a", 60) + "cb", "Enter something shorter for “V”: it took too long to check"},
	}
	for name, tt := range tests {
		t.Run(name, func(t *testing.T) {
			if failure, _ := try(t, formOf(tt.control), tt.text); failure.Message != tt.want {
				t.Errorf("got %q; want %q", failure.Message, tt.want)
			}
		})
	}
}

func TestAnInstantAsALimitIsReadInTheFormsLocationToTheMinute(t *testing.T) {
	f := formOf(controls.DateTime("v", "V").Rule(rules.Min(june(15).Add(time.Second)))).Location(time.FixedZone("", 2*60*60))
	if failure, markup := try(t, f, "2025-06-15T02:00"); failure.Code != "min" || !strings.Contains(markup, `min="2025-06-15T02:01"`) {
		t.Errorf("got %+v and %s", failure, markup)
	}
}
