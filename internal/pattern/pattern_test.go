package pattern

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

func mustCompile(t testing.TB, source string) *Pattern {
	t.Helper()
	p, err := Compile(source)
	if err != nil {
		t.Fatalf("Compile(%q): %v", source, err)
	}
	return p
}

func matches(t testing.TB, p *Pattern, value string) bool {
	t.Helper()
	ok, err := p.Match(value, time.Minute)
	if err != nil {
		t.Fatalf("%q on %q: %v", p.HTML(), value, err)
	}
	return ok
}

// meaning is a pattern with values that it accepts and refuses, between commas.
type meaning struct{ name, source, yes, no string }

func checkMeanings(t *testing.T, cases []meaning) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			for _, source := range []string{c.source, mustCompile(t, c.source).HTML()} {
				p := mustCompile(t, source)
				for want, values := range map[bool]string{true: c.yes, false: c.no} {
					for value := range strings.SplitSeq(values, ",") {
						if got := matches(t, p, value); got != want {
							t.Errorf("%q on %q = %v, want %v", source, value, got, want)
						}
					}
				}
			}
		})
	}
}

// checkRewrites takes sources and what HTML gives for them.
func checkRewrites(t *testing.T, cases map[string]string) {
	t.Helper()
	for source, want := range cases {
		if got := mustCompile(t, source).HTML(); got != want {
			t.Errorf("%s is written %s, want %s", source, got, want)
		}
	}
}

// checkRefusals takes sources and the fix that their errors give.
func checkRefusals(t *testing.T, cases map[string]string) {
	t.Helper()
	for source, fix := range cases {
		if _, err := Compile(source); err == nil || !strings.Contains(err.Error(), fix) {
			t.Errorf("Compile(%.40q) = %v, want an error with %q", source, err, fix)
		}
	}
}

type verdict struct {
	Type            string
	Attrs           map[string]string
	Sanitized       string
	Flags           []string
	PatternCompiles bool
}

