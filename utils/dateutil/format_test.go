package dateutil_test

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/formwork/formwork/utils/dateutil"
)

func TestFormat(t *testing.T) {
	var us dateutil.Region
	at := time.Date(2016, 2, 23, 10, 50, 0, 0, zone(t, "Pacific/Auckland"))
	for _, c := range [][2]string{
		{us.FormatDate(at), "02/23/2016"},
		{us.FormatTime(at), "10:50:00"},
		{us.FormatTimeShort(at), "10:50"},
		{us.FormatDateTime(at), "02/23/2016 10:50:00"},
		{us.FormatDateTimeShort(at), "02/23/2016 10:50"},
		{dateutil.FormatDatabase(at), "2016-02-23 10:50:00"},
		{us.FormatDate(time.Time{}), "01/01/0001"},
		{us.DateHint(), "MM/DD/YYYY"},
		{us.TimeHint(), "HH:MM"},
		{region("de").DateHint(), "TT.MM.JJJJ"},
		{region("fr-CA").DateHint(), "AAAA-MM-JJ"},
		{region("cs").DateHint(), "DD. MM. RRRR"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestFormatsParseBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	first, end := day(1, 1, 1).Unix(), day(10000, 1, 1).Unix()
	for _, tag := range tags {
		r := region(tag)
		for range 300 {
			at := time.Unix(first+random.Int64N(end-first), 0).UTC()
			clock := time.Date(0, 1, 1, at.Hour(), at.Minute(), at.Second(), 0, time.UTC)
			check := func(parse func(string) (time.Time, error), text string, want time.Time) {
				if got, err := parse(text); err != nil || !got.Equal(want) {
					t.Fatalf("%s: %q gives %v, %v; want %v", tag, text, got, err, want)
				}
			}
			check(r.ParseDate, r.FormatDate(at), day(at.Date()))
			check(r.ParseTime, r.FormatTime(at), clock)
			check(r.ParseTime, r.FormatTimeShort(at), clock.Truncate(time.Minute))
			check(r.ParseDateTime, r.FormatDateTime(at), at)
			check(r.ParseDateTime, r.FormatDateTimeShort(at), at.Truncate(time.Minute))
			check(r.ParseDateTime, dateutil.FormatDatabase(at), at)
		}
	}
}

func TestPrettyDate(t *testing.T) {
	var us dateutil.Region
	york := zone(t, "America/New_York")
	for _, c := range []struct {
		name, want string
		t, now     time.Time
	}{
		{"the same day is today", "Today", day(2016, 6, 1), day(2016, 6, 1).Add(23 * time.Hour)},
		{"yesterday crosses New Year", "Yesterday", day(2015, 12, 31), day(2016, 1, 1)},
		{"tomorrow crosses New Year", "Tomorrow", day(2017, 1, 1), day(2016, 12, 31)},
		{"a 23-hour day counts", "Tomorrow", time.Date(2025, 3, 10, 0, 0, 0, 0, york), time.Date(2025, 3, 9, 0, 0, 0, 0, york)},
		{"a 25-hour day is one day", "Today", time.Date(2025, 11, 2, 23, 59, 0, 0, york), time.Date(2025, 11, 2, 0, 0, 0, 0, york)},
		{"a bound date keeps its day in any zone", "Today", day(2016, 6, 1), time.Date(2016, 6, 1, 22, 0, 0, 0, york)},
		{"this year needs no year", "February 15", day(2016, 2, 15), day(2016, 6, 1)},
		{"another year is numeric", "02/15/2013", day(2013, 2, 15), day(2016, 2, 15)},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := us.PrettyDate(c.t, c.now); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
	now := day(2016, 6, 20)
	t.Run("months take the form that follows a day", func(t *testing.T) {
		for tag, want := range map[string]string{
			"en-GB": "1 February", "cs": "1. února", "de": "1. Februar", "es": "1 de febrero", "fr": "1er février",
			"it": "1º febbraio", "nl": "1 februari", "pl": "1 lutego", "pt": "1 de fevereiro", "ru": "1 февраля",
			"ja": "2月1日", "zh": "2月1日", "ar": "1 فبراير", "ar-LB": "1 شباط",
		} {
			if got := region(tag).PrettyDate(day(2016, 2, 1), now); got != want {
				t.Errorf("%s writes %s, want %s", tag, got, want)
			}
		}
	})
	t.Run("every month name parses back", func(t *testing.T) {
		for _, tag := range tags {
			for month := time.January; month <= time.December; month++ {
				r, want := region(tag), day(2016, month, 1)
				text := r.PrettyDate(want, now) + " 2016"
				if tag == "ja" || tag[:2] == "zh" {
					text = "2016年" + r.PrettyDate(want, now)
				}
				if got, err := r.ParseDate(text); err != nil || !got.Equal(want) {
					t.Errorf("%s: %q gives %v, %v", tag, text, got, err)
				}
			}
		}
	})
}
