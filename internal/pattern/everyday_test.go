package pattern

import (
	"regexp"
	"strings"
	"testing"
)

func TestEverydayClasses(t *testing.T) {
	checkRewrites(t, map[string]string{
		`[a-zA-Z0-9_-]+`: `[a-zA-Z0-9_\-]+`, `[\w-.]`: `[\w\-.]`, `[a-\d]`: `[a\-\d]`, `[-a]`: `[\-a]`,
		`[a-z-0-9]`: `[a-z\-0-9]`, `[+--]`: `[+-\-]`, `[(-/]`: `[\(-\/]`, `[^/]`: `[^\/]`, `[M|F]`: `[M\|F]`,
		`[!@#$%^&*()]`: `[!@#$%^&*\(\)]`, `[a&&]`: `[a&\&]`, `[a..]`: `[a.\.]`, `[^^^]`: `[^\^\^]`,
		`[^[\]]`: `[^\[\]]`, `[a[]+[b]`: `[a\[]+[b]`, `[\'\"\_]`: `['"_]`,
	})
	checkRefusals(t, map[string]string{
		`[a-z--[aeiou]]`: "[[a-z]--[aeiou]]", `[a-z&&[^b]]`: "[[a-z]&&[aeiou]]", `[\w--a-c]`: "bracket each side",
		`[\w--[.-]]`: "escape its punctuation", `[a-z-[aeiou]]`: `\[ and \]`, `[]a]`: `\[ and \]`, `[^]a]`: `\[ and \]`,
		`[()[]{}]`: `\[ and \]`, `[a`: "add ]", `[a-`: "add ]", `[_-.]`: `\- for a hyphen`,
		`[[:^digit:]]`: "write [^0-9]", `[-[:upper:]]`: "write [A-Z]",
	})
}

func TestTheFixForAPOSIXClassMeansTheSame(t *testing.T) {
	for name := range strings.FieldsSeq("alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit") {
		fix := "[" + posixMembers(name) + "]"
		p, posix := mustCompile(t, fix), regexp.MustCompile("[[:"+name+":]]")
		if p.HTML() != fix {
			t.Errorf("%s needs rewriting", fix)
		}
		for c := range rune(0x80) {
			if matches(t, p, string(c)) != posix.MatchString(string(c)) {
				t.Errorf("%s and %s differ on %q", fix, posix, c)
			}
		}
	}
}
