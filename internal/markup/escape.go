package markup

import (
	"encoding/binary"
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
	n := 0
	for n+8 < len(s) && surelyPlain(s[n:n+8]) {
		n += 8
	}
	if last := len(s) - 8; 0 <= last && last <= n && surelyPlain(s[last:]) {
		return len(s)
	}
	for n < len(s) && special[s[n]] == 0 {
		n++
	}
	return n
}

// surelyPlain tests eight bytes at once. Each term clears the bytes that it looks for, and
// subtracting one then sets their top bits. The term for quotes and & takes in # as well.
func surelyPlain(eight string) bool {
	const ones = 0x0101010101010101
	word := binary.LittleEndian.Uint64([]byte(eight))
	cr, quotes, angles := word^'\r'*ones, (word|5*ones)^'\''*ones, (word|2*ones)^'>'*ones
	return (word|(word-ones)|(cr-ones)|(quotes-ones)|(angles-ones))&(0x80*ones) == 0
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
