package htmlvalue

import "time"

// A Scale is an input type whose values lie on a line. A value's position on it
// is a [Decimal], counted in the type's step units from its default step base.
// The zero Scale has no values.
type Scale uint8

// The scales, each with its unit and origin.
const (
	Number   Scale = iota + 1 // the number itself
	Date                      // days from 1970-01-01
	Month                     // months from 1970-01
	Week                      // weeks from 1970-W01
	Time                      // milliseconds from midnight
	DateTime                  // milliseconds from 1970-01-01T00:00
)

// IsCalendar reports whether the scale is one of dates or times.
func (sc Scale) IsCalendar() bool { return sc > Number }

// bounds returns the first and last position of a date or time scale. Any
// other scale gets an empty range.
func (sc Scale) bounds() (first, last int64) {
	switch sc {
	case Date:
		return firstDay, lastDay
	case Month:
		return monthOf(1, time.January), monthOf(lastYear, time.September)
	case Week:
		return weekOf(firstDay), weekOf(lastDay)
	case Time:
		return 0, dayMillis - 1
	case DateTime:
		return firstDay * dayMillis, lastDay * dayMillis
	}
	return 1, 0
}

// position returns n as a position, if the date or time scale reaches it.
func (sc Scale) position(n int64) (Decimal, bool) {
	if first, last := sc.bounds(); n < first || n > last {
		return Decimal{}, false
	}
	return Int(n), true
}

// contains reports whether an input can hold the value at d.
func (sc Scale) contains(d Decimal) bool {
	if sc == Number {
		return d.n.abs().cmp(maxFloat()) <= 0
	}
	_, ok := d.whole(sc.bounds())
	return ok
}

// maxFloat is the shortest decimal of the largest float64.
func maxFloat() scaled { return scaled{17976931348623157, 292} }

// Parse returns the position of the value s. It reports false for text that
// the browser would replace with "", and for "" itself.
func (sc Scale) Parse(s string) (Decimal, bool) {
	var (
		n  int64
		ok bool
	)
	switch sc {
	case Number:
		if v, ok := parseNumber(s); ok {
			return v.decimal(), true
		}
	case Date:
		n, s, ok = cutDate(s)
		ok = ok && s == ""
	case Month:
		n, ok = parseMonth(s)
	case Week:
		n, ok = parseWeek(s)
	case Time:
		n, ok = parseTime(s)
	case DateTime:
		n, ok = parseDateTime(s)
	}
	if !ok {
		return Decimal{}, false
	}
	return sc.position(n)
}

// Format returns the shortest HTML value for the position d, such as "09:30"
// or "2025-06-15T09:30:15.5". It returns "" for a date or time out of range.
func (sc Scale) Format(d Decimal) string {
	if sc == Number {
		return d.String()
	}
	if !sc.contains(d) {
		return ""
	}
	t := sc.Time(d)
	b := make([]byte, 0, len("275760-09-12T23:59:59.999"))
	switch sc {
	case Date:
		b = appendDate(b, t)
	case Month:
		b = appendMonth(b, t)
	case Week:
		b = appendWeek(b, t)
	case Time:
		b = appendTime(b, t)
	case DateTime:
		b = appendTime(append(appendDate(b, t), 'T'), t)
	}
	return string(b)
}

// Time returns the start of the position d in UTC: the first day of a month,
// the Monday of a week, and a time of day on 0000-01-01. It returns the zero
// time for a number, and for a position out of range.
func (sc Scale) Time(d Decimal) time.Time {
	n, ok := d.whole(sc.bounds())
	if !ok {
		return time.Time{}
	}
	switch sc {
	case Month:
		return time.Date(epochYear, time.January+time.Month(n), 1, 0, 0, 0, 0, time.UTC)
	case Date:
		n *= dayMillis
	case Week:
		n = mondayOf(n) * dayMillis
	case Time:
		n += yearZeroDay * dayMillis
	}
	return time.UnixMilli(n).UTC()
}

// FromTime returns the position of t's own calendar day and wall clock, cut
// down to the scale's unit. It reports false for a number, and outside HTML's
// range of 0001-01-01 to 275760-09-13.
func (sc Scale) FromTime(t time.Time) (Decimal, bool) {
	if sc == Time {
		return sc.position(clockOf(t))
	}
	year, month, day := t.Date()
	if year < 1 || year > lastYear {
		return Decimal{}, false
	}
	switch sc {
	case Date:
		return sc.position(dayOf(year, month, day))
	case Month:
		return sc.position(monthOf(year, month))
	case Week:
		return sc.position(weekOf(dayOf(year, month, day)))
	case DateTime:
		return sc.position(dayOf(year, month, day)*dayMillis + clockOf(t))
	}
	return Decimal{}, false
}
