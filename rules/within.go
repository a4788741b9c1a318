package rules

import (
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/utils/dateutil"
)

// Within needs a Date, or the day of a DateTime, to lie in one of ranges. HTML
// cannot express gaps, so a date picker without limits or a step of its own is
// told just the first day and the last. Its code is "within", with the parameter ranges.
func Within(ranges ...dateutil.Range) Rule {
	everyDay := dateutil.Range{To: time.Date(275760, time.September, 13, 0, 0, 0, 0, time.UTC)}
	ranges = dateutil.Intersect(ranges, []dateutil.Range{everyDay}) // Sorted and merged.
	day := func(t time.Time) string { return t.Format(time.DateOnly) }

	return stacking("within", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if c.Scale != htmlvalue.Date && c.Scale != htmlvalue.DateTime {
			return nil, errors.New("the within rule needs a date: use it on a Date or DateTime")
		}
		failure := r.Fail("within.none")
		if len(ranges) > 0 {
			spans := make([]string, len(ranges))
			for i, span := range ranges {
				spans[i] = day(span.From) + "/" + day(span.To)
			}
			failure = r.Fail("within", locale.Param{Name: "ranges", Kind: locale.Days, Value: strings.Join(spans, ",")})
			if c.Scale == htmlvalue.Date && c.Min.Text == "" && c.Step.Text == "" {
				c.Tell(r, "min", day(ranges[0].From))
			}
			if c.Scale == htmlvalue.Date && c.Max.Text == "" {
				c.Tell(r, "max", day(ranges[len(ranges)-1].To))
			}
		}
		return failUnless(failure, func(s *decl.Subject) bool {
			when := c.Scale.Time(s.Position)
			return slices.ContainsFunc(ranges, func(span dateutil.Range) bool { return span.Contains(when) })
		}), nil
	}).demandingOf(func(*decl.Checks, *decl.Rule) []decl.Demand {
		var days decl.InDays
		for _, span := range ranges {
			days.Ranges = append(days.Ranges, [2]string{day(span.From), day(span.To)})
		}
		return []decl.Demand{days}
	})
}
