package request

import (
	"io"
	"math"
	"strings"
)

// readText reads a urlencoded or JSON body.
func readText(t *tape, m media, o *Options) (*Body, string, *Error) {
	// A small body costs less to read whole than to peek at.
	if t.declared <= 0 || t.declared >= firstRead {
		if name := peekName(t, m, 1); another(name, o.Form) {
			return nil, name, nil
		}
	}
	body, name, err := parseText(t, m, &o.Limits)
	if err != nil && name == "" {
		name = peekName(t, m, math.MaxInt) // another form's fault is not this form's
	}
	return body, name, err
}

func parseText(t *tape, m media, l *Limits) (*Body, string, *Error) {
	text, err := wholeText(t, l)
	if err != nil {
		return nil, "", err
	}
	text, marked, err := unmark(text)
	if err != nil {
		return nil, "", err
	}
	if marked {
		m.charset = "UTF-8"
	}

	if m.format == jsonText {
		// Decoding comes first: in Shift_JIS a character's second byte can be a backslash.
		charset, err := formCharset(m.charset)
		if err != nil {
			return nil, "", err
		}
		p := jsonParser{text: decode(charset, text), limits: l}
		root, err := p.document()
		return &Body{JSON: root}, p.name, err
	}

	pairs, err := parsePairs(trimLineEnds(text), l)
	if err == nil {
		err = decodePairs(pairs, m.charset)
	}
	if err != nil {
		return nil, "", err
	}
	return &Body{Pairs: pairs}, nameIn(pairs), nil
}

func wholeText(t *tape, l *Limits) (string, *Error) {
	if t.tail == nil {
		// The text is needed in memory anyway, so it never goes to disk.
		t.room = max(t.room, int(min(l.Body, math.MaxInt-1))+1)
	}
	switch {
	case !t.fill(l.Body):
		return "", l.overBody()
	case t.failure != nil:
		return "", t.failure
	case t.suspect && t.declared <= 0 && t.size > 0:
		return "", drained() // no length to prove that this is the whole body
	case t.tail == nil:
		return string(t.head), nil
	}
	var text strings.Builder
	text.Grow(int(t.size))
	if _, err := io.Copy(&text, io.NewSectionReader(t, 0, t.size)); err != nil {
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
