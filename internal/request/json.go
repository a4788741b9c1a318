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

// value reads a value that lies inside depth arrays and objects into v, which is zero.
func (p *jsonParser) value(v *JSON, depth int) (err *Error) {
	if depth > 0 {
		if p.values++; p.values > p.limits.Keys {
			return p.limits.overKeys()
		}
	}
	p.skipSpace()
	switch c := p.peek(); {
	case c == '"':
		v.Kind = String
		v.Text, err = p.string()
	case c == '-' || '0' <= c && c <= '9':
		v.Kind = Number
		v.Text, err = p.number()
	case (c == '{' || c == '[') && depth >= p.limits.Depth:
		err = p.limits.overDepth()
	case p.take('{'):
		v.Kind = Object
		v.Members, err = p.object(depth + 1)
	case p.take('['):
		v.Kind = Array
		v.Items, err = p.array(depth + 1)
	case p.word("true"):
		v.Kind, v.Text = Bool, "true"
	case p.word("false"):
		v.Kind, v.Text = Bool, "false"
	case !p.word("null"):
		err = p.syntaxError("expected a value")
	}
	return err
}

func (p *jsonParser) word(w string) bool {
	if !strings.HasPrefix(p.text[p.pos:], w) {
		return false
	}
	p.pos += len(w)
	return true
}

func (p *jsonParser) object(depth int) ([]Member, *Error) {
	if p.skipSpace(); p.take('}') {
		return nil, nil
	}
	start := len(p.stack.members)
	for {
		if p.skipSpace(); p.peek() != '"' {
			return nil, p.syntaxError("expected a name in double quotes")
		}
		name, err := p.string()
		if err != nil {
			return nil, err
		}
		if len(name) > p.limits.KeyLength {
			return nil, p.limits.overKeyLength()
		}
		if p.skipSpace(); !p.take(':') {
			return nil, p.syntaxError("expected a colon")
		}
		member := Member{Name: name}
		if err := p.value(&member.Value, depth); err != nil {
			return nil, err
		}
		namesForm := depth == 1 && name == NameKey && member.Value.Kind == String
		if namesForm && p.name == "" {
			p.name = member.Value.Text
		}
		p.stack.members = append(p.stack.members, member)
		if p.skipSpace(); p.take('}') {
			return pop(&p.stack.members, start), nil
		}
		if !p.take(',') {
			return nil, p.syntaxError("expected a comma or a closing brace")
		}
	}
}

func (p *jsonParser) array(depth int) ([]JSON, *Error) {
	if p.skipSpace(); p.take(']') {
		return nil, nil
	}
	start := len(p.stack.items)
	for {
		var item JSON
		if err := p.value(&item, depth); err != nil {
			return nil, err
		}
		p.stack.items = append(p.stack.items, item)
		if p.skipSpace(); p.take(']') {
			return pop(&p.stack.items, start), nil
		}
		if !p.take(',') {
			return nil, p.syntaxError("expected a comma or a closing bracket")
		}
	}
}

func (p *jsonParser) number() (string, *Error) {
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
		return "", p.syntaxError("expected a digit")
	}
	return p.text[start:p.pos], nil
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
	if end := p.pos + plainLength(p.text[p.pos:]); end < len(p.text) && p.text[end] == '"' {
		plain := p.text[p.pos:end]
		p.pos = end + 1
		return plain, nil
	}
	var b strings.Builder
	for start := p.pos; ; {
		switch c := p.peek(); {
		case c == '"':
			b.WriteString(p.text[start:p.pos])
			p.pos++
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
