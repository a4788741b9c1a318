package strutil_test

import (
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

func TestBrackets(t *testing.T) {
	t.Run("one pair must enclose everything", func(t *testing.T) {
		table(t, func(s string) bool { return strutil.HasBrackets(s, '(', ')') }, map[string]bool{
			"()": true, "(a(b))": true, `(")")`: true, "(it's)": true, "(a)(b)": false, "((a)": false, "(a))": false, "(": false, "": false,
		})
	})
	t.Run("one pair is added or removed", func(t *testing.T) {
		table(t, func(s string) string { return strutil.AddBrackets(s, '(', ')') }, map[string]string{"a": "(a)", "(a)": "(a)", "(a)(b)": "((a)(b))"})
		table(t, func(s string) string { return strutil.RemoveBrackets(s, '「', '」') }, map[string]string{"「「a」」": "「a」", "「a": "「a"})
		table(t, func(s string) string { return strutil.RemoveBrackets(s, '|', '|') }, map[string]string{"|a|": "a", "|": "|"})
	})
	t.Run("text splits at the outermost pairs", func(t *testing.T) {
		table(t, func(s string) string { return shown(strutil.SplitBrackets(s, '(', ')')) }, map[string]string{
			"f(a,b)g(c)": `["f" "a,b" "g" "c"]`,
			"(a(b))()c":  `["a(b)" "" "c"]`,
			`f(')')`:     `["f" "')'"]`,
			"":           "[]",
			"f(a":        "the ( at byte 1 is never closed",
			"f)":         "the ) at byte 1 closes nothing",
		})
	})
}
