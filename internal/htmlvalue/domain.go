package htmlvalue

import (
	"net/url"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/idna"
)

// Chromium's limits, in UTF-16 units, on a host and a label that are not ASCII.
// The first also bounds the quadratic time that punycode takes.
const (
	maxInternationalHost  = 1265
	maxInternationalLabel = 1000
)

var idnaProfile = idna.New(
	idna.MapForLookup(),
	idna.BidiRule(),
	idna.StrictDomainName(false),
	idna.CheckHyphens(false),
)

// asciiDomain reports whether Chromium accepts the characters of host. Unlike
// the URL standard, it allows spaces and does not look inside the xn-- labels
// of a host that is all ASCII. The name that comes back is unescaped, lower-case
// ASCII, fit for further checks only.
func asciiDomain(host string) (name string, ok bool) {
	name, ok = unescapeDomain(host)
	if ok && !IsASCII(name) {
		name, ok = mapInternational(name)
	}
	return strings.ToLower(name), ok && name != ""
}

func unescapeDomain(s string) (string, bool) {
	s, err := url.PathUnescape(s)
	return s, err == nil && !strings.ContainsAny(s, hostDelimiters+"%\x7f") &&
		!strings.ContainsFunc(s, func(r rune) bool { return r < ' ' })
}

func mapInternational(name string) (string, bool) {
	// Chromium escapes these two first, so they count towards its limits, and
	// sit in right-to-left labels, as their escapes do.
	name = strings.ReplaceAll(strings.ReplaceAll(name, " ", "%20"), "*", "%2A")
	if !utf8.ValidString(name) || Length(name) > maxInternationalHost {
		return "", false
	}
	name = strings.Map(standIn, name)
	if _, err := idnaProfile.ToUnicode(name); err != nil {
		return "", false
	}
	labels := strings.Split(name, ".")
	for i, label := range labels {
		// The prefix gets the label mapped without being decoded. It may also
		// cause an error, but the name has passed already.
		label, _ = idnaProfile.ToUnicode("_" + label)
		if label = strings.TrimPrefix(label, "_"); !IsASCII(label) {
			if strings.HasPrefix(label, "xn--") || Length(label) > maxInternationalLabel {
				return "", false
			}
			// Punycode keeps a label's ASCII in order. The rest becomes letters
			// and digits, and which ones does not matter here.
			label = "xn--" + strings.Map(keepASCII, label) + "-a"
		}
		labels[i] = label
	}
	// Mapping can make new delimiters and escapes, from full-width ones.
	name, ok := unescapeDomain(strings.Join(labels, "."))
	return name, ok && IsASCII(name)
}

func keepASCII(r rune) rune {
	if r >= utf8.RuneSelf {
		return -1
	}
	return r
}
