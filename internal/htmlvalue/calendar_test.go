package htmlvalue

import (
	"regexp"
	"testing"
	"time"
)

func FuzzDates(f *testing.F) {
	for _, s := range []string{
		"2024-02-29", "0001-01", "2020-W53", "23:59:59.999", "275760-09-13T00:00", "02025-06-15 09:30:15.5",
	} {
		f.Add(s)
	}
	const date, clock = `\d{4,}-\d\d-\d\d`, `\d\d:\d\d(:\d\d(\.\d{1,3})?)?`
	shapes := map[Scale]*regexp.Regexp{
		Date:     regexp.MustCompile(`^` + date + `$`),
		Month:    regexp.MustCompile(`^\d{4,}-\d\d$`),
		Week:     regexp.MustCompile(`^\d{4,}-W\d\d$`),
		Time:     regexp.MustCompile(`^` + clock + `$`),
		DateTime: regexp.MustCompile(`^` + date + `[T ]` + clock + `$`),
	}
	layouts := map[Scale]string{Date: time.DateOnly, Month: "2006-01", Time: time.TimeOnly, DateTime: "2006-01-02T15:04"}
	f.Fuzz(func(t *testing.T, s string) {
		for _, sc := range calendarScales {
			d, ok := sc.Parse(s)
			if layout := layouts[sc]; len(s) == len(layout) && shapes[sc].MatchString(s) && (sc != DateTime || s[10] == 'T') {
				want, err := time.Parse(layout, s)
				if ok != (err == nil && (sc == Time || want.Year() > 0)) || ok && !sc.Time(d).Equal(want) {
					t.Fatalf("%q gives %v, %v; the time package %v, %v", s, sc.Time(d), ok, want, err)
				}
			}
			if !ok {
				continue
			}
			if !shapes[sc].MatchString(s) {
				t.Fatalf("scale %d accepts %q", sc, s)
			}
			if text := sc.Format(d); parse(t, sc, text) != d || len(text) > len(s) {
				t.Fatalf("%q is written %q", s, text)
			}
			if back, ok := sc.FromTime(sc.Time(d)); !ok || back != d {
				t.Fatalf("%q comes back from %v as %v, %v", s, sc.Time(d), back, ok)
			}
		}
	})
}

func BenchmarkDates(b *testing.B) {
	for i, s := range []string{"2025-06-15", "2025-06", "2025-W24", "09:30", "2025-06-15T09:30"} {
		b.Run(s, func(b *testing.B) {
			for b.Loop() {
				calendarScales[i].Parse(s)
			}
		})
	}
}
