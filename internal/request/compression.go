package request

import (
	"bytes"
	"net/http"
	"strings"
	"unicode"
	"unicode/utf8"
)

const gzipMagic = "\x1f\x8b"

func compressed() *Error {
	return unsupported("The request's Content-Encoding is not supported. Send the body uncompressed.")
}

// checkEncoding refuses a compressed body, unless middleware may have unpacked
// it. Echo's Decompress leaves the header and makes the length unknown, so only
// the body's first bytes can tell, and labelledGzip says that they must be checked.
func checkEncoding(r *http.Request) (labelledGzip bool, err *Error) {
	for _, line := range r.Header["Content-Encoding"] {
		for coding := range strings.SplitSeq(line, ",") {
			switch strings.ToLower(strings.TrimSpace(coding)) {
			case "", "identity":
			case "gzip", "x-gzip":
				if r.ContentLength >= 0 {
					return false, compressed()
				}
				labelledGzip = true
			default:
				return false, compressed()
			}
		}
	}
	return labelledGzip, nil
}

// stillCompressed reports whether the body is the gzip data that its header says.
func (b *bufferedBody) stillCompressed(m media) bool {
	if !m.labelledGzip {
		return false
	}
	b.bufferAtLeast(int64(len(gzipMagic)))
	return bytes.HasPrefix(b.memory, []byte(gzipMagic))
}

// parsedWhileCompressed reports whether net/http took gzip data for pairs, which shows in their keys.
func parsedWhileCompressed(r *http.Request, m media) bool {
	if !m.labelledGzip {
		return false
	}
	for key := range parsedValues(r, m) {
		if !utf8.ValidString(key) || strings.ContainsFunc(key, unicode.IsControl) {
			return true
		}
	}
	return false
}
