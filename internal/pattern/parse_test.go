package pattern

import (
	"errors"
	"strings"
	"testing"
)

func isBound(err error) bool {
	return errors.Is(err, errTooLong) || errors.Is(err, errTooDeep) || errors.Is(err, errTooLarge)
}

func TestAtoms(t *testing.T) {
	checkMeanings(t, []meaning{
		{"the whole value must match", `a|ab`, "a,ab", "abb,ba,a\n"},
		{"an empty pattern matches only nothing", ``, "", "a"},
		{"a dot is one code point and no line end", `.`, "😀,\u0085,\xff", "\n,\r,\u2028,\u2029,ab"},
		{"a quantifier takes the last quoted character", `\Qa.\E+`, "a.,a..", "ab,a.a."},
		{"a count may be huge", `a{2,99999999999}`, "aa,aaa", "a"},
		{"multiline anchors know every line end", `(?ms:a$.^b)`, "a\nb,a\rb,a\u2029b", "a b,a\u0085b"},
	})
	checkRewrites(t, map[string]string{
		`a{`: `a\{`, `{a}]`: `\{a\}\]`, `{,}`: `\{,\}`, `\Q1+1\E=2`: `1\+1=2`, `\Q(`: `\(`,
		"a\r\x00": `a\u{D}\u{0}`, `(a)\1\Q0`: `(a)\1(?:)0`, `\0\Q1`: `\x001`,
	})
	checkRefusals(t, map[string]string{
		`é)(b`: "`)` at character 2 closes no group", `a|+`: `write \+`, `{2}`: `write \{`,
		`a{,5}`: "{0,5}", `a{1, 5}`: "no spaces", `a{3`: "not a count", `a{2,1}`: "write {1,2}",
		`a++`: "possessive", `a{2}{3}`: "(?:...)", "\xff": "UTF-8",
		`^*`: "remove it", `(?m:$+)`: "remove it", `(?i:\b?)`: "remove it", `(?=a)*`: "remove it",
	})
}

func TestCompileIsBounded(t *testing.T) {
	for name, source := range map[string]string{
		"a long source":      strings.Repeat("a", maxSource+1),
		"deep groups":        strings.Repeat("(", 5000),
		"deep classes":       strings.Repeat("[", 5000),
		"many flags":         strings.Repeat("(?i)(?-i)", 1000),
		"many properties":    strings.Repeat(`\p{L}`, 3000),
		"many strings":       strings.Repeat(`\p{RGI_Emoji}`, 1000),
		"many loose names":   strings.Repeat(`\p{greek}`, 2000),
		"many subtractions":  `[\p{L}` + strings.Repeat("--a", 5000) + "]",
		"many shared groups": "(?:" + strings.Repeat("(?<n>)|", 1000) + ")" + strings.Repeat(`\k<n>`, 1000),
	} {
		t.Run(name+" cannot be compiled", func(t *testing.T) {
			if _, err := Compile(source); !isBound(err) {
				t.Errorf("got %v, want a bound's error", err)
			}
		})
	}
}
