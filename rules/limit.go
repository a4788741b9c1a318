package rules

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// A Limit is a number, a text in the control's HTML format ("2025-06-15"), or a
// time.Time. A float64 is read as its shortest decimal. A time.Time gives its own
// calendar day or clock, to the minute; for a DateTime, that in the form's location.
type Limit interface {
	int | int64 | float64 | string | time.Time
}

// Min needs a number, date or time of at least limit, and is where steps count from.
// For a time of day, a Min above the Max is a range that passes midnight.
// Its code is "min", with the parameter min.
func Min[L Limit](limit L) Rule {
	return bound("min", decl.StageMin, -1, limit, func(c *decl.Checks) *decl.Limit { return &c.Min })
}

// Max needs a number, date or time of at most limit. Its code is "max", with the parameter max.
func Max[L Limit](limit L) Rule {
	return bound("max", decl.StageMax, +1, limit, func(c *decl.Checks) *decl.Limit { return &c.Max })
}

// bound returns a rule that refuses values on the given side of limit.
func bound[L Limit](code string, stage decl.Stage, side int, limit L, slot func(*decl.Checks) *decl.Limit) Rule {
	_, zoned := any(limit).(time.Time)
	return newRule(code, stage, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if err := needScale(c, r); err != nil {
			return nil, err
		}
		l, err := readLimit(c, limit, side)
		if err != nil {
			return nil, fmt.Errorf("malformed %s: %w", code, err)
		}
		if l.Shown = c.Tell(r, code, l.Text); l.Shown || !slot(c).Shown {
			*slot(c) = l
		}
		if side > 0 && c.Min.Text != "" && c.Min.Position.Cmp(l.Position) > 0 && !c.Wraps() {
			return nil, fmt.Errorf("the minimum %s is above the maximum %s, so nothing can pass: change Min or Max", c.Min.Text, l.Text)
		}
		return boundTest(c, r, l, side), nil
	}).with(func(r *decl.Rule) { r.Zoned = zoned }).demandingOf(func(c *decl.Checks, _ *decl.Rule) []decl.Demand {
		l, _ := readLimit(c, limit, side) // Prepare has read it.
		return []decl.Demand{decl.Bound{Text: l.Text, Upper: side > 0}}
	})
}

func boundTest(c *decl.Checks, r *decl.Rule, l decl.Limit, side int) decl.Test {
	id := r.Code
	if c.Scale != htmlvalue.Number {
		id += ".date"
	}
	failure := r.Fail(id, locale.At(r.Code, c.Scale, l.Text))
	return func(s *decl.Subject) error {
		position := s.Position
		if c.Wraps() {
			if position.Cmp(c.Min.Position) >= 0 || position.Cmp(c.Max.Position) <= 0 {
				return nil
			}
			return r.Fail("min.overnight", locale.At("min", c.Scale, c.Min.Text), locale.At("max", c.Scale, c.Max.Text))
		}
		order := position.Cmp(l.Position)
		switch { // Positions have 18 digits, and an int64 has 19.
		case order == 0 && c.Control.Money != nil:
			order = compareAmounts(c.Control.Money, s.Value.Text, l.Text)
		case order == 0 && c.Whole:
			digits, _ := htmlvalue.ParseInteger(s.Value.Text)
			order = htmlvalue.CompareIntegers(digits, l.Text)
		}
		if order == side {
			return failure
		}
		return nil
	}
}

func needScale(c *decl.Checks, r *decl.Rule) error {
	if c.Scale == 0 {
		return fmt.Errorf("the %s rule needs a number, date or time: use such a control, or a length or count rule", r.Code)
	}
	if c.Type == "range" && r.Side != decl.Both {
		return errors.New("a slider's limits hold on both sides: remove ServerOnly or BrowserOnly")
	}
	return nil
}

var examples = map[htmlvalue.Scale]string{
	htmlvalue.Number: "1.5", htmlvalue.Date: "2025-06-15", htmlvalue.Month: "2025-06", htmlvalue.Week: "2025-W24",
	htmlvalue.Time: "09:30", htmlvalue.DateTime: "2025-06-15T09:30",
}

func readLimit[L Limit](c *decl.Checks, limit L, side int) (decl.Limit, error) {
	var text string
	switch v := any(limit).(type) {
	case time.Time:
		text = timeLimit(c, v, side)
	case float64:
		text = decimalText(v)
	default:
		text = fmt.Sprint(v)
	}
	position, ok := c.Scale.Parse(text)
	if !ok {
		return decl.Limit{}, fmt.Errorf("%q is not in HTML's format: write it like %s", text, examples[c.Scale])
	}
	if money := c.Control.Money; money != nil {
		amount, err := amountLimit(money, text)
		return decl.Limit{Text: amount, Position: position}, err
	}
	if c.Whole {
		if text, ok = htmlvalue.ParseInteger(text); !ok {
			return decl.Limit{}, fmt.Errorf("%v is not whole: use a Number control", limit)
		}
	}
	return decl.Limit{Text: text, Position: position}, nil
}

func decimalText(f float64) string {
	if d, ok := htmlvalue.Float(f); ok {
		return d.String()
	}
	return strconv.FormatFloat(f, 'g', -1, 64)
}

// timeLimit rounds inwards to a minute, so that the seconds of time.Now cannot shift the step grid.
func timeLimit(c *decl.Checks, t time.Time, side int) string {
	if c.Scale == htmlvalue.DateTime {
		t = t.In(c.Location)
	}
	if c.Scale == htmlvalue.DateTime || c.Scale == htmlvalue.Time {
		if side < 0 {
			t = t.Add(time.Minute - 1)
		}
		t = t.Truncate(time.Minute)
	}
	if position, ok := c.Scale.FromTime(t); ok && c.Scale != htmlvalue.Number {
		return c.Scale.Format(position)
	}
	return t.String()
}
