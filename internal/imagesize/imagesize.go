// Package imagesize reads the size of a picture from its header.
//
// It decodes no pixels, so a small file that claims a vast picture costs nothing.
// The standard decoders are not used: they know neither rotation nor HEIC and AVIF,
// and importing them would register them in every program that has a form.
package imagesize

import (
	"bytes"
	"encoding/binary"
	"io"
	"math"
)

// maxParts bounds the segments, chunks or boxes that are visited in one list.
const maxParts = 10_000

// A Size is a width and a height in pixels.
type Size struct{ Width, Height int64 }

func (s Size) turned() Size { return Size{s.Height, s.Width} }

func (s Size) isPossible() bool {
	return min(s.Width, s.Height) > 0 && max(s.Width, s.Height) <= math.MaxUint32
}

// Measure returns the size of a picture as it is shown, which is after any
// rotation that it asks for. It reports false unless the picture is a PNG, JPEG,
// GIF, WebP, BMP, TIFF, HEIC or AVIF with a sound header.
func Measure(picture *io.SectionReader) (Size, bool) {
	var size Size
	switch s := (span{picture}); {
	case s.has(0, "\x89PNG\r\n\x1a\n"):
		size = png(s)
	case s.has(0, "\xff\xd8\xff"):
		size = jpeg(s)
	case s.has(0, "GIF87a"), s.has(0, "GIF89a"):
		size = gif(s)
	case s.has(0, "RIFF") && s.has(8, "WEBP"):
		size = webp(s)
	case s.has(0, "BM"):
		size = bmp(s)
	case s.has(0, "II*\x00"), s.has(0, "MM\x00*"):
		size = tiff(s)
	case s.has(4, "ftyp"):
		size = heif(s)
	}
	return size, size.isPossible()
}

// A span is part of a file. A number past its end reads as zero, which is no
// picture's size, so a header that is cut short needs no checks of its own.
type span struct{ *io.SectionReader }

// bytes returns n bytes, or nil if there are fewer.
func (s span) bytes(at, n int64) []byte {
	b := make([]byte, n)
	if got, _ := s.ReadAt(b, at); got < len(b) {
		return nil
	}
	return b
}

func (s span) has(at int64, text string) bool {
	return bytes.Equal(s.bytes(at, int64(len(text))), []byte(text))
}

// part returns up to n bytes from at.
func (s span) part(at, n int64) span {
	return span{io.NewSectionReader(s, at, max(min(n, s.Size()-at), 0))}
}

func (s span) from(at int64) span { return s.part(at, s.Size()) }

// big reads a big-endian number of n bytes.
func (s span) big(at, n int64) int64 {
	var wide [8]byte
	copy(wide[8-n:], s.bytes(at, n))
	return int64(binary.BigEndian.Uint64(wide[:]))
}

// little reads a little-endian number of n bytes.
func (s span) little(at, n int64) int64 {
	var wide [8]byte
	copy(wide[:], s.bytes(at, n))
	return int64(binary.LittleEndian.Uint64(wide[:]))
}
