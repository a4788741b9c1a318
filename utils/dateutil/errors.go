package dateutil

import (
	"fmt"

	"github.com/formwork/formwork/utils/strutil"
)

// A Cause says why text was refused.
type Cause int

// The causes of a [ParseError].
const (
	BadFormat    Cause = iota + 1 // not the expected format, or day and month in the wrong order
	TwoDigitYear                  // the century would be a guess
	NoSuchDate                    // well formed, but not in the calendar, as 2/29/2014
	NoSuchTime                    // well formed, but not on the clock, as 14:62
	MissingTime                   // a date alone, where a time is wanted too
)

// accepted is the Cause of no error.
const accepted Cause = 0

// String describes the cause in English.
func (c Cause) String() string {
	switch c {
	case BadFormat:
		return "unrecognized format"
	case TwoDigitYear:
		return "the year needs four digits"
	case NoSuchDate:
		return "no such date"
	case NoSuchTime:
		return "no such time"
	case MissingTime:
		return "the time is missing"
	}
	return fmt.Sprintf("Cause(%d)", int(c))
}

// A ParseError is the error of every Parse method.
type ParseError struct {
	Cause    Cause
	Input    string // the text as given
	Expected string // the region's hint, such as "MM/DD/YYYY HH:MM"
}

// Error names the cause and the expected format in English.
func (e *ParseError) Error() string {
	input := e.Input[:min(len(e.Input), maxInput)]
	return fmt.Sprintf("dateutil: cannot read %q: %v (expected %s)", strutil.Shorten(input, 48), e.Cause, e.Expected)
}
