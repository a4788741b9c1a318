package htmlvalue

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Length returns the length of s as minlength and maxlength count it, in UTF-16
// units. A byte that is not valid UTF-8 counts as one.
func Length(s string) int {
	n := asciiPrefix(s)
	for _, r := range s[n:] {
		n += utf16.RuneLen(r)
	}
	return n
}

// asciiPrefix returns the number of ASCII bytes that s starts with.
func asciiPrefix(s string) int {
	rest := s
	for len(rest) >= 8 {
		// The compiler turns this into one load.
		word := uint64(rest[0]) | uint64(rest[1])<<8 | uint64(rest[2])<<16 | uint64(rest[3])<<24 |
			uint64(rest[4])<<32 | uint64(rest[5])<<40 | uint64(rest[6])<<48 | uint64(rest[7])<<56
		if word&0x8080808080808080 != 0 {
			break
		}
		rest = rest[8:]
	}
	for rest != "" && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(s) - len(rest)
}

// IsASCII reports whether s has only ASCII characters.
func IsASCII(s string) bool { return asciiPrefix(s) == len(s) }

// Color returns s in lower case if it has the form #rrggbb, the only one that a
// colour input submits.
func Color(s string) (hex string, ok bool) {
	if len(s) != len("#rrggbb") || s[0] != '#' {
		return "", false
	}
	for i := 1; i < len(s); i++ {
		if !isHex(s[i]) {
			return "", false
		}
	}
	return strings.ToLower(s), true
}

// Email reports whether s is one address by HTML's grammar. Anything outside
// ASCII is refused, so an international domain goes through [EmailToASCII] first.
func Email(s string) bool {
	local, domain, _ := strings.Cut(s, "@")
	for i := range len(local) {
		if c := local[i]; !isLetter(c) && !isDigit(c) && strings.IndexByte(".!#$%&'*+/=?^_`{|}~-", c) < 0 {
			return false
		}
	}
	for label := range strings.SplitSeq(domain, ".") {
		if !isDNSLabel(label) {
			return false
		}
	}
	return local != ""
}

func isDNSLabel(s string) bool {
	if s == "" || len(s) > 63 || s[0] == '-' || s[len(s)-1] == '-' {
		return false
	}
	for i := range len(s) {
		if c := s[i]; !isLetter(c) && !isDigit(c) && c != '-' {
			return false
		}
	}
	return true
}

func isLetter(c byte) bool { return (c|0x20)-'a' < 26 }

func isHex(c byte) bool { return isDigit(c) || (c|0x20)-'a' < 6 }
