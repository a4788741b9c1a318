package pattern

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

func pick(r *rand.Rand, choices ...string) string { return choices[r.IntN(len(choices))] }

func randomExpression(r *rand.Rand, depth int) string {
	var b strings.Builder
	for range 1 + r.IntN(3) {
		if depth > 0 && r.IntN(3) == 0 {
			b.WriteString("(?:" + randomExpression(r, depth-1) + pick(r, "", "|", "|"+randomExpression(r, depth-1)) + ")")
		} else {
			b.WriteString(pick(r, "a", "b", "[ab]", "[^a]", "[Aa]", "(?i:k)", "é", ".", "(?s:.)", `\pL`, "(?:^)", "(?:$)"))
		}
		b.WriteString(pick(r, "", "", "", "*", "+", "?", "{2}", "{1,3}"))
	}
	return b.String()
}

func TestTableAgreesWithPackageRegexp(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	const expressions = 1000
	built := 0
	for range expressions {
		expr := "^" + randomExpression(r, 2) + pick(r, "$", "$", "")
		table, re := newTable(expr), regexp.MustCompile(expr)
		if table == nil {
			continue
		}
		built++
		for range 100 {
			var value string
			for range r.IntN(6) {
				value += pick(r, "a", "a", "b", "A", "K", "\u212a", "é", "\n", "😀", "\xff", "\U0010ffff")
			}
			if got, want := table.MatchString(value), re.MatchString(value); got != want {
				t.Fatalf("%s on %q = %v, want %v", expr, value, got, want)
			}
		}
	}
	if built < expressions*9/10 {
		t.Errorf("only %d of %d expressions got a table", built, expressions)
	}
}

func TestTableDeclinesWhatItCannotHold(t *testing.T) {
	for _, expr := range []string{`^a\b`, `^[ab]*a[ab]{20}$`, `^a{1000}b{1000}c{1000}`} {
		if newTable(expr) != nil {
			t.Errorf("%s got a table", expr)
		}
	}
}

func TestEverydayPatternsMatchWithoutAllocating(t *testing.T) {
	for _, source := range []string{`[0-9]{5}`, `[\p{L} -]+`, `(?=.*\d).{8,}`} {
		p := mustCompile(t, source)
		if n := testing.AllocsPerRun(10, func() { _, _ = p.Match("José 30301", 0) }); n != 0 {
			t.Errorf("%s allocates %v times", source, n)
		}
	}
}
