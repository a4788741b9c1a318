package pattern

import (
	"fmt"
	"strings"
	"testing"
)

func TestLinear(t *testing.T) {
	for source, want := range map[string]bool{
		`\b\p{L}+`: true, `(?:[a-z]{1,63}\.){1,127}`: true, `.{0,20000}`: true, `\p{RGI_Emoji}+`: true,
		`^(?=.*\d)(?!.*\s).{8,}$`: true, `(?is:a.)`: true,
		`(a)\1`: false, `a(?=b).`: false, `(?=a).|b`: false, `.(?<!a)`: false, `(?m:^a)`: false, `(?i:\ba)`: false,
		`(?:(?:a{1000}){1000}){1000}`: false,
	} {
		if got := mustCompile(t, source).Linear(); got != want {
			t.Errorf("%s: Linear() = %v, want %v", source, got, want)
		}
	}
	checkMeanings(t, []meaning{
		{"leading lookaheads match a prefix", `(?=a|b)(?!.c)(?=.*d$)...`, "abd,bad", "cbd,acd,abb,ad"},
	})
}

func TestCountsBeyondPackageRegexp(t *testing.T) {
	for _, unit := range []struct {
		source, value string
		step          int
	}{{"a", "a", 1000}, {"(?:a{1,300}b)", "aab", 3}, {"(?:a{1,600}b)", "ab", 1}} {
		edges := []int{0, 1, unit.step, unit.step + 1, 2 * unit.step, 3*unit.step + 2}
		for _, least := range edges {
			for _, most := range append(edges, unbounded) {
				if most != unbounded && most < least {
					continue
				}
				p := mustCompile(t, unit.source+count(least, most))
				if !p.Linear() {
					t.Errorf("%s is not linear", p.HTML())
				}
				for _, edge := range edges {
					for n := max(edge-1, 0); n <= edge+1; n++ {
						want := n >= least && (n <= most || most == unbounded)
						if got := matches(t, p, strings.Repeat(unit.value, n)); got != want {
							t.Errorf("%s on %d = %v, want %v", p.HTML(), n, got, want)
						}
					}
				}
			}
		}
	}
}

func TestHugeCountsKeepTheirMeaning(t *testing.T) {
	for _, n := range []int{1 << 10, 1 << 16, 1 << 31} {
		p := mustCompile(t, fmt.Sprintf(`(?:(?:a{%[1]d}){%[1]d}){%[1]d}|(?:b{1,%[1]d}){2,%[1]d}`, n-1))
		if !matches(t, p, "bbb") || matches(t, p, "b") || matches(t, p, "aaa") || matches(t, p, "") {
			t.Errorf("%s is wrong", p.HTML())
		}
	}
}
