package form_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

type typedValue struct{ V string }

func postTyped(t *testing.T, control controls.FormControl, lang, typed string) (s *form.State[typedValue], markup string) {
	t.Helper()
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(url.Values{"v": {typed}}.Encode()))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	r = r.WithContext(form.WithLanguage(r.Context(), language.MustParse(lang)))
	s, err := form.New[typedValue]("f", control).Parse(r)
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	if err := s.Render(r.Context(), &page); err != nil {
		t.Fatal(err)
	}
	return s, page.String()
}

func TestAMonthOrWeekIsAcceptedAsAnyMessageSpellsIt(t *testing.T) {
	languages := strings.Fields("ar cs de en es fr it ja nl pl pt ru zh")
	for limit, c := range map[string]struct {
		control controls.DateControl
		early   string
	}{
		"2025-06":  {controls.Month("v", "V"), "2024-01"},
		"2025-12":  {controls.Month("v", "V"), "2024-01"},
		"2025-W04": {controls.Week("v", "V"), "2024-W01"},
		"2026-W53": {controls.Week("v", "V"), "2024-W01"},
	} {
		control := c.control.Rule(rules.Min(limit).Message("{min}"))
		for _, shownIn := range languages {
			refused, _ := postTyped(t, control, shownIn, c.early)
			shown := refused.Errors()[0].Message
			for _, typedIn := range []string{shownIn, "en"} {
				if s, _ := postTyped(t, control, typedIn, shown); !s.Valid() || s.Value().V != limit {
					t.Errorf("%s: %q gives %q, %v; want %s", typedIn, shown, s.Value().V, s.Errors(), limit)
				}
			}
		}
	}
}

func TestATypedMonthOrWeekIsBoundAsMeant(t *testing.T) {
	for want, c := range map[string]struct {
		control controls.FormControl
		typed   []string
	}{
		"2025-06": {controls.Month("v", "V"), []string{
			"2025-6", "6/2025", "2025/06", " 6. 2025 ", "2025–06", "２０２５年６月", "٠٦/٢٠٢٥", "\u20662025-06\u2069", "June 2025", "juni 2025",
		}},
		"2025-W24": {controls.Week("v", "V"), []string{"2025-w24", "2025W24", "W24 2025", "Week 24, 2025", "kw 24 2025", "24. tyden roku 2025"}},
		"2025-W04": {controls.Text("v", "V").Rule(rules.Week().ServerOnly()), []string{"2025-W4"}},
	} {
		for _, typed := range c.typed {
			if s, _ := postTyped(t, c.control, "de", typed); !s.Valid() || s.Value().V != want {
				t.Errorf("%q gives %q, %v; want %s", typed, s.Value().V, s.Errors(), want)
			}
		}
	}
}

func TestAnUnclearMonthOrWeekIsRefusedWithAnExample(t *testing.T) {
	for code, c := range map[string]struct {
		control controls.FormControl
		typed   []string
	}{
		"month": {controls.Month("v", "V"), []string{
			"06/25", "2025", "June", "June 25", "13/2025", "0/2025", "2025-006", "2025-06-15", "Q2 2025", "2025-W06", "-2025-06", "6+2025", "2025 2026",
		}},
		"week": {controls.Week("v", "V"), []string{"06/2025", "W24", "W24 25", "2025-W53", "2025-W0", "2025-W24-1", "day 24 of 2025", "2025年6月"}},
	} {
		for _, typed := range c.typed {
			s, _ := postTyped(t, c.control, "en", typed)
			if errs := s.Errors(); len(errs) != 1 || errs[0].Code != code || !strings.Contains(errs[0].Message, "like 2025-") {
				t.Errorf("%q gives %q, %v", typed, s.Value().V, errs)
			}
		}
	}
}

func TestARespelledMonthMeetsItsLimitsAndIsShownAsTyped(t *testing.T) {
	for typed, valid := range map[string]bool{"05/2025": false, "06/2025": true} {
		s, markup := postTyped(t, controls.Month("v", "V").Min("2025-06"), "en", typed)
		// A picker would blank the text.
		if s.Valid() != valid || !strings.Contains(markup, `type="text"`) || !strings.Contains(markup, `value="`+typed+`"`) {
			t.Errorf("%s: %v in %s", typed, s.Errors(), markup)
		}
	}
}

func TestAMonthOrWeekSaysWhatToType(t *testing.T) {
	for _, c := range []struct {
		control    controls.FormControl
		lang, want string
	}{
		{controls.Month("v", "V"), "en", "For example, 2025-06"},
		{controls.Week("v", "V"), "de", "Zum Beispiel 2025-W24"},
		{controls.Month("v", "V").Placeholder("MM/YYYY"), "en", "MM/YYYY"},
	} {
		_, markup := postTyped(t, c.control, c.lang, "")
		if strings.Count(markup, "placeholder=") != 1 || !strings.Contains(markup, `placeholder="`+c.want+`"`) {
			t.Errorf("want the placeholder %q in %s", c.want, markup)
		}
	}
}

func TestAPickerRunsLeftToRightUnlessToldOtherwise(t *testing.T) {
	for want, pickers := range map[string][]controls.FormControl{
		"ltr": {controls.Date("v", "V"), controls.Month("v", "V"), controls.Week("v", "V"), controls.Time("v", "V"), controls.DateTime("v", "V")},
		"rtl": {controls.Date("v", "V").Attr("dir", "rtl")},
	} {
		for _, picker := range pickers {
			_, markup := postTyped(t, picker, "ar", "")
			if strings.Count(markup, " dir=") != 1 || !strings.Contains(markup, ` dir="`+want+`"`) {
				t.Errorf("want dir=%s in %s", want, markup)
			}
		}
	}
}
