package pattern

import "testing"

func TestSetClasses(t *testing.T) {
	checkMeanings(t, []meaning{
		{"subtraction chains", `[\w--\d--[aeiou]]`, "b,_", "1,a,-"},
		{"intersection chains", `[\p{L}&&\p{ASCII}&&[^a]]`, "b", "a,é,&"},
		{"negation covers nested classes", `[^[a-c]\d]`, "z,😀", "a,1"},
		{"empty classes are nothing and anything", `[]|[^]{2}`, "\n\n", "a,"},
		{"strings are members", `[\q{ch|ll|}a]`, "ch,a,", "c,cha"},
		{"strings take part in operations", `[[\q{ab|cd|ef}--\q{cd}]&&\q{ab|cd}]`, "ab", "cd,ef"},
		{"the longest string is tried first", `(?=([\q{|ab|abc}a]))\1`, "abc,ab,a,", "b"},
		{"strings are compared in any case", `(?i:[\q{AB|cd|k}--\q{ab}])`, "Cd,K", "AB,ab"},
		{"an intersection with characters can be negated", `[^\q{ab|c}&&\w]`, "a", "c,ab"},
	})
	checkRewrites(t, map[string]string{
		`[[a-z]--[aeiou]]\-`: `[[a-z]--[aeiou]]-`, `[\pL&&\p{Greek}]`: `[\p{L}&&\p{Script=Greek}]`,
		`[\q{a-b|..}]`: `[\q{a\-b|.\.}]`,
		// Chromium does not fold a lone character in \q{}.
		`(?i:[\q{ab|k}])`: `(?i:[[\q{ab|k}k]])`,
	})
	checkRefusals(t, map[string]string{
		`[z-a]`: "write a-z", `[^\q{ab}]`: "remove the ^", `[^\q{ab}--\q{ab}]`: "remove the ^", `[\q{a]`: "add }",
	})
}
