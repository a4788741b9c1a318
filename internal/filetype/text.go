package filetype

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	space = " \t\r\n\f"

	// maxPadding is how much leading space is looked through for markup.
	maxPadding = 1 << 20
)

// asText returns head without a byte-order mark and out of UTF-16, and whether it is text.
func asText(head []byte) ([]byte, bool) {
	text := narrow(head)
	if hasPrefix(text, "\x7f") {
		return nil, false
	}
	// Vertical tab, Ctrl-Z and escape turn up in exports and logs.
	return text, !slices.ContainsFunc(text, func(c byte) bool {
		return c < ' ' && !strings.ContainsRune(space+"\v\x1a\x1b", rune(c))
	})
}

func narrow(head []byte) []byte {
	order := unicode.LittleEndian
	switch {
	case hasPrefix(head, "\xff\xfe"), zeroes(head, 1):
	case hasPrefix(head, "\xfe\xff"), zeroes(head, 0):
		order = unicode.BigEndian
	default:
		return bytes.TrimPrefix(head, []byte("\xef\xbb\xbf"))
	}
	text, _, _ := transform.Bytes(unicode.UTF16(order, unicode.UseBOM).NewDecoder(), head)
	return text
}

// zeroes recognises UTF-16 with no mark: four characters whose byte at index high is zero.
func zeroes(head []byte, high int) bool {
	for i := 0; i < 8; i += 2 {
		if len(head) < 8 || head[i+high] != 0 || head[i+1-high] == 0 {
			return false
		}
	}
	return true
}

// textType judges a file that starts with text.
func textType(text []byte, r io.ReaderAt, size int64, extension string) string {
	start := text
	if size > headSize && len(bytes.TrimLeft(text, space)) < 1024 {
		start = narrow(readAt(r, 0, min(size, maxPadding)))
	}
	if markup := startsAsMarkup(start); markup != "" {
		if markup == htmlType && slices.Contains(extensionTypes[extension], markdownType) && !isPage(start) {
			return plainType // Markdown often opens with a comment or a centred logo
		}
		return markup
	}

	if types := extensionTypes[extension]; len(types) > 0 && descends(types[0], xmlType) && !isPage(start) {
		if rest, commented := skipComments(start); commented && hasPrefix(rest, "<") {
			return plainType // the detector takes any opening comment for HTML
		}
	}

	shown := signatureOf(text)
	if shown == binaryType { // the detector allows neither of these in text
		shown = signatureOf([]byte(strings.NewReplacer("\v", " ", "\x1a", " ").Replace(string(text))))
	}
	if (shown == pdfType || isWeakGuess(shown, text)) && !slices.Contains(textExtensions, extension) {
		shown = cmp.Or(textVariant(text), shown)
	}
	switch {
	case shown == binaryType:
		return plainType
	case shown == pdfType && hasPrefix(bytes.TrimLeft(text, space), pdfMark), shown == postScriptType:
		return shown
	case !descends(shown, plainType):
		// Text can start like a binary format: MZ is a country as well as a program.
		if lower := bytes.ToLower(text); bytes.Contains(lower, []byte("<script")) || bytes.Contains(lower, []byte("<?php")) {
			return htmlType
		}
		if slices.Contains(textExtensions, extension) {
			return plainType
		}
	case extension == ".json" && looseText(shown) && !descends(shown, jsonType) && isJSON(text, size > headSize):
		return jsonType // the detector knows only objects and arrays
	}
	return shown
}

// looseText reports whether the detector's guess is one that any text file might provoke.
func looseText(shown string) bool {
	return descends(shown, plainType) && !active(shown) && !descends(shown, xmlType) && shown != rtfType
}

func isJSON(text []byte, cutShort bool) bool {
	if !cutShort {
		return json.Valid(text)
	}
	err := json.NewDecoder(bytes.NewReader(text)).Decode(new(json.RawMessage))
	return errors.Is(err, io.ErrUnexpectedEOF)
}

// startsAsMarkup returns the type of HTML, SVG or PHP that text opens with, or
// "". It knows more ways to open than the detector, which stops at a few tags.
func startsAsMarkup(text []byte) string {
	text, commented := skipComments(text)
	tag, rest := openingTag(text)
	if tag == "!doctype" {
		tag, _ = openingTag(append([]byte("<"), bytes.TrimLeft(rest[:min(len(rest), 64)], space)...))
	}
	switch {
	case tag == "svg":
		return svgType
	case tag == "?php", tag == "?=":
		return "text/x-php"
	case slices.Contains(htmlTags, tag), commented && !hasPrefix(text, "<"):
		return htmlType
	}
	return ""
}

// skipComments drops leading space and comments, and reports whether there were comments.
func skipComments(text []byte) (rest []byte, commented bool) {
	text = bytes.TrimLeft(bytes.TrimPrefix(text, []byte("\xef\xbb\xbf")), space+"\x00")
	for hasPrefix(text, "<!--") {
		_, text, _ = bytes.Cut(text[2:], []byte("-->"))
		text, commented = bytes.TrimLeft(text, space), true
	}
	return text, commented
}

// openingTag returns the lower-case name of the tag that text starts with, and what follows the name.
func openingTag(text []byte) (string, []byte) {
	end := bytes.IndexAny(text[:min(len(text), 32)], space+"/>")
	if end < 1 || text[0] != '<' {
		return "", nil
	}
	return strings.ToLower(string(text[1:end])), text[end:]
}

// isPage tells an HTML document, or a script, from a fragment in Markdown.
func isPage(text []byte) bool {
	text = bytes.ToLower(text)
	text, _, _ = bytes.Cut(text, []byte("```")) // from here on it may be an example
	return slices.ContainsFunc([]string{"<!doctype html", "<html", "<head>", "<body", "<script"}, func(tag string) bool {
		return bytes.Contains(text, []byte(tag))
	})
}

var htmlTags = strings.Fields(`
	a applet article aside audio b base blockquote body br button canvas center details dialog div em embed
	fieldset font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html i iframe img input li link
	main marquee math meta nav noscript object ol p picture pre script section select span strong style table
	template textarea title u ul video`)
