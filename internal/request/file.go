package request

import (
	"io"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	maxName      = 255 // bytes, the limit of common file systems
	maxExtension = 32
	fallbackName = "upload"
)

// A File is an upload. It can be read for as long as it, or a reader from
// [File.Open], is reachable, even after the request has ended.
type File struct {
	Key      string
	Name     string // a base name that is safe to show and to join to a directory
	Size     int64  // as sent, even when TooLarge
	TooLarge bool   // it passed Options.MaxFileSize, and reads as empty

	content        io.ReaderAt
	offset, length int64
}

// Open returns a new reader of the content, independent of any other.
func (f *File) Open() *io.SectionReader {
	if f.content == nil {
		return io.NewSectionReader(strings.NewReader(""), 0, 0)
	}
	return io.NewSectionReader(f.content, f.offset, f.length)
}

// safeName makes a client's file name harmless on any system.
func safeName(name string) string {
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	name = strings.Map(func(r rune) rune {
		switch {
		case r == ':': // a drive or a stream on Windows
			return '_'
		case r == '\u200c', r == '\u200d': // joiners, which Persian and emoji need
			return r
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp):
			return -1
		}
		return r
	}, strings.ToValidUTF8(name, "_"))

	if name = trimName(name); isWindowsDevice(name) {
		name = "_" + name
	}
	if len(name) > maxName {
		extension := path.Ext(name)
		if len(extension) > maxExtension {
			extension = ""
		}
		end := maxName - len(extension)
		for !utf8.RuneStart(name[end]) {
			end--
		}
		return safeName(name[:end] + extension) // the cut may have exposed a dot or a space
	}
	if name == "" {
		return fallbackName
	}
	return name
}

// trimName also drops final dots: Windows would, and "a.exe." would become "a.exe".
func trimName(name string) string {
	return strings.TrimRightFunc(strings.TrimSpace(name), func(r rune) bool { return r == '.' || unicode.IsSpace(r) })
}

// isWindowsDevice reports whether opening name on Windows would open a device.
func isWindowsDevice(name string) bool {
	stem, _, _ := strings.Cut(name, ".")
	switch stem = strings.ToUpper(strings.TrimRight(stem, " ")); stem {
	case "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$":
		return true
	}
	if !strings.HasPrefix(stem, "COM") && !strings.HasPrefix(stem, "LPT") {
		return false
	}
	return utf8.RuneCountInString(stem) == 4 && strings.ContainsAny(stem[3:], "0123456789¹²³")
}
