package pattern

import "testing"

func TestFlags(t *testing.T) {
	checkMeanings(t, []meaning{
		{"a modifier ends with its group", `(?i:a(?-i:b)c)d`, "AbCd", "ABCd,AbCD"},
		{"a bare flag lasts into later alternatives", `(?:a(?i)b|c)d`, "aBd,Cd", "Abd,cD"},
		{"case folding is simple", `(?i:[kßσi])`, "\u212a,ẞ,ς,Σ,I", "ss,İ,ı"},
		{"folding knows recent letters", `(?i:\u{10D50})`, "\U00010d70", "a"},
		{"ignoring case widens word edges", `(?i:a\B.\b)`, "aſ,a\u212a", "aé"},
		{"case is closed before negating", `(?i:\P{Ll}\W)`, "1-", "A-,a-,1ſ"},
	})
	checkRewrites(t, map[string]string{
		`(?i)abc`: `(?i:abc)`, `a(?i)b|c`: `a(?i:b)|(?i:c)`, `(?is)a(?m-i)b`: `(?is:a(?m-i:b))`,
		`(?i-:a)`: `(?i-:a)`, `(?m)\Aa\z`: `(?m:(?-m:^)a(?-m:$))`,
	})
	checkRefusals(t, map[string]string{
		`(?U)a`: "i, m and s", `(?ii:a)`: "once each", `(?i-i:a)`: "once each", `(?-:a)`: "(?:...)", `(?`: "(?:...)",
	})
}

func TestGroups(t *testing.T) {
	checkMeanings(t, []meaning{
		{"an unset group matches nothing", `(a)?b\1`, "b,aba", "ab"},
		{"a forward reference matches nothing", `\k<n>(?<n>a)`, "a", "aa"},
		{"a repeat clears its groups", `(?:(a)|b)+\1`, "ab,baa", "aba"},
		{"an empty turn of a repeat does not count", `(a?)*b\1`, "aba,b", "ab"},
		{"groups in different alternatives share a name", `(?:(?<n>a)|(?<n>b))+\k<n>`, "aa,abb", "ab,aba"},
		{"lookbehind runs backwards", `..(?<=\1(.))`, "aa", "ab"},
		{"lookahead is not tried again", `(?=(a+))a*b\1`, "aabaa", "aaba"},
		{"a reference has its own flags", `(.)(?i:\1)\1`, "aAa", "aAA"},
		{"names are identifiers", `(?<é$\u{31}>.)\k<é$1>`, "aa", "ab"},
	})
	checkRewrites(t, map[string]string{`(?P<n>a)\k<n>`: `(?<n>a)\k<n>`})
	checkRefusals(t, map[string]string{
		`(a`: "add )", `(?<n>a)(?<n>b)`: "rename", `(?<n>a|(?<n>b))`: "rename", `(?:(?<n>a)|b)(?<n>c)`: "rename",
		`(?<1>a)`: "write a letter", `(?<>a)`: "write a letter", `(?<n`: "then >", `(?>a)`: "write (?:",
		`(?'n'a)`: "(?<name>", `(?P=n)`: `\k<name>`, `(?#a)`: "remove it", `\k<x>`: "(?<x>...)", `(a)\2`: "add the group",
	})
}
