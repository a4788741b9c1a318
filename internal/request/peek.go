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
func peekName(b *bufferedBody, m media, fields int) string {
	if m.format == multipartForm {
		return utf8Only(peekMultipart(b, m, fields))
	}
	if b.startMayBeMissing {
		return ""
	}
	size := firstFieldSize
	if fields > 1 {
		size = max(peekSize, len(b.memory))
		b.bufferAtLeast(int64(size))
	}
	for {
		b.bufferAtLeast(1)
		start := b.memory[:min(len(b.memory), size)]
		whole := b.complete() && int64(len(start)) == b.size
		if name := textName(string(start), m, fields, whole); name != "" {
			return utf8Only(name)
		}
		if len(start) == size || b.stopped() {
			return ""
		}
		b.bufferAtLeast(b.size + 1)
	}
}

// utf8Only holds back a name in a legacy charset until it has been decoded.
func utf8Only(name string) string {
	if utf8.ValidString(name) {
		return name
	}
	return ""
}

// textName finds the form name in the start of a urlencoded or JSON body.
func textName(text string, m media, fields int, whole bool) string {
	text, _, _ = stripBOM(text)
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
			pairs, _ := parsePairs(nil, pair, &Limits{Keys: 1, KeyLength: len(NameKey)})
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

func peekMultipart(b *bufferedBody, m media, fields int) string {
	s := newScanner(b, m, &Limits{Body: peekSize - 1, Upload: math.MaxInt64})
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
