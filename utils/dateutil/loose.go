package dateutil

import (
	"cmp"
	"strconv"
	"strings"
	"time"
)

// ParseLoose reads a stored date of mixed origin and returns the instant in loc, which
// is UTC when nil. It takes all that [Region.ParseDate] and [Region.ParseDateTime] do, and:
//
//   - a time with Z, UTC, GMT or an offset, as in RFC 3339, RFC 1123 and SQL;
//   - Unix seconds of 9 to 11 digits, or of up to 11 after "@", so that neither a year
//     nor milliseconds pass for seconds;
//   - a date with dots, such as 20.9.2016, which is day first in every region.
//
// Text without an offset is read in loc, and a time that loc skips is [NoSuchTime].
// A date alone is the first instant of that day.
func (r Region) ParseLoose(s string, loc *time.Location) (time.Time, error) {
	t, cause := r.readLoose(newScanner(s), cmp.Or(loc, time.UTC))
	if cause != accepted {
		return time.Time{}, &ParseError{cause, s, r.DateHint() + ", RFC 3339 or Unix seconds"}
	}
	return t, nil
}

func (r Region) readLoose(in scanner, loc *time.Location) (time.Time, Cause) {
	if t, ok := unixSeconds(in.rest); ok {
		return t.In(loc), accepted
	}
	if ahead := in; ahead.accept("mon tue wed thu fri sat sun") && ahead.punct(",") != 0 {
		in = ahead
	}
	wall, cause := r.readDateTime(&in, true)
	switch {
	case cause == MissingTime:
		return startOfDay(wall, loc)
	case cause != accepted:
		return time.Time{}, cause
	case in.done():
		if t, ok := InLocation(wall, loc); ok {
			return t, accepted
		}
		return time.Time{}, NoSuchTime
	}
	offset, ok := readOffset(&in)
	if !ok {
		return time.Time{}, BadFormat
	}
	return wall.Add(-offset).In(loc), accepted
}

func unixSeconds(s string) (time.Time, bool) {
	s, marked := strings.CutPrefix(s, "@")
	if digits := len(strings.TrimLeft(s, "+-")); digits > 11 || digits < 9 && !marked {
		return time.Time{}, false
	}
	n, err := strconv.ParseInt(s, 10, 64)
	t := time.Unix(n, 0).UTC()
	return t, err == nil && t.Year() >= 1
}

// startOfDay copes with zones whose clocks change at midnight, or skip a whole day.
func startOfDay(day time.Time, loc *time.Location) (time.Time, Cause) {
	for wall := day; wall.Day() == day.Day(); wall = wall.Add(time.Minute) {
		if t, ok := InLocation(wall, loc); ok {
			return t, accepted
		}
	}
	return time.Time{}, NoSuchDate
}

// readOffset reads the rest of in as a distance from UTC.
func readOffset(in *scanner) (time.Duration, bool) {
	named := in.accept("z utc gmt")
	sign := in.punct("+-")
	if sign == 0 {
		return 0, named && in.done()
	}
	hours, minutes := in.number(), number{digits: 2}
	if hours.digits == 4 {
		hours, minutes = number{hours.value / 100, 2}, number{hours.value % 100, 2}
	} else if in.punct(":") != 0 {
		minutes = in.number()
	}
	in.word() // Time.String repeats the zone by name
	offset := time.Duration(hours.value*60+minutes.value) * time.Minute
	if sign == '-' {
		offset = -offset
	}
	return offset, in.done() && hours.short() && hours.value < 24 && minutes.digits == 2 && minutes.value < 60
}
