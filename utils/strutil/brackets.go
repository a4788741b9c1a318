package strutil

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// HasBrackets reports whether one pair of brackets encloses all of s, as in "(a(b))"
// but not "(a)(b)". Brackets inside quotes do not count.
func HasBrackets(s string, left, right rune) bool {
	return strings.HasPrefix(s, string(left)) && bracketEnd(s, 0, left, right) == len(s)
}

// AddBrackets encloses s in brackets, unless it [HasBrackets] already.
func AddBrackets(s string, left, right rune) string {
	if HasBrackets(s, left, right) {
		return s
	}
	return string(left) + s + string(right)
}

// RemoveBrackets removes one enclosing pair if s [HasBrackets], and else returns s.
func RemoveBrackets(s string, left, right rune) string {
	if !HasBrackets(s, left, right) {
		return s
	}
	return inside(s)
}

// SplitBrackets splits s at its outermost brackets, so "f(a,b)g(c)" gives f, "a,b", g
// and c. Empty text is a part only between a pair. Brackets inside quotes do not count,
// and any other without a partner is an error.
func SplitBrackets(s string, left, right rune) ([]string, error) {
	var parts []string
	start := 0
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch r {
		case left:
			end := bracketEnd(s, i, left, right)
			if end == unclosed {
				return nil, unclosedError(s, i)
			}
			if start < i {
				parts = append(parts, s[start:i])
			}
			parts = append(parts, inside(s[i:end]))
			start, i = end, end
		case right:
			return nil, fmt.Errorf("strutil: the %c at byte %d closes nothing", right, i)
		default:
			i = max(i+size, quoteEnd(s, i))
		}
	}
	if start < len(s) {
		parts = append(parts, s[start:])
	}
	return parts, nil
}

// bracketEnd returns the index after the partner of the bracket at s[i], or unclosed.
func bracketEnd(s string, i int, left, right rune) int {
	for depth := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case r == right && depth == 1:
			return i + size
		case r == right && depth > 1:
			depth--
		case r == left:
			depth++
		default:
			size = max(size, quoteEnd(s, i)-i)
		}
		i += size
	}
	return unclosed
}

// inside returns s without its first and last code points.
func inside(s string) string {
	_, first := utf8.DecodeRuneInString(s)
	_, last := utf8.DecodeLastRuneInString(s[first:])
	return s[first : len(s)-last]
}
