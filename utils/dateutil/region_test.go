package dateutil_test

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/utils/dateutil"
)

// tags covers every built-in pattern and language.
var tags = strings.Fields("en cs ja ar en-GB en-CA de de-AT es es-PR fr fr-CA it nl pl pt ru zh zh-HK ar-LB hr sr hu mn sv")

func TestRegionOf(t *testing.T) {
	t.Run("each tag gets its order and separators", func(t *testing.T) {
		for want, list := range map[string]string{
			"02/14/2016":    "en und en-US en-PH es-PR fil",
			"14/02/2016":    "en-GB en-AU en-IN en-IE en-001 en-150 en-u-rg-gbzzzz es es-MX es-419 fr it pt pt-BR nl-BE zh-Hant-HK ar el",
			"14.02.2016":    "de de-CH fr-CH pl ru da fi tr uk sv-FI",
			"14. 2. 2016":   "cs sk",
			"14-02-2016":    "nl es-CL",
			"2016/02/14":    "ja zh zh-TW en-ZA",
			"2016. 02. 14.": "hu ko",
			"2016-02-14":    "en-CA fr-CA sv lt ky haw en-BR es-US",
		} {
			for tag := range strings.FieldsSeq(list) {
				if got := region(tag).FormatDate(day(2016, 2, 14)); got != want {
					t.Errorf("%s writes %s, want %s", tag, got, want)
				}
			}
		}
	})
	t.Run("the zero value is US English", func(t *testing.T) {
		if dateutil.RegionOf(language.AmericanEnglish) != (dateutil.Region{}) {
			t.Error("en-US differs from the zero Region")
		}
	})
	t.Run("nothing is allocated", func(t *testing.T) {
		for _, name := range append([]string{"es-419", "en-150", "en-ZW", "fil", "zh-Hant-TW"}, tags...) {
			tag := language.MustParse(name)
			if n := testing.AllocsPerRun(10, func() { dateutil.RegionOf(tag) }); n != 0 {
				t.Errorf("%s allocates %v times", name, n)
			}
		}
	})
}

func TestNewRegion(t *testing.T) {
	t.Run("words left out are English", func(t *testing.T) {
		r, err := dateutil.NewRegion("D.M.YYYY", dateutil.Words{Today: "Tänään"})
		now := day(2016, 2, 4)
		got := r.FormatDate(now) + "|" + r.PrettyDate(now, now) + "|" + r.PrettyDate(day(2016, 5, 1), now)
		if err != nil || got != "4.2.2016|Tänään|1 May" {
			t.Errorf("got %s, %v", got, err)
		}
	})
	t.Run("a month-first pattern with dots reads its own output", func(t *testing.T) {
		r, err := dateutil.NewRegion("MM.DD.YYYY", dateutil.Words{})
		if err != nil {
			t.Fatal(err)
		}
		cases{"2016-01-02T00:00:00Z": {"01.02.2016"}}.run(t, r.ParseDate)
	})
	t.Run("a pattern that could not parse back is refused", func(t *testing.T) {
		for _, pattern := range []string{"", ".", "DD.MM.YY", "DDMMYYYY", "YYYY-DD-MM", "DD.DD.YYYY", "DD..MM.YYYY", "DD.MM.YYYY x", "DD.MM.", "dd.mm.yyyy"} {
			if _, err := dateutil.NewRegion(pattern, dateutil.Words{}); err == nil {
				t.Errorf("%q is accepted", pattern)
			}
		}
	})
	t.Run("faulty words are named", func(t *testing.T) {
		for want, words := range map[string]dateutil.Words{
			"needs both":              {DayMonth: "{day}"},
			"month 2 has an empty":    {Months: [12]string{"one"}},
			"months 1 and 2 are both": {Months: [12]string{"one", "One"}},
		} {
			if _, err := dateutil.NewRegion("D.M.YYYY", words); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	})
}

func BenchmarkRegionOf(b *testing.B) {
	for b.Loop() {
		dateutil.RegionOf(language.BritishEnglish)
	}
}
