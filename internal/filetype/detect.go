// Package filetype judges an upload by its content.
//
// [Detect] names the media type, and [Accept] checks a file against a list
// written as for HTML's accept attribute. Signatures come from
// github.com/gabriel-vasile/mimetype. This package adds what uploads need on
// top: it looks through UTF-16 and padding for markup, reads a zip's directory
// rather than its first entries, and lets the name choose where the content
// cannot, as between plain text and CSV.
//
// Some types are active: a browser or a system may run them. No name makes a
// file active or hides that it is, and no wildcard but */* admits one.
//
// A verdict says what a file starts like. It is not proof that the rest is
// well formed or harmless.
package filetype

import (
	"bytes"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/gabriel-vasile/mimetype"
)

// headSize leaves the detector its 4 KiB even after UTF-16 is converted.
const headSize = 12 << 10

// Detect returns the media type of the content, without parameters. The name
// only chooses among types that the content cannot tell apart. Content that is
// unknown or cannot be read is application/octet-stream.
func Detect(r io.ReaderAt, size int64, name string) string {
	v, _ := judge(r, size, extensionOf(name))
	return v.chosen
}

// A verdict holds what the content shows, and what the name makes of that.
type verdict struct{ shown, chosen string }

// judge reports false if the content cannot be read.
func judge(r io.ReaderAt, size int64, extension string) (verdict, bool) {
	head := readAt(r, 0, min(max(size, 0), headSize))
	if head == nil {
		return verdict{binaryType, binaryType}, false
	}

	var shown string
	if text, ok := asText(head); ok {
		shown = textType(text, r, size, extension)
	} else {
		shown = signature(head)
		markup := startsAsMarkup(narrow(head))
		switch {
		case markup != "":
			// One control byte does not stop a browser, and the detector finds
			// some signatures, such as %PDF-, anywhere near the start.
			shown = markup
		case descends(shown, zipType):
			shown = zipContent(r, size, shown)
		case descends(shown, oleType) && isInstaller(r, head):
			shown = installerType
		case descends(shown, plainType) && !active(shown):
			shown = binaryType // the detector takes anything after a byte-order mark for text
		case shown == binaryType && hasPrefix(head, "\x00\x01\x00\x00") && bytes.Contains(head[:min(len(head), 512)], []byte("glyf")):
			shown = "font/ttf" // the detector misses fonts whose first table is a private one
		}
	}
	return verdict{shown, choose(shown, extension)}, true
}

// choose lets an extension narrow what the content showed.
func choose(shown, extension string) string {
	types := extensionTypes[extension]
	switch {
	case len(types) == 0, active(shown):
		return shown
	case slices.Contains(textExtensions, extension) && looseText(shown),
		slices.Contains(narrows[extension], shown),
		extension == ".zip" && descends(shown, zipType):
		return types[0]
	}
	return shown
}

// signature returns the detector's own verdict.
func signature(head []byte) string {
	name, _, _ := strings.Cut(mimetype.Detect(head).String(), ";")
	return name
}

// descends reports whether the detector knows name as ancestor or a kind of it.
func descends(name, ancestor string) bool {
	for m := mimetype.Lookup(name); m != nil; m = m.Parent() {
		if m.String() == ancestor {
			return true
		}
	}
	return false
}

func extensionOf(name string) string { return strings.ToLower(path.Ext(name)) }

// readAt returns exactly n bytes, or nil.
func readAt(r io.ReaderAt, off, n int64) []byte {
	b := make([]byte, n)
	if n > 0 {
		if got, _ := r.ReadAt(b, off); got < len(b) {
			return nil
		}
	}
	return b
}

func hasPrefix(b []byte, prefix string) bool { return bytes.HasPrefix(b, []byte(prefix)) }
