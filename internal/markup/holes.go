package markup

import (
	"crypto/rand"
	"slices"
	"strconv"
	"strings"
)

// A Hole is a place in a recording for a text that varies. It is for one of a list of texts, or for a word.
type Hole struct {
	Index int    // of its text in the list
	Word  string // to be translated; "" for a text
}

// A Text fills a hole.
type Text struct {
	Value string
	// IsPlain spares it the escaping. Only what [IsPlain] holds for may have it.
	IsPlain bool
}

// IsPlain reports whether text is sure to need no escaping.
func IsPlain(text string) bool { return plainPrefix(text) == len(text) }

// A segment is the markup up to a hole.
type segment struct {
	html string
	hole Hole
}

// OnceWith is [Builder.Once] for markup in which some texts vary. In place of each, write
// uses what mark returns for a hole. Every time, texts and translate fill the holes.
//
// A hole may be all or part of a text or an attribute's value, but not of a URL. Give a
// Memo only to OnceWith or only to Once, and let no hole reach a Once inside write.
func (b *Builder) OnceWith(m *Memo, texts []Text, translate func(word string) string, write func(mark func(Hole) string)) {
	b.endTag()
	r := m.recording.Load()
	if r == nil {
		if r = b.recordWithHoles(write); r == nil {
			return
		}
		m.recording.Store(r)
	}
	b.buf = appendFilled(b.buf, r.segments, texts, translate)
	b.Once(m, nil) // What follows the last hole.
}

func appendFilled(buf []byte, segments []segment, texts []Text, translate func(word string) string) []byte {
	for i := range segments {
		s := &segments[i]
		buf = append(buf, s.html...)
		if s.hole.Word != "" {
			buf = appendEscaped(buf, translate(s.hole.Word))
		} else if text := &texts[s.hole.Index]; text.IsPlain {
			buf = append(buf, text.Value...)
		} else {
			buf = appendEscaped(buf, text.Value)
		}
	}
	return buf
}

// recordWithHoles leaves b as it was. It returns nil after an error.
func (b *Builder) recordWithHoles(write func(mark func(Hole) string)) *recording {
	mark := "{" + rand.Text() + "}" // No text holds it, escaping leaves it alone, and no name may have it.
	var holes []Hole
	start, depth := len(b.buf), len(b.open)
	b.holeMarks = append(b.holeMarks, mark)
	r := b.record(func() {
		write(func(h Hole) string {
			holes = append(holes, h)
			return mark + strconv.Itoa(len(holes)-1) + mark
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
		r.segments = append(r.segments, segment{html: parts[0], hole: holes[number]})
	}
	r.html = parts[0]
	return r
}

func (b *Builder) hasHole(text string) bool {
	return slices.ContainsFunc(b.holeMarks, func(mark string) bool { return strings.Contains(text, mark) })
}
