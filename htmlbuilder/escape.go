package htmlbuilder

import (
	"strings"
	"unicode/utf8"
)

const blockedURL = "about:invalid"

// replacements holds the escape for each ASCII byte that needs one.
// A parser would turn a bare CR into LF.
var replacements = [utf8.RuneSelf]string{
	0: "\uFFFD", '\r': "&#13;", '"': "&#34;", '&': "&amp;", '\'': "&#39;", '<': "&lt;", '>': "&gt;",
}

// special marks the bytes that cannot be copied without a closer look.
var special = func() (table [256]byte) {
	for c := range table {
		if c >= utf8.RuneSelf || replacements[c] != "" {
			table[c] = 1
		}
	}
	return table
}()

// plainPrefix returns how many bytes at the start of s are not special.
func plainPrefix(s string) int {
	rest := s
	for len(rest) >= 8 && special[rest[0]]|special[rest[1]]|special[rest[2]]|special[rest[3]]|
		special[rest[4]]|special[rest[5]]|special[rest[6]]|special[rest[7]] == 0 {
		rest = rest[8:]
	}
	for rest != "" && special[rest[0]] == 0 {
		rest = rest[1:]
	}
	return len(s) - len(rest)
}

func appendEscaped(buf []byte, s string) []byte {
	copied := 0
	for i := plainPrefix(s); i < len(s); i += 1 + plainPrefix(s[i+1:]) {
		replacement := "\uFFFD"
		if s[i] < utf8.RuneSelf {
			replacement = replacements[s[i]]
		} else if _, size := utf8.DecodeRuneInString(s[i:]); size > 1 {
			i += size - 1
			continue
		}
		buf = append(append(buf, s[copied:i]...), replacement...)
		copied = i + 1
	}
	return append(buf, s[copied:]...)
}

// runsScript reports whether following url could run script. It reads the
// scheme as browsers do: past leading blanks, and ignoring tabs and line ends.
func runsScript(attr, url string) bool {
	scheme, rest, found := strings.Cut(url, ":")
	if !found {
		return false
	}
	scheme = strings.Map(func(r rune) rune {
		if r <= ' ' {
			return -1
		}
		return r
	}, scheme)
	switch strings.ToLower(scheme) {
	case "javascript", "vbscript":
		return true
	case "data":
		return !equalFold(attr, "src") || !isBitmap(rest)
	}
	return false
}

func isBitmap(data string) bool {
	mediaType, _, _ := strings.Cut(data, ";")
	switch mediaType {
	case "image/png", "image/jpeg", "image/gif", "image/webp", "image/avif":
		return true
	}
	return false
}
