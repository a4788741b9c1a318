// Package money knows currencies: how many decimals each has, and how people write it.
// Amounts are text in HTML's number syntax. Digits are only moved, so every amount stays exact.
package money

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/currency"

	"github.com/formwork/formwork/internal/htmlvalue"
)

// A Currency is an ISO 4217 code and the decimals of its minor unit.
type Currency struct {
	Code   string
	Digits int
}

// unusualDigits lists the currencies whose minor unit in ISO 4217 is not a hundredth. Package
// currency has the decimals in everyday use instead, which differ and change between releases,
// whereas a stored integer must keep its meaning.
var unusualDigits = map[int]string{
	0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
	3: "BHD IQD JOD KWD LYD OMR TND",
	4: "CLF UYW",
}

// newerCodes are those issued since package currency's data was made.
var newerCodes = []string{"MRU", "SLE", "STN", "UYW", "VED", "VES", "XCG", "ZWG"}

// Find returns the currency with an ISO 4217 code, in either case. The error is a definition mistake.
func Find(code string) (Currency, error) {
	c := Currency{Code: strings.ToUpper(code), Digits: 2}
	unit, err := currency.ParseISO(code)
	if (err != nil || unit == currency.XXX) && !slices.Contains(newerCodes, c.Code) {
		return c, fmt.Errorf(`%q is not a currency: use an ISO 4217 code, such as "EUR"`, code)
	}
	for digits, codes := range unusualDigits {
		if slices.Contains(strings.Fields(codes), c.Code) {
			c.Digits = digits
		}
	}
	return c, nil
}

// Amount spells number with the currency's decimals: "12.5" as "12.50". exact is false for
// a fraction of the minor unit, whose digits are kept, and for text that is no number, which is returned.
func (c Currency) Amount(number string) (amount string, exact bool) {
	plain, ok := shift(number, 0)
	if !ok {
		return number, false
	}
	whole, fraction, _ := strings.Cut(plain, ".")
	if len(fraction) > c.Digits || c.Digits == 0 {
		return plain, fraction == ""
	}
	return whole + "." + fraction + strings.Repeat("0", c.Digits-len(fraction)), true
}

// ToMinor returns an amount in minor units: "12.50" as "1250". exact is as for [Currency.Amount].
func (c Currency) ToMinor(amount string) (units string, exact bool) {
	units, ok := shift(amount, c.Digits)
	return units, ok && !strings.Contains(units, ".")
}

// FromMinor returns the amount of so many minor units. Text that is no number comes back unchanged.
func (c Currency) FromMinor(units string) string {
	number, _ := shift(units, -c.Digits)
	amount, _ := c.Amount(number)
	return amount
}

// Smallest returns the amount of one minor unit.
func (c Currency) Smallest() string { return c.FromMinor("1") }

// shift multiplies number by a power of ten. The result has no exponent, no
// zeros that it could do without, and no sign for zero.
func shift(number string, places int) (string, bool) {
	if _, ok := htmlvalue.Number.Parse(number); !ok {
		return number, false
	}
	plain, ok := htmlvalue.PlainNumber(number, places)
	if !ok {
		return number, false
	}
	if strings.Contains(plain, ".") {
		plain = strings.TrimSuffix(strings.TrimRight(plain, "0"), ".")
	}
	if plain == "-0" {
		return "0", true
	}
	return plain, true
}
