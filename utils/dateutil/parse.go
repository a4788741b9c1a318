package dateutil

import "time"

// ParseDate reads a typed date and returns its midnight in UTC.
//
// It takes numbers in the region's order, a year-first date such as 2016-02-14 or
// 2016年2月14日 in every region, and month names in the region's language or English.
// Stray spaces, invisible marks and any script's digits are forgiven. The year needs
// four digits. A month-first region refuses 1.2.2016, as dots suggest the other order.
// Text over 256 bytes is refused.
func (r Region) ParseDate(s string) (time.Time, error) {
	in := newScanner(s)
	day, cause := r.readDate(&in, false)
	if cause == accepted && !in.done() {
		cause = BadFormat
	}
	if cause != accepted {
		return time.Time{}, &ParseError{cause, s, r.DateHint()}
	}
	return day, nil
}

// ParseTime reads a typed time of day and returns it on 0000-01-01 UTC, as
// [time.Parse] does. Every region takes 15:05, 15:05:30.5, 15.05, 15h05, 3:05 pm,
// 3 pm and 午後3時5分.
func (r Region) ParseTime(s string) (time.Time, error) {
	in := newScanner(s)
	in.accept("t")
	clock, cause := readClock(&in)
	if !in.done() {
		cause = BadFormat
	}
	if cause != accepted {
		return time.Time{}, &ParseError{cause, s, r.TimeHint()}
	}
	return time.Date(0, time.January, 1, 0, 0, 0, 0, time.UTC).Add(clock), nil
}

// ParseDateTime reads a date, as [Region.ParseDate] does, and then a time, as
// [Region.ParseTime] does. It returns the clock reading labelled UTC; see [InLocation].
// A zone or offset is refused, since the result could not carry it.
func (r Region) ParseDateTime(s string) (time.Time, error) {
	in := newScanner(s)
	wall, cause := r.readDateTime(&in, false)
	if (cause == accepted || cause == NoSuchTime) && !in.done() {
		cause = BadFormat
	}
	if cause != accepted {
		return time.Time{}, &ParseError{cause, s, r.DateHint() + " " + r.TimeHint()}
	}
	return wall, nil
}

// readDateTime still returns the day when the cause is MissingTime.
func (r Region) readDateTime(in *scanner, dotsDayFirst bool) (time.Time, Cause) {
	day, cause := r.readDate(in, dotsDayFirst)
	if cause != accepted {
		return time.Time{}, cause
	}
	in.punct(",")
	// No hyphen joins the two, because 2016-02-14-05:00 is a date with an offset.
	if in.accept("t at um om a as alle o v ve в في") {
		in.accept("las la")
	}
	if in.done() {
		return day, MissingTime
	}
	clock, cause := readClock(in)
	return day.Add(clock), cause
}
