package request

import (
	"io"
	"math"
	"strings"
)

// readText reads a urlencoded or JSON body.
func readText(b *bufferedBody, m media, o *Options) (*Body, string, *Error) {
	isSmall := 0 < b.contentLength && b.contentLength < firstRead
	if !isSmall { // A small body costs less to read whole than to peek at.
		if name := peekName(b, m, 1); isOtherForm(name, o.Form) {
			return nil, name, nil
		}
	}
	body, name, err := parseText(b, m, &o.Limits)
	if err != nil && name == "" {
		name = peekName(b, m, math.MaxInt) // another form's fault is not this form's
	}
	return body, name, err
}

func parseText(b *bufferedBody, m media, l *Limits) (*Body, string, *Error) {
	text, err := wholeText(b, l)
	if err != nil {
		return nil, "", err
	}
	text, selfDeclared, err := stripBOM(text)
	if err != nil {
		return nil, "", err
	}
	if selfDeclared {
		m.charset = "UTF-8"
	}

	if m.format == jsonText {
		// Decoding comes first: in Shift_JIS a character's second byte can be a backslash.
		charset, err := formCharset(m.charset)
		if err != nil {
			return nil, "", err
		}
		p := jsonParser{text: decode(charset, text), limits: l, memory: newScratch()}
		root, err := p.document()
		return p.memory.hold(Body{JSON: root, Scalars: p.values + 1 - p.containers}), p.name, err
	}

	memory := newScratch()
	if memory.pairs, err = parsePairs(memory.pairs, trimLineEnds(text), l); err == nil {
		err = decodePairs(memory.pairs, m.charset)
	}
	if err != nil {
		return nil, "", err
	}
	return memory.hold(Body{Pairs: memory.pairs}), nameIn(memory.pairs), nil
}

func wholeText(b *bufferedBody, l *Limits) (string, *Error) {
	b.keepInMemory(l.Body)
	switch {
	case !b.bufferAll(l.Body):
		return "", l.overBody()
	case b.failure != nil:
		return "", b.failure
	case b.mayBeIncomplete() && b.size > 0:
		return "", alreadyRead()
	case b.file == nil:
		return string(b.memory), nil
	}
	var text strings.Builder
	text.Grow(int(b.size))
	if _, err := io.Copy(&text, io.NewSectionReader(b, 0, b.size)); err != nil {
		return "", storageFailed(err)
	}
	return text.String(), nil
}

// trimLineEnds drops the newline, and any blank lines, that end a file sent with curl --data-binary.
// A newline in a value is percent-encoded, so it is not touched.
func trimLineEnds(s string) string {
	if s == "" || s[len(s)-1] > ' ' {
		return s
	}
	end := len(strings.TrimRight(s, " \t\r\n"))
	if i := strings.IndexAny(s[end:], "\r\n"); i >= 0 {
		return s[:end+i]
	}
	return s
}
