package dateutil

import (
	"strconv"
	"strings"
	"time"
)

// FormatDate writes t's day in the region's pattern, as in "02/23/2016".
func (r Region) FormatDate(t time.Time) string {
	return string(r.appendDate(make([]byte, 0, 32), t))
}

// FormatTime writes t's time as in "10:50:00". Every region gets the 24-hour clock.
func (r Region) FormatTime(t time.Time) string { return t.Format(time.TimeOnly) }

// FormatTimeShort is [Region.FormatTime] without the seconds.
func (r Region) FormatTimeShort(t time.Time) string { return t.Format("15:04") }

// FormatDateTime writes t's day and time, as in "02/23/2016 10:50:00".
func (r Region) FormatDateTime(t time.Time) string {
	return string(t.AppendFormat(r.appendDate(make([]byte, 0, 32), t), " 15:04:05"))
}

// FormatDateTimeShort is [Region.FormatDateTime] without the seconds.
func (r Region) FormatDateTimeShort(t time.Time) string {
	return string(t.AppendFormat(r.appendDate(make([]byte, 0, 32), t), " 15:04"))
}

// FormatDatabase writes t as SQL databases take it: "2016-02-23 10:50:00".
// For the present moment, pass time.Now().UTC().
func FormatDatabase(t time.Time) string { return t.Format(time.DateTime) }

// DateHint returns the expected format in the language's own letters, such as
// "MM/DD/YYYY" or "TT.MM.JJJJ".
func (r Region) DateHint() string {
	w, b := r.words(), make([]byte, 0, 64)
	for run, rest := cutRun(r.pattern()); run != ""; run, rest = cutRun(rest) {
		switch run[0] {
		case 'D':
			run = w.DayHint
		case 'M':
			run = w.MonthHint
		case 'Y':
			run = w.YearHint
		}
		b = append(b, run...)
	}
	return string(b)
}

// TimeHint returns the expected format of a time, such as "HH:MM".
func (r Region) TimeHint() string { return r.words().TimeHint }

// PrettyDate writes t's day for someone reading on now's day: "Today", "Yesterday"
// or "Tomorrow", else "February 15" within now's year, else [Region.FormatDate].
// Each time counts by its own calendar day, so give both in the reader's zone.
func (r Region) PrettyDate(t, now time.Time) string {
	w := r.words()
	switch dayNumber(t) - dayNumber(now) {
	case -1:
		return w.Yesterday
	case 0:
		return w.Today
	case 1:
		return w.Tomorrow
	}
	if t.Year() != now.Year() {
		return r.FormatDate(t)
	}
	day := strconv.Itoa(t.Day())
	if t.Day() == 1 && w.FirstDay != "" {
		day = w.FirstDay
	}
	month, _, _ := strings.Cut(w.Months[t.Month()-1], "|")
	return strings.ReplaceAll(strings.ReplaceAll(w.DayMonth, "{day}", day), "{month}", month)
}

// PrettyDateTime is [Region.PrettyDate] with the time, as in "Today 10:50".
func (r Region) PrettyDateTime(t, now time.Time) string {
	return r.PrettyDate(t, now) + " " + r.FormatTimeShort(t)
}

func (r Region) appendDate(b []byte, t time.Time) []byte {
	year, month, day := t.Date()
	for run, rest := cutRun(r.pattern()); run != ""; run, rest = cutRun(rest) {
		switch run[0] {
		case 'D':
			b = appendPadded(b, day, len(run))
		case 'M':
			b = appendPadded(b, int(month), len(run))
		case 'Y':
			b = appendPadded(b, year, len(run))
		default:
			b = append(b, run...)
		}
	}
	return b
}

func appendPadded(b []byte, n, width int) []byte {
	if n < 0 {
		b, n = append(b, '-'), -n
	}
	for limit := 10; width > 1; limit, width = limit*10, width-1 {
		if n < limit {
			b = append(b, '0')
		}
	}
	return strconv.AppendInt(b, int64(n), 10)
}
