// Package numfmt reads and writes decimal numbers as a region does.
//
// It converts between regional text and HTML's number syntax. Digits are only
// moved, never computed with, so every number stays exact:
//
//	czech := numfmt.StyleOf(language.Czech)
//	html, err := czech.Parse("1 234,50") // "1234.50"
//	text := czech.Format(html)           // "1 234,50"
//
// Reading forgives what cannot change a number, such as stray spaces and
// full-width digits. It refuses what can: "1,23" in English may be a decimal or
// a mistyped thousand, so it is [ErrAmbiguous].
package numfmt

import (
	"strings"

	"golang.org/x/text/language"
)

// A Style is one region's way to write a number. The zero Style is English:
// 1,234.5.
type Style struct {
	decimalComma bool
	group        groupMark
	lakh         bool // groups of two before the last three digits: 12,34,567
	shortPlain   bool // four digits go ungrouped: 1234 but 12 345
}

// A groupMark is what stands between groups of digits.
type groupMark uint8

const (
	punctuation groupMark = iota // whichever of comma and point is not the decimal mark
	space
	narrowSpace
	apostrophe
)

// DecimalMark returns "." or ",".
func (st Style) DecimalMark() string {
	if st.decimalComma {
		return ","
	}
	return "."
}

func (st Style) groupMark() string {
	switch {
	case st.group == space:
		return "\u00a0"
	case st.group == narrowSpace:
		return "\u202f"
	case st.group == apostrophe:
		return "'"
	case st.decimalComma:
		return "."
	}
	return ","
}

// StyleOf returns the style of a language in its region, as CLDR 48 gives it
// for ASCII digits. A language it does not know is written as English.
func StyleOf(tag language.Tag) Style {
	base, _, region := tag.Raw()
	lang := base.String()
	if region != (language.Region{}) {
		if st, ok := regionalStyle(lang, regionCode(region)); ok {
			return st
		}
	}
	switch lang {
	case "az", "bs", "ca", "da", "de", "el", "eu", "fo", "gl", "hr", "id", "is", "lb", "lo", "mk", "nl", "ps", "pt", "ro", "sr", "tr", "vi":
		return Style{decimalComma: true}
	case "es", "it", "sl":
		return Style{decimalComma: true, shortPlain: true}
	case "af", "cs", "fi", "kk", "ky", "lt", "nb", "nn", "no", "ru", "sk", "sv", "tg", "tk", "tt", "uk", "uz":
		return Style{decimalComma: true, group: space}
	case "be", "bg", "et", "hu", "hy", "ka", "lv", "pl", "sq":
		return Style{decimalComma: true, group: space, shortPlain: true}
	case "eo", "fr", "rm":
		return Style{decimalComma: true, group: narrowSpace}
	case "as", "bn", "gu", "hi", "ml", "mr", "ne", "or", "pa", "ta", "te":
		return Style{lakh: true}
	}
	return Style{}
}

// regionCode is region.String, but for Latin America's code, which that would
// allocate.
func regionCode(region language.Region) string {
	if region.M49() == 419 {
		return "419"
	}
	return region.String()
}

// regionalStyle returns the style of a region that departs from its language's.
func regionalStyle(lang, region string) (Style, bool) {
	for i := range regionalStyles {
		r := &regionalStyles[i]
		if r.lang == lang && strings.Contains(r.regions, region) {
			return r.style, true
		}
	}
	return Style{}, false
}

var regionalStyles = [...]struct {
	lang, regions string
	style         Style
}{
	{"ar", "DZ LB LY MA MR TN", Style{decimalComma: true}},
	{"de", "AT", Style{decimalComma: true, group: space}},
	{"de", "CH LI", Style{group: apostrophe}},
	{"en", "AT BE DE DK ES ID IT NL PL RO SI", Style{decimalComma: true}},
	{"en", "CH", Style{group: apostrophe}},
	{"en", "CZ EE FI HU LT LV NO PT SE SK UA ZA", Style{decimalComma: true, group: space}},
	{"en", "FR GE", Style{decimalComma: true, group: narrowSpace}},
	{"en", "IN", Style{lakh: true}},
	{"es", "419 BR BZ CU DO GT HN MX NI PA PE PR SV US", Style{}},
	{"es", "AR BO CL CO EC PY UY VE", Style{decimalComma: true}},
	{"es", "CR", Style{decimalComma: true, group: space}},
	{"fr", "CA", Style{decimalComma: true, group: space}},
	{"fr", "LU MA", Style{decimalComma: true}},
	{"it", "CH", Style{group: apostrophe, shortPlain: true}},
	{"kk", "CN", Style{}},
	{"ms", "BN ID", Style{decimalComma: true}},
	{"pa", "PK", Style{}},
	{"pt", "AO", Style{decimalComma: true, group: space}},
	{"pt", "CH CV GQ GW LU MO MZ PT ST TL", Style{decimalComma: true, group: space, shortPlain: true}},
	{"ru", "UA", Style{decimalComma: true, group: space, shortPlain: true}},
	{"sw", "CD", Style{decimalComma: true}},
	{"ta", "MY SG", Style{}},
	{"uz", "AF", Style{decimalComma: true}},
}
