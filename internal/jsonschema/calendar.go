package jsonschema

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// Dates and times are patterns. JSON Schema's formats would refuse what HTML's allow:
// its times need seconds and an offset, and it has no limits for any of them.
const (
	yearSyntax     = `[0-9]{4,}`
	leapYearSyntax = `[0-9]{2,}(?:0[48]|[2468][048]|[13579][26])|[0-9]*(?:[02468][048]|[13579][26])00`
	monthDaySyntax = `(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`
	dateSyntax     = `(?:` + yearSyntax + `-(?:` + monthDaySyntax + `)|(?:` + leapYearSyntax + `)-02-29)`
	timeSyntax     = `(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\.[0-9]{1,3})?)?`
	periodOutline  = yearSyntax + `-W?[0-9]{2}`
	// instantSyntax is RFC 3339 as package time reads it. zeroInstant finds Go's zero time, which is a blank.
	instantSyntax = `^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:[.,][0-9]+)?(?:Z|[-+][0-9]{2}:[0-9]{2})$`
	zeroInstant   = `^000[01]-`
	noSeconds     = `(?::00(?:\.0+)?)?`
)

var calendarSyntax = map[htmlvalue.Scale]string{
	htmlvalue.Date:     dateSyntax,
	htmlvalue.Month:    yearSyntax + `-(?:0[1-9]|1[0-2])`,
	htmlvalue.Week:     yearSyntax + `-W(?:0[1-9]|[1-4][0-9]|5[0-3])`,
	htmlvalue.Time:     timeSyntax,
	htmlvalue.DateTime: dateSyntax + `[T ]` + timeSyntax,
}

func (f *field) calendarMeeting(demands []decl.Demand) *schema {
	s := f.whole(calendarSyntax[f.checks.Scale])
	for _, demand := range demands {
		switch demand := demand.(type) {
		case decl.Bound:
			if f.checks.Wraps() {
				s.add(not(allOf(f.beyond(f.checks.Min.Text, false), f.beyond(f.checks.Max.Text, true))))
			} else {
				s.add(not(f.beyond(demand.Text, demand.Upper)))
			}
		case decl.OnStep:
			s.add(f.onCalendarStep(demand.Step))
		case decl.InDays:
			ranges := make([]*schema, len(demand.Ranges))
			for i, days := range demand.Ranges {
				ranges[i] = not(anyOf(f.beyond(days[0], false), f.beyond(days[1], true)))
			}
			s.add(anyOf(ranges...))
		}
	}
	return s
}

// beyond admits only what is after limit, or else before it: the texts that first differ from it in that direction.
func (f *field) beyond(limit string, after bool) *schema {
	const yearDigits = 4
	hasYear := f.checks.Scale != htmlvalue.Time
	if hasYear && strings.IndexByte(limit, '-') != yearDigits {
		return nothing()
	}
	var ways []string
	if after && hasYear {
		ways = append(ways, "[1-9][0-9]{4}")
	}
	limit, prefix := withMilliseconds(limit), ""
	for i, c := range limit {
		if digits := digitsBeyond(c, after); digits != "" && hasYear && i < yearDigits {
			ways = append(ways, prefix+digits+strings.Repeat("[0-9]", yearDigits-1-i)+"-")
		} else if digits != "" {
			ways = append(ways, prefix+digits)
		}
		prefix += literal(c)
	}
	if len(ways) == 0 {
		return nothing()
	}
	return &schema{Pattern: "^" + f.padding() + "(?:" + strings.Join(ways, "|") + ")"}
}

// withMilliseconds spells out a time, so that one with more digits can be compared with it.
func withMilliseconds(value string) string {
	const longest = "00:00:00.000"
	colon := strings.IndexByte(value, ':')
	if colon < 0 {
		return value
	}
	return value + longest[len(value)-colon+2:]
}

func digitsBeyond(c rune, after bool) string {
	switch {
	case after && '0' <= c && c < '9':
		return fmt.Sprintf("[%c-9]", c+1)
	case !after && '0' < c && c <= '9':
		return fmt.Sprintf("[0-%c]", c-1)
	}
	return ""
}

func literal(c rune) string {
	if c == 'T' || c == ' ' {
		return "[T ]"
	}
	return regexp.QuoteMeta(string(c))
}

const (
	minuteMillis = 60_000
	hourMinutes  = 60
	dayMinutes   = 24 * hourMinutes
)

// wholeOf returns a position on a calendar's scale, where all are whole.
func wholeOf(position htmlvalue.Decimal) int64 { return ratOf(position.String()).Num().Int64() }

func (f *field) onCalendarStep(limit decl.Limit) *schema {
	base, step := wholeOf(f.checks.Min.Position), wholeOf(limit.Position)
	if scale := f.checks.Scale; scale != htmlvalue.Time && scale != htmlvalue.DateTime {
		return f.onListedDay(base, step)
	}
	switch {
	case base%minuteMillis == 0 && step%minuteMillis == 0:
		return &schema{Pattern: "(?:^|[T" + spaces + "])" + f.clockReadings(base/minuteMillis, step/minuteMillis) + noSeconds + f.padding() + "$"}
	case base%1000 == 0 && step%1000 == 0:
		return not(&schema{Pattern: `\.0*[1-9]`})
	}
	return &schema{}
}

// clockReadings matches the hours and minutes that steps of whole minutes can land on.
func (f *field) clockReadings(base, step int64) string {
	if f.checks.Scale == htmlvalue.DateTime { // Over the days, they reach every multiple of this.
		step = commonDivisor(ratOf(strconv.FormatInt(step, 10)), ratOf(strconv.Itoa(dayMinutes))).Num().Int64()
	}
	var readings []string
	for minute := range int64(dayMinutes) {
		if (minute-base)%step != 0 {
			continue
		}
		if reading := fmt.Sprintf("%02d:%02d", minute/hourMinutes, minute%hourMinutes); hourMinutes%step != 0 {
			readings = append(readings, reading)
		} else if minute < hourMinutes {
			readings = append(readings, "[0-9]{2}"+reading[2:])
		}
	}
	if step == 1 || len(readings) > maxListed {
		return "[0-9]{2}:[0-9]{2}"
	}
	return "(?:" + strings.Join(slices.Compact(readings), "|") + ")"
}

// onListedDay lists the days, weeks or months on the step, when there are few between the limits.
func (f *field) onListedDay(first, step int64) *schema {
	last := wholeOf(f.checks.Max.Position)
	isBounded := f.checks.Min.Text != "" && f.checks.Max.Text != "" && len(f.checks.Advice) == 0
	if step == 1 || !isBounded || (last-first)/step >= maxListed {
		return &schema{}
	}
	var values []string
	for position := first; position <= last; position += step {
		values = append(values, f.checks.Scale.Format(htmlvalue.Int(position)))
	}
	return f.whole("0*" + alternatives(values))
}
