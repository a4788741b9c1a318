package htmlvalue

import (
	"strconv"
	"time"
)

const (
	epochYear = 1970
	lastYear  = 275760

	// Days, counted from 1970-01-01.
	yearZeroDay = -719528     // 0000-01-01
	firstDay    = -719162     // 0001-01-01
	lastDay     = 100_000_000 // 275760-09-13, where JavaScript's dates end
	epochMonday = -3          // the start of 1970-W01

	daySeconds = 24 * 60 * 60
	dayMillis  = daySeconds * 1000
)

func dayOf(year int, month time.Month, day int) int64 {
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / daySeconds
}

func monthOf(year int, month time.Month) int64 {
	return int64(year-epochYear)*12 + int64(month-time.January)
}

// weekOf returns the week that holds a day from 0001-01-01 on. That day is a
// Monday, so counting from it keeps the division away from negative numbers.
func weekOf(day int64) int64 { return (day-firstDay)/7 + (firstDay-epochMonday)/7 }

func mondayOf(week int64) int64 { return week*7 + epochMonday }

// firstWeek returns week 1 of a year, the one that holds 4 January.
func firstWeek(year int) int64 { return weekOf(dayOf(year, time.January, 4)) }

func clockOf(t time.Time) int64 {
	hour, minute, second := t.Clock()
	return int64(((hour*60+minute)*60+second)*1000 + t.Nanosecond()/1e6)
}

// cutYear reads a year of four digits or more, with any leading zeros.
func cutYear(s string) (year int, rest string, ok bool) {
	digits, rest := cutDigits(s)
	significant := trimZeros(digits)
	if len(digits) < 4 || len(significant) > 6 {
		return 0, "", false
	}
	year = int(accumulate(0, significant))
	return year, rest, 1 <= year && year <= lastYear
}

// cutField reads a separator, then two digits that make a number from lo to hi.
func cutField(s string, separator byte, lo, hi int) (n int, rest string, ok bool) {
	if s == "" || s[0] != separator {
		return 0, "", false
	}
	return cutPair(s[1:], lo, hi)
}

func cutPair(s string, lo, hi int) (n int, rest string, ok bool) {
	if len(s) < 2 || !isDigit(s[0]) || !isDigit(s[1]) {
		return 0, "", false
	}
	n = int(s[0]-'0')*10 + int(s[1]-'0')
	return n, s[2:], lo <= n && n <= hi
}

func cutMonth(s string) (year int, month time.Month, rest string, ok bool) {
	if year, s, ok = cutYear(s); !ok {
		return 0, 0, "", false
	}
	n, rest, ok := cutField(s, '-', 1, 12)
	return year, time.Month(n), rest, ok
}

func cutDate(s string) (day int64, rest string, ok bool) {
	year, month, s, ok := cutMonth(s)
	if !ok {
		return 0, "", false
	}
	n, rest, ok := cutField(s, '-', 1, 31)
	day = dayOf(year, month, n)
	return day, rest, ok && (n <= 28 || day < dayOf(year, month+1, 1))
}

func parseMonth(s string) (int64, bool) {
	year, month, rest, ok := cutMonth(s)
	return monthOf(year, month), ok && rest == ""
}

func parseWeek(s string) (int64, bool) {
	year, s, ok := cutYear(s)
	if !ok || s == "" || s[0] != '-' {
		return 0, false
	}
	n, rest, ok := cutField(s[1:], 'W', 1, 53)
	week := firstWeek(year) + int64(n-1)
	return week, ok && rest == "" && (n <= 52 || week < firstWeek(year+1))
}

func parseTime(s string) (int64, bool) {
	hour, s, hourOK := cutPair(s, 0, 23)
	minute, s, minuteOK := cutField(s, ':', 0, 59)
	millis := int64(hour*60+minute) * 60_000
	if !hourOK || !minuteOK || s == "" {
		return millis, hourOK && minuteOK
	}
	second, s, ok := cutField(s, ':', 0, 59)
	millis += int64(second) * 1000
	if !ok || s == "" {
		return millis, ok
	}
	fraction, rest := cutDigits(s[1:])
	if s[0] != '.' || fraction == "" || len(fraction) > 3 || rest != "" {
		return 0, false
	}
	return millis + accumulate(0, fraction)*pow10[3-len(fraction)], true
}

func parseDateTime(s string) (int64, bool) {
	day, s, ok := cutDate(s)
	if !ok || s == "" || s[0] != 'T' && s[0] != ' ' {
		return 0, false
	}
	millis, ok := parseTime(s[1:])
	return day*dayMillis + millis, ok
}

func appendMonth(b []byte, t time.Time) []byte {
	year, month, _ := t.Date()
	return appendField(appendYear(b, year), '-', int(month))
}

func appendDate(b []byte, t time.Time) []byte {
	year, month, day := t.Date()
	return appendField(appendField(appendYear(b, year), '-', int(month)), '-', day)
}

// appendField appends a separator and two digits.
func appendField(b []byte, separator byte, n int) []byte {
	return append(b, separator, byte('0'+n/10), byte('0'+n%10))
}

func appendWeek(b []byte, t time.Time) []byte {
	year, week := t.ISOWeek()
	return appendField(append(appendYear(b, year), '-'), 'W', week)
}

func appendTime(b []byte, t time.Time) []byte {
	if t.Second() == 0 && t.Nanosecond() == 0 {
		return t.AppendFormat(b, "15:04")
	}
	return t.AppendFormat(b, "15:04:05.999")
}

func appendYear(b []byte, year int) []byte {
	for range 4 - (scaled{coef: int64(year)}).digits() {
		b = append(b, '0')
	}
	return strconv.AppendInt(b, int64(year), 10)
}
