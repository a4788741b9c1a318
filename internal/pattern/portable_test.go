package pattern_test

import (
	"regexp"
	"testing"
	"time"

	"github.com/formwork/formwork/internal/pattern"
)

func meetsAll(clauses []pattern.Clause, text string) bool {
	for _, clause := range clauses {
		if regexp.MustCompile(clause.Source).MatchString(text) == clause.Negated {
			return false
		}
	}
	return true
}

func TestPortableClausesAgreeWithThePattern(t *testing.T) {
	texts := []string{"", "a", "b", "ab", "A", "aab", "a b", "a\n", "é", "😀", "\u00a0", "]-^", "a.b", "a1", "/", "K", "\u212a"}
	for _, source := range []string{
		`a|ab`, `^a$|^b$`, `(ab?)*`, `a{2,}b`, `.`, `\s`, `\S+`, `[\]\-\^]+`, `a\.b|\/`, `[\p{L}--[a-z]]`, `(?i)k`,
		`a\b.*`, `(?=.*\d)(?!b).{2}`, `(?=a$).*`, `[\q{ab|b}]`, `[^a]?`,
	} {
		p, err := pattern.Compile(source)
		if err != nil {
			t.Fatal(err)
		}
		item, _ := p.PortableItem()
		for _, text := range texts {
			want, _ := p.Match(text, time.Second)
			if got := meetsAll(p.Portable(""), text); got != want {
				t.Errorf("%s on %q: got %t from %v", source, text, got, p.Portable(""))
			}
			if want && !regexp.MustCompile("^<"+item+">$").MatchString("<"+text+">") {
				t.Errorf("%s: the item %s refuses %q", source, item, text)
			}
			for _, clause := range p.Portable(" *") {
				if want && !clause.Negated && !meetsAll([]pattern.Clause{clause}, " "+text+" ") {
					t.Errorf("%s: %s refuses %q between spaces", source, clause.Source, text)
				}
			}
		}
	}
}

func TestAPatternThatRE2CannotRunHasNoClauses(t *testing.T) {
	for _, source := range []string{`(a)\1`, `a(?<!b)`, `a{2000}`} {
		p, err := pattern.Compile(source)
		if err != nil {
			t.Fatal(err)
		}
		if clauses := p.Portable(""); clauses != nil {
			t.Errorf("%s: got %v", source, clauses)
		}
	}
}
