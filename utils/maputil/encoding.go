package maputil

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// toUTF8 decodes an XML document by what it says about itself.
func toUTF8(data []byte) ([]byte, error) {
	enc, name, err := encodingOf(data)
	if err != nil {
		return nil, err
	}
	if enc == unicode.UTF8 {
		for i := 0; i < len(data); {
			r, size := utf8.DecodeRune(data[i:])
			if r == utf8.RuneError && size == 1 {
				return nil, fmt.Errorf("line %d: byte 0x%02X is not UTF-8; save the file as UTF-8 or declare its real encoding",
					lineAt(data, i), data[i])
			}
			i += size
		}
		return bytes.TrimLeft(data, byteOrderMark), nil
	}
	text, err := enc.NewDecoder().Bytes(data)
	if err != nil {
		return nil, fmt.Errorf("decoding %s: %w", name, err)
	}
	// Decoders put U+FFFD for bad bytes. One that was really there encodes back the same.
	if i := bytes.Index(text, []byte("\uFFFD")); i >= 0 {
		if back, err := enc.NewEncoder().Bytes(text); err != nil || !bytes.Equal(back, data) {
			return nil, fmt.Errorf("line %d: the bytes are not valid %s; save the file as UTF-8 or declare its real encoding",
				lineAt(text, i), name)
		}
	}
	return bytes.TrimLeft(text, byteOrderMark), nil
}

func encodingOf(data []byte) (enc encoding.Encoding, name string, err error) {
	// Without a mark, the zero bytes around the first character, always ASCII, give the width away.
	head := string(data[:min(len(data), 4)]) + "????"
	switch {
	case head[:3] == byteOrderMark:
		return unicode.UTF8, "UTF-8", nil
	case head[:4] == "\xFF\xFE\x00\x00", head[1:4] == "\x00\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "UTF-32", nil
	case head[:2] == "\x00\x00":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "UTF-32", nil
	case head[:2] == "\xFF\xFE", head[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16", nil
	case head[:2] == "\xFE\xFF", head[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16", nil
	}

	name = declaredEncoding(data)
	// A declaration that was readable as ASCII cannot be in UTF-16, whatever it says.
	if name == "" || strings.HasPrefix(strings.ToLower(name), "utf-16") {
		return unicode.UTF8, "UTF-8", nil
	}
	if enc = encodingNamed(name); enc == nil || enc == encoding.Replacement {
		return nil, "", fmt.Errorf("the declared encoding %q is not supported; save the file as UTF-8", name)
	}
	// Text in a one-byte code page is hardly ever valid UTF-8 by chance. An editor changed
	// the encoding and left the declaration, and obeying it would garble every accent.
	if _, oneByte := enc.(*charmap.Charmap); oneByte && utf8.Valid(data) && utf8.RuneCount(data) < len(data) {
		return nil, "", fmt.Errorf(`the file declares %s but looks like UTF-8; save it as UTF-8 with encoding="UTF-8"`, name)
	}
	return enc, name, nil
}

// encodingNamed knows the web's encodings and the common DOS ones, and else returns nil.
// The full IANA index would build its tables at the start of every importing program.
func encodingNamed(name string) encoding.Encoding {
	switch strings.ToLower(name) {
	case "ibm437", "cp437":
		return charmap.CodePage437
	case "ibm850", "cp850":
		return charmap.CodePage850
	case "ibm852", "cp852":
		return charmap.CodePage852
	}
	enc, _ := htmlindex.Get(name)
	return enc
}

// declaredEncoding returns the encoding that the XML declaration names, or "".
func declaredEncoding(data []byte) string {
	const space = " \t\r\n"
	rest, ok := bytes.CutPrefix(bytes.TrimLeft(data, space), []byte("<?xml"))
	if !ok || len(bytes.TrimLeft(rest, space)) == len(rest) {
		return ""
	}
	declaration, _, _ := bytes.Cut(rest, []byte("?>"))
	_, value, _ := bytes.Cut(declaration, []byte("encoding"))
	value = bytes.TrimLeft(value, space+`="'`)
	if end := bytes.IndexAny(value, space+`"'`); end >= 0 {
		value = value[:end]
	}
	return string(value)
}

func lineAt(text []byte, i int) int { return 1 + bytes.Count(text[:i], []byte("\n")) }
