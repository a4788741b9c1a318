package controls_test

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

var (
	born    = controls.Date("v", "Born").Parts()
	march27 = time.Date(2007, time.March, 27, 0, 0, 0, 0, time.UTC)
)

// found lists what the one group of expr matches in html.
func found(expr, html string) string {
	var texts []string
	for _, match := range regexp.MustCompile(expr).FindAllStringSubmatch(html, -1) {
		texts = append(texts, match[1])
	}
	return strings.Join(texts, " ")
}

func TestPartsAreInTheRegionsOrder(t *testing.T) {
	for lang, want := range map[string]string{
		"en-US": "Month Day Year 3 27 2007 mdy", "en-GB": "Day Month Year 27 3 2007 dmy",
		"de": "Tag Monat Jahr 27 3 2007 dmy", "ja": "年 月 日 2007 3 27 ymd", "ar": "اليوم الشهر السنة 27 3 2007 dmy",
	} {
		html := markup(t, shown(t, lang, one[time.Time](born), march27).Field("v"))
		if got := found(`>([^<]+)</label>`, html) + " " + found(`value="([^"]*)"`, html); got != want {
			t.Errorf("%s: got %q, want %q", lang, got, want)
		}
	}
}

func TestPartsAreReadAsPeopleTypeThem(t *testing.T) {
	for _, c := range [][]string{
		{"en-GB", "27", "3", "2007"}, {"en-US", "03", " 27 ", "2007"}, {"en-GB", "27th", "mar", "2007"}, {"de", "27.", "März", "2007"},
		{"cs", "27", "brezna", "2007"}, {"ja", "２００７年", "3月", "27日"}, {"ar", "٢٧", "مارس", "٢٠٠٧"}, {"de", "2007-03-27"},
		{"en-US", "27", "3", "2007", "dmy"},
	} {
		if s := typed(t, c[0], one[time.Time](born), c[1:]...); !s.Valid() || !s.Value().V.Equal(march27) {
			t.Errorf("%q: got %v, %v", c, s.Value().V, s.Errors())
		}
	}
}

func TestAnErrorNamesAndMarksThePartAtFault(t *testing.T) {
	for _, c := range []struct{ day, month, year, code, message, marked string }{
		{"", "", "", "required", "Fill in “Born”", "f--v f--v__month f--v__year"},
		{"1", " ", "2007", "date", "Add the month to “Born”", "f--v__month"},
		{"", "3", "", "date", "Add the day and the year to", "f--v f--v__year"},
		{"1", "13", "2007", "date", "Check the month", "f--v__month"},
		{"1", "3 4", "2007", "date", "Check the month", "f--v__month"},
		{"29", "2", "2007", "date", "Check the day", "f--v"},
		{"1", "3", "07", "date", "four digits", "f--v__year"},
		{"1", "3", "0000", "date", "Check the year", "f--v__year"},
		{"1", "3", "1899", "min", "01/01/1900", "f--v f--v__month f--v__year"},
	} {
		s := typed(t, "en-GB", one[time.Time](born.Required().Min("1900-01-01")), c.day, c.month, c.year, "dmy")
		wantError(t, s, c.code, c.message)
		html := markup(t, s.Field("v").Control())
		if got := found(`id="([^"]*)"[^>]*aria-invalid`, html); got != c.marked {
			t.Errorf("%+v marks %q", c, got)
		}
		if got, want := strings.Fields(found(`value="([^"]*)"`, html)), strings.Fields(c.day+" "+c.month+" "+c.year+" dmy"); strings.Join(got, " ") != strings.Join(want, " ") {
			t.Errorf("%+v shows %q", c, got)
		}
	}
}

func TestAChangeOfLanguageKeepsEachPartInItsBox(t *testing.T) {
	html := markup(t, typed(t, "en-US", one[time.Time](born), "4", "5", "x", "dmy").Field("v").Control())
	if got := found(`value="([^"]*)"`, html); got != "5 4 x mdy" {
		t.Errorf("got %q", got)
	}
}

func TestPartsTakeOneDateInJSON(t *testing.T) {
	if s := sentJSON(t, "de", one[time.Time](born), `"2007-03-27"`); !s.Valid() || !s.Value().V.Equal(march27) {
		t.Errorf("got %v, %v", s.Value().V, s.Errors())
	}
	wantValid(t, sentJSON(t, "de", one[time.Time](born), `"2007-03-27T00:00:00Z"`))
	wantError(t, sentJSON(t, "de", one[time.Time](born), `"27.3.2007"`), "date", "")
}

func TestABirthdayIsAutocompletedPartByPart(t *testing.T) {
	html := markup(t, blank(t, "en-GB", one[time.Time](born.Autocomplete("bday"))))
	if got := found(`autocomplete="([^"]*)"`, html); got != "bday-day bday-month bday-year" {
		t.Errorf("got %q", got)
	}
}

func TestOnlyADateHasParts(t *testing.T) {
	wantMistake[time.Time](t, controls.Month("v", "V").Parts(), "remove Parts")
}

func TestUntouchedPartsKeepTheStoredTime(t *testing.T) {
	noon := march27.Add(12 * time.Hour)
	if s := edited(t, "de", one[time.Time](born), noon, "27", "3", "2007", "dmy"); !s.Value().V.Equal(noon) || s.Changed("v") {
		t.Errorf("got %v", s.Value().V)
	}
	if s := edited(t, "de", one[*time.Time](born), &noon, "", "", "", "dmy"); !s.Valid() || s.Value().V != nil {
		t.Errorf("clearing gave %v, %v", s.Value().V, s.Errors())
	}
}

func TestARowIsKnownByItsParts(t *testing.T) {
	type child struct {
		V    time.Time
		Note string
	}
	type family struct{ Children []child }
	f := form.New[family]("f", controls.Repeat("children", "Child", born))
	stored := family{[]child{{march27, "first"}, {march27.AddDate(1, 0, 0), "second"}}}
	body := url.Values{"children.0.v": {"27", "3", "2008", "dmy"}}.Encode()
	s := must[family](t)(f.Edit(posting(t, "de", "application/x-www-form-urlencoded", body), stored))
	if got := s.Value().Children; len(got) != 1 || got[0].Note != "second" {
		t.Errorf("got %v", got)
	}
}

func TestFormtestFillsPartsAsOneDateOrBoxByBox(t *testing.T) {
	var saved time.Time
	f := form.New[single[time.Time]]("f", born, controls.Submit("save", "Save"))
	page := formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s := must[single[time.Time]](t)(f.Parse(r))
		saved = s.Value().V
		w.Header().Set("Content-Type", "text/html")
		if err := s.Render(r.Context(), w); err != nil {
			t.Error(err)
		}
	}), "/")

	page.Fill("Born", "2007-03-27")
	page.Press("Save")
	if !saved.Equal(march27) || page.Value("Born") != "2007-03-27" {
		t.Errorf("saved %v, and the page shows %q", saved, page.Value("Born"))
	}
	page.Within("Born").Fill("Month", "")
	page.Press("Save")
	if got := page.ErrorOn("Born"); got != "Add the month to “Born”" {
		t.Errorf("got %q", got)
	}
}
