package dateutil_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/formwork/formwork/utils/dateutil"
)

func january(from, to int) dateutil.Range {
	return dateutil.Range{From: day(2016, 1, from), To: day(2016, 1, to)}
}

func TestContainsGoesByEachTimesOwnDay(t *testing.T) {
	west, east := time.FixedZone("", -10*3600), time.FixedZone("", 12*3600)
	r := dateutil.Range{From: time.Date(2016, 1, 5, 23, 0, 0, 0, west), To: time.Date(2016, 1, 10, 1, 0, 0, 0, east)}
	for d, want := range map[int]bool{4: false, 5: true, 10: true, 11: false} {
		for _, at := range []time.Time{time.Date(2016, 1, d, 0, 0, 0, 0, east), time.Date(2016, 1, d, 23, 59, 0, 0, west)} {
			if r.Contains(at) != want {
				t.Errorf("Contains(%v) is not %v", at, want)
			}
		}
	}
}

func TestIntersect(t *testing.T) {
	type ranges = []dateutil.Range
	always := ranges{{From: day(1, 1, 1), To: day(9999, 12, 31)}}
	for name, c := range map[string][3]ranges{
		"an overlap is kept":        {{january(1, 10)}, {january(5, 15)}, {january(5, 10)}},
		"one shared day counts":     {{january(1, 5)}, {january(5, 9)}, {january(5, 5)}},
		"a reversed range is empty": {{january(9, 1)}, always, nil},
		"all of time is one range":  {always, always, always},
	} {
		t.Run(name, func(t *testing.T) {
			if got := dateutil.Intersect(c[0], c[1]); !slices.Equal(got, c[2]) {
				t.Errorf("got %v, want %v", got, c[2])
			}
		})
	}
	t.Run("it agrees with checking each day", func(t *testing.T) {
		random := rand.New(rand.NewPCG(3, 4))
		some := func() (list ranges) {
			for range random.IntN(6) {
				from := 1 + random.IntN(30)
				list = append(list, january(from, from+random.IntN(9)-2))
			}
			return list
		}
		for range 500 {
			a, b := some(), some()
			var want ranges
			for d := 1; d < 40; d++ {
				has := func(r dateutil.Range) bool { return r.Contains(day(2016, 1, d)) }
				if !slices.ContainsFunc(a, has) || !slices.ContainsFunc(b, has) {
					continue
				}
				if last := len(want) - 1; last >= 0 && want[last].To.Equal(day(2016, 1, d-1)) {
					want[last].To = day(2016, 1, d)
				} else {
					want = append(want, january(d, d))
				}
			}
			before := slices.Clone(a)
			if got := dateutil.Intersect(a, b); !slices.Equal(got, want) || !slices.Equal(a, before) {
				t.Fatalf("%v with %v gives %v, want %v", before, b, got, want)
			}
		}
	})
}

func BenchmarkIntersect(b *testing.B) {
	for name, r := range map[string]dateutil.Range{"ten days": january(1, 10), "all of time": {From: day(1, 1, 1), To: day(9999, 12, 31)}} {
		b.Run(name, func(b *testing.B) {
			list := []dateutil.Range{r}
			for b.Loop() {
				dateutil.Intersect(list, list)
			}
		})
	}
}
