package tags

import (
	"strings"

	"golang.org/x/text/language"
)

// ibanLengths has the countries of Europe's payment area. Elsewhere only the check digits decide.
var ibanLengths = map[string]int{
	"AD": 24, "AT": 20, "BE": 16, "BG": 22, "CH": 21, "CY": 28, "CZ": 24, "DE": 22, "DK": 18, "EE": 20, "ES": 24, "FI": 18,
	"FR": 27, "GB": 22, "GI": 23, "GR": 27, "HR": 21, "HU": 28, "IE": 22, "IS": 26, "IT": 27, "LI": 21, "LT": 20, "LU": 20,
	"LV": 21, "MC": 27, "MT": 31, "NL": 18, "NO": 15, "PL": 28, "PT": 25, "RO": 24, "SE": 24, "SI": 19, "SK": 24, "SM": 27,
	"VA": 22,
}

// isIBAN checks an account number's country, length and check digits, ignoring
// spaces and case. The validator has no such tag.
func isIBAN(text string) bool {
	iban := strings.Map(func(r rune) rune {
		switch {
		case r == ' ' || r == '\u00a0':
			return -1
		case 'a' <= r && r <= 'z':
			return r - 'a' + 'A'
		}
		return r
	}, text)
	if len(iban) < 15 || len(iban) > 34 {
		return false
	}
	country, check := iban[:2], iban[2:4]
	if length, known := ibanLengths[country]; known && len(iban) != length {
		return false
	}
	if region, err := language.ParseRegion(country); err != nil || !region.IsCountry() {
		return false
	}
	if strings.Trim(check, "0123456789") != "" || check < "02" || check > "98" {
		return false
	}
	remainder := 0
	for _, r := range iban[4:] + iban[:4] {
		switch {
		case '0' <= r && r <= '9':
			remainder = (remainder*10 + int(r-'0')) % 97
		case 'A' <= r && r <= 'Z':
			remainder = (remainder*100 + int(r-'A') + 10) % 97
		default:
			return false
		}
	}
	return remainder == 1
}
