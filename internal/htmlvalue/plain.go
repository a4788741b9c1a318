package htmlvalue

import (
	"strconv"
	"strings"
)

// maxExponent is past that of any float. A decimal type would spend memory on every zero of a greater one.
const maxExponent = 1000

// CutExponent splits "1.5e3" into "1.5" and 3. It reports false for an exponent past maxExponent.
func CutExponent(number string) (mantissa string, exponent int, ok bool) {
	mantissa, power, found := strings.Cut(strings.ToLower(number), "e")
	if !found {
		return mantissa, 0, true
	}
	exponent, err := strconv.Atoi(power)
	return mantissa, exponent, err == nil && -maxExponent <= exponent && exponent <= maxExponent
}

// PlainNumber spells an HTML number exactly, with no exponent: "1.50e1" as "15.0", and ".5" as "0.5".
// The point moves shift places to the right.
func PlainNumber(number string, shift int) (string, bool) {
	mantissa, exponent, ok := CutExponent(number)
	if !ok {
		return "", false
	}
	unsigned, negative := strings.CutPrefix(mantissa, "-")
	whole, fraction, _ := strings.Cut(unsigned, ".")
	digits, point := whole+fraction, len(whole)+exponent+shift
	digits = strings.Repeat("0", max(-point, 0)) + digits + strings.Repeat("0", max(point-len(digits), 0))
	point = max(point, 0)

	plain := strings.TrimLeft(digits[:point], "0")
	if plain == "" {
		plain = "0"
	}
	if point < len(digits) {
		plain += "." + digits[point:]
	}
	if negative {
		plain = "-" + plain
	}
	return plain, true
}
