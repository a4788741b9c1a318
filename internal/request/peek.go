package request

import (
	"math"
	"strings"
	"unicode/utf8"
)

const (
	// peekSize is how far into a body a form name is looked for when the
	// form's own limits are not to count.
	peekSize = 4 << 10

	// firstFieldSize is the same for a name that must be the first pair or member.
	firstFieldSize = 1 << 10
)

// peekName returns the form name if it is among the first fields of the body,
// or "". It reads no further than it must, and ignores every fault.
func peekName(t *tape, m media, fields int) string {
	if m.format == multipartForm {
		return readable(peekMultipart(t, m, fields))
	}
	if t.suspect {
		return ""
	}
	size := firstFieldSize
	if fields > 1 {
		size = max(peekSize, len(t.head))
		t.need(int64(size))
	}
	for {
		t.need(1)
		start := t.head[:min(len(t.head), size)]
		whole := t.end != nil && t.failure == nil && int64(len(start)) == t.size
		if name := textName(string(start), m, fields, whole); name != "" {
			return readable(name)
		}
		if len(start) == size || t.stopped() {
			return ""
		}
		t.need(t.size + 1)
	}
}

// readable holds back a name in a legacy charset until it has been decoded.
func readable(name string) string {
	if utf8.ValidString(name) {
		return name
	}
	return ""
}

// textName finds the form name in the start of a urlencoded or JSON body.
func textName(text string, m media, fields int, whole bool) string {
	text, _, _ = unmark(text)
	if m.format == jsonText {
		p := jsonParser{text: text, limits: &Limits{Keys: min(fields, peekSize), KeyLength: peekSize, Depth: 64}}
		_, _ = p.document()
		return p.name
	}
	if whole {
		text = trimLineEnds(text)
	} else {
		text = text[:strings.LastIndexByte(text, '&')+1] // the last pair may be cut short
	}
	for pair := range strings.SplitSeq(text, "&") {
		if pair == "" {
			continue
		}
		if key, _, _ := strings.Cut(pair, "="); key == NameKey || strings.HasPrefix(key, "%5") {
			pairs, _ := parsePairs(pair, &Limits{Keys: 1, KeyLength: len(NameKey)})
			if name := nameIn(pairs); name != "" {
				return name
			}
		}
		if fields--; fields == 0 {
			break
		}
	}
	return ""
}

func peekMultipart(t *tape, m media, fields int) string {
	s := newScanner(t, m, &Limits{Body: peekSize - 1, Upload: math.MaxInt64})
	s.peeking = true
	if s.skipPreamble() != nil {
		return ""
	}
	for ; fields > 0; fields-- {
		p, more, err := s.nextPart()
		if err != nil || !more || p.isFile || s.readValue(&p) != nil {
			break
		}
		if name := p.formName(); name != "" {
			return name
		}
	}
	return ""
}
