package request

import (
	"io"
	"mime"
	"strings"
)

// A part is one field of a multipart body, with its text not yet decoded.
type part struct {
	key string

	value   string
	charset string // the label in the part's own Content-Type

	isFile   bool
	filename string
	utf8Name bool // filename declared its own charset, and has been decoded
	size     int64
	content  io.ReaderAt // nil when the file was discarded
	offset   int64
}

// formName returns the form name if this part gives it, or "".
func (p *part) formName() string {
	if p.key != NameKey || p.isFile || strings.Contains(p.value, "\x00") { // NUL: UTF-16, yet to be decoded
		return ""
	}
	return utf8Only(p.value)
}

// blank reports whether the part is what a browser sends for a file input left empty.
func (p *part) blank() bool { return p.isFile && p.filename == "" && p.size == 0 }

// parseHeaders reads a part's unfolded header lines.
func parseHeaders(headers string) (part, *Error) {
	var p part
	named := false
	for line := range strings.Lines(headers) {
		name, value, ok := strings.Cut(line, ":")
		value = strings.Trim(value, " \t\n")
		switch {
		case !ok:
			return p, malformed("The multipart body is malformed: a part has a header with no colon.")
		case strings.EqualFold(name, "Content-Disposition") && !named:
			if named = p.setDisposition(value); !named {
				return p, malformed("The multipart body is malformed: a part's Content-Disposition is not form-data with a name.")
			}
		case strings.EqualFold(name, "Content-Type") && strings.Contains(value, ";"):
			_, params, _ := mime.ParseMediaType(value)
			p.charset = params["charset"]
		case strings.EqualFold(name, "Content-Transfer-Encoding"):
			if !isIdentityEncoding(value) {
				return p, unsupported("A part's Content-Transfer-Encoding is not supported. Send its bytes as they are.")
			}
		}
	}
	if !named {
		return p, malformed("The multipart body is malformed: a part has no Content-Disposition.")
	}
	return p, nil
}

// isIdentityEncoding reports whether a Content-Transfer-Encoding leaves the bytes as they are.
func isIdentityEncoding(name string) bool {
	switch strings.ToLower(name) {
	case "", "binary", "8bit", "7bit":
		return true
	}
	return false
}

func (p *part) setDisposition(header string) bool {
	if !p.setBrowserDisposition(header) {
		kind, params, err := mime.ParseMediaType(header)
		key, named := params["name"]
		if err != nil || kind != "form-data" || !named {
			return false
		}
		p.key = key
		p.filename, p.isFile = params["filename"]
		p.utf8Name = strings.Contains(strings.ToLower(header), "filename*=utf-8'")
	}
	p.key, p.filename = unquoteName(p.key), unquoteName(p.filename)
	return true
}

// setBrowserDisposition reads the header as browsers write it. They do not
// escape a backslash, so mime.ParseMediaType refuses a name that ends in one.
func (p *part) setBrowserDisposition(header string) bool {
	rest, ok := strings.CutPrefix(header, `form-data; name="`)
	if !ok {
		return false
	}
	if rest, ok = strings.CutSuffix(rest, `"`); !ok {
		return false
	}
	p.key, p.filename, p.isFile = strings.Cut(rest, `"; filename="`)
	return !strings.ContainsAny(p.key, `"\`) && !strings.Contains(p.filename, `"`)
}

// unquoteName undoes the only three escapes that browsers use in a part's names.
func unquoteName(s string) string {
	if !strings.Contains(s, "%") {
		return s
	}
	s = strings.ReplaceAll(s, "%22", `"`)
	s = strings.ReplaceAll(s, "%0D", "\r")
	return strings.ReplaceAll(s, "%0A", "\n")
}
