package request

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
)

const (
	// charsetKey is the hidden field that browsers fill with the charset they used.
	charsetKey = "_charset_"

	bom = "\xef\xbb\xbf"

	// undecodable stands for bytes that mean nothing in their charset. It is
	// invalid UTF-8, so the field is refused where U+FFFD would be stored.
	undecodable = "\xff"
)

// lookupCharset returns the encoding with a WHATWG label, and its standard
// name. The encoding is nil for UTF-8 and for no label.
func lookupCharset(label string) (encoding.Encoding, string, *Error) {
	if label == "" || strings.EqualFold(label, "utf-8") {
		return nil, "utf-8", nil
	}
	charset, err := htmlindex.Get(label)
	if err != nil || charset == encoding.Replacement {
		return nil, "", unsupported("The request's charset is not supported. Send UTF-8.")
	}
	name, _ := htmlindex.Name(charset)
	if name == "utf-8" {
		charset = nil
	}
	return charset, name, nil
}

// formCharset is lookupCharset for a whole body. There UTF-16 means UTF-8, as
// it does to browsers; a body that really is UTF-16 is recognised by stripBOM.
func formCharset(label string) (encoding.Encoding, *Error) {
	charset, name, err := lookupCharset(label)
	if strings.HasPrefix(name, "utf-16") {
		charset = nil
	}
	return charset, err
}

// decode converts s to UTF-8. With a nil charset it changes nothing.
func decode(charset encoding.Encoding, s string) string {
	if charset == nil {
		return s
	}
	decoded, err := charset.NewDecoder().String(s)
	if err != nil {
		return undecodable
	}
	return strings.ReplaceAll(decoded, string(utf8.RuneError), undecodable)
}

// decodePairs converts pairs from the charset with label, or else the one that they declare.
func decodePairs(pairs []Pair, label string) *Error {
	for i := 0; label == "" && i < len(pairs); i++ {
		if pairs[i].Key == charsetKey {
			label = pairs[i].Value
		}
	}
	charset, err := formCharset(label)
	if charset != nil {
		for i, p := range pairs {
			pairs[i] = Pair{decode(charset, p.Key), decode(charset, p.Value)}
		}
	}
	return err
}

// stripBOM strips a byte-order mark and converts UTF-16, which without a mark
// shows by the zero byte in its first character. It reports whether the text
// proved its own encoding, which outranks any that was declared.
func stripBOM(s string) (text string, selfDeclared bool, err *Error) {
	switch {
	case !mayHaveBOMOrZero(s):
		return s, false, nil
	case strings.HasPrefix(s, bom):
		return s[len(bom):], true, nil
	case looksLikeUTF32(s):
		return "", false, unsupported("The request body looks like UTF-32, which is not supported. Send UTF-8.")
	case s[:2] == "\xff\xfe":
		text = fromUTF16(s[2:], 1)
	case s[:2] == "\xfe\xff":
		text = fromUTF16(s[2:], 0)
	case looksLikeUTF16(s, 1):
		text = fromUTF16(s, 1)
	case looksLikeUTF16(s, 0):
		text = fromUTF16(s, 0)
	default:
		return s, false, nil
	}
	if len(s)%2 != 0 {
		err = malformed("The request body is UTF-16 that ends in the middle of a character.")
	}
	return text, true, err
}

// mayHaveBOMOrZero is a quick test that ordinary text fails.
func mayHaveBOMOrZero(s string) bool {
	return len(s) >= 2 && (s[0] >= bom[0] || s[0] == 0 || s[1] == 0)
}

func looksLikeUTF32(s string) bool {
	if strings.HasPrefix(s, "\x00\x00") { // big-endian
		return true
	}
	startsLittleEndian := s[1] == 0 || s[:2] == "\xff\xfe"
	return startsLittleEndian && strings.HasPrefix(s[2:], "\x00\x00")
}

// looksLikeUTF16 reports whether the first two units have a zero high byte at index high.
func looksLikeUTF16(s string, high int) bool {
	return len(s) >= 4 && s[high] == 0 && s[high+2] == 0
}

// fromUTF16 converts units whose high byte is at index high, 0 or 1. Unlike
// the library decoders it tells a lone surrogate from a real U+FFFD.
func fromUTF16(s string, high int) string {
	unit := func(i int) rune { return rune(s[i+high])<<8 | rune(s[i+1-high]) }
	var b strings.Builder
	b.Grow(len(s) / 2)
	for i := 0; i+1 < len(s); i += 2 {
		r := unit(i)
		if utf16.IsSurrogate(r) && i+3 < len(s) {
			if joined := utf16.DecodeRune(r, unit(i+2)); joined != utf8.RuneError {
				r = joined
				i += 2
			}
		}
		writeRune(&b, r)
	}
	return b.String()
}

// writeRune writes r, and a lone surrogate as invalid UTF-8.
func writeRune(b *strings.Builder, r rune) {
	if utf16.IsSurrogate(r) {
		b.WriteString(undecodable)
	} else {
		b.WriteRune(r)
	}
}
