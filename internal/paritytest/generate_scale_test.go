//go:build browser

package paritytest

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // The zones must not depend on the machine.

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
	"github.com/formwork/formwork/utils/dateutil"
)

// A grid is a control with a step. Its values are numbered in units finer than the step.
type grid struct {
	control func(...rules.Rule) controls.FormControl
	at      func(units int) string // at(0) is on the step when there is no minimum
	step    int                    // in units; above 1
}

func ruled[C interface {
	controls.FormControl
	Rule(...rules.Rule) C
}](c C) func(...rules.Rule) controls.FormControl {
	return func(rs ...rules.Rule) controls.FormControl { return c.Rule(rs...) }
}

func decimal(units, places int) string {
	f, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", units, -places), 64)
	return strconv.FormatFloat(f, 'f', -1, 64)
}

func (g generator) numberGrid() grid {
	step, places := pick(g, 10, 25, 30, 50, 70, 100, 125), g.IntN(6)
	size, _ := strconv.ParseFloat(decimal(step, places), 64)
	return grid{ruled(controls.Number(key, label).Step(size)), func(n int) string { return decimal(n, places) }, step}
}

func (g generator) integerGrid() grid {
	step := pick(g, 2, 3, 5, 10, 1000)
	return grid{ruled(controls.Integer(key, label).Step(int64(step))), strconv.Itoa, step}
}

func (g generator) calendarGrid() grid {
	step, epoch := pick(g, 2, 3, 7, 12), time.Unix(0, 0).UTC()
	return pick(g,
		grid{ruled(controls.Date(key, label).Step(step)), func(n int) string { return epoch.AddDate(0, 0, n).Format(time.DateOnly) }, step},
		grid{ruled(controls.Month(key, label).Step(step)), func(n int) string { return epoch.AddDate(0, n, 0).Format("2006-01") }, step},
		grid{ruled(controls.Week(key, label).Step(step)), func(n int) string {
			year, week := epoch.AddDate(0, 0, 7*n).ISOWeek()
			return fmt.Sprintf("%04d-W%02d", year, week)
		}, step})
}

// clockGrid wraps around at midnight when it has no date, and so gives overnight ranges too.
func (g generator) clockGrid() grid {
	unit, step := pick(g, 50*time.Millisecond, time.Second, time.Minute), pick(g, 2, 5, 15, 30, 60)
	at := func(layout string) func(int) string {
		return func(n int) string {
			return strings.TrimSuffix(time.Unix(0, 0).UTC().Add(time.Duration(n)*unit).Format(layout), ":00")
		}
	}
	size := time.Duration(step) * unit
	return pick(g,
		grid{ruled(controls.Time(key, label).Step(size)), at("15:04:05.999"), step},
		grid{ruled(controls.DateTime(key, label).Step(size)), at("2006-01-02T15:04:05.999"), step})
}

// limited gives the grid's control some limits, and values around them.
func (g generator) limited(family string, on grid) subject {
	start, steps := (g.IntN(900)-200)*on.step, 1+g.IntN(20)
	var minimum rules.Rule
	if g.oneIn(2) {
		start += g.IntN(on.step)
		minimum = rules.Min(on.at(start))
	}
	maximum := rules.Max(on.at(start + steps*on.step + pick(g, 0, 1)))
	return subject{
		family:  family,
		control: on.control(minimum, g.maybe(maximum), g.maybe(rules.Required())),
		values: several(8, func() string {
			return on.at(start + pick(g, -1, 0, steps, steps+1, g.IntN(steps), g.IntN(steps))*on.step + pick(g, 0, 0, 0, 0, 1, -1))
		}),
	}
}

func (g generator) number() subject {
	s := g.limited("number", g.numberGrid())
	if g.oneIn(4) {
		s.control = controls.Number(key, label).Min(-0.1).Max(float64(g.IntN(500)) / 10)
	}
	s.values = append(s.values, pick(g, "1e2", "-0", ".5", "007", "1e-400", "1e308", "1e999", "0.30000000000000004", "1,5"))
	return s
}

func (g generator) integer() subject {
	s := g.limited("integer", g.integerGrid())
	if g.oneIn(3) {
		s.control = controls.Integer(key, label).Rule(g.maybe(rules.Min(-5)), g.maybe(rules.Max(1<<53)))
	}
	s.values = append(s.values, s.values[0]+pick(g, ".0", ".5", "e1", "0e-1", ".000000001"), pick(g, "9007199254740992", "9007199254740993"))
	return s
}

func (g generator) calendar() subject { return g.limited("date, month, week", g.calendarGrid()) }

func (g generator) clock() subject {
	if !g.oneIn(5) {
		return g.limited("time", g.clockGrid())
	}
	return subject{
		family: "time", control: controls.DateTime(key, label), location: zone("America/New_York"),
		values:     []string{"2025-03-09T01:59", "2025-03-09T02:30", "2025-03-09T03:00", "2025-11-02T01:30", "2025-11-02T01:30:01"},
		alsoAllows: func(sent string) bool { return !strings.HasPrefix(sent, "2025-03-09T02") }, // The clocks skip that hour.
	}
}

func zone(name string) *time.Location {
	location, err := time.LoadLocation(name)
	if err != nil {
		panic(err)
	}
	return location
}

