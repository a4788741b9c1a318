package dateutil_test

import (
	"errors"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/utils/dateutil"
)

func region(tag string) dateutil.Region { return dateutil.RegionOf(language.MustParse(tag)) }

func zone(t *testing.T, name string) *time.Location {
	t.Helper()
	loc, err := time.LoadLocation(name)
	if err != nil {
		t.Fatal(err)
	}
	return loc
}

func day(year int, month time.Month, d int) time.Time {
	return time.Date(year, month, d, 0, 0, 0, 0, time.UTC)
}

// outcome spells a result as RFC 3339, or a refusal as its cause.
func outcome(t time.Time, err error) string {
	if e, ok := errors.AsType[*dateutil.ParseError](err); ok && t.IsZero() {
		return e.Cause.String()
	} else if err != nil {
		return "unexpected: " + err.Error()
	}
	return t.Format(time.RFC3339Nano)
}

var (
	badFormat    = dateutil.BadFormat.String()
	twoDigitYear = dateutil.TwoDigitYear.String()
	noSuchDate   = dateutil.NoSuchDate.String()
	noSuchTime   = dateutil.NoSuchTime.String()
	missingTime  = dateutil.MissingTime.String()
)

// cases lists inputs by the outcome that they share.
type cases map[string][]string

func (c cases) run(t *testing.T, parse func(string) (time.Time, error)) {
	t.Helper()
	for want, inputs := range c {
		for _, input := range inputs {
			if got := outcome(parse(input)); got != want {
				t.Errorf("%q gives %s, want %s", input, got, want)
			}
		}
	}
}

func TestParseDate(t *testing.T) {
	const feb14 = "2016-02-14T00:00:00Z"
	for tag, c := range map[string]cases{
		"en-US": {
			feb14: {
				"2/14/ 2016", " 02 / 14 / 2016 ", "2-14-2016", "2.14.2016", "2\u00a0/14/\u202f2016", "２／１４／２０１６",
				"2–14–2016", "\ufeff2/14/2016\r\n", "२/१४/२०१६", "Feb 14, 2016", "february 14th 2016", "14-FEB-2016", "14th of Feb. 2016",
			},
			"2012-02-29T00:00:00Z": {"2/ 29/ 2012"},
			"2016-01-02T00:00:00Z": {"1/2/2016"},
			noSuchDate:             {"2/29/2014", "2/29/1900", "4/31/2016", "13/13/2016", "0/1/2016", "1/0/2016", "1/1/0000", "2016-14-02", "30 Feb 2016"},
			twoDigitYear:           {"2/14/16", "14 Feb 16", "Feb 14, '16", "16-02-14", "16年2月14日"},
			badFormat: {
				"", " ", "2/24 16", "2/14", "14/02/2016", "1.2.2016", "2/14/201", "2/14/20166", "2/14/2016 10:30", "2/14/2016x",
				"2//14/2016", "-2/14/2016", "002/14/2016", "02142016", "Feb 2016", "14 Ju 2016", "14 Febx 2016", "2016-02", "2/14/\xff2016",
				"99999999999999999999/1/2016", "2/14/2016" + strings.Repeat(" ", 300),
			},
		},
		"en-GB": {feb14: {"14/02/2016", "14.2.2016", "14 2 2016"}, "2016-02-01T00:00:00Z": {"1/2/2016"}, badFormat: {"2/14/2016"}},
		"en-CA": {badFormat: {"01/02/2016", "14/02/2016"}, twoDigitYear: {"16-02-14", "16-2-4"}},
		"cs": {
			feb14:                  {"14. 2. 2016", "14.2.2016", "14.2 2016", "14. února 2016", "14. unor 2016", "14. U\u0301NORA 2016"},
			"2016-06-01T00:00:00Z": {"1. červen 2016", "1. června 2016"},
			"2016-07-01T00:00:00Z": {"1. červenec 2016", "1. čvc 2016"},
			badFormat:              {"1. červ 2016"},
		},
		"de": {feb14: {"14.02.2016", "14. Feb. 2016"}, "2016-03-01T00:00:00Z": {"1. März 2016", "1. Mrz 2016"}},
		"es": {feb14: {"14 de febrero de 2016", "14 feb 2016"}},
		"fr": {feb14: {"14 févr. 2016"}, "2016-08-01T00:00:00Z": {"1er aout 2016"}, badFormat: {"1 jui 2016"}},
		"pl": {feb14: {"14 lutego 2016 r."}},
		"ru": {feb14: {"14 февраля 2016 г.", "14.02.2016г"}},
		"hu": {feb14: {"2016. 02. 14."}},
		"ko": {feb14: {"2016년 2월 14일"}},
		"ja": {feb14: {"2016/2/14", "２０１６年２月１４日"}, badFormat: {"2/14/2016", "2016年2月"}},
		"ar": {
			feb14:                  {"١٤\u200f/٢\u200f/٢٠١٦", "۱۴/۲/۲۰۱۶", "١٤ فبراير ٢٠١٦", "14 شباط 2016"},
			"2016-11-01T00:00:00Z": {"1 تشرين الثاني 2016"},
			"2016-04-01T00:00:00Z": {"1 ابريل 2016"},
			badFormat:              {"1 تشرين 2016"},
		},
	} {
		t.Run("as typed in "+tag, func(t *testing.T) { c.run(t, region(tag).ParseDate) })
	}
	t.Run("unmistakable forms are read in every region", func(t *testing.T) {
		for _, tag := range tags {
			cases{feb14: {"2016-02-14", "2016/2/14", "20160214", "2016年2月14日", "14 Feb 2016"}}.run(t, region(tag).ParseDate)
		}
	})
}

