package htmlvalue

import (
	"math"
	"strconv"
	"strings"
)

// A Decimal is a number as Chromium holds it: 18 decimal digits and an
// exponent. Further digits are dropped, not rounded. Equal numbers are ==, and
// the zero value is 0.
type Decimal struct {
	n scaled // no trailing zeros, and exponent 0 for zero
}

// maxPlainDigits is the most digits that String writes before the point.
const maxPlainDigits = 21

func (a scaled) decimal() Decimal {
	if a.coef == 0 {
		return Decimal{}
	}
	return Decimal{a.trim(math.MaxInt)}
}

// Int returns n as a Decimal. An n of 19 digits loses its last.
func Int(n int64) Decimal { return fit(n, 0).decimal() }

// Float returns the shortest decimal that reads back as f. It reports false
// for NaN and the infinities.
func Float(f float64) (Decimal, bool) {
	var buf [32]byte
	return Number.Parse(string(strconv.AppendFloat(buf[:0], f, 'e', -1, 64)))
}

// Cmp returns -1, 0 or +1 as d is less than, equal to or greater than e.
func (d Decimal) Cmp(e Decimal) int { return d.n.cmp(e.n) }

// Sign returns -1, 0 or +1 as d is negative, zero or positive.
func (d Decimal) Sign() int { return sign(d.n.coef) }

// String returns d in HTML's number syntax, which Chromium reads back as d.
// It has an exponent only from 1e21 up, or past 18 decimal places.
func (d Decimal) String() string {
	// Chromium counts the zeros after "0." among its 18 digits.
	if d.n.magnitude() > maxPlainDigits || d.n.exp < -precision {
		return d.n.scientific()
	}
	return d.n.plain()
}

// plain writes a without an exponent.
func (a scaled) plain() string {
	var buf [precision]byte
	digits := string(strconv.AppendInt(buf[:0], a.abs().coef, 10))
	switch point := len(digits) + a.exp; {
	case a.exp >= 0:
		return a.minus() + digits + strings.Repeat("0", a.exp)
	case point > 0:
		return a.minus() + digits[:point] + "." + digits[point:]
	default:
		return a.minus() + "0." + strings.Repeat("0", -point) + digits
	}
}

// scientific writes a, which is not zero, as JavaScript would: "1.5e+21".
func (a scaled) scientific() string {
	exp := a.magnitude() - 1
	mantissa := scaled{a.coef, a.exp - exp}.trim(0).plain()
	if exp > 0 {
		return mantissa + "e+" + strconv.Itoa(exp)
	}
	return mantissa + "e" + strconv.Itoa(exp)
}

func (a scaled) minus() string {
	if a.coef < 0 {
		return "-"
	}
	return ""
}

// whole returns d rounded down, and whether that lies between lo and hi.
func (d Decimal) whole(lo, hi int64) (int64, bool) {
	if d.n.magnitude() > precision {
		return 0, false
	}
	n := d.n.floor().at(0)
	return n, lo <= n && n <= hi
}
