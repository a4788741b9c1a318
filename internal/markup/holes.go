package markup

import (
	"crypto/rand"
	"slices"
	"strconv"
	"strings"
)

// A hole is a place in a recording for a text that varies, and the markup before it.
type hole struct{ before, name string }

// A Filler gives the text for each hole.
type Filler func(name string) (text string, isPlain bool)

// IsPlain reports whether text is sure to need no escaping. Only then may a [Filler] say so.
func IsPlain(text string) bool { return plainPrefix(text) == len(text) }

// OnceWith is [Builder.Once] for markup in which some texts vary. In place of each, write
// uses what hole returns for a name. Every time, fill gives the text for a name, which is escaped.
//
// A hole may be all or part of a text or an attribute's value, but not of a URL. Give a
// Memo only to OnceWith or only to Once, and let no hole reach a Once inside write.
func (b *Builder) OnceWith(m *Memo, fill Filler, write func(hole func(name string) string)) {
	b.endTag()
	r := m.recording.Load()
	if r == nil {
		if r = b.recordWithHoles(write); r == nil {
			return
		}
		m.recording.Store(r)
	}
	for _, h := range r.holes {
		if text, isPlain := fill(h.name); isPlain {
			b.buf = append(append(b.buf, h.before...), text...)
		} else {
			b.buf = appendEscaped(append(b.buf, h.before...), text)
		}
	}
	b.Once(m, nil) // What follows the last hole.
}

// recordWithHoles leaves b as it was. It returns nil after an error.
func (b *Builder) recordWithHoles(write func(hole func(name string) string)) *recording {
	mark := "{" + rand.Text() + "}" // No text holds it, escaping leaves it alone, and no name may have it.
	var names []string
	start, depth := len(b.buf), len(b.open)
	b.holeMarks = append(b.holeMarks, mark)
	r := b.record(func() {
		write(func(name string) string {
			names = append(names, name)
			return mark + strconv.Itoa(len(names)-1) + mark
		})
	})
	b.holeMarks = b.holeMarks[:len(b.holeMarks)-1]
	if r == nil {
		return nil
	}
	b.buf, b.open, b.inTag = b.buf[:start], b.open[:depth], false

	parts := strings.Split(r.html, mark)
	for ; len(parts) > 2; parts = parts[2:] {
		number, _ := strconv.Atoi(parts[1]) // It was written above.
		r.holes = append(r.holes, hole{before: parts[0], name: names[number]})
	}
	r.html = parts[0]
	return r
}

func (b *Builder) hasHole(text string) bool {
	return slices.ContainsFunc(b.holeMarks, func(mark string) bool { return strings.Contains(text, mark) })
}
