package dateutil

import (
	"cmp"
	"slices"
	"time"
)

// A Range is a run of whole calendar days, both ends included. Each end counts by
// its own day, whatever its zone or time. A Range that ends before it starts is empty.
type Range struct{ From, To time.Time }

// Contains reports whether t's own calendar day is in r.
func (r Range) Contains(t time.Time) bool {
	day := dayNumber(t)
	return dayNumber(r.From) <= day && day <= dayNumber(r.To)
}

// Intersect returns the days that are in both lists, as the fewest ranges, in order
// and with their ends at midnight UTC. The ranges given may overlap.
//
// The cost is linear in the number of ranges, however long they are. A list that is
// out of order is sorted first, in a copy.
func Intersect(a, b []Range) []Range {
	var both []Range
	for x, y := merged(a), merged(b); len(x) > 0 && len(y) > 0; {
		if from, to := max(x[0].from, y[0].from), min(x[0].to, y[0].to); from <= to {
			both = append(both, Range{midnight(from), midnight(to)})
		}
		if x[0].to < y[0].to {
			x = x[1:]
		} else {
			y = y[1:]
		}
	}
	return both
}

// A span is a Range in day numbers.
type span struct{ from, to int64 }

// merged returns the days of ranges as ordered spans that do not touch.
func merged(ranges []Range) []span {
	spans := make([]span, 0, len(ranges))
	for _, r := range ranges {
		if s := (span{dayNumber(r.From), dayNumber(r.To)}); s.from <= s.to {
			spans = append(spans, s)
		}
	}
	byStart := func(a, b span) int { return cmp.Compare(a.from, b.from) }
	if !slices.IsSortedFunc(spans, byStart) {
		slices.SortFunc(spans, byStart)
	}
	out := spans[:0]
	for _, s := range spans {
		if last := len(out) - 1; last >= 0 && s.from <= out[last].to+1 {
			out[last].to = max(out[last].to, s.to)
		} else {
			out = append(out, s)
		}
	}
	return out
}

const secondsPerDay = 24 * 60 * 60

// dayNumber counts from 1970-01-01 to t's own calendar day.
func dayNumber(t time.Time) int64 {
	year, month, day := t.Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay
}

func midnight(day int64) time.Time { return time.Unix(day*secondsPerDay, 0).UTC() }
