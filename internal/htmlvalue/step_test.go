package htmlvalue

import "testing"

func TestNeighboursAndGridFloor(t *testing.T) {
	for _, c := range []struct {
		name                string
		sc                  Scale
		v, base, step       string
		below, above, floor string
	}{
		{"a whole number", Number, "1.5", "0", "1", "1", "2", "-9000000000"},
		{"a negative price", Number, "-0.005", "0", "0.01", "-0.01", "0", "-90000000"},
		{"a grid with a base", Number, "0.2", "0.05", "0.1", "0.15", "0.25", "-899999999.95"},
		{"a large number lowers the floor", Number, "-12345678901.5", "0", "1", "-12345678902", "-12345678901", "-1000000000000"},
		{"the floor stays within the steps that are checked", Number, "-2000000000000000.5", "0", "1", "-2000000000000001", "-2000000000000000", "-2000000000000001"},
		{"the floor stays finite", Number, "1.5e305", "0", "1e305", "1e+305", "2e+305", "-9e+307"},
		{"a date", Date, "2025-01-14", "2025-01-06", "7", "2025-01-13", "2025-01-20", "0001-01-01"},
		{"no date comes before the first", Date, "0001-01-02", "1970-01-01", "7", "0001-01-04", "0001-01-04", "0001-01-04"},
		{"a month", Month, "2025-03", "1970-01", "3", "2025-01", "2025-04", "0001-01"},
		{"a week", Week, "1970-W02", "1970-W01", "2", "1970-W01", "1970-W03", "0001-W02"},
		{"no time comes after the last", Time, "23:50", "00:00", "900000", "23:45", "23:45", "00:00"},
		{"a date and time", DateTime, "2025-06-15T09:30:15", "1970-01-01T00:00", "60000", "2025-06-15T09:30", "2025-06-15T09:31", "0001-01-01T00:00"},
	} {
		t.Run(c.name, func(t *testing.T) {
			v, base, step := parse(t, c.sc, c.v), parse(t, c.sc, c.base), parse(t, Number, c.step)
			if c.sc.OnStep(v, base, step) {
				t.Error("the value is on the grid")
			}
			below, above := c.sc.Neighbours(v, base, step)
			got := [...]string{c.sc.Format(below), c.sc.Format(above), c.sc.Format(c.sc.GridFloor(v, base, step))}
			if want := [...]string{c.below, c.above, c.floor}; got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

func TestGridFloorKeepsVerdicts(t *testing.T) {
	r := newRand()
	for range 20000 {
		size := scaled{1 + r.Int64N(999), r.IntN(10) - 8}
		step := size.decimal()
		floor := Number.GridFloor(size.mul(scaled{15, -1}).decimal(), Decimal{}, step)
		noise := scaled{r.Int64N(199) - 99, size.magnitude() - 1 - r.IntN(9)}
		v := size.mul(scaled{coef: r.Int64N(2e6) - 1e6}).add(noise).decimal()
		if Number.OnStep(v, floor, step) != Number.OnStep(v, Decimal{}, step) {
			t.Fatalf("min=%v changes the verdict on %v with step %v", floor, v, step)
		}
	}
}

func BenchmarkOnStep(b *testing.B) {
	step := parse(b, Number, "0.01")
	for _, s := range []string{"19.99", "19.995"} {
		b.Run(s, func(b *testing.B) {
			v := parse(b, Number, s)
			for b.Loop() {
				Number.OnStep(v, Decimal{}, step)
			}
		})
	}
}
