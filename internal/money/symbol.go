package money

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/currency"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/width"
)

// Symbol returns what stands for the currency in a language and region: "$" for
// USD in the United States, but "US$" in Canada. Without a symbol it is the code.
func (c Currency) Symbol(tag language.Tag) string { return c.symbol(tag, currency.Symbol) }

func (c Currency) symbol(tag language.Tag, format currency.Formatter) string {
	unit, err := currency.ParseISO(c.Code)
	if err != nil {
		return c.Code
	}
	return message.NewPrinter(tag).Sprint(format(unit))
}

// SymbolLeads reports whether a language and region put the symbol before the number.
func SymbolLeads(tag language.Tag) bool {
	base, _ := tag.Base()
	region, _ := tag.Region()
	in := func(regions string) bool { return slices.Contains(strings.Fields(regions), region.String()) }
	switch base.String() {
	case "de":
		return in("AT CH LI")
	case "it":
		return in("CH")
	case "es":
		return !in("ES EA IC PH")
	case "pt":
		return in("BR")
	case "ar", "az", "be", "bg", "bs", "ca", "cs", "da", "el", "et", "eu", "fi", "fr", "gl", "he", "hr", "hu", "hy", "is",
		"ka", "kk", "lt", "lv", "mk", "nb", "nn", "no", "pl", "ro", "ru", "sk", "sl", "sq", "sr", "sv", "uk", "uz", "vi":
		return false
	}
	return true
}

// Attach puts the symbol with number, which is already written as the region does.
func (c Currency) Attach(tag language.Tag, number string) string {
	const noBreakSpace = "\u00a0"
	symbol := c.Symbol(tag)
	if !SymbolLeads(tag) {
		return number + noBreakSpace + symbol
	}
	if last, _ := utf8.DecodeLastRuneInString(symbol); !unicode.IsSymbol(last) {
		symbol += noBreakSpace
	}
	if unsigned, negative := strings.CutPrefix(number, "-"); negative {
		return "-" + symbol + unsigned
	}
	return symbol + number
}

// everydayNames are what people write for a currency besides its symbols.
var everydayNames = map[string][]string{
	"CHF": {"Fr", "SFr"}, "CNY": {"元", "RMB"}, "CZK": {"Kc"}, "EUR": {"euro", "euros"}, "INR": {"Rs"}, "JPY": {"円"},
	"KRW": {"원"}, "PLN": {"zl"}, "RUB": {"руб", "р"}, "TRY": {"TL"}, "TWD": {"元"}, "UAH": {"грн"},
}

// Strip returns typed text without the currency's code or symbol, before or after the number.
// Another currency's stays, so that the text is not read as a number.
func (c Currency) Strip(tag language.Tag, text string) string {
	first, last := strings.IndexFunc(text, unicode.IsDigit), strings.LastIndexFunc(text, unicode.IsDigit)
	if first < 0 {
		return text
	}
	_, size := utf8.DecodeRuneInString(text[last:])
	before, digits, after := text[:first], text[first:last+size], text[last+size:]
	if strings.ContainsFunc(before+after, isNamePart) {
		names := c.names(tag)
		if doubtfulPoint.MatchString(before) {
			return text
		}
		before, after = withoutName(before, names), withoutName(after, names)
	}
	if isNoFraction(after) {
		after = ""
	}
	return before + digits + after
}

var (
	abbreviation = regexp.MustCompile(`\pL\.`)
	// doubtfulPoint matches the start of "Fr.50", which may be fifty or a half.
	doubtfulPoint = regexp.MustCompile(`\pL\.$`)
)

func isNamePart(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) }

// names returns all that may stand for the currency, folded, the longest first.
func (c Currency) names(tag language.Tag) []string {
	names := append([]string{c.Code}, everydayNames[c.Code]...)
	for _, reader := range []language.Tag{tag, language.English, language.BritishEnglish} {
		names = append(names, c.symbol(reader, currency.Symbol), c.symbol(reader, currency.NarrowSymbol))
	}
	for i, name := range names {
		names[i] = strings.TrimSuffix(fold(name), ".")
	}
	slices.SortFunc(names, func(a, b string) int { return len(b) - len(a) })
	return slices.Compact(names)
}

// fold makes text lower-case and of ordinary width, and drops its spaces and direction marks.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Bidi_Control, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, width.Fold.String(text))
}

// withoutName removes each of names from the text on one side of a number.
// A point straight after letters is that of an abbreviation, as in "Fr. 5".
func withoutName(side string, names []string) string {
	abbreviated := abbreviation.MatchString(side)
	side = fold(side)
	for _, name := range names {
		before, after, found := strings.Cut(side, name)
		if !found {
			continue
		}
		if abbreviated {
			after = strings.TrimPrefix(after, ".")
		}
		side = before + after
	}
	return side
}

// isNoFraction reports whether text is the dash that stands for no cents, as in "120,-".
func isNoFraction(text string) bool {
	text = strings.TrimSpace(text)
	dashes := strings.TrimLeft(text, ",.")
	return len(text)-len(dashes) == 1 && dashes != "" && strings.Trim(dashes, "-–—") == ""
}
