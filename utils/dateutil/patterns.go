package dateutil

const (
	monthFirst = "MM/DD/YYYY"
	daySlash   = "DD/MM/YYYY"
	dayDot     = "DD.MM.YYYY"
	dayHyphen  = "DD-MM-YYYY"
	yearSlash  = "YYYY/MM/DD"
	iso        = "YYYY-MM-DD"
)

// patternOf returns a numeric date pattern. Orders and separators follow CLDR 48.
func patternOf(lang, country string) string {
	if p := countryPattern(lang, country); p != "" {
		return p
	}
	switch lang {
	case "en", "und":
		return englishPattern(country)
	case "fil":
		return monthFirst
	case "es", "fr", "it", "pt", "ar",
		"am", "bn", "br", "ca", "cy", "el", "ga", "gd", "gl", "gu", "hi", "id", "km", "kn", "lo",
		"ml", "mr", "ms", "mt", "my", "pa", "sw", "ta", "tg", "th", "ur", "uz", "vi":
		return daySlash
	case "de", "pl", "ru",
		"az", "be", "bg", "da", "et", "fi", "fo", "he", "hy", "is", "ka", "kk", "lb", "lv", "mk",
		"nb", "nn", "no", "ro", "sq", "tk", "tr", "tt", "uk":
		return dayDot
	case "nl", "fy", "rm", "te":
		return dayHyphen
	case "cs", "sk", "sl":
		return "D. M. YYYY"
	case "bs", "hr":
		return "DD. MM. YYYY."
	case "sr":
		return "DD.MM.YYYY."
	case "ja", "zh", "eu", "fa":
		return yearSlash
	case "hu", "ko":
		return "YYYY. MM. DD."
	case "mn":
		return "YYYY.MM.DD"
	}
	return iso
}

// countryPattern returns "" unless the country departs from its language's pattern.
func countryPattern(lang, country string) string {
	switch [2]string{lang, country} {
	case [2]string{"es", "PA"}, [2]string{"es", "PR"}:
		return monthFirst
	case [2]string{"es", "US"}:
		return iso // both orders are in use, so only the year-first form is safe
	case [2]string{"es", "CL"}:
		return dayHyphen
	case [2]string{"fr", "CA"}:
		return iso
	case [2]string{"fr", "CH"}, [2]string{"it", "CH"}, [2]string{"sv", "FI"}:
		return dayDot
	case [2]string{"nl", "BE"}, [2]string{"zh", "HK"}, [2]string{"zh", "MO"}:
		return daySlash
	}
	return ""
}

func englishPattern(country string) string {
	const dayFirstCountries = "GB AU IN IE NZ SG 001 AE AG AI AT BB BE BM BS BW BZ CC CK CM CX CY CZ DE " +
		"DG DK DM EE ER ES FI FJ FK FM FR GD GE GG GH GI GM GS GY HK HU ID IL IM IO IT JE JM KE KI " +
		"KN KY LC LR LS LT LV MG MO MS MT MU MW MY NA NF NG NL NO NR NU PG PK PL PN PT PW RO RW SB " +
		"SC SD SH SI SK SL SS SX SZ TC TK TO TT TV TZ UA UG VC VG VU WS ZM ZW"
	switch country {
	case "", "US", "AS", "GU", "MH", "MP", "PH", "PR", "UM", "VI":
		return monthFirst
	case "CH":
		return dayDot
	case "MV":
		return dayHyphen
	case "JP", "ZA":
		return yearSlash
	}
	if listed(dayFirstCountries, country) {
		return daySlash
	}
	return iso
}
