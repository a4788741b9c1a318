//go:build browser

package paritytest

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/browser"
)

// A fault is a case in which the browser and the server part.
type fault struct {
	entered string
	seen    observation
	// text describes it, and ends with the control's tag.
	text string
	// verdicts reports that only the verdicts differ, and no value is lost or changed.
	verdicts bool
}

// A difference is a known way in which an engine departs from the server.
type difference struct {
	engine   browser.Engine
	what     string
	explains func(fault) bool
}

const everyEngine browser.Engine = ""

func (d difference) appliesNow() bool {
	return d.engine == everyEngine || d.engine == browser.Current()
}

// differences are listed in docs/browser-parity.md. With the default seed, each must be met.
var differences = []difference{
	{everyEngine, "the server drops a phone number's invisible marks", func(f fault) bool {
		return f.hasType("tel") && f.flagged("patternMismatch") && strings.Contains(f.entered, "\u200b")
	}},
	{browser.Chromium, "it flags an international domain that it has not converted", flagsInternationalDomain},
	{browser.WebKit, "it flags an international domain that it has not converted", flagsInternationalDomain},
	{browser.Firefox, "it checks no month or week", func(f fault) bool {
		return f.seen.Valid && (f.hasType("month") || f.hasType("week"))
	}},
	{browser.Firefox, "it allows a number no distance from a step", func(f fault) bool {
		return f.hasType("number") && f.flagged("stepMismatch") && strings.Contains(f.seen.sent(), "0000000")
	}},
	{browser.Firefox, "it rounds a number beyond 2^53", func(f fault) bool {
		number, _ := strconv.ParseFloat(f.seen.sent(), 64)
		return f.hasType("number") && math.Abs(number) >= 1<<53
	}},
	{browser.Firefox, "it checks an address as it is typed, not as it is sent", func(f fault) bool {
		isRespelled := strings.Contains(f.entered, "ü") || strings.TrimSpace(f.entered) != f.entered
		return f.hasType("email") && isRespelled && (strings.Contains(f.text, "pattern=") || strings.Contains(f.text, "length="))
	}},
	{browser.Firefox, "it refuses a space in a host", refusesSpaceInHost},
	{browser.WebKit, "it refuses a space in a host", refusesSpaceInHost},
	{browser.WebKit, "it can pass a text area that it flags as too short", func(f fault) bool {
		return f.seen.Valid && f.flagged("tooShort") && strings.Contains(f.text, "<textarea")
	}},
}

func flagsInternationalDomain(f fault) bool {
	return f.hasType("email") && f.flagged("typeMismatch") && strings.Contains(f.seen.sent(), "@bücher.")
}

func refusesSpaceInHost(f fault) bool {
	return f.hasType("url") && f.flagged("typeMismatch") && strings.Contains(f.entered, "://a b.")
}

func (f fault) hasType(name string) bool { return strings.Contains(f.text, ` type="`+name+`"`) }
func (f fault) flagged(flag string) bool { return slices.Contains(f.seen.Flags, flag) }

// knownDifference returns what explains the fault in the current engine, or "".
func (f fault) knownDifference() string {
	for _, d := range differences {
		if f.verdicts && d.appliesNow() && d.explains(f) {
			return d.what
		}
	}
	return ""
}
