package htmlvalue

import (
	"strings"

	whatwg "github.com/nlnwa/whatwg-url/url"
)

const (
	hostDelimiters = `#/<>?@\^|` // no host may hold these
	ipv6Delimiters = "[:]"       // only an IPv6 address may
	hexDigits      = "0123456789abcdef"
)

// checkHost checks a name or an IP address, and a port with its colon.
func checkHost(host, port string) (space, ok bool) {
	name, ok := asciiDomain(host)
	switch {
	case !ok:
		return false, false
	case strings.ContainsAny(name, ipv6Delimiters):
		return false, name[0] == '[' && checkIPv6(name, port)
	case endsInNumber(name):
		return false, checkIPv4(name, port)
	}
	return strings.Contains(name, " "), checkPort(port)
}

// checkPort keeps the name from the parser, whose rules for names are stricter
// than Chromium's.
func checkPort(port string) bool { return port == "" || parses("host", port) }

// parses reports whether the URL standard accepts a host and a port.
func parses(host, port string) bool {
	if _, rest := cutDigits(strings.TrimPrefix(port, ":")); rest != "" {
		return false // the parser would trim a space from the end
	}
	authority, ok := squeezeZeros(host + port)
	if !ok {
		return false
	}
	_, err := whatwg.Parse("http://" + authority)
	return err == nil
}

// squeezeZeros spares the parser long input. It shortens each long run of zeros
// to one that is still padding or still an overflow, and reports false if the
// rest is too long for an IP address and a port.
func squeezeZeros(s string) (string, bool) {
	const maxRun, maxLength = 16, 256
	b, run := make([]byte, 0, maxLength), 0
	for i := 0; i < len(s) && len(b) < maxLength; i++ {
		if run++; s[i] != '0' {
			run = 0
		}
		if run <= maxRun {
			b = append(b, s[i])
		}
	}
	return string(b), len(b) < maxLength
}

// checkIPv6 checks a host that starts with a bracket.
func checkIPv6(host, port string) bool {
	address, closed := strings.CutSuffix(strings.ToLower(host[1:]), "]")
	// Chromium allows octal and hexadecimal parts in a trailing IPv4 address.
	if i := strings.LastIndexByte(address, ':') + 1; strings.Count(address[i:], ".") == 3 {
		if strings.HasSuffix(address, ".") || !checkIPv4(address[i:], "") {
			return false
		}
		address = address[:i] + "0:0"
	}
	return closed && strings.Trim(address, hexDigits+":") == "" && parses("["+address+"]", port)
}

// checkIPv4 checks a lower-case address. The parser alone would allow signs.
func checkIPv4(address, port string) bool {
	return endsInNumber(address) && strings.Trim(address, hexDigits+"x.") == "" && parses(address, port)
}

// endsInNumber reports whether a lower-case name must be an IPv4 address.
func endsInNumber(name string) bool {
	name = strings.TrimSuffix(name, ".")
	last := name[strings.LastIndexByte(name, '.')+1:]
	if hex, ok := strings.CutPrefix(last, "0x"); ok {
		return strings.Trim(hex, hexDigits) == ""
	}
	digits, rest := cutDigits(last)
	return digits != "" && rest == ""
}
