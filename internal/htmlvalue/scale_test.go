package htmlvalue

import (
	"fmt"
	"math"
	"testing"
	"time"
)

var calendarScales = []Scale{Date, Month, Week, Time, DateTime}

func TestScale(t *testing.T) {
	t.Run("a value has a position, a shortest form and a time", func(t *testing.T) {
		for _, c := range []struct {
			sc           Scale
			in           string
			position     int64
			format, time string
		}{
			{Date, "01969-12-31", -1, "1969-12-31", "1969-12-31T00:00:00Z"},
			{Date, "275760-09-13", 1e8, "275760-09-13", "275760-09-13T00:00:00Z"},
			{Month, "1969-11", -2, "1969-11", "1969-11-01T00:00:00Z"},
			{Week, "1970-W01", 0, "1970-W01", "1969-12-29T00:00:00Z"},
			{Week, "0001-W01", -102737, "0001-W01", "0001-01-01T00:00:00Z"},
			{Time, "09:30:00.000", 34_200_000, "09:30", "0000-01-01T09:30:00Z"},
			{Time, "00:00:00.05", 50, "00:00:00.05", "0000-01-01T00:00:00.05Z"},
			{DateTime, "1969-12-31 23:59:59.500", -500, "1969-12-31T23:59:59.5", "1969-12-31T23:59:59.5Z"},
		} {
			d := parse(t, c.sc, c.in)
			if at := c.sc.Time(d).Format(time.RFC3339Nano); d != Int(c.position) || c.sc.Format(d) != c.format || at != c.time {
				t.Errorf("%q gives %v, %q, %s", c.in, d, c.sc.Format(d), at)
			}
		}
	})
	t.Run("FromTime reads the time's own clock and day", func(t *testing.T) {
		r := newRand()
		for range 5000 {
			zone := time.FixedZone("", (r.IntN(27)-12)*3600)
			at := time.Date(2+r.IntN(9000), 1, 1+r.IntN(366), 0, 0, r.IntN(daySeconds), r.IntN(1e9), zone)
			year, week := at.ISOWeek()
			for sc, text := range map[Scale]string{
				Date: at.Format(time.DateOnly), Month: at.Format("2006-01"), Week: fmt.Sprintf("%04d-W%02d", year, week),
				Time: at.Format("15:04:05.000"), DateTime: at.Format("2006-01-02T15:04:05.000"),
			} {
				if d, ok := sc.FromTime(at); !ok || d != parse(t, sc, text) {
					t.Fatalf("%v gives %q, want %q", at, sc.Format(d), text)
				}
			}
		}
	})
	t.Run("FromTime refuses what no input can hold", func(t *testing.T) {
		for _, at := range []time.Time{
			time.Time{}.Add(-1), time.Date(lastYear, 10, 1, 0, 0, 0, 0, time.UTC), time.Unix(math.MaxInt64/2, 0),
		} {
			for _, sc := range []Scale{0, Number, Date, Month, Week, DateTime} {
				if d, ok := sc.FromTime(at); ok {
					t.Errorf("scale %d places %v at %v", sc, at, d)
				}
			}
		}
	})
	t.Run("a position out of range has no text and no time", func(t *testing.T) {
		for _, sc := range append([]Scale{0}, calendarScales...) {
			for _, d := range []Decimal{Int(9e15), Int(-9e15), parse(t, Number, "1e300")} {
				if sc.Format(d) != "" || !sc.Time(d).IsZero() {
					t.Errorf("scale %d has %q at %v", sc, sc.Format(d), d)
				}
			}
		}
	})
}

func TestOrdinaryValuesDoNotAllocate(t *testing.T) {
	allocs := testing.AllocsPerRun(10, func() {
		v, _ := Number.Parse("19.99")
		step, _ := Float(0.01)
		Number.OnStep(v, Decimal{}, step)
		ParseInteger("-42")
		Week.Parse("2020-W53")
		v, _ = DateTime.Parse("2025-06-15T09:30:15.5")
		DateTime.FromTime(DateTime.Time(v))
		if hex, _ := Color("#1a2b3c"); Length(hex) != 7 || Length("花😀") != 3 || !Email("kim@example.com") {
			t.Error("wrong result")
		}
		URL("https://example.com:8443/a?b#c")
	})
	if allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}

func ExampleScale() {
	base, _ := Date.Parse("2025-01-06")
	v, _ := Date.Parse("2025-01-14")
	below, above := Date.Neighbours(v, base, Int(7))
	fmt.Println(Date.OnStep(v, base, Int(7)), Date.Format(below), Date.Format(above))
	// Output: false 2025-01-13 2025-01-20
}
