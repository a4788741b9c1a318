package strutil_test

import (
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

func TestParsePairs(t *testing.T) {
	table(t, func(s string) string { return shown(strutil.ParsePairs(s, ",", "=")) }, map[string]string{
		"a=1,b=2":           `map["a":"1" "b":"2"]`,
		`a = "x,y" , , b=,`: `map["a":"x,y" "b":""]`,
		`"k=1"=v=w`:         `map["k=1":"v=w"]`,
		"":                  "map[]",
		"a=1,b":             `"b" is not like key=value`,
		"=1":                `"=1" is not like key=value`,
		"a=1,a=2":           `the key "a" appears twice`,
		`a="1`:              `the " at byte 2 is never closed`,
	})
}

func TestParsePhrases(t *testing.T) {
	keywords := []strutil.Keyword{{Name: "select"}, {Name: "from"}, {Name: "where", Optional: true}, {Name: "order by", Optional: true}}
	table(t, func(s string) string { return shown(strutil.ParsePhrases(s, keywords...)) }, map[string]string{
		"select * from t":                      `map["from":"t" "select":"*"]`,
		"SELECT a FROM t ORDER\n by b":         `map["from":"t" "order by":"b" "select":"a"]`,
		"select valid_from, fromage from t":    `map["from":"t" "select":"valid_from, fromage"]`,
		"select 'from' from(select 1) where x": `map["from":"(select 1)" "select":"'from'" "where":"x"]`,
		"select *":                             `the keyword "from" is missing`,
		"select a from t from u":               `the keyword "from" appears twice`,
		"x select a from t":                    `"x" comes before any keyword`,
		"select (a from t":                     "the ( at byte 7 is never closed",
	})
}

// FuzzText checks that no text makes a function panic, and that slugs are stable.
func FuzzText(f *testing.F) {
	f.Add(`Žluť f(a,"b""c") it's=1 from x`, ",", '(', ')')
	f.Add("\xff\uFFFD", "\xff", rune(-1), rune(0xFFFD))
	f.Fuzz(func(t *testing.T, s, other string, left, right rune) {
		_, _ = strutil.SplitQuoted(s, other)
		_, _ = strutil.SplitBrackets(s, left, right)
		_, _ = strutil.ParsePairs(s, ",", other)
		_, _ = strutil.ParsePhrases(s, strutil.Keyword{Name: other})
		strutil.RemoveBrackets(s, left, right)
		strutil.Match(other, strutil.Shorten(strutil.SnakeToCamel(strutil.CamelToSnake(s)), 5))
		if slug := strutil.Hyphenize(s); strutil.Hyphenize(slug) != slug {
			t.Errorf("%q gives %q, and then %q", s, slug, strutil.Hyphenize(slug))
		}
	})
}
