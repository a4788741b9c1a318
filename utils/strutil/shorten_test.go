package strutil_test

import (
	"math/rand/v2"
	"testing"

	"github.com/rivo/uniseg"

	"github.com/formwork/formwork/utils/strutil"
)

func TestShorten(t *testing.T) {
	const family = "👨\u200d👩\u200d👧"
	for n, cases := range map[int]map[string]string{
		-1: {"a": ""},
		0:  {"a": ""},
		1:  {"a": "a", "ab": "…", family: family},
		4:  {"kůňů": "kůňů", "abcde": "abc…", "ab cde": "ab…", family + "🇨🇿e\u0301xy": family + "🇨🇿e\u0301…", "": ""},
	} {
		table(t, func(s string) string { return strutil.Shorten(s, n) }, cases)
	}
	random := rand.New(rand.NewPCG(2, 2))
	for range 1000 {
		s, n := randomText(random, "a", " ", "\u0301", family, "🇨", "\r\n", "\xff"), random.IntN(6)
		if got := strutil.Shorten(s, n); uniseg.GraphemeClusterCount(got) > n {
			t.Fatalf("%q at %d gives %q", s, n, got)
		}
	}
}
