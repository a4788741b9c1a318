package filetype

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"
)

const (
	// trackListSize is how far into a Matroska or ASF file its tracks are looked for.
	trackListSize = 64 << 10
	// maxBoxes bounds the time spent in an MP4 file.
	maxBoxes = 1000
)

// tracks says what a container holds. Neither is set when that cannot be read.
type tracks struct{ sound, video bool }

func (t tracks) soundOnly() bool { return t.sound && !t.video }

// soundTypes maps each container whose signature says video to its type when it holds only sound.
var soundTypes = map[string]string{
	mp4Type: "audio/mp4", "video/3gpp": "audio/3gpp", "video/3gpp2": "audio/3gpp2",
	webmType: "audio/webm", matroskaType: "audio/x-matroska", asfType: "audio/x-ms-wma",
}

// byTracks corrects the type of a container by what it holds.
func byTracks(shown string, r io.ReaderAt, size int64) string {
	if sound, ok := soundTypes[shown]; ok && tracksOf(shown, r, size).soundOnly() {
		return sound
	}
	return shown
}

func tracksOf(container string, r io.ReaderAt, size int64) tracks {
	switch container {
	case webmType, matroskaType:
		start := readAt(r, 0, min(size, trackListSize))
		return tracks{sound: hasMatroskaCodec(start, "A_"), video: hasMatroskaCodec(start, "V_")}
	case asfType:
		const typeSuffix = "\x4d\x5b\xcf\x11\xa8\xfd\x00\x80\x5f\x5c\x44\x2b" // of the GUIDs for kinds of stream
		start := readAt(r, 0, min(size, trackListSize))
		return tracks{
			sound: bytes.Contains(start, []byte("\x40\x9e\x69\xf8"+typeSuffix)),
			video: bytes.Contains(start, []byte("\xc0\xef\x19\xbc"+typeSuffix)),
		}
	}
	walker := boxWalker{r: r}
	walker.walk(0, size)
	return walker.found
}

// hasMatroskaCodec looks for a CodecID element whose text starts with prefix.
func hasMatroskaCodec(b []byte, prefix string) bool {
	const codecID, shortLength = 0x86, 0x80
	for i := 0; i+4 < len(b); i++ {
		isShortCodecID := b[i] == codecID && b[i+1]&0xe0 == shortLength
		if isShortCodecID && hasPrefix(b[i+2:], prefix) && 'A' <= b[i+4] && b[i+4] <= 'Z' {
			return true
		}
	}
	return false
}

// A boxWalker finds the tracks of an MP4 file, whose list may come after all its data.
type boxWalker struct {
	r     io.ReaderAt
	boxes int
	found tracks
}

func (w *boxWalker) walk(offset, end int64) {
	for offset < end && w.boxes < maxBoxes {
		w.boxes++
		kind, content, next := w.box(offset, end)
		switch kind {
		case "":
			return
		case "moov", "trak", "mdia":
			w.walk(content, next)
		case "hdlr":
			handler := string(readAt(w.r, content+8, 4))
			w.found.sound = w.found.sound || handler == "soun"
			w.found.video = w.found.video || handler == "vide"
		}
		offset = next
	}
}

// box reads the header at offset. kind is "" if there is no whole box before end.
func (w *boxWalker) box(offset, end int64) (kind string, content, next int64) {
	header := readAt(w.r, offset, 8)
	if header == nil {
		return "", 0, 0
	}
	length, content := int64(binary.BigEndian.Uint32(header)), offset+8
	switch length {
	case 0: // It runs to the end.
		length = end - offset
	case 1: // A length of 64 bits follows.
		if long := readAt(w.r, content, 8); long != nil {
			length, content = int64(binary.BigEndian.Uint64(long)), content+8
		}
	}
	if length < content-offset || length > end-offset {
		return "", 0, 0
	}
	return string(header[4:]), content, offset + length
}

// isOggSound reports whether the streams that an Ogg file starts with are sound alone.
// The detector takes any file with an index for video.
func isOggSound(head []byte) bool {
	has := func(codec string) bool { return bytes.Contains(head, []byte(codec)) }
	return slices.ContainsFunc([]string{"\x01vorbis", "OpusHead", "\x7fFLAC", "Speex   "}, has) &&
		!slices.ContainsFunc([]string{"\x80theora", "\x01video", "OVP80", "BBCD"}, has)
}
