package htmlvalue

import (
	"cmp"
	"strings"
)

// ParseInteger reads s, in HTML's number syntax, and reports whether a number
// input with step 1 takes it as whole: "2.0", "1e3", "007" and "-0" are. So is
// a number within Chromium's tolerance of a whole one, or too large for it to
// check; those are rounded, halves away from zero.
//
// digits is exact at any size, and canonical: no leading zero, and a sign only
// when negative. It is s itself when s is canonical.
func ParseInteger(s string) (digits string, ok bool) {
	unsigned := strings.TrimPrefix(s, "-")
	if run, rest := cutDigits(unsigned); rest == "" && run != "" && len(run) < floatMagnitude && (run[0] != '0' || s == "0") {
		return s, true
	}
	v, ok := parseNumber(s)
	if !ok || !Number.OnStep(v.decimal(), Decimal{}, Int(1)) {
		return "", false
	}
	if v.coef == 0 || v.magnitude() < 0 {
		return "0", true
	}
	n, _ := scanNumeral(s)
	return n.rounded(), true
}

// rounded writes the whole number nearest to n, which is finite as a float64
// and does not round to zero.
func (n *numeral) rounded() string {
	digitAt := func(i int) byte {
		switch j := i - len(n.whole); {
		case j < 0:
			return n.whole[i]
		case j < len(n.fraction):
			return n.fraction[j]
		}
		return '0'
	}
	point := len(n.whole) + n.exp
	buf := append(make([]byte, 0, 32), '0') // room for a carry
	for i := range point {
		buf = append(buf, digitAt(i))
	}
	if digitAt(point) >= '5' {
		i := len(buf) - 1
		for ; buf[i] == '9'; i-- {
			buf[i] = '0'
		}
		buf[i]++
	}
	if n.negative {
		return "-" + trimZeros(string(buf))
	}
	return trimZeros(string(buf))
}

// CompareIntegers returns -1, 0 or +1 as a is less than, equal to or greater
// than b. Both are canonical, as from [ParseInteger] or strconv.FormatInt.
func CompareIntegers(a, b string) int {
	switch aNegative, bNegative := strings.HasPrefix(a, "-"), strings.HasPrefix(b, "-"); {
	case aNegative && bNegative:
		a, b = b, a
	case aNegative:
		return -1
	case bNegative:
		return 1
	}
	if len(a) != len(b) {
		return cmp.Compare(len(a), len(b))
	}
	return strings.Compare(a, b)
}
