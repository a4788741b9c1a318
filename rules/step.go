package rules

import (
	"errors"
	"fmt"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// A StepSize is a number; a count of days, weeks or months; or, for a time, a time.Duration.
type StepSize interface {
	int | int64 | float64 | time.Duration
}

// Step needs the value to be a whole number of steps from the minimum. Without
// one, steps count from 0, from midnight, or from the start of 1970. Decimals are
// compared as decimals: 0.7 is on a step of 0.1.
// Its code is "step", with the parameters step, and below and above or nearest.
func Step[S StepSize](size S) Rule {
	return newRule("step", decl.StageStep, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if err := needScale(c, r); err != nil {
			return nil, err
		}
		step, err := readStep(c, size)
		if err != nil {
			return nil, fmt.Errorf("malformed step %v: %w", size, err)
		}
		if step.Shown = c.Tell(r, "step", step.Text); step.Shown || !c.Step.Shown {
			c.Step = step
		}
		return func(s *decl.Subject) error {
			if !c.Scale.OnStep(s.Position, c.Min.Position, step.Position) {
				return offStep(c, r, s.Position, step)
			}
			if c.Type == "range" { // OnStep has the browser's tolerance, but a slider stops on the step itself.
				s.Value.Text = htmlvalue.SnapRange(s.Value.Text, c.Min.Position, c.Max.Position, step.Position)
			}
			return nil
		}, nil
	}).demandingOf(func(c *decl.Checks, _ *decl.Rule) []decl.Demand {
		step, _ := readStep(c, size) // Prepare has read it.
		return []decl.Demand{decl.OnStep{Step: step}}
	})
}

func readStep[S StepSize](c *decl.Checks, size S) (decl.Limit, error) {
	duration, isDuration := any(size).(time.Duration)
	clock := c.Scale == htmlvalue.Time || c.Scale == htmlvalue.DateTime
	switch {
	case size <= 0:
		return decl.Limit{}, errors.New("use one above zero")
	case clock && (!isDuration || duration%time.Millisecond != 0):
		return decl.Limit{}, errors.New("use a time.Duration of whole milliseconds, such as 15*time.Minute")
	case clock:
		return decl.Limit{Text: decimalText(float64(duration.Milliseconds()) / 1000), Position: htmlvalue.Int(duration.Milliseconds())}, nil
	case isDuration:
		return decl.Limit{}, errors.New("only a time takes a time.Duration: use a number")
	}
	text := fmt.Sprint(size)
	if f, isFloat := any(size).(float64); isFloat {
		text = decimalText(f)
	}
	position, ok := htmlvalue.Number.Parse(text)
	if !ok {
		return decl.Limit{}, errors.New("use a finite number")
	}
	if (c.Whole || c.Scale != htmlvalue.Number) && S(int64(size)) != size {
		return decl.Limit{}, errors.New("use a whole number")
	}
	return decl.Limit{Text: text, Position: position}, nil
}

// offStep names the allowed values on each side of position, or the one that is within the limits.
func offStep(c *decl.Checks, r *decl.Rule, position htmlvalue.Decimal, step decl.Limit) *decl.Failure {
	size := locale.At("step", htmlvalue.Number, step.Text)
	at := func(name string, d htmlvalue.Decimal) locale.Param {
		return locale.At(name, c.Scale, c.Scale.Format(d))
	}
	below, above := c.Scale.Neighbours(position, c.Min.Position, step.Position)
	if below == above || c.Max.Text != "" && position.Cmp(c.Max.Position) <= 0 && above.Cmp(c.Max.Position) > 0 {
		return r.Fail("step.nearest", size, at("nearest", below))
	}
	return r.Fail("step", size, at("below", below), at("above", above))
}
