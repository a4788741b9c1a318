package htmlvalue

import "testing"

func TestSnapRange(t *testing.T) {
	t.Run("it submits what Chromium submits", func(t *testing.T) {
		for _, c := range []struct{ text, lo, hi, step, want string }{
			{"", "0", "100", "1", "50"},
			{"x", "0", "5", "1", "3"},
			{"050.0", "0", "100", "10", "50"},
			{"10", "0", "10", "4", "8"},
			{"7", "10", "5", "1", "10"},
			{"0.0000001", "0", "1", "0", "1e-7"},
			{"1e1", "0", "100", "0", "1e+1"},
			{"0.7", "0", "1", "0.3333333333333333", "0.666666666666667"},
		} {
			if got := SnapRange(c.text, parse(t, Number, c.lo), parse(t, Number, c.hi), parse(t, Number, c.step)); got != c.want {
				t.Errorf("%+v: got %q", c, got)
			}
		}
	})
	t.Run("showing the result again changes nothing", func(t *testing.T) {
		r := newRand()
		for range 20000 {
			lo, hi, step := randomScaled(r).decimal(), randomScaled(r).decimal(), randomScaled(r).decimal()
			once := SnapRange(randomScaled(r).plain(), lo, hi, step)
			if twice := SnapRange(once, lo, hi, step); twice != once {
				t.Fatalf("min=%v max=%v step=%v: %s becomes %s", lo, hi, step, once, twice)
			}
		}
	})
}
