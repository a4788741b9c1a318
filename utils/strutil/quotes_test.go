package strutil_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

func TestStripQuotes(t *testing.T) {
	table(t, strutil.StripQuotes, map[string]string{`"a"`: "a", `'it's'`: "it's", "`a`": "a", `""`: "", `"a""b"`: `a"b`, `"'a'"`: "'a'"})
	for _, s := range []string{"", `"`, `"a`, `a"`, `"a'`, `"a" or "b"`, "aba"} {
		table(t, strutil.StripQuotes, map[string]string{s: s})
	}
}

func TestSplitQuoted(t *testing.T) {
	table(t, func(s string) string { return shown(strutil.SplitQuoted(s, ",")) }, map[string]string{
		`a,"b,c",d`:    `["a" "b,c" "d"]`,
		`a, 'b,c' , d`: `["a" "b,c" " d"]`,
		`it's,5",x`:    `["it's" "5\"" "x"]`,
		`k="a,b",`:     `["k=\"a,b\"" ""]`,
		``:             `[""]`,
		`a,"b`:         `the " at byte 2 is never closed`,
	})
	table(t, func(sep string) string { return shown(strutil.SplitQuoted("a→b", sep)) }, map[string]string{
		"→": `["a" "b"]`, "": "the separator is empty",
	})
	t.Run("quoted fields come back", func(t *testing.T) {
		random := rand.New(rand.NewPCG(4, 4))
		for range 1000 {
			var fields, quoted []string
			for range 1 + random.IntN(3) {
				field := randomText(random, "a", ",", `"`, "'", " ", "ž")
				fields, quoted = append(fields, field), append(quoted, `"`+strings.ReplaceAll(field, `"`, `""`)+`"`)
			}
			if got, err := strutil.SplitQuoted(strings.Join(quoted, ","), ","); err != nil || !slices.Equal(got, fields) {
				t.Fatalf("%q gives %q, %v", quoted, got, err)
			}
		}
	})
}
