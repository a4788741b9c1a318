package htmlvalue

import (
	"strings"
	"testing"
)

func TestURL(t *testing.T) {
	t.Run("it reports the scheme and a space in the host", func(t *testing.T) {
		web, spaced := URLInfo{Web: true}, URLInfo{Web: true, SpaceInHost: true}
		for in, want := range map[string]URLInfo{
			"https://example.com": web, " HTTP:example.com ": web, "ht\ttp://a b@c/d e": web,
			"https://a b": spaced, "https://a%20b": spaced, "https://a\u3000b": spaced, "https://ü\u00a0b": spaced,
			"https://a％２０b": spaced, "https://ü¨": spaced, "ftp://a b": {SpaceInHost: true},
			"javascript://https://a": {}, "localhost:3000": {}, "blob:https://example.com/a": {},
		} {
			if got, ok := URL(in); !ok || got != want {
				t.Errorf("URL(%q) = %+v, %v", in, got, ok)
			}
		}
	})
	t.Run("a long host meets Chromium's limits and no others", func(t *testing.T) {
		for _, c := range []struct {
			host string
			want bool
		}{
			{strings.Repeat("a", 100_000), true},
			{strings.Repeat("0", 5000) + "1:" + strings.Repeat("0", 5000) + "80", true},
			{"1" + strings.Repeat("0", 5000), false},
			{strings.Repeat("1.", 5000), false},
			{strings.Repeat("ü", 1000), true},
			{strings.Repeat("ü", 1001), false},
			{"ü" + strings.Repeat(".", 1264), true},
			{"ü" + strings.Repeat(".", 1265), false},
		} {
			if _, ok := URL("http://" + c.host); ok != c.want {
				t.Errorf("a host of %d units gives %v", Length(c.host), ok)
			}
		}
	})
	t.Run("the fast path accepts only what the slow path accepts", func(t *testing.T) {
		pieces := strings.Fields(`a Z example 0 9 0x 256 65535 65536 . . - _ : : / ? # @ \ % [ ü`)
		pieces = append(pieces, " ", "\t")
		r, taken := newRand(), 0
		for range 30000 {
			s := []string{"http://", "https://"}[r.IntN(2)]
			for range r.IntN(7) {
				s += pieces[r.IntN(len(pieces))]
			}
			if !isPlainWebURL(s) {
				continue
			}
			taken++
			if info, ok := parseURL(s); !ok || info != (URLInfo{Web: true}) {
				t.Fatalf("%q parses as %+v, %v", s, info, ok)
			}
		}
		if taken < 1000 {
			t.Errorf("only %d URLs took the fast path", taken)
		}
	})
}

func FuzzURL(f *testing.F) {
	for _, s := range []string{"https://a:1/b", "http://[::1.2.3.4]", "ws://u@0x7f.1", "filesystem:file:///a", "http://xn--ü.א", "a://b"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		info, ok := URL(s)
		if slowInfo, slowOK := parseURL(s); info != slowInfo || ok != slowOK {
			t.Fatalf("the fast path changes the verdict on %q", s)
		}
	})
}

func BenchmarkURL(b *testing.B) {
	long := func(s string) string { return strings.Repeat(s, 1<<20/len(s)) }
	for _, c := range []struct{ name, in string }{
		{"plain", "https://www.example.com/a/b?q=1"},
		{"international", "https://bücher.example/"},
		{"long credentials", "https://" + long("é@") + "a"},
		{"long international host", "https://" + long("花子")},
		{"long opaque host", "app://" + long("é%")},
		{"long IPv4 address", "https://" + long("0.")},
		{"long IPv6 address", "https://[" + long("0:") + "]"},
		{"long port", "https://a:" + long("0")},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				URL(c.in)
			}
		})
	}
}
