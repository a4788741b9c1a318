package strutil

import "unicode/utf8"

// Match reports whether all of s fits pattern, in which "*" stands for any text and "?"
// for one code point. Case counts. Unlike in [path.Match], no other character is special,
// "/" included, so no pattern is malformed. The cost is at most len(pattern) × len(s).
func Match(pattern, s string) bool {
	// Only the latest star ever needs to take more text.
	var afterStar, retry string
	starred := false
	for {
		_, p := utf8.DecodeRuneInString(pattern)
		_, n := utf8.DecodeRuneInString(s)
		switch {
		case pattern[:p] == "*":
			pattern = pattern[1:]
			afterStar, retry, starred = pattern, s, true
		case s == "":
			return pattern == ""
		case pattern[:p] == "?" || pattern[:p] == s[:n]:
			pattern, s = pattern[p:], s[n:]
		case starred:
			_, n = utf8.DecodeRuneInString(retry)
			retry = retry[n:]
			pattern, s = afterStar, retry
		default:
			return false
		}
	}
}
