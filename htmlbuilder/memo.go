package htmlbuilder

import (
	"slices"
	"sync/atomic"
)

// A Memo holds markup that is the same every time, for [Builder.Once].
// The zero value is empty. Builders in different goroutines may share one.
type Memo struct{ recording atomic.Pointer[recording] }

type recording struct {
	holes  []hole
	html   string   // what follows the last hole
	opened []string // the elements left open
	inTag  bool
	attrs  []string // the attributes of the unfinished start tag
}

// Once calls write the first time it is given m, and later repeats what that
// call wrote, without checking or escaping it again. With a nil m it always
// calls write.
//
// write starts between tags. It may leave elements open and a start tag ready
// for more attributes, but may not close an element that it did not open.
func (b *Builder) Once(m *Memo, write func()) {
	b.endTag()
	if m == nil {
		write()
		return
	}
	if r := m.recording.Load(); r != nil {
		b.replay(r)
	} else {
		m.recording.Store(b.record(write))
	}
}

// replay writes what follows the holes of r, and leaves b as the recording did.
func (b *Builder) replay(r *recording) {
	b.buf = append(b.buf, r.html...)
	if len(r.opened) > 0 {
		b.open = append(b.open, r.opened...)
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
