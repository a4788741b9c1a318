package dateutil

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/text/language"
)

// A Region is a way of writing dates: a numeric pattern and a language's words.
// It is immutable and cheap to copy. The zero value is US English.
type Region struct {
	layout string // "" for monthFirst
	vocab  *Words // nil for English
}

// RegionOf returns the conventions of tag's language and country. A Unicode "rg"
// extension, which a [language.Matcher] adds, overrides the country.
//
// Words are built in for en, cs, de, es, fr, it, nl, pl, pt, ru, ja, zh and ar.
// Other languages get English words with their own numeric pattern, or with
// YYYY-MM-DD where it is not known. Bare "en" and "und" are US English.
func RegionOf(tag language.Tag) Region {
	base, _, region := tag.Raw()
	lang, country := base.String(), "001" // any group of countries, such as 419
	if region == (language.Region{}) {
		country = ""
	} else if !region.IsGroup() {
		country = region.String()
	}
	if rg := tag.TypeForKey("rg"); len(rg) > 2 {
		if override, err := language.ParseRegion(rg[:2]); err == nil {
			country = override.String()
		}
	}
	r := Region{layout: patternOf(lang, country)}
	r.vocab = wordsOf(lang, country, r.order())
	if r.layout == monthFirst {
		r.layout = "" // so that US English equals the zero Region
	}
	return r
}

// NewRegion returns a Region for a language of the application's own.
//
// The pattern holds YYYY, MM or M, and DD or D, with the year first (then the month)
// or last. A dot, slash, hyphen or space, or one of the first three and a space,
// stands between them, and a dot may end it: "DD.MM.YYYY", "YYYY. M. D.".
// Words left empty are English.
func NewRegion(pattern string, w Words) (Region, error) {
	if !validPattern(pattern) {
		return Region{}, fmt.Errorf(`dateutil: pattern %q is not like "DD.MM.YYYY", "M/D/YYYY" or "YYYY-MM-DD"`, pattern)
	}
	r := Region{layout: pattern}
	w.fillFrom(Region{vocab: wordsOf("en", "", r.order())}.words())
	if err := w.check(); err != nil {
		return Region{}, err
	}
	r.vocab = &w
	return r, nil
}

func (r Region) pattern() string { return cmp.Or(r.layout, monthFirst) }
func (r Region) words() *Words   { return cmp.Or(r.vocab, &english) }

// order returns the field that the region writes first: 'D', 'M' or 'Y'.
func (r Region) order() byte { return r.pattern()[0] }

// cutRun splits s after its leading run of equal bytes.
func cutRun(s string) (run, rest string) {
	n := 0
	for n < len(s) && s[n] == s[0] {
		n++
	}
	return s[:n], s[n:]
}

func validPattern(pattern string) bool {
	rest, order := strings.TrimSuffix(pattern, "."), ""
	for i := range 3 {
		var field string
		field, rest = cutRun(rest)
		if !listed("D DD M MM YYYY", field) {
			return false
		}
		order += field[:1]
		if i == 2 {
			break
		}
		before := rest
		if rest != "" && strings.IndexByte(dateSeparators, rest[0]) >= 0 {
			rest = rest[1:]
		}
		if rest = strings.TrimPrefix(rest, " "); rest == before {
			return false
		}
	}
	return rest == "" && listed("DMY MDY YMD", order)
}

// listed reports whether word is in a list separated by spaces.
func listed(list, word string) bool {
	for word != "" {
		i := strings.Index(list, word)
		if i < 0 {
			break
		}
		end := i + len(word)
		if (i == 0 || list[i-1] == ' ') && (end == len(list) || list[end] == ' ') {
			return true
		}
		_, list, _ = strings.Cut(list[i:], " ")
	}
	return false
}
