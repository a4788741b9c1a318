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
	"maps"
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

// Describe names what the content was taken for, as "HTML (text/html)", or
// returns "" if it is of no known type.
func Describe(r io.ReaderAt, size int64, name string) string {
	const longestShown = 24 // A longer media type, such as Word's, would only puzzle.
	extension := extensionOf(name)
	v, _ := judge(r, size, extension)
	mediaType := v.chosen
	if named := extensionTypes[extension]; looseText(v.shown) && slices.Contains(sourceExtensions, extension) {
		mediaType = named[0] // It would be saved and served as what its name says.
	}
	short := strings.ToUpper(strings.TrimPrefix(usualExtension(mediaType), "."))
	switch {
	case mediaType == binaryType:
		return ""
	case short == "":
		return mediaType
	case len(mediaType) > longestShown:
		return short
	}
	return short + " (" + mediaType + ")"
}

// usualExtension returns an extension for a media type, or "".
func usualExtension(mediaType string) string {
	if m := mimetype.Lookup(mediaType); m != nil && m.Extension() != "" {
		return m.Extension()
	}
	for _, extension := range slices.Sorted(maps.Keys(extensionTypes)) {
		if extensionTypes[extension][0] == mediaType {
			return extension
		}
	}
	return ""
}

// A verdict holds what a file is taken for.
type verdict struct {
	shown  string // by its signature
	named  string // that, as its name narrows it
	chosen string // that, unless it is a container for video with only sound in it
}

// judge reports false if the content cannot be read.
func judge(r io.ReaderAt, size int64, extension string) (verdict, bool) {
	head := readAt(r, 0, min(max(size, 0), headSize))
	if head == nil {
		return verdict{binaryType, binaryType, binaryType}, false
	}

	var shown string
	if text, ok := asText(head); ok {
		shown = textType(text, r, size, extension)
	} else {
		shown = binaryContent(r, size, head, extension)
	}
	named := choose(shown, extension)
	return verdict{shown, named, byTracks(named, r, size)}, true
}

// binaryContent judges a file that does not start with text.
func binaryContent(r io.ReaderAt, size int64, head []byte, extension string) string {
	if markup := startsAsMarkup(narrow(head)); markup != "" {
		return markup // One control byte does not stop a browser.
	}
	switch shown := binaryFormat(r, size, head); {
	case descends(shown, zipType):
		return zipContent(r, size, shown, extension)
	case descends(shown, oleType) && isInstaller(r, head):
		return installerType
	case descends(shown, plainType) && !active(shown) && netpbmType(head) == "":
		return binaryType // The detector takes anything after a byte-order mark for text.
	case shown == "audio/mp4" && hasBrand(head, "MSNV") && tracksOf(shown, r, size).video:
		return mp4Type // Sony's cameras use this brand for films.
	case shown == "image/tiff" && extension == ".dcm" && hasPrefix(readAt(r, 128, 4), "DICM"):
		return "application/dicom" // The standard lets one file be both.
	default:
		return shown
	}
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

// detected returns the detector's own verdict.
func detected(head []byte) string {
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
