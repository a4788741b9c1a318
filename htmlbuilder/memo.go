package htmlbuilder

import (
	"slices"
	"sync/atomic"
)

// A Memo holds markup that is the same every time, for [Builder.Once].
// The zero value is empty. Builders in different goroutines may share one.
type Memo struct{ recording atomic.Pointer[recording] }

type recording struct {
	html   string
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
	r := m.recording.Load()
	if r == nil {
		b.record(m, write)
		return
	}
	b.buf = append(b.buf, r.html...)
	if len(r.opened) > 0 {
		b.open = append(b.open, r.opened...)
	}
	if r.inTag {
		b.inTag, b.attrs, b.replayed = true, b.attrs[:0], r.attrs
	}
	b.spill()
}

func (b *Builder) record(m *Memo, write func()) {
	start, wasRecording, floor := len(b.buf), b.recording, b.floor
	b.recording, b.floor = true, len(b.open)
	write()
	if b.err == nil {
		m.recording.Store(&recording{
			html:   string(b.buf[start:]),
			opened: slices.Clone(b.open[b.floor:]),
			inTag:  b.inTag,
			attrs:  slices.Concat(b.replayed, b.attrs),
		})
	}
	b.recording, b.floor = wasRecording, floor
}
