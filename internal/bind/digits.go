package bind

import (
	"math"
	"strconv"
	"strings"
)

// maxExponent is past that of any float. A decimal type would spend memory on every zero of a greater one.
const maxExponent = 1000

// cutExponent splits "1.5e3" into "1.5" and 3. It reports false for an exponent past maxExponent.
func cutExponent(number string) (mantissa string, exponent int, ok bool) {
	mantissa, power, found := strings.Cut(strings.ToLower(number), "e")
	if !found {
		return mantissa, 0, true
	}
	exponent, err := strconv.Atoi(power)
	return mantissa, exponent, err == nil && -maxExponent <= exponent && exponent <= maxExponent
}

// plainNumber spells an HTML number exactly, with no exponent: "1.50e1" as "15.0", and ".5" as "0.5".
func plainNumber(number string) (string, bool) {
	mantissa, exponent, ok := cutExponent(number)
	if !ok {
		return "", false
	}
	unsigned, negative := strings.CutPrefix(mantissa, "-")
	whole, fraction, _ := strings.Cut(unsigned, ".")
	digits, point := whole+fraction, len(whole)+exponent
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

func formatFloat(f float64, bits int) string {
	if size := math.Abs(f); size != 0 && (size < 1e-7 || size >= 1e21) {
		return strconv.FormatFloat(f, 'e', -1, bits)
	}
	return strconv.FormatFloat(f, 'f', -1, bits)
}
