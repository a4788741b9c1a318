package htmlvalue

import (
	"strings"

	whatwg "github.com/nlnwa/whatwg-url/url"
)

// URLInfo describes a URL that Chromium accepts.
type URLInfo struct {
	// Web reports whether the scheme is http or https.
	Web bool
	// SpaceInHost reports whether the host holds a space in any spelling, such
	// as %20 or U+3000. Chromium allows that; the URL standard does not.
	SpaceInHost bool
}

// URL reports whether Chromium takes s as an absolute URL. As in any URL
// parser, spaces and control characters around s do not count, nor do tabs and
// line breaks within it.
func URL(s string) (info URLInfo, ok bool) {
	if isPlainWebURL(s) {
		return URLInfo{Web: true}, true
	}
	return parseURL(s)
}

// isPlainWebURL recognises the everyday URL without allocating: http or https,
// an ASCII name, and perhaps a port. False means only that s needs parsing.
func isPlainWebURL(s string) bool {
	rest, ok := strings.CutPrefix(s, "https://")
	if !ok {
		if rest, ok = strings.CutPrefix(s, "http://"); !ok {
			return false
		}
	}
	end, lastLabel := 0, 0
	for ; end < len(rest); end++ {
		if c := rest[end]; c == '.' {
			lastLabel = end + 1
		} else if !isLetter(c) && !isDigit(c) && c != '-' && c != '_' {
			break
		}
	}
	if lastLabel == end || isDigit(rest[lastLabel]) {
		return false // perhaps an IPv4 address
	}
	if rest, ok = strings.CutPrefix(rest[end:], ":"); ok {
		var port string
		if port, rest = cutDigits(rest); len(port) > 5 || accumulate(0, port) > 65535 {
			return false
		}
	}
	return rest == "" || rest[0] == '/' || rest[0] == '?' || rest[0] == '#'
}

// parseURL judges any URL. Past the scheme only the host and the port can make
// one invalid, so only they reach the parser, whose time is quadratic in the
// length of some other parts.
func parseURL(s string) (URLInfo, bool) {
	scheme, rest, ok := cutScheme(stripURL(s))
	if !ok {
		return URLInfo{}, false
	}
	var info URLInfo
	switch {
	case scheme == "file":
		info.SpaceInHost, ok = checkFile(rest)
	case scheme == "filesystem":
		info.SpaceInHost, ok = checkFileSystem(rest)
	case hasDomain(scheme):
		info.Web = scheme == "http" || scheme == "https"
		authority, _ := cutAuthority(strings.TrimLeft(rest, slashes))
		info.SpaceInHost, ok = checkAuthority(authority)
	default:
		ok = checkOpaque(rest)
	}
	if !ok {
		return URLInfo{}, false
	}
	return info, true
}

// slashes are interchangeable in the schemes that the browser knows.
const slashes = `/\`

func stripURL(s string) string {
	s = strings.TrimFunc(s, func(r rune) bool { return r <= ' ' })
	for _, ignored := range [...]string{"\t", "\n", "\r"} {
		s = strings.ReplaceAll(s, ignored, "")
	}
	return s
}

// cutScheme returns the scheme in lower case, and what follows its colon.
func cutScheme(s string) (scheme, rest string, ok bool) {
	scheme, rest, ok = strings.Cut(s, ":")
	if !ok || scheme == "" || !isLetter(scheme[0]) {
		return "", "", false
	}
	for i := range len(scheme) {
		if c := scheme[i]; !isLetter(c) && !isDigit(c) && c != '+' && c != '-' && c != '.' {
			return "", "", false
		}
	}
	return strings.ToLower(scheme), rest, true
}

// hasDomain reports whether URLs of a scheme need a domain or an IP address.
func hasDomain(scheme string) bool {
	switch scheme {
	case "http", "https", "ws", "wss", "ftp":
		return true
	}
	return false
}

func cutAuthority(s string) (authority, rest string) { return cutBeforeAny(s, slashes+"?#") }

func cutBeforeAny(s, chars string) (before, rest string) {
	if i := strings.IndexAny(s, chars); i >= 0 {
		return s[:i], s[i:]
	}
	return s, ""
}

// splitAuthority drops any credentials. The port keeps its colon.
func splitAuthority(authority string) (host, port string) {
	host = authority[strings.LastIndexByte(authority, '@')+1:]
	if i := strings.LastIndexByte(host, ':'); i > strings.LastIndexByte(host, ']') {
		return host[:i], host[i:]
	}
	return host, ""
}

func checkAuthority(authority string) (space, ok bool) {
	return checkHost(splitAuthority(authority))
}

func checkHost(host, port string) (space, ok bool) {
	if strings.HasPrefix(host, "[") {
		return false, isIPv6(host) && parses(host, port)
	}
	name, ok := asciiDomain(host)
	if !ok {
		return false, false
	}
	if endsInNumber(name) {
		return false, strings.Trim(name, "0123456789abcdefx.") == "" && parses(name, port)
	}
	return strings.Contains(name, " "), port == "" || parses(anyName, port)
}

// anyName stands in for a name that has been checked by Chromium's rules, which
// are looser than the parser's.
const anyName = "host"

// parses reports whether the URL standard accepts a host and a port.
func parses(host, port string) bool {
	if _, rest := cutDigits(strings.TrimPrefix(port, ":")); rest != "" {
		return false // the parser would trim a space from the end
	}
	_, err := whatwg.Parse("http://" + host + port)
	return err == nil
}

// isIPv6 reports whether host has the outline of an IPv6 address. The parser
// checks the rest, but would allow any number of brackets.
func isIPv6(host string) bool {
	return strings.Trim(host[1:], "0123456789abcdefABCDEF:.") == "]" && strings.HasSuffix(host, "]")
}

// checkFile checks what follows "file:". A host comes after exactly two
// slashes, and has neither credentials nor a port.
func checkFile(rest string) (space, ok bool) {
	afterSlashes := strings.TrimLeft(rest, slashes)
	host, _ := cutAuthority(afterSlashes)
	if len(rest)-len(afterSlashes) != 2 || host == "" {
		return false, true
	}
	return checkHost(host, "")
}

// checkFileSystem checks what follows "filesystem:", which to Chromium is
// another URL, with a path.
func checkFileSystem(rest string) (space, ok bool) {
	scheme, rest, ok := cutScheme(stripURL(rest))
	if !ok {
		return false, false
	}
	if scheme == "file" {
		return checkFile(rest)
	}
	authority, path := cutAuthority(strings.TrimLeft(rest, slashes))
	if path, _ = cutBeforeAny(path, "?#"); !hasDomain(scheme) || len(path) < 2 {
		return false, false
	}
	return checkAuthority(authority)
}

// checkOpaque checks what follows a scheme that the browser does not know.
func checkOpaque(rest string) bool {
	rest, ok := strings.CutPrefix(rest, "//")
	authority, _ := cutBeforeAny(rest, "/?#")
	if !ok || authority == "" {
		return true
	}
	host, port := splitAuthority(authority)
	if strings.HasPrefix(host, "[") {
		return isIPv6(host) && parses(host, port)
	}
	return host != "" && !strings.ContainsAny(host, "\x00 "+hostDelimiters) && (port == "" || parses(anyName, port))
}
