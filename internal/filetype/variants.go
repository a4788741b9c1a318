package filetype

import (
	"bytes"
	"encoding/binary"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const pdfMark = "%PDF-"

// signatureOf is the detector's verdict, except that a format's own signature
// outranks a PDF that the file only holds or mentions: the detector takes
// anything with that mark in its first kilobyte for a PDF.
func signatureOf(head []byte) string {
	shown := detected(head)
	if shown != pdfType || hasPrefix(head, pdfMark) {
		return shown
	}
	without := detected(bytes.ReplaceAll(head, []byte(pdfMark), []byte("%pdf-")))
	if isWeakGuess(without, head) {
		return pdfType // Readers skip what comes before the mark.
	}
	return without
}

// isWeakGuess reports whether the detector found no signature at the start of head.
func isWeakGuess(shown string, head []byte) bool {
	switch shown {
	case binaryType, plainType, "text/csv", "text/tab-separated-values":
		return true
	case mp3Type: // It searches for a frame anywhere.
		return !hasPrefix(head, "ID3") && !hasPrefix(head, "\xff")
	}
	return false
}

// binaryFormat names the format of a file that is not text, with the ordinary
// variants that the detector misses or takes for something else.
func binaryFormat(r io.ReaderAt, size int64, head []byte) string {
	shown := signatureOf(head)
	switch {
	case isTar(head): // It starts with a member's name, which may look like any signature.
		return tarType
	case isWeakGuess(shown, head):
		if variant := binaryVariant(head, size); variant != "" {
			return variant
		}
	case shown == mp3Type && hasPrefix(head, "ID3"):
		return afterID3(r, head)
	case shown == "image/heif" && hasBrand(head, "avif"):
		return "image/avif"
	case shown == "video/ogg" && isOggSound(head):
		return "audio/ogg"
	}
	return shown
}

// otherSignatures are ways to start that the detector does not know.
var otherSignatures = []struct{ prefix, mediaType string }{
	{"II+\x00\x08\x00", "image/tiff"}, // BigTIFF
	{"MM\x00+\x00\x08", "image/tiff"},
	{"fLaC\x80\x00\x00\x22", "audio/flac"}, // with a single block of metadata
	{"\xff\xf0", "audio/aac"},              // with checksums
	{"\xff\xf8", "audio/aac"},
	{"\xc5\xd0\xd3\xc6", postScriptType}, // EPS with a preview
	{"%!PS", postScriptType},
	{"OTTO\x00", "font/otf"},
	{"true\x00", "font/ttf"},
	{"AutoCAD Binary DXF\r\n", "image/vnd.dxf"},
}

func binaryVariant(head []byte, size int64) string {
	for _, s := range otherSignatures {
		if hasPrefix(head, s.prefix) {
			return s.mediaType
		}
	}
	switch {
	case isChunked(head, "FORM", "AIFC"):
		return "audio/aiff"
	case isChunked(head, "RF64", "WAVE"), isChunked(head, "BW64", "WAVE"):
		return "audio/wav"
	case isChunked(head, "RIFF", "RMID"):
		return "audio/midi"
	case startsWithQuickTimeAtom(head, size):
		return quickTimeType
	case isTransportStream(head, 0, 188), isTransportStream(head, 4, 192):
		return "video/mp2t"
	case hasPrefix(head, "\x00\x01\x00\x00") && bytes.Contains(head[:min(len(head), 512)], []byte("glyf")):
		return "font/ttf" // Its first table is a private one.
	case torrentStart.Match(head) && bytes.Contains(head, []byte("4:infod")):
		return "application/x-bittorrent" // It names no tracker.
	}
	return netpbmType(head)
}

var (
	torrentStart = regexp.MustCompile(`^d\d+:[a-z]`)
	netpbmStart  = regexp.MustCompile(`^P[1-6]\s+(#.*\s+)*\d+\s+\d+\s`)
	dxfStart     = regexp.MustCompile(`^(999\r?\n.*\n\s*)*0\r?\nsection\s`)
)

// netpbmType allows any white space after the signature, where the detector needs a line feed.
func netpbmType(head []byte) string {
	if !netpbmStart.Match(head) {
		return ""
	}
	kinds := []string{"image/x-portable-bitmap", "image/x-portable-graymap", "image/x-portable-pixmap"}
	return kinds[(head[1]-'1')%3]
}

// textVariant recognises a text format after blank lines, and with any line ends. It may return "".
func textVariant(text []byte) string {
	start := bytes.ToLower(bytes.TrimLeft(text, space))
	firstLine := start
	if end := bytes.IndexAny(start, "\r\n"); end >= 0 {
		firstLine = start[:end]
	}
	switch line := strings.TrimSpace(string(firstLine)); {
	case line == "begin:vcalendar":
		return "text/calendar"
	case line == "begin:vcard":
		return "text/vcard"
	case line == "webvtt", strings.HasPrefix(line, "webvtt "):
		return "text/vtt"
	case line == "0 head":
		return "text/vnd.familysearch.gedcom"
	case line == "%!", strings.HasPrefix(line, "%!ps"):
		return postScriptType
	case strings.HasPrefix(line, `{\rtf`):
		return rtfType
	case dxfStart.Match(start):
		return "image/vnd.dxf"
	}
	return netpbmType(text)
}

// isTar reports whether head starts with a tar header whose checksum is right.
func isTar(head []byte) bool {
	const headerSize, sumStart, sumEnd = 512, 148, 156
	if len(head) < headerSize {
		return false
	}
	// A name that goes on after a NUL is the header of a program or picture made to be a tar too.
	if name := bytes.TrimRight(head[:100], "\x00"); len(name) == 0 || bytes.IndexByte(name, 0) >= 0 {
		return false
	}
	recorded, err := strconv.ParseUint(strings.Trim(string(head[sumStart:sumEnd]), " \x00"), 8, 32)
	var sum uint64
	for i, c := range head[:headerSize] {
		if sumStart <= i && i < sumEnd {
			c = ' '
		}
		sum += uint64(c)
	}
	return err == nil && sum == recorded
}

// isChunked reports whether head starts a RIFF or IFF container of the given kind.
func isChunked(head []byte, container, kind string) bool {
	return len(head) >= 12 && hasPrefix(head, container) && hasPrefix(head[8:], kind)
}

// startsWithQuickTimeAtom recognises a film from before QuickTime had a file type atom.
func startsWithQuickTimeAtom(head []byte, size int64) bool {
	if len(head) < 8 {
		return false
	}
	length := int64(binary.BigEndian.Uint32(head))
	return length <= size && slices.Contains([]string{"mdat", "moov", "wide", "free", "skip", "pnot"}, string(head[4:8]))
}

// isTransportStream looks for MPEG's sync byte at the start of four packets.
func isTransportStream(head []byte, first, packetSize int) bool {
	for packet := range 4 {
		if at := first + packet*packetSize; at >= len(head) || head[at] != 0x47 {
			return false
		}
	}
	return true
}

// afterID3 looks past an ID3 tag, which taggers put before FLAC and AAC as well as MP3.
func afterID3(r io.ReaderAt, head []byte) string {
	const headerSize = 10
	if len(head) < headerSize {
		return mp3Type
	}
	var length int64
	for _, c := range head[6:headerSize] {
		length = length<<7 | int64(c&0x7f)
	}
	switch start := readAt(r, headerSize+length, 4); {
	case hasPrefix(start, "fLaC"):
		return "audio/flac"
	case start != nil && start[0] == 0xff && start[1]&0xf6 == 0xf0:
		return "audio/aac"
	}
	return mp3Type
}

// hasBrand reports whether the file type box at the start of head lists brand.
func hasBrand(head []byte, brand string) bool {
	end := min(int64(binary.BigEndian.Uint32(head)), int64(len(head)))
	return bytes.Contains(head[:end], []byte(brand))
}
