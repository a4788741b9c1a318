package htmlvalue

import "strings"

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
// one invalid, so only they reach the whatwg-url parser, whose time is
// quadratic in the length of some other parts.
func parseURL(s string) (URLInfo, bool) {
	scheme, rest, ok := cutScheme(stripURL(s))
	if !ok {
		return URLInfo{}, false
	}
	var info URLInfo
	switch scheme {
	case "http", "https", "ws", "wss", "ftp":
		info.Web = scheme == "http" || scheme == "https"
		host, port, _ := splitStandard(rest)
		info.SpaceInHost, ok = checkHost(host, port)
	case "file":
		if host, _ := splitFile(rest); host != "" {
			info.SpaceInHost, ok = checkHost(host, "")
		}
	case "filesystem":
		info.SpaceInHost, ok = checkFileSystem(rest)
	case "chrome", "chrome-distiller", "chrome-error", "chrome-extension", "chrome-native",
		"chrome-search", "chrome-untrusted", "devtools", "isolated-app":
		// Chromium's own schemes need a host, and ignore any port.
		host, _, _ := splitStandard(rest)
		info.SpaceInHost, ok = checkHost(host, "")
	case "android", "chromeos-steam", "drivefs", "materialized-view", "steam":
		// Chromium does not look inside these.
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
	isData := strings.HasPrefix(s, "data:")
	s = strings.TrimFunc(s, func(r rune) bool { return r <= ' ' })
	if isData {
		return s // Chromium keeps its tabs
	}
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

func cutBeforeAny(s, chars string) (before, rest string) {
	if i := strings.IndexAny(s, chars); i >= 0 {
		return s[:i], s[i:]
	}
	return s, ""
}

// splitAuthority drops any credentials. The port keeps its colon.
func splitAuthority(authority string) (host, port string) {
	host = authority[strings.LastIndexByte(authority, '@')+1:]
	bracket := strings.LastIndexByte(host, ']')
	unclosed := bracket < 0 && strings.HasPrefix(host, "[")
	if i := strings.LastIndexByte(host, ':'); i > bracket && !unclosed {
		return host[:i], host[i:]
	}
	return host, ""
}

// splitStandard splits what follows a scheme such as http, where the host comes
// after any number of slashes.
func splitStandard(rest string) (host, port, path string) {
	authority, path := cutBeforeAny(strings.TrimLeft(rest, slashes), slashes+"?#")
	host, port = splitAuthority(authority)
	return host, port, path
}

// splitFile splits what follows "file:". A host comes after exactly two
// slashes, and to Chromium only another slash ends it.
func splitFile(rest string) (host, path string) {
	afterSlashes := strings.TrimLeft(rest, slashes)
	if len(rest)-len(afterSlashes) == 2 {
		return cutBeforeAny(afterSlashes, slashes)
	}
	return "", "/" + afterSlashes
}

// checkFileSystem checks what follows "filesystem:", which to Chromium is
// another URL, whose first path segment names a kind of storage.
func checkFileSystem(rest string) (space, ok bool) {
	scheme, rest, _ := cutScheme(stripURL(rest))
	var path string
	switch scheme {
	case "file":
		_, path = splitFile(rest)
		ok = true
	case "http", "https", "ws", "wss", "ftp":
		var host, port string
		host, port, path = splitStandard(rest)
		space, ok = checkHost(host, port)
	}
	if !ok || strings.IndexAny(path, slashes) != 0 {
		return false, false
	}
	storage, _ := cutBeforeAny(path[1:], slashes)
	storage = strings.ReplaceAll(strings.ToLower(storage), "%2e", ".")
	return space, storage != "" && storage != "." && storage != ".."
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
		return checkIPv6(host, port)
	}
	return host != "" && !strings.ContainsAny(host, "\x00\t\n\r "+hostDelimiters+ipv6Delimiters) && checkPort(port)
}
