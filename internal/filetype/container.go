package filetype

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"strings"
)

// maxEntries bounds the time spent in a zip's directory.
const maxEntries = 200_000

// zipContent judges a zip by its whole directory. The detector sees only the
// first entries, and guess is what it made of them.
func zipContent(r io.ReaderAt, size int64, guess, extension string) string {
	var office, folder string
	var contentTypes, macros, manifest, classes, android, openDocument, epub bool
	listed := zipNames(r, size, func(name string) {
		first, rest, _ := strings.Cut(name, "/")
		kind, isOffice := officeFolders[first]
		switch {
		case name == "[content_types].xml":
			contentTypes = true
		case name == "meta-inf/manifest.mf":
			manifest = true
		case name == "meta-inf/manifest.xml":
			openDocument = true
		case name == "meta-inf/container.xml":
			epub = true
		case name == "androidmanifest.xml":
			android = true
		case strings.HasSuffix(name, ".class"):
			classes = true
		case isOffice && rest == kind.main:
			office = first
		case isOffice:
			folder = first
			macros = macros || rest == "vbaproject.bin"
		}
	})
	if office == "" && contentTypes {
		office = folder
	}
	switch {
	case !listed:
		return guess
	case android:
		return apkType
	case manifest && classes:
		return jarType
	case office != "" && macros:
		return officeFolders[office].withMacros
	case office != "":
		return officeFolders[office].plain
	case guess == zipType && epub && extension == ".epub",
		guess == zipType && openDocument && isOpenDocument(extension):
		return extensionTypes[extension][0] // It was packed by a tool that does not put its type first.
	case guess == docxType, guess == xlsxType, guess == pptxType:
		return zipType // it only has a folder with a telling name
	}
	return guess
}

func isOpenDocument(extension string) bool {
	types := extensionTypes[extension]
	return len(types) > 0 && strings.HasPrefix(types[0], "application/vnd.oasis.opendocument.")
}

var officeFolders = map[string]struct{ main, plain, withMacros string }{
	"word": {"document.xml", docxType, docmType},
	"xl":   {"workbook.xml", xlsxType, xlsmType},
	"ppt":  {"presentation.xml", pptxType, pptmType},
}

// zipNames visits each entry's name, in lower case, and reports whether there
// were any. archive/zip would hold them all, at several times the file's size.
func zipNames(r io.ReaderAt, size int64, visit func(name string)) bool {
	start := zipDirectory(r, size)
	if start < 0 || start >= size {
		return false
	}
	directory := bufio.NewReader(io.NewSectionReader(r, start, size-start))
	for n := range maxEntries {
		header, err := directory.Peek(46)
		if err != nil || !hasPrefix(header, "PK\x01\x02") {
			return n > 0
		}
		length := func(at int) int { return int(binary.LittleEndian.Uint16(header[at:])) }
		nameLength, others := length(28), length(30)+length(32)
		if entry, err := directory.Peek(46 + nameLength); err == nil {
			visit(strings.ToLower(strings.ReplaceAll(string(entry[46:]), `\`, "/")))
		}
		_, _ = directory.Discard(46 + nameLength + others) // the next Peek meets any error
	}
	return true
}

// zipDirectory returns the offset of the central directory, or -1.
func zipDirectory(r io.ReaderAt, size int64) int64 {
	const locatorSize, endSize, maxComment = 20, 22, 1<<16 - 1
	n := min(size, locatorSize+endSize+maxComment)
	tail := readAt(r, size-n, n)
	end := bytes.LastIndex(tail, []byte("PK\x05\x06"))
	if end < 0 || end+endSize > len(tail) {
		return -1
	}
	if locator := tail[max(end-locatorSize, 0):]; end >= locatorSize && hasPrefix(locator, "PK\x06\x07") {
		if at := binary.LittleEndian.Uint64(locator[8:]); at < uint64(size) {
			if end64 := readAt(r, int64(at), 56); hasPrefix(end64, "PK\x06\x06") {
				return int64(binary.LittleEndian.Uint64(end64[48:]))
			}
		}
	}
	return int64(binary.LittleEndian.Uint32(tail[end+16:]))
}

// isInstaller reports whether an OLE container is a Windows installer, by the
// class of its root entry, which can lie anywhere in the file.
func isInstaller(r io.ReaderAt, head []byte) bool {
	if len(head) < 52 || head[30] > 12 {
		return false
	}
	root := (int64(binary.LittleEndian.Uint32(head[48:])) + 1) << head[30]
	return hasPrefix(readAt(r, root+80, 16), "\x84\x10\x0c\x00\x00\x00\x00\x00\xc0\x00\x00\x00\x00\x00\x00\x46")
}
