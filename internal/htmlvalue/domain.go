package htmlvalue

import (
	"net/url"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/idna"
)

// hostDelimiters are the visible characters that no host may hold.
const hostDelimiters = `#/:<>?@[\]^|`

// maxInternationalHost is the length, in UTF-16 units, past which Chromium
// refuses a host that is not ASCII. It also bounds punycode's quadratic time.
const maxInternationalHost = 5 * 253

var idnaProfile = idna.New(
	idna.MapForLookup(),
	idna.BidiRule(),
	idna.StrictDomainName(false),
	idna.CheckHyphens(false),
)

// asciiDomain returns host unescaped, in lower case and in punycode, and
// whether Chromium accepts it. Unlike the URL standard, Chromium allows spaces
// and does not look inside the xn-- labels of a host that is all ASCII.
func asciiDomain(host string) (string, bool) {
	name, ok := unescapeDomain(host)
	if !ok {
		return "", false
	}
	if !isASCII(name) {
		// Chromium escapes these two first, so they count, and sit in
		// right-to-left labels, as their escapes do.
		name = strings.ReplaceAll(strings.ReplaceAll(name, " ", "%20"), "*", "%2A")
		if !utf8.ValidString(name) || Length(name) > maxInternationalHost {
			return "", false
		}
		encoded, err := idnaProfile.ToASCII(name)
		if err != nil {
			return "", false
		}
		if name, ok = unescapeDomain(encoded); !ok || !isASCII(name) {
			return "", false
		}
	}
	return strings.ToLower(name), name != ""
}

func unescapeDomain(s string) (string, bool) {
	s, err := url.PathUnescape(s)
	return s, err == nil && !strings.ContainsAny(s, hostDelimiters+"%\x7f") &&
		!strings.ContainsFunc(s, func(r rune) bool { return r < ' ' })
}

// endsInNumber reports whether a lower-case name must be an IPv4 address.
func endsInNumber(name string) bool {
	name = strings.TrimSuffix(name, ".")
	last := name[strings.LastIndexByte(name, '.')+1:]
	if hex, ok := strings.CutPrefix(last, "0x"); ok {
		return strings.Trim(hex, "0123456789abcdef") == ""
	}
	digits, rest := cutDigits(last)
	return digits != "" && rest == ""
}
