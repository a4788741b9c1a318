package ucd

import (
	"slices"
	"strings"
	"testing"
	"unicode"
)

func TestEveryRowIsAWellFormedSet(t *testing.T) {
	for name := range rows() {
		p, ok := Lookup(name)
		if ok == strings.HasPrefix(name, "#") {
			t.Errorf("Lookup(%q) = %v", name, ok)
		}
		if ok && (len(p.Chars)+len(p.Strings) == 0 || !slices.Equal(p.Chars, NewSet(p.Chars...))) {
			t.Errorf("%s is empty or malformed", name)
		}
	}
}

func TestScriptsHoldWhatPackageUnicodeHas(t *testing.T) {
	for name, table := range unicode.Scripts {
		p, _ := Lookup("Script=" + name)
		for _, r := range table.R16 {
			if !p.Chars.Contains(rune(r.Lo)) || !p.Chars.Contains(rune(r.Hi)) {
				t.Errorf("%s lacks %X or %X", name, r.Lo, r.Hi)
			}
		}
	}
}

func TestNames(t *testing.T) {
	for name, want := range map[string]string{
		"Lu": "Lu", "General_Category=Letter": "General_Category=Letter", "Script_Extensions=Grek": "Script_Extensions=Grek",
		"lu": "Lu", "Greek": "Script=Greek", "white-space": "White_Space", "old italic": "Script=Old_Italic",
		"": "", "#case": "", "Script": "", "gc=ASCII": "", "sc=L": "",
	} {
		got := name
		if _, exact := Lookup(name); !exact {
			got, _ = Respell(name)
		}
		if got != want {
			t.Errorf("%q is spelled %q, want %q", name, got, want)
		}
	}
}
