package strutil

import (
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Shorten returns s if it has at most n characters as a reader counts them (grapheme
// clusters). Otherwise it cuts s and adds "…", within the same n characters and with
// no space before it. It returns "" when n is below 1.
func Shorten(s string, n int) string {
	if n < 1 {
		return ""
	}
	if len(s) <= n {
		return s
	}
	rest, state, keep := s, -1, 0
	for i := 1; i <= n && rest != ""; i++ {
		var char string
		char, rest, _, state = uniseg.FirstGraphemeClusterInString(rest, state)
		if i < n && strings.TrimFunc(char, unicode.IsSpace) != "" {
			keep = len(s) - len(rest)
		}
	}
	if rest == "" {
		return s
	}
	return s[:keep] + "…"
}
