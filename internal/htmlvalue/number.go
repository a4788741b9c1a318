package htmlvalue

import (
	"math"
	"strconv"
	"strings"
)

const (
	// floatMagnitude is the number of digits in the largest float64.
	floatMagnitude = 309
	// minExponent is the exponent below which Chromium reads a number as zero.
	minExponent = -1023
	// maxWrittenExponent is the largest exponent, of either sign, that
	// Chromium reads to its end.
	maxWrittenExponent = 1041
	// exponentCap is where scanning stops counting, far past any real number.
	exponentCap = 1e8
)

// A numeral is the text of a number, taken apart.
type numeral struct {
	negative        bool
	whole, fraction string // whole has no leading zeros
	exp             int
}

// scanNumeral reads HTML's number syntax. Like Chromium, it also allows a bare
// point before an exponent: "1.e3".
func scanNumeral(s string) (n numeral, ok bool) {
	s, n.negative = strings.CutPrefix(s, "-")
	n.whole, s = cutDigits(s)
	if len(s) > 1 && s[0] == '.' {
		n.fraction, s = cutDigits(s[1:])
	}
	if n.whole == "" && n.fraction == "" {
		return n, false
	}
	n.whole = trimZeros(n.whole)
	if s == "" {
		return n, true
	}
	if len(s) < 2 || s[0] != 'e' && s[0] != 'E' {
		return n, false
	}
	expSign := s[1]
	if s = s[1:]; expSign == '-' || expSign == '+' {
		s = s[1:]
	}
	digits, rest := cutDigits(s)
	for i := range len(digits) {
		n.exp = min(n.exp*10+int(digits[i]-'0'), exponentCap)
	}
	if expSign == '-' {
		n.exp = -n.exp
	}
	return n, digits != "" && rest == ""
}

// value returns the first 18 digits of n.
func (n *numeral) value() scaled {
	whole, fraction, exp := n.whole, n.fraction, n.exp
	if whole == "" && exp > 0 {
		// Chromium spends its digits on leading zeros, so that to it
		// 0.0000000000000000009e30 is 0 and within any limit around zero.
		// Following it would let a client past the server's limits.
		fraction = trimZeros(fraction)
		exp -= len(n.fraction) - len(fraction)
	}
	if len(whole) > precision {
		exp += len(whole) - precision
		whole = whole[:precision]
	}
	fraction = fraction[:min(len(fraction), precision-len(whole))]
	if exp -= len(fraction); exp < minExponent {
		return scaled{}
	}
	coef := accumulate(accumulate(0, whole), fraction)
	switch {
	case coef == 0:
		return scaled{}
	case n.negative:
		return scaled{-coef, exp}
	}
	return scaled{coef, exp}
}

// parseShort is parseNumber for what people type: no exponent, and no more digits than a [scaled] holds.
// It reports false for anything else.
func parseShort(s string) (n scaled, ok bool) {
	digits, negative := strings.CutPrefix(s, "-")
	if digits == "" || len(digits) > precision {
		return n, false
	}
	for i := range len(digits) {
		switch c := digits[i]; {
		case isDigit(c):
			n.coef = n.coef*10 + int64(c-'0')
		case c == '.' && n.exp == 0 && i+1 < len(digits):
			n.exp = i + 1 - len(digits)
		default:
			return n, false
		}
	}
	switch {
	case n.coef == 0:
		return scaled{}, true
	case negative:
		return n.neg(), true
	}
	return n, true
}

// parseNumber reads the value of a number input.
func parseNumber(s string) (scaled, bool) {
	if n, ok := parseShort(s); ok {
		return n, true
	}
	return parseLong(s)
}

// parseLong reads any number.
func parseLong(s string) (scaled, bool) {
	n, ok := scanNumeral(s)
	if !ok {
		return scaled{}, false
	}
	v := n.value()
	if v.coef != 0 && max(n.exp, -n.exp) > maxWrittenExponent {
		// Hundreds of digits that offset such an exponent make a number which
		// parsers disagree about, and which Chromium cannot check.
		return scaled{}, false
	}
	if v.exp < floatMagnitude-precision {
		return v, true
	}
	// The number must round to a finite float64.
	if m := v.magnitude(); m != floatMagnitude {
		return v, m < floatMagnitude
	}
	_, err := strconv.ParseFloat(s, 64)
	return v, err == nil
}

// IsNumber reports whether [Number] can parse s.
func IsNumber(s string) bool {
	_, ok := parseNumber(s)
	return ok
}

// ShortFloat returns the float64 nearest to s, if s is a number that is quick to convert and is not zero.
// Its digits and its power of ten are then exact as floats, so dividing them rounds only once.
func ShortFloat(s string) (float64, bool) {
	n, ok := parseShort(s)
	if !ok || n.coef == 0 || n.abs().coef >= 1<<53 {
		return 0, false
	}
	return float64(n.coef) / float64(pow10[-n.exp]), true
}

// FormatShort returns the shortest decimal that reads back as f, if that has at most four decimals and is not zero.
// With at most 15 digits in all, no other decimal reads back as the same float.
func FormatShort(f float64) (string, bool) {
	const scale = 10_000
	size := math.Abs(f)
	if isInRange := 0 < size && size < 1e15/scale; !isInRange {
		return "", false
	}
	units := uint64(size*scale + 0.5)
	if float64(units)/scale != size {
		return "", false
	}
	text := make([]byte, 0, 24)
	if f < 0 {
		text = append(text, '-')
	}
	text = strconv.AppendUint(text, units/scale, 10)
	if units%scale > 0 {
		text = append(text, '.')
	}
	for fraction := units % scale; fraction > 0; fraction = fraction * 10 % scale {
		text = append(text, byte('0'+fraction*10/scale))
	}
	return string(text), true
}

// cutDigits splits s after its leading ASCII digits.
func cutDigits(s string) (digits, rest string) {
	i := 0
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return s[:i], s[i:]
}

func trimZeros(s string) string {
	for s != "" && s[0] == '0' {
		s = s[1:]
	}
	return s
}

// accumulate appends decimal digits to n.
func accumulate(n int64, digits string) int64 {
	for i := range len(digits) {
		n = n*10 + int64(digits[i]-'0')
	}
	return n
}

func isDigit(c byte) bool { return c-'0' <= 9 }
