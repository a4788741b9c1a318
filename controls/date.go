package controls

import (
	"time"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/rules"
)

// calendar has the setters of a picker whose step is of type S.
type calendar[C any, S int | time.Duration] struct{ box[C] }

// Min adds [rules.Min], with limit in the control's HTML format.
func (c calendar[C, S]) Min(limit string) C { return c.withRules(rules.Min(limit)) }

// Max adds [rules.Max], with limit in the control's HTML format.
func (c calendar[C, S]) Max(limit string) C { return c.withRules(rules.Max(limit)) }

// Step adds [rules.Step].
func (c calendar[C, S]) Step(size S) C { return c.withRules(rules.Step(size)) }

// Default sets what a blank form shows, in the control's HTML format.
func (c calendar[C, S]) Default(value string) C { return c.withDefault(value) }

// DateControl is a day, month or week. It binds midnight UTC of the first day,
// and shows a stored time's own calendar day. Its S is an int of those units.
type DateControl struct{ calendar[DateControl, int] }

// Date returns a date picker. Its HTML format is 2025-06-15.
func Date(name, label string) DateControl {
	return input[DateControl]("date", name, label, rules.Date())
}

// Month returns a month picker. Its HTML format is 2025-06.
func Month(name, label string) DateControl {
	return input[DateControl]("month", name, label, rules.Month())
}

// Week returns an ISO week picker. Its HTML format is 2025-W24.
func Week(name, label string) DateControl {
	return input[DateControl]("week", name, label, rules.Week())
}

// TimeControl is a time of day, with or without a date. Its S is a time.Duration, a minute by default.
type TimeControl struct {
	calendar[TimeControl, time.Duration]
}

// Render implements [FormControl].
func (TimeControl) Render(b *htmlbuilder.Builder, v View) { renderInput(b, v) }

// Time returns a time picker. Its HTML format is 09:30. It binds a time.Time on
// 1 January of year 0, as time.Parse does, or a time.Duration since midnight.
func Time(name, label string) TimeControl {
	return input[TimeControl]("time", name, label, rules.Time(), rules.Step(time.Minute))
}

// DateTime returns a date and time picker, read and shown in the form's location.
// Its HTML format is 2025-06-15T09:30.
func DateTime(name, label string) TimeControl {
	return input[TimeControl]("datetime-local", name, label, rules.DateTime(), rules.Step(time.Minute))
}

// fitScale blanks what the browser would, and drops the seconds or milliseconds
// that the step leaves no room for: shown, they would put the value off its step.
func fitScale(c *decl.Checks, value string) string {
	if c.Scale == htmlvalue.Number && htmlvalue.IsNumber(value) {
		return value
	}
	position, ok := c.Scale.Parse(value)
	if !ok {
		return ""
	}
	if c.Scale != htmlvalue.Time && c.Scale != htmlvalue.DateTime {
		return value
	}
	position, _ = c.Scale.FromTime(c.Scale.Time(position).Truncate(precision(c)))
	return c.Scale.Format(position)
}

func precision(c *decl.Checks) time.Duration {
	fits := func(unit time.Duration) bool {
		size, origin := htmlvalue.Int(unit.Milliseconds()), htmlvalue.Decimal{}
		return c.Step.Text != "" && c.Scale.OnStep(c.Step.Position, origin, size) && c.Scale.OnStep(c.Min.Position, origin, size)
	}
	switch {
	case fits(time.Minute):
		return time.Minute
	case fits(time.Second), c.Control.Regional:
		return time.Second
	}
	return time.Millisecond
}
