package markup

import (
	"slices"
	"sync/atomic"
)

// A Memo holds recorded markup.
type Memo struct{ recording atomic.Pointer[recording] }

type recording struct {
	segments []segment
	html     string   // what follows the last hole
	opened   []string // the elements left open
	inTag    bool
	attrs    []string // the attributes of the unfinished start tag
}

// Once calls write the first time it is given m, and later repeats what that call wrote.
func (b *Builder) Once(m *Memo, write func()) {
	b.endTag()
	if m == nil {
		write()
		return
	}
	r := m.recording.Load()
	if r == nil {
		if r = b.record(write); r != nil {
			m.recording.Store(r)
		}
		return
	}
	b.buf = append(b.buf, r.html...)
	for _, tag := range r.opened { //nolint:staticcheck // There are few, and copying a slice of strings is slow to start.
		b.open = append(b.open, tag)
	}
	if r.inTag {
		b.inTag, b.attrs, b.replayed = true, b.attrs[:0], r.attrs
	}
	b.spill()
}

// record returns what write writes, or nil after an error.
func (b *Builder) record(write func()) (r *recording) {
	start, wasRecording, floor := len(b.buf), b.recording, b.floor
	b.recording, b.floor = true, len(b.open)
	write()
	if b.err == nil {
		r = &recording{
			html:   string(b.buf[start:]),
			opened: slices.Clone(b.open[b.floor:]),
			inTag:  b.inTag,
			attrs:  slices.Concat(b.replayed, b.attrs),
		}
	}
	b.recording, b.floor = wasRecording, floor
	return r
}
