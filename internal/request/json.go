package request

import (
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A Kind is the type of a JSON value.
type Kind uint8

// The kinds of JSON value.
const (
	Null Kind = iota
	Bool
	Number
	String
	Array
	Object
)

// A JSON is one value of a JSON body.
type JSON struct {
	Kind    Kind
	Text    string   // a Number's literal, "true" or "false", or a String, which may be invalid UTF-8
	Items   []JSON   // of an Array
	Members []Member // of an Object, in order, repeats included
}

// A Member is a name in an object, with its value.
type Member struct {
	Name  string
	Value JSON
}

// A jsonParser reads RFC 8259 JSON. It stands in for encoding/json, which
// replaces invalid text with U+FFFD and so would let it be stored unnoticed.
type jsonParser struct {
	text   string
	limits *Limits
	pos    int
	values int
	name   string // the form name, once met
	stack  *jsonStack
}

func (p *jsonParser) document() (*JSON, *Error) {
	if p.skipSpace(); p.pos == len(p.text) {
		return nil, malformed("The JSON body is empty. Send an object.")
	}
	root, err := p.outermost()
	if err != nil {
		return nil, err
	}
	if p.skipSpace(); p.pos < len(p.text) {
		return nil, p.syntaxError("more data follows the end of the JSON")
	}
	if root.Kind != Object {
		return nil, malformed("The JSON body must be an object.")
	}
	return &root, nil
}

func (p *jsonParser) syntaxError(what string) *Error {
	if p.pos >= len(p.text) {
		return malformed("The JSON body is truncated: it ends in the middle of a value.")
	}
	before := p.text[:p.pos]
	if !utf8.ValidString(before) { // a legacy character can end in a backslash
		what = "it is not UTF-8 and declares no other charset"
	}
	line := strings.Count(before, "\n") + 1
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	return malformed(fmt.Sprintf("The JSON body is malformed at line %d, column %d: %s.", line, column, what))
}

// peek returns the next byte, or 0 at the end.
func (p *jsonParser) peek() byte {
	if p.pos < len(p.text) {
		return p.text[p.pos]
	}
	return 0
}

func (p *jsonParser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.pos++
	return true
}

func (p *jsonParser) skipSpace() {
	for c := p.peek(); c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = p.peek() {
		p.pos++
	}
}

// value reads a value that lies inside depth arrays and objects.
func (p *jsonParser) value(depth int) (JSON, *Error) {
	if depth > 0 {
		if p.values++; p.values > p.limits.Keys {
			return JSON{}, p.limits.overKeys()
		}
	}
	p.skipSpace()
	switch c := p.peek(); {
	case c == '"':
		text, err := p.string()
		return JSON{Kind: String, Text: text}, err
	case c == '-' || '0' <= c && c <= '9':
		return p.number()
	case (c == '{' || c == '[') && depth >= p.limits.Depth:
		return JSON{}, p.limits.overDepth()
	case p.take('{'):
		return p.object(depth + 1)
	case p.take('['):
		return p.array(depth + 1)
	case p.word("true"):
		return JSON{Kind: Bool, Text: "true"}, nil
	case p.word("false"):
		return JSON{Kind: Bool, Text: "false"}, nil
	case p.word("null"):
		return JSON{}, nil
	}
	return JSON{}, p.syntaxError("expected a value")
}

func (p *jsonParser) word(w string) bool {
	if !strings.HasPrefix(p.text[p.pos:], w) {
		return false
	}
	p.pos += len(w)
	return true
}

func (p *jsonParser) object(depth int) (JSON, *Error) {
	if p.skipSpace(); p.take('}') {
		return JSON{Kind: Object}, nil
	}
	start := len(p.stack.members)
	for {
		if p.skipSpace(); p.peek() != '"' {
			return JSON{}, p.syntaxError("expected a name in double quotes")
		}
		name, err := p.string()
		if err != nil {
			return JSON{}, err
		}
		if len(name) > p.limits.KeyLength {
			return JSON{}, p.limits.overKeyLength()
		}
		if p.skipSpace(); !p.take(':') {
			return JSON{}, p.syntaxError("expected a colon")
		}
		value, err := p.value(depth)
		if err != nil {
			return JSON{}, err
		}
		namesForm := depth == 1 && name == NameKey && value.Kind == String
		if namesForm && p.name == "" {
			p.name = value.Text
		}
		p.stack.members = append(p.stack.members, Member{name, value})
		if p.skipSpace(); p.take('}') {
			return JSON{Kind: Object, Members: pop(&p.stack.members, start)}, nil
		}
		if !p.take(',') {
			return JSON{}, p.syntaxError("expected a comma or a closing brace")
		}
	}
}

func (p *jsonParser) array(depth int) (JSON, *Error) {
	if p.skipSpace(); p.take(']') {
		return JSON{Kind: Array}, nil
	}
	start := len(p.stack.items)
	for {
		item, err := p.value(depth)
		if err != nil {
			return JSON{}, err
		}
		p.stack.items = append(p.stack.items, item)
		if p.skipSpace(); p.take(']') {
			return JSON{Kind: Array, Items: pop(&p.stack.items, start)}, nil
		}
		if !p.take(',') {
			return JSON{}, p.syntaxError("expected a comma or a closing bracket")
		}
	}
}

func (p *jsonParser) number() (JSON, *Error) {
	start := p.pos
	p.take('-')
	ok := p.take('0') || p.digits()
	if ok && p.take('.') {
		ok = p.digits()
	}
	if ok && (p.take('e') || p.take('E')) {
		_ = p.take('+') || p.take('-')
		ok = p.digits()
	}
	if !ok {
		return JSON{}, p.syntaxError("expected a digit")
	}
	return JSON{Kind: Number, Text: p.text[start:p.pos]}, nil
}

func (p *jsonParser) digits() bool {
	start := p.pos
	for c := p.peek(); '0' <= c && c <= '9'; c = p.peek() {
		p.pos++
	}
	return p.pos > start
}

// string reads from an opening quote. Without escapes the result is part of p.text.
func (p *jsonParser) string() (string, *Error) {
	p.pos++
	var b strings.Builder
	for start := p.pos; ; {
		switch c := p.peek(); {
		case c == '"':
			plain := p.text[start:p.pos]
			p.pos++
			if b.Len() == 0 {
				return plain, nil
			}
			b.WriteString(plain)
			return b.String(), nil
		case c == '\\':
			b.WriteString(p.text[start:p.pos])
			p.pos++
			r, ok := p.escape()
			if !ok {
				return "", p.syntaxError("a backslash starts no known escape")
			}
			writeRune(&b, r)
			start = p.pos
		case c < ' ':
			return "", p.syntaxError("a line break or control character in a string must be escaped")
		default:
			p.pos += plainLength(p.text[p.pos:])
		}
	}
}

// plainLength returns how many bytes at the start of text stand for themselves in a string.
func plainLength(text string) int {
	n := 0
	for n < len(text) && text[n] >= ' ' && text[n] != '"' && text[n] != '\\' {
		n++
	}
	return n
}

// escape reads what follows a backslash.
func (p *jsonParser) escape() (rune, bool) {
	if i := strings.IndexByte(`"\/bfnrt`, p.peek()); i >= 0 {
		p.pos++
		return rune("\"\\/\b\f\n\r\t"[i]), true
	}
	if !p.take('u') {
		return 0, false
	}
	r, ok := p.hex4()
	if after := p.pos; ok && utf16.IsSurrogate(r) && p.word(`\u`) {
		second, _ := p.hex4()
		if joined := utf16.DecodeRune(r, second); joined != utf8.RuneError {
			return joined, true
		}
		p.pos = after
	}
	return r, ok
}

func (p *jsonParser) hex4() (rune, bool) {
	var r rune
	for range 4 {
		digit := unhex(p.peek())
		if digit < 0 {
			return 0, false
		}
		r = r<<4 | digit
		p.pos++
	}
	return r, true
}
