package htmlvalue

import (
	"math"
	"reflect"
	"strconv"
	"testing"
)

func parse(t testing.TB, sc Scale, s string) Decimal {
	t.Helper()
	d, ok := sc.Parse(s)
	if !ok {
		t.Fatalf("scale %d refuses %q", sc, s)
	}
	return d
}

func TestDecimal(t *testing.T) {
	t.Run("equal numbers are ==", func(t *testing.T) {
		for s, n := range map[string]int64{"-0": 0, "0e99": 0, "1e3": 1000, "01000.00": 1000, "-.5e1": -5} {
			if got := parse(t, Number, s); got != Int(n) || got.Sign() != sign(n) {
				t.Errorf("%q = %v, want %d", s, got, n)
			}
		}
	})
	t.Run("it fits in 16 bytes", func(t *testing.T) {
		if size := reflect.TypeFor[Decimal]().Size(); size > 16 {
			t.Errorf("size = %d", size)
		}
	})
	t.Run("Int drops a nineteenth digit", func(t *testing.T) {
		if got := Int(math.MinInt64).String(); got != "-9223372036854775800" {
			t.Errorf("got %s", got)
		}
	})
	t.Run("String is plain unless the number is huge or tiny", func(t *testing.T) {
		for s, want := range map[string]string{
			"0.0": "0", "1.50": "1.5", "-.25": "-0.25", "1e20": "100000000000000000000", "15e20": "1.5e+21",
			"1e-18": "0.000000000000000001", "1e-19": "1e-19", "-1.2345678901234567e-4": "-1.2345678901234567e-4",
		} {
			if got := parse(t, Number, s).String(); got != want {
				t.Errorf("%s is written %s, want %s", s, got, want)
			}
		}
	})
	t.Run("Float refuses what is not finite", func(t *testing.T) {
		for _, f := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
			if d, ok := Float(f); ok {
				t.Errorf("Float(%v) = %v", f, d)
			}
		}
	})
	t.Run("every float64 survives Float and String", func(t *testing.T) {
		floats := []float64{0, 0.1, math.MaxFloat64, -math.SmallestNonzeroFloat64}
		for r := newRand(); len(floats) < 5000; {
			floats = append(floats, math.Ldexp(r.NormFloat64(), r.IntN(2000)-1000), r.NormFloat64()/1000)
		}
		for _, f := range floats {
			d, ok := Float(f)
			if back, err := strconv.ParseFloat(d.String(), 64); !ok || err != nil || back != f || parse(t, Number, d.String()) != d {
				t.Fatalf("Float(%v) = %v, %v", f, d, ok)
			}
		}
	})
}
