package htmlvalue

import "math/bits"

// precision is the number of digits that Chromium's decimals hold.
const precision = 18

// pow10 holds every power of ten that an int64 can.
var pow10 = [precision + 1]int64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
}

// A scaled is coef × 10^exp, with at most 18 digits in coef. Its operations
// lose exactly the digits that Chromium's lose, which no general decimal
// library would. Unlike a Decimal it keeps trailing zeros, because they decide
// how Chromium writes a number.
type scaled struct {
	coef int64
	exp  int
}

// fit drops the nineteenth digit, if coef has one.
func fit(coef int64, exp int) scaled {
	if coef >= pow10[precision] || coef <= -pow10[precision] {
		return scaled{coef / 10, exp + 1}
	}
	return scaled{coef, exp}
}

// digits counts the digits of the coefficient. Zero has none.
func (a scaled) digits() int {
	c := a.abs().coef
	n := bits.Len64(uint64(c)) * 1233 >> 12 // 1233/4096 is just under log10(2)
	if c >= pow10[n] {
		n++
	}
	return n
}

// magnitude is the least n for which |a| < 10^n, for an a other than zero.
func (a scaled) magnitude() int { return a.digits() + a.exp }

func (a scaled) neg() scaled { return scaled{-a.coef, a.exp} }

func (a scaled) abs() scaled { return scaled{max(a.coef, -a.coef), a.exp} }

// at returns the coefficient that a has at exponent exp, cut towards zero. The
// caller sees to it that the result fits.
func (a scaled) at(exp int) int64 {
	switch shift := a.exp - exp; {
	case a.coef == 0 || shift < -precision:
		return 0
	case shift < 0:
		return a.coef / pow10[-shift]
	default:
		return a.coef * pow10[shift]
	}
}

// add cuts both operands to the 18 digits of the larger before it adds them.
func (a scaled) add(b scaled) scaled {
	if a.exp == b.exp {
		return fit(a.coef+b.coef, a.exp)
	}
	if a.exp < b.exp {
		a, b = b, a
	}
	exp := b.exp
	if a.coef != 0 {
		exp = max(exp, a.magnitude()-precision)
	}
	return fit(a.at(exp)+b.at(exp), exp)
}

func (a scaled) sub(b scaled) scaled { return a.add(b.neg()) }

// cmp is exact: what sub cuts off never changes the sign of a difference.
func (a scaled) cmp(b scaled) int {
	if a.exp == b.exp || a.coef == 0 || b.coef == 0 {
		return sign(a.coef - b.coef)
	}
	return sign(a.sub(b).coef)
}

// mul cuts the product to 18 digits.
func (a scaled) mul(b scaled) scaled {
	hi, lo := bits.Mul64(uint64(a.abs().coef), uint64(b.abs().coef))
	// The product has as many digits as its factors together, or one fewer.
	excess := max(0, a.digits()+b.digits()-1-precision)
	coef, _ := bits.Div64(hi, lo, uint64(pow10[excess]))
	if coef >= uint64(pow10[precision]) {
		coef /= 10
		excess++
	}
	return scaled{int64(coef) * int64(sign(a.coef)*sign(b.coef)), a.exp + b.exp + excess}
}

// div rounds the quotient to 18 digits, halves towards zero. b is not zero.
func (a scaled) div(b scaled) scaled {
	natural := a.exp - b.exp
	if a.coef == 0 {
		return scaled{0, natural}
	}
	x := a.abs().at(a.magnitude() - precision)
	y := b.abs().at(b.magnitude() - precision)
	shift := precision
	if x >= y {
		shift--
	}
	hi, lo := bits.Mul64(uint64(x), uint64(pow10[shift]))
	quo, rem := bits.Div64(hi, lo, uint64(y))
	if 2*rem > uint64(y) {
		quo++
	}
	q := fit(int64(quo)*int64(sign(a.coef)*sign(b.coef)), a.magnitude()-b.magnitude()-shift)
	if rem == 0 {
		return q.trim(natural)
	}
	return q
}

// trim drops trailing zeros until the exponent reaches limit.
func (a scaled) trim(limit int) scaled {
	for a.exp < limit && a.coef != 0 && a.coef%10 == 0 {
		a = scaled{a.coef / 10, a.exp + 1}
	}
	return a
}

// roundAt rounds to a multiple of 10^exp, halves away from zero.
func (a scaled) roundAt(exp int) scaled {
	if a.exp >= exp {
		return a
	}
	return scaled{(a.at(exp-1) + 5*int64(sign(a.coef))) / 10, exp}
}

// floor rounds down to a whole number.
func (a scaled) floor() scaled {
	if a.exp >= 0 {
		return a
	}
	whole := scaled{a.at(0), 0}
	if whole.cmp(a) > 0 {
		whole.coef--
	}
	return whole
}

func sign(n int64) int {
	switch {
	case n < 0:
		return -1
	case n > 0:
		return 1
	}
	return 0
}
