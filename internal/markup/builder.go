// Package markup does the work of package htmlbuilder, which documents it. It
// also has what only Formwork needs: memos with holes.
package markup

import (
	"fmt"
	"io"
	"slices"
)

// flushSize is how much output gathers before it is written.
const flushSize = 32 << 10

// A Builder writes HTML.
type Builder struct {
	w         io.Writer
	buf       []byte
	open      []string // elements not closed yet, outermost first
	inTag     bool     // a start tag is waiting for its ">"
	attrs     []string // that tag's attribute names, besides replayed
	replayed  []string // those of its names that a Memo wrote; never changed
	recording bool     // a Memo needs buf to stay whole
	floor     int      // how many open elements that Memo may not close
	holeMarks []string // what stands for holes in the recordings under way
	err       error
}

// New returns a Builder that writes to w.
func New(w io.Writer) *Builder { return &Builder{w: w} }

// Reset keeps the memory.
func (b *Builder) Reset(w io.Writer) {
	*b = Builder{w: w, buf: b.buf[:0], open: b.open[:0], attrs: b.attrs[:0]}
}

// Open starts an element.
func (b *Builder) Open(tag string) *Builder {
	if !isTagName(tag) {
		return b.failf("%q is not an element name", tag)
	}
	b.endTag()
	b.buf = append(append(b.buf, '<'), tag...)
	b.inTag, b.attrs, b.replayed = true, b.attrs[:0], nil
	if !isVoid(tag) {
		b.open = append(b.open, tag)
	}
	return b
}

// Attr adds an attribute.
func (b *Builder) Attr(name, value string) *Builder {
	isCommon := isCommonAttr(name)
	if !b.startAttr(name, isCommon) {
		return b
	}
	switch {
	case isCommon, !holdsURL(name):
	case b.hasHole(value):
		return b.failf("attribute %q holds a URL, which cannot have a hole", name)
	case runsScript(name, value):
		value = blockedURL
	}
	b.buf = append(appendEscaped(append(b.buf, '=', '"'), value), '"')
	return b
}

// OptionalAttr adds an attribute unless it is empty.
func (b *Builder) OptionalAttr(name, value string) *Builder {
	if value == "" {
		return b
	}
	return b.Attr(name, value)
}

// Flag adds a boolean attribute, such as disabled, when on is true.
func (b *Builder) Flag(name string, on bool) *Builder {
	if on {
		b.startAttr(name, isCommonAttr(name))
	}
	return b
}

func (b *Builder) startAttr(name string, isCommon bool) bool {
	switch {
	case !b.inTag:
		b.failf("attribute %q does not directly follow Open", name)
	case !isCommon && !isAttrName(name):
		b.failf("%q is not an attribute name", name)
	case !isCommon && holdsCode(name):
		b.failf("attribute %q holds code, which cannot be escaped: move it to a script file", name)
	case b.hasAttr(name):
		b.failf("attribute %q is repeated", name)
	default:
		b.attrs = append(b.attrs, name)
		b.buf = append(append(b.buf, ' '), name...)
		return true
	}
	return false
}

// Text adds escaped text.
func (b *Builder) Text(text string) *Builder {
	if n := len(b.open); n > 0 && isCode(b.open[n-1]) {
		return b.failf("text inside <%s> cannot be escaped: use Raw for trusted code", b.open[n-1])
	}
	b.endTag()
	b.buf = appendEscaped(b.buf, text)
	return b
}

// Raw adds trusted markup as it is. Never give it a user's text.
func (b *Builder) Raw(html string) *Builder {
	b.endTag()
	b.buf = append(b.buf, html...)
	return b
}

// RawWriter returns a writer of trusted markup.
func (b *Builder) RawWriter() io.Writer { return (*rawWriter)(b) }

type rawWriter Builder

func (w *rawWriter) Write(p []byte) (int, error) {
	b := (*Builder)(w)
	b.endTag()
	b.buf = append(b.buf, p...)
	b.spill()
	if b.err != nil {
		return 0, b.err
	}
	return len(p), nil
}

// Close ends the innermost open element, which must be tag.
func (b *Builder) Close(tag string) *Builder {
	last := len(b.open) - 1
	switch {
	case last < b.floor:
		return b.failf("</%s> has no open element to close", tag)
	case b.open[last] != tag:
		return b.failf("</%s> comes while <%s> is open", tag, b.open[last])
	}
	b.endTag()
	b.open = b.open[:last]
	if tag == "div" { // A constant is much quicker to copy.
		b.buf = append(b.buf, "</div>"...)
	} else {
		b.buf = append(append(append(b.buf, '<', '/'), tag...), '>')
	}
	b.spill()
	return b
}

// Fail stops the output with err, unless err is nil or an earlier error has done so.
func (b *Builder) Fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// Flush writes what has gathered and returns the first error. Elements may stay open.
func (b *Builder) Flush() error {
	b.endTag()
	if b.recording {
		return b.err
	}
	if b.err == nil && len(b.buf) > 0 {
		_, b.err = b.w.Write(b.buf)
	}
	b.buf = b.buf[:0]
	return b.err
}

// Finish is [Builder.Flush] for the end of the output, where an open element is an error.
func (b *Builder) Finish() error {
	if n := len(b.open); n > 0 {
		b.failf("<%s> is never closed", b.open[n-1])
	}
	return b.Flush()
}

func (b *Builder) endTag() {
	if b.inTag {
		b.buf = append(b.buf, '>')
		b.inTag = false
	}
}

func (b *Builder) spill() {
	if len(b.buf) >= flushSize && !b.inTag {
		_ = b.Flush() // The error stays in b.err.
	}
}

func (b *Builder) failf(format string, args ...any) *Builder {
	b.Fail(fmt.Errorf("htmlbuilder: "+format, args...))
	return b
}

// hasAttr reports whether the open tag has name. Comparing lengths first spares most calls.
func (b *Builder) hasAttr(name string) bool {
	for _, other := range b.replayed {
		if len(other) == len(name) && equalFold(other, name) {
			return true
		}
	}
	return len(b.attrs) > 0 && slices.ContainsFunc(b.attrs, func(other string) bool { return equalFold(other, name) })
}
