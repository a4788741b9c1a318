package numfmt

import (
	"strconv"
	"strings"
)

// maxShift is the largest exponent, of either sign, that Format writes out.
const maxShift = 30

// Format returns the number html, in HTML's syntax, as the region writes it:
// grouped, in ASCII digits, and with every digit of its fraction. [Style.Parse]
// reads the result as the same number. An exponent is written out unless it is
// beyond ±30. Text that is not a number comes back unchanged.
func (st Style) Format(html string) string {
	unsigned, negative := strings.CutPrefix(html, "-")
	whole, fraction, exponent, ok := split(unsigned)
	if !ok {
		return html
	}
	if exponent != "" {
		if n, err := strconv.Atoi(exponent); err == nil && -maxShift <= n && n <= maxShift {
			whole, fraction = movePoint(whole+fraction, len(whole)+n)
			exponent = ""
		}
	}

	b := make([]byte, 0, 48)
	if negative {
		b = append(b, '-')
	}
	b = st.appendGrouped(b, strings.TrimLeft(whole, "0"))
	if fraction != "" {
		b = append(append(b, st.DecimalMark()...), fraction...)
	}
	if exponent != "" {
		b = append(append(b, 'e'), exponent...)
	}
	return string(b)
}

// split takes apart an unsigned number in HTML's syntax.
func split(s string) (whole, fraction, exponent string, ok bool) {
	if i := strings.IndexAny(s, "eE"); i >= 0 {
		if s, exponent = s[:i], s[i+1:]; !isExponent([]byte(exponent)) {
			return "", "", "", false
		}
	}
	whole, fraction, _ = strings.Cut(s, ".")
	digits := leadingDigits(whole) + leadingDigits(fraction)
	return whole, fraction, exponent, digits > 0 && digits == len(whole)+len(fraction)
}

// movePoint splits digits at point, adding zeros where it lies outside them.
func movePoint(digits string, point int) (whole, fraction string) {
	switch {
	case point < 0:
		return "", strings.Repeat("0", -point) + digits
	case point > len(digits):
		return digits + strings.Repeat("0", point-len(digits)), ""
	}
	return digits[:point], digits[point:]
}

func (st Style) appendGrouped(b []byte, digits string) []byte {
	if digits == "" {
		return append(b, '0')
	}
	if st.shortPlain && len(digits) == 4 {
		return append(b, digits...)
	}
	size := 3
	if st.lakh {
		size = 2
	}
	for i := range len(digits) {
		if left := len(digits) - i; i > 0 && left >= 3 && (left-3)%size == 0 {
			b = append(b, st.groupMark()...)
		}
		b = append(b, digits[i])
	}
	return b
}
