package htmlvalue

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/net/idna"
)

// Chromium converts an address's domain by the transitional rules, unlike a
// URL's: straße.example becomes strasse.example.
var emailProfile = idna.New(idna.MapForLookup(), idna.Transitional(true), idna.BidiRule(), idna.VerifyDNSLength(true))

// EmailToASCII spells an international domain in punycode, as Chromium submits
// it. Firefox submits it as typed. Any other text comes back unchanged.
func EmailToASCII(address string) string {
	local, domain, _ := strings.Cut(address, "@")
	if IsASCII(domain) || !utf8.ValidString(domain) || Length(domain) > maxInternationalHost {
		return address
	}
	ascii, err := emailProfile.ToASCII(strings.ReplaceAll(domain, "ẞ", "ß"))
	if converted := local + "@" + ascii; err == nil && Email(converted) {
		return converted
	}
	return address
}
