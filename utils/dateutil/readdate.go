package dateutil

import (
	"strings"
	"time"
	"unicode/utf8"
)

const dateSeparators = "/.-"

// readDate reads a date from the start of in. With dotsDayFirst, 1.2.2016 is
// 1 February whatever the region's order.
func (r Region) readDate(in *scanner, dotsDayFirst bool) (time.Time, Cause) {
	if month := r.readMonthName(in); month != 0 {
		in.punct(dateSeparators)
		day := in.number()
		skipOrdinal(in)
		in.punct(dateSeparators)
		return readYear(in, month, day)
	}
	first := in.number()
	switch {
	case first.digits == 8: // ISO's basic form
		if day, cause := calendarDay(first.value/10000, first.value/100%100, first.value%100); cause == accepted {
			return day, accepted
		}
	case first.digits == 4:
		return r.readAfterYear(in, first.value)
	case first.short():
		if ahead := *in; ahead.unit("年년") {
			return time.Time{}, TwoDigitYear
		}
		skipOrdinal(in)
		sep := in.punct(dateSeparators)
		in.accept("of de")
		if month := r.readMonthName(in); month != 0 {
			in.punct(dateSeparators)
			return readYear(in, month, first)
		}
		return r.readNumeric(in, first, sep, dotsDayFirst)
	}
	return time.Time{}, BadFormat
}

// readAfterYear reads the month and day of a year-first date.
func (r Region) readAfterYear(in *scanner, year int) (time.Time, Cause) {
	if !in.unit("年년") {
		in.punct(dateSeparators)
	}
	month := number{r.readMonthName(in), 2}
	if month.value == 0 {
		month = in.number()
	}
	if !in.unit("月월") {
		in.punct(dateSeparators)
	}
	day := in.number()
	if !month.short() || !day.short() || in.punct(":") != 0 {
		return time.Time{}, BadFormat
	}
	if !in.unit("日号號일") {
		in.punct(".")
	}
	return calendarDay(year, month.value, day.value)
}

// readNumeric reads the rest of a date that opened with a short number and sep.
func (r Region) readNumeric(in *scanner, first number, sep byte, dotsDayFirst bool) (time.Time, Cause) {
	second := in.number()
	sep2 := in.punct(dateSeparators)
	year := in.number()
	switch {
	case !second.short():
		return time.Time{}, BadFormat
	case year.short() && sep == sep2 && (year.digits == 2 || r.order() == 'Y') && in.punct(":") == 0:
		return time.Time{}, TwoDigitYear
	case year.digits != 4:
		return time.Time{}, BadFormat
	}
	skipYearSuffix(in)

	day, month := first.value, second.value
	switch {
	case r.order() == 'D', sep == '.' && dotsDayFirst:
	case r.order() == 'Y':
		return time.Time{}, BadFormat
	case sep == '.' && !strings.Contains(r.pattern()[:3], ".") && day != month && max(day, month) <= 12:
		return time.Time{}, BadFormat
	default:
		day, month = month, day
	}
	if month > 12 {
		// When the other order makes sense, naming the format helps more than "no such date".
		if _, cause := calendarDay(year.value, day, month); cause == accepted {
			return time.Time{}, BadFormat
		}
	}
	return calendarDay(year.value, month, day)
}

// readYear ends a date whose month was named.
func readYear(in *scanner, month int, day number) (time.Time, Cause) {
	in.punct(",")
	in.accept("de del")
	apostrophe := in.punct("'") != 0 || in.unit("’")
	year := in.number()
	switch {
	case !day.short():
		return time.Time{}, BadFormat
	case year.digits == 2 && in.punct(":") == 0:
		return time.Time{}, TwoDigitYear
	case year.digits != 4 || apostrophe:
		return time.Time{}, BadFormat
	}
	skipYearSuffix(in)
	return calendarDay(year.value, month, day.value)
}

func skipOrdinal(in *scanner) {
	if !in.unit("º°") {
		in.accept("st nd rd th er")
	}
}

// skipYearSuffix skips the word for "year" that Slavic languages add, and a closing dot.
func skipYearSuffix(in *scanner) {
	in.accept("г года р r roku")
	in.punct(".")
}

func calendarDay(year, month, day int) (time.Time, Cause) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if y, m, d := t.Date(); year < 1 || y != year || int(m) != month || d != day {
		return time.Time{}, NoSuchDate
	}
	return t, accepted
}

// readMonthName consumes a month's name of one or two words and returns its number, or 0.
func (r Region) readMonthName(in *scanner) int {
	one := *in
	word := one.word()
	if word == "" {
		return 0
	}
	two := one
	if next := two.word(); next != "" {
		if month, matches := r.words().month(word + next); matches == 1 {
			*in = two
			return month
		}
	}
	month, matches := r.words().month(word)
	if matches == 0 {
		month, matches = english.month(word)
	}
	if matches != 1 {
		return 0
	}
	*in = one
	return month
}

// month finds the month that a folded word names, or else counts those it abbreviates.
func (w *Words) month(word string) (month, matches int) {
	abbreviates := utf8.RuneCountInString(word) >= 3
	for i, names := range w.Months {
		for name := range strings.SplitSeq(names, "|") {
			name = foldWord(name)
			if name == word {
				return i + 1, 1
			}
			if abbreviates && month != i+1 && strings.HasPrefix(name, word) {
				month, matches = i+1, matches+1
			}
		}
	}
	return month, matches
}