func recordedVerdicts(t testing.TB) []verdict {
	t.Helper()
	data, err := os.ReadFile("../../form/testdata/browser-verdicts.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	var verdicts []verdict
	for line := range bytes.Lines(data) {
		var v verdict
		if err := json.Unmarshal(line, &v); err != nil {
			t.Fatal(err)
		}
		if _, ok := v.Attrs["pattern"]; ok && v.Type != "textarea" && v.Type != "number" {
			verdicts = append(verdicts, v)
		}
	}
	return verdicts
}

func TestRecordedVerdicts(t *testing.T) {
	wantRefused := []string{
		`[[:digit:]]+`, `[[:^alpha:]]+`, // POSIX classes; the browser compiles these two
		`[]a]`, `[a-z--[aeiou]]+`, `\141bc`, // ambiguous
		`(?'n'abc)`, `[a-c]++`, `(?#note)abc`, `(?x)abc`, `a\Z`, // other dialects
		`[z-a]`, `a)(b`, `a)|(b`, `[^\p{RGI_Emoji}]`, `(a)\2`, `\k<x>`, `a{2,1}`, `a**`, `*`, `\`, // broken
	}
	refused, compared := map[string]bool{}, 0
	for _, v := range recordedVerdicts(t) {
		source := v.Attrs["pattern"]
		p, err := Compile(source)
		if err != nil {
			refused[source] = true
			continue
		}
		if unchanged := p.HTML() == source; unchanged != v.PatternCompiles {
			t.Errorf("%s is written %s, but compiles in the browser = %v", source, p.HTML(), v.PatternCompiles)
		}
		if !v.PatternCompiles || v.Sanitized == "" {
			continue
		}
		values := []string{v.Sanitized}
		if _, ok := v.Attrs["multiple"]; ok {
			values = strings.Split(v.Sanitized, ",")
		}
		mismatch := slices.ContainsFunc(values, func(s string) bool { return s != "" && !matches(t, p, s) })
		if compared++; mismatch != slices.Contains(v.Flags, "patternMismatch") {
			t.Errorf("%s on %q: mismatch = %v, but the browser's flags are %v", source, v.Sanitized, mismatch, v.Flags)
		}
	}
	t.Logf("compared %d verdicts", compared)
	slices.Sort(wantRefused)
	if got := slices.Sorted(maps.Keys(refused)); !slices.Equal(got, wantRefused) {
		t.Errorf("refused %q, want %q", got, wantRefused)
	}
}

func TestJoinHTML(t *testing.T) {
	for _, c := range []struct {
		name    string
		sources []string
		want    string
	}{
		{"no patterns give nothing", nil, ""},
		{"one pattern is left alone", []string{`(?<n>a)|b`}, `(?<n>a)|b`},
		{"each is anchored", []string{`a|b`, `[\w-]`, `.`}, `(?=(?:a|b)$)(?=(?:[\w\-])$)(?:.)`},
		{"groups are renumbered", []string{`(.)\1.`, `.(.)\1`}, `(?=(?:(.)(?:\1).)$)(?:.(.)(?:\2))`},
		{"names cannot clash", []string{`(?<n>.)+`, `(?:(?<n>a)|(?<n>b))\k<n>`}, `(?=(?:(.)+)$)(?:(?:(a)|(b))(?:\2\3))`},
	} {
		t.Run(c.name, func(t *testing.T) {
			var ps []*Pattern
			for _, source := range c.sources {
				ps = append(ps, mustCompile(t, source))
			}
			if got := JoinHTML(ps...); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func FuzzCompile(f *testing.F) {
	for _, v := range recordedVerdicts(f) {
		f.Add(v.Attrs["pattern"], v.Sanitized)
	}
	f.Fuzz(func(t *testing.T, source, value string) {
		p, err := Compile(source)
		if err != nil {
			if strings.Contains(err.Error(), "the server cannot run it") {
				t.Fatal(err)
			}
			return
		}
		const limit = 50 * time.Millisecond
		want, err := p.Match(value, limit)
		if err != nil || len(source) > maxSource/20 { // rewriting may make it too long to read again
			return
		}
		for _, html := range []string{p.HTML(), JoinHTML(p, p)} {
			again, err := Compile(html)
			if isBound(err) {
				continue
			}
			if err != nil {
				t.Fatalf("%q is written %q: %v", source, html, err)
			}
			// A \q{} under (?i:) is respelled every time it is read.
			if again.HTML() != html && !strings.Contains(html, `\q{`) {
				t.Fatalf("%q is written %q, and that %q", source, html, again.HTML())
			}
			if got, err := again.Match(value, limit); err == nil && got != want {
				t.Fatalf("on %q, %q gives %v but %q gives %v", value, source, want, html, got)
			}
		}
		slow, err := compileBacktracker(p.tree)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := slow.match(value, limit); err == nil && got != want {
			t.Fatalf("%q on %q gives %v, but %v by backtracking", source, value, want, got)
		}
	})
}

func BenchmarkMatch(b *testing.B) {
	for _, c := range []struct{ name, source, value string }{
		{"zip", `[0-9]{5}`, "30301"},
		{"slug", `[a-z0-9]+(?:-[a-z0-9]+)*`, "my-first-post"},
		{"name", `[\p{L}\p{M} '\-]+`, "José María"},
		{"password", `(?=.*\d)(?=.*[a-z])(?=.*[A-Z]).{8,}`, "Maple2024"},
		{"host", `(?:[a-z]{1,63}\.){1,127}`, "www.example.com."},
		{"backreference", `(['"]).*\1`, `"quoted"`},
	} {
		p := mustCompile(b, c.source)
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if ok, _ := p.Match(c.value, time.Second); !ok {
					b.Fatal("no match")
				}
			}
		})
	}
}

func BenchmarkCompile(b *testing.B) {
	for name, source := range map[string]string{"zip": `[0-9]{5}`, "name": `[\p{L}\p{M} '\-]+`} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				mustCompile(b, source)
			}
		})
	}
}

func ExampleCompile() {
	p, err := Compile(`[\w.-]+`)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(p.HTML())
	fmt.Println(p.Match("a.b-c", time.Second))

	_, err = Compile(`[[:alpha:]]+`)
	fmt.Println(err)
	// Output:
	// [\w.\-]+
	// true <nil>
	// `[:alpha:]` at character 2 is a POSIX class, which browsers read as its colons and letters; write [A-Za-z]
}