func (g generator) overnight() subject {
	at := func(minutes int) string { return fmt.Sprintf("%02d:%02d", minutes/60%24, minutes%60) }
	from, to := 18*60+5*g.IntN(70), 5+5*g.IntN(100)
	return subject{
		family:  "overnight",
		control: controls.Time(key, label).Min(at(from)).Max(at(to)).Step(pick[time.Duration](g, 1, 1, 5, 7, 15) * time.Minute),
		values:  append(several(3, func() string { return at(5 * g.IntN(288)) }), at(from-1), at(from), "00:00", at(to), at(to+1)),
	}
}

func (g generator) instant() time.Time {
	return time.Unix(g.Int64N(2e9), g.Int64N(1e9)).In(zone(pick(g, "UTC", "Asia/Kathmandu", "Pacific/Kiritimati", "America/New_York")))
}

func (g generator) perRequest() subject {
	limit := func(rule func(time.Time) rules.Rule, days int) rules.Rule {
		return rules.PerRequest(func(ctx context.Context) (rules.Rule, error) { return rule(todayOf(ctx).AddDate(0, 0, days)), nil })
	}
	limits := []rules.Rule{limit(rules.Min[time.Time], 0), g.maybe(limit(rules.Max[time.Time], 4))}
	s := subject{family: "per request", today: g.instant(), control: controls.Date(key, label).Step(1 + g.IntN(2)).Rule(limits...)}
	today, layout := s.today, time.DateOnly
	if g.oneIn(2) {
		s.control, s.location = controls.DateTime(key, label).Step(pick(g, time.Minute, 2*time.Minute)).Rule(limits...), zone("Asia/Tokyo")
		today, layout = today.In(s.location), "2006-01-02T15:04"
	}
	s.values = several(8, func() string {
		return today.AddDate(0, 0, pick(g, -1, 0, 0, 1, 4, 5)).Add(time.Duration(g.IntN(3)) * time.Minute).Format(layout)
	})
	return s
}

func (g generator) within() subject {
	start := time.Date(2020+g.IntN(10), time.Month(1+g.IntN(12)), 20, 0, 0, 0, 0, time.UTC)
	day := func(n int) string { return start.AddDate(0, 0, n).Format(time.DateOnly) }
	var ranges []dateutil.Range
	allowed := map[string]bool{"": true}
	for range 1 + g.IntN(3) {
		from := g.IntN(12)
		to := from + g.IntN(5)
		ranges = append(ranges, dateutil.Range{From: start.AddDate(0, 0, from), To: start.AddDate(0, 0, to)})
		for n := from; n <= to; n++ {
			allowed[day(n)] = true
		}
	}
	s := subject{family: "within", alsoAllows: func(sent string) bool {
		date, _, _ := strings.Cut(sent, "T")
		return allowed[date] // HTML cannot express gaps.
	}}
	within, clock := rules.Within(ranges...), ""
	s.control = controls.Date(key, label).Rule(within, pick(g, rules.Rule{}, rules.Rule{}, rules.Step(2), rules.Min(day(3))))
	if g.oneIn(4) {
		s.control, clock = controls.DateTime(key, label).Rule(within), pick(g, "T00:00", "T23:59")
	}
	s.values = several(8, func() string { return day(g.IntN(18)-1) + clock })
	return s
}

// offStep returns a subject with no minimum, a value off its step, and values on
// both the true grid and the one that would start from that value.
func (g generator) offStep(family string) (s subject, off string) {
	on := pick(g, g.numberGrid, g.integerGrid, g.calendarGrid, g.clockGrid)()
	if g.oneIn(8) { // An Integer has a step without asking for one.
		on = grid{ruled(controls.Integer(key, label)), func(n int) string { return decimal(n, 1) }, 10}
	}
	start, miss := (g.IntN(900)-200)*on.step, 1+g.IntN(on.step-1)
	return subject{
		family: family, control: on.control(g.maybe(rules.Required())),
		values: several(6, func() string { return on.at(start + pick(g, -500, -1, 0, 1, 300)*on.step + pick(g, 0, miss)) }),
	}, on.at(start + miss)
}

func (g generator) rejectedOffStep() subject {
	s, off := g.offStep("rejected off step")
	s.rejected = off
	return s
}

func (g generator) storedOffStep() subject {
	s, off := g.offStep("stored off step")
	s.stored = holding(off)
	return s
}

func (g generator) selfCorrecting() subject {
	s := subject{family: neverRefused}
	switch g.IntN(5) {
	case 0:
		s.control, s.values = controls.Color(key, label), []string{fmt.Sprintf("#%06X", g.IntN(1<<24)), "red", ""}
	case 1:
		s.control, s.values = controls.Hidden(key), []string{" a ", "a\nb", "", "😀"}
	default:
		s.control = g.slider()
		s.values = several(6, func() string { return decimal(g.IntN(30000)-10000, g.IntN(5)) })
	}
	return s
}

func (g generator) slider() controls.NumberControl {
	least := float64(g.IntN(200)-100) / 10
	return controls.Range(key, label).Min(least).Max(float64(10+g.IntN(900)) + 0.5).Step(pick(g, 1, 0.1, 0.01, 0.25, 3, 0.7))
}
