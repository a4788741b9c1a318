//go:build browser

package paritytest

import (
	"database/sql"
	"math"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
)

// stored returns an Edit form whose value need not be one that the control could have given.
func (g generator) stored() subject {
	s := pick(g, g.storedText, g.storedText, g.storedNumber, g.storedTime, g.storedChoice)()
	s.family = "stored"
	return s
}

func (g generator) storedText() subject {
	text := func() string {
		return pick(g, "", "", " ", "\n", "\r\n") + pick(g, "kim@example.com",
			pick(g, "kim@bücher.example", "Kim@Straße.Example", "kim@例え。example", "josé@bücher.example"),
			"a@b, c@d", "https://example.com/a", "#AABBCC", "red",
			g.join(g.IntN(6), "a", "é", "😀", " ", "\t", "\n", "\r", "\r\n", "\x00", "\x1b", "\u0085", "\u2028", "\xff", `"`, "&amp;", "</textarea>")) +
			pick(g, "", "", " ", "\n", "\u00a0")
	}
	rs := []rules.Rule{pick(g, rules.Rule{}, rules.Rule{}, rules.MaxLength(5), rules.MinLength(8))}
	s := subject{stored: holding(text()), control: pick[controls.FormControl](g,
		controls.Text(key, label).Rule(rs...), g.line(rs...), controls.TextArea(key, label).Rule(rs...), controls.Hidden(key), controls.Color(key, label),
		controls.Email(key, label), controls.Email(key, label).Multiple(), controls.URL(key, label).AnyScheme().KeepSpaces(),
		controls.Number(key, label), controls.Date(key, label))}
	if g.oneIn(10) {
		s.control, s.stored = controls.Email(key, label).Multiple(), holding([]string{text(), "b@example.org"})
	}
	return s
}

func (g generator) storedNumber() subject {
	f := pick(g, 0, math.Copysign(0, -1), 0.1+g.Float64(), float64(g.IntN(200)), g.NormFloat64()*math.Pow10(g.IntN(60)-30),
		math.MaxFloat64, math.SmallestNonzeroFloat64, math.Inf(1))
	n := pick(g, 0, g.Int64N(200), g.Int64(), math.MinInt64, math.MaxInt64)
	limits := []rules.Rule{g.maybe(rules.Min(1)), g.maybe(rules.Step(5))}
	s := subject{
		control: pick[controls.FormControl](g, controls.Number(key, label), controls.Number(key, label).Rule(limits...), g.slider()),
		stored:  pick(g, holding(f), holding(float32(f)), holding(&f), holding[*float64](nil), holding(sql.NullFloat64{Float64: f, Valid: true})),
	}
	if g.oneIn(3) {
		s.control = pick[controls.FormControl](g, controls.Integer(key, label).Rule(limits...), controls.Range(key, label))
		s.stored = pick(g, holding(n), holding(uint64(n)), holding(int8(n)), holding(&n), holding[*int](nil))
	}
	return s
}

func (g generator) storedTime() subject {
	when := pick(g, g.instant(), g.instant(), g.instant().Truncate(time.Second), g.instant().AddDate(pick(g, -1960, -3000, 20000, 300000), 0, 0),
		time.Time{}, time.Date(2025, time.November, 2, 6, 30, 0, 0, time.UTC)) // The second 01:30 in New York.
	step := rules.Step(pick(g, time.Millisecond, time.Second, time.Minute, 15*time.Minute))
	s := subject{
		control: pick[controls.FormControl](g, controls.Date(key, label), controls.Month(key, label), controls.Week(key, label),
			controls.Time(key, label).Rule(step), controls.DateTime(key, label).Rule(step), controls.DateTime(key, label)),
		stored:   pick(g, holding(when), holding(&when), holding(sql.NullTime{Time: when, Valid: true}), holding[*time.Time](nil)),
		location: zone(pick(g, "UTC", "America/New_York")),
	}
	if g.oneIn(8) {
		s.control, s.stored = controls.Time(key, label).Rule(step), holding(time.Duration(g.Int64N(int64(30*time.Hour))))
	}
	return s
}

func (g generator) storedChoice() subject {
	options := []controls.Option{{Value: "a", Label: "A"}, {Value: " b\n", Label: "B"}, {Value: "old", Label: "Old", Disabled: true}}
	value := func() string { return pick(g, "a", " b\n", "old", "gone") }
	return pick(g,
		subject{control: controls.Select(key, label, options...), stored: holding(pick(g, "", value(), value()))},
		subject{control: controls.Radios(key, label, options...), stored: holding(pick(g, "", value(), value()))},
		subject{control: controls.MultiSelect(key, label, options...), stored: holding(several(g.IntN(4), value))},
		subject{control: controls.CheckList(key, label, options...), stored: holding(several(g.IntN(4), value))},
		subject{control: controls.Checkbox(key, label), stored: pick(g, holding(true), holding(false), holding[*bool](nil), holding("yes"))})
}