func TestParseTime(t *testing.T) {
	cases{
		"0000-01-01T10:30:00Z":    {"10:30", " 10 : 30 ", "10:30:00", "１０：３０", "10.30", "10h30", "10 h 30", "10:30 Uhr", "10:30 AM", "10時半", "T10:30"},
		"0000-01-01T15:05:00Z":    {"3:05 pm", "3:05PM", "3:05\u202fp.\u00a0m.", "午後3時5分", "下午3:05", "٣:٠٥ م", "15点05分", "15時5分0秒"},
		"0000-01-01T15:00:00Z":    {"3 pm", "15h", "15 Uhr"},
		"0000-01-01T00:00:00Z":    {"0:00", "12 am", "午前0時"},
		"0000-01-01T12:00:00Z":    {"12:00 pm", "午後0時"},
		"0000-01-01T23:59:59.25Z": {"23:59:59.25", "23:59:59,250000000001"},
		noSuchTime:                {"14:62", "24:00", "10:30:60", "13:00 pm", "0:30 am"},
		badFormat:                 {"", "10", "1030", "10:", "10:3", "10.5", "10:30.50", "10:300", "-1:30", "10:30Z", "10:30 x", "午前12時", "午後3:05 am"},
	}.run(t, dateutil.Region{}.ParseTime)
}

func TestParseDateTime(t *testing.T) {
	const want = "2016-02-24T10:30:00Z"
	for tag, c := range map[string]cases{
		"en": {
			want:         {"02/24/ 2016 10:30", "2/24/2016, 10:30 AM", "2016-02-24T10:30", "Feb 24, 2016 at 10:30"},
			missingTime:  {"02/24/2016", "2016-02-24", "2016-02-24T"},
			noSuchTime:   {"2/24/2016 14:62"},
			noSuchDate:   {"2/30/2016 10:30"},
			twoDigitYear: {"2/24/16 10:30"},
			badFormat: {
				"10:30", "2/24 10:30", "Feb 24 10:30", "2016-02 10:30", "2/24/201610:30",
				"2016-02-24T10:30Z", "2016-02-24T10:30+01:00", "2016-02-24-05:00",
			},
		},
		"de": {want: {"24. Februar 2016 um 10:30 Uhr"}},
		"es": {want: {"24 de febrero de 2016 a las 10:30"}},
		"fr": {want: {"24/02/2016 à 10h30"}},
		"ja": {want: {"2016年2月24日午前10時30分"}},
		"ko": {want: {"2016. 2. 24. 오전 10:30"}},
		"ar": {want: {"٢٤/٢/٢٠١٦، ١٠:٣٠ ص"}},
	} {
		t.Run("as typed in "+tag, func(t *testing.T) { c.run(t, region(tag).ParseDateTime) })
	}
}

func FuzzParse(f *testing.F) {
	for i, seed := range []string{
		"2/14/ 2016", "14. února 2016 10:30", "2016年2月14日午後3時5分", "١٤/٢/٢٠١٦", "3:05 p.m.", "20160214",
		"2016-02-23T10:50:00.5+01:00", "1459996152", "Feb 14th, 2016 at 3 pm", "Tue, 23 Feb 2016 10:50:00 GMT",
	} {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, s string, which uint8) {
		r := region(tags[int(which)%len(tags)])
		for _, kind := range []struct {
			parse  func(string) (time.Time, error)
			format func(time.Time) string
		}{{r.ParseDate, r.FormatDate}, {r.ParseTime, r.FormatTime}, {r.ParseDateTime, r.FormatDateTime}} {
			got, err := kind.parse(s)
			if err != nil {
				if e, ok := errors.AsType[*dateutil.ParseError](err); !ok || e.Cause < dateutil.BadFormat || e.Error() == "" {
					t.Fatalf("%q: error %v has no cause", s, err)
				}
				continue
			}
			if back, err := kind.parse(kind.format(got)); err != nil || !back.Equal(got.Truncate(time.Second)) {
				t.Fatalf("%q gives %v, which comes back as %v, %v", s, got, back, err)
			}
		}
		loose, looseErr := r.ParseLoose(s, nil)
		if typed, err := r.ParseDateTime(s); err == nil && (looseErr != nil || !loose.Equal(typed)) {
			t.Fatalf("%q gives %v when typed, but %v, %v when stored", s, typed, loose, looseErr)
		}
	})
}

func BenchmarkParseDate(b *testing.B) {
	var us dateutil.Region
	for b.Loop() {
		if _, err := us.ParseDate("2/14/ 2016"); err != nil {
			b.Fatal(err)
		}
	}
}
