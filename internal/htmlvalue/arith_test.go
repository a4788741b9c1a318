package htmlvalue

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func newRand() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func randomScaled(r *rand.Rand) scaled {
	coef := r.Int64N(pow10[1+r.IntN(precision)])
	if r.IntN(2) == 0 {
		coef = -coef
	}
	return scaled{coef, r.IntN(41) - 25}
}

func (a scaled) rat() *big.Rat {
	r, _ := new(big.Rat).SetString(a.plain())
	return r
}

func TestArithmeticIsExactTo18Digits(t *testing.T) {
	r := newRand()
	for range 5000 {
		a, b := randomScaled(r), randomScaled(r)
		if got, want := a.cmp(b), a.rat().Cmp(b.rat()); got != want {
			t.Fatalf("%v cmp %v = %d, want %d", a, b, got, want)
		}
		if a.coef == 0 || b.coef == 0 {
			continue
		}
		check := func(op string, got scaled, want *big.Rat, magnitude int) {
			t.Helper()
			miss := want.Abs(want.Sub(want, got.rat()))
			if got.digits() > precision || miss.Cmp(scaled{1, magnitude - precision}.rat()) >= 0 {
				t.Fatalf("%v %s %v = %v, off by %v", a, op, b, got, miss)
			}
		}
		sum, product, quotient := a.add(b), a.mul(b), a.div(b)
		check("+", sum, new(big.Rat).Add(a.rat(), b.rat()), max(a.magnitude(), b.magnitude(), sum.magnitude()))
		check("×", product, new(big.Rat).Mul(a.rat(), b.rat()), product.magnitude())
		check("÷", quotient, new(big.Rat).Quo(a.rat(), b.rat()), quotient.magnitude())
	}
}
