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
	text       string
	limits     *Limits
	pos        int
	values     int
	containers int      // objects and arrays, the outermost too
	name       string   // the form name, once met
	memory     *scratch // may be nil at the start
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

// outermost reads a value that is inside no other.
func (p *jsonParser) outermost() (value JSON, err *Error) {
	if p.memory == nil {
		p.memory = new(scratch)
	}
	err = p.value(&value, 0)
	return value, err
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

// skipSpace returns the byte after the spaces, or 0 at the end.
func (p *jsonParser) skipSpace() byte {
	for ; p.pos < len(p.text); p.pos++ {
		if c := p.text[p.pos]; !isSpace(c) {
			return c
		}
	}
	return 0
}

// takeAfterSpace is take for punctuation.
func (p *jsonParser) takeAfterSpace(c byte) bool {
	if p.skipSpace() != c {
		return false
	}
	p.pos++
	return true
}

func isSpace(c byte) bool { return c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t') }

// value reads a value that lies inside depth arrays and objects into v, which is zero.
func (p *jsonParser) value(v *JSON, depth int) (err *Error) {
	if depth > 0 {
		if p.values++; p.values > p.limits.Keys {
			return p.limits.overKeys()
		}
	}
	switch c := p.skipSpace(); {
	case c == '"':
		v.Kind = String
		v.Text, err = p.string()
	case c == '-' || '0' <= c && c <= '9':
		v.Kind = Number
		v.Text, err = p.number()
	case (c == '{' || c == '[') && depth >= p.limits.Depth:
		err = p.limits.overDepth()
	case p.take('{'):
		p.containers++
		v.Kind = Object
		v.Members, err = p.object(depth + 1)
	case p.take('['):
		p.containers++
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
	if p.takeAfterSpace('}') {
		return nil, nil
	}
	members := &p.memory.members
	start := len(members.open)
	for {
		if p.skipSpace() != '"' {
			return nil, p.syntaxError("expected a name in double quotes")
		}
		name, err := p.string()
		if err != nil {
			return nil, err
		}
		if len(name) > p.limits.KeyLength {
			return nil, p.limits.overKeyLength()
		}
		if !p.takeAfterSpace(':') {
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
		members.open = append(members.open, member)
		switch {
		case p.takeAfterSpace(','):
		case p.take('}'):
			return members.close(start), nil
		default:
			return nil, p.syntaxError("expected a comma or a closing brace")
		}
	}
}

func (p *jsonParser) array(depth int) ([]JSON, *Error) {
	if p.takeAfterSpace(']') {
		return nil, nil
	}
	items := &p.memory.items
	start := len(items.open)
	for {
		var item JSON
		if err := p.value(&item, depth); err != nil {
			return nil, err
		}
		items.open = append(items.open, item)
		switch {
		case p.takeAfterSpace(','):
		case p.take(']'):
			return items.close(start), nil
		default:
			return nil, p.syntaxError("expected a comma or a closing bracket")
		}
	}
}

func (p *jsonParser) number() (string, *Error) {
	text := p.text[p.pos:]
	length, ok := numberLength(text)
	if p.pos += length; !ok {
		return "", p.syntaxError("expected a digit")
	}
	return text[:length], nil
}

// numberLength measures the number that starts text, or finds where it lacks a digit.
func numberLength(text string) (n int, ok bool) {
	take := func(c byte) bool {
		found := n < len(text) && text[n] == c
		if found {
			n++
		}
		return found
	}
	digits := func() bool {
		start := n
		for n < len(text) && text[n]-'0' <= 9 {
			n++
		}
		return n > start
	}
	take('-')
	ok = take('0') || digits()
	if ok && take('.') {
		ok = digits()
	}
	if ok && (take('e') || take('E')) {
		_ = take('+') || take('-')
		ok = digits()
	}
	return n, ok
}

// string reads from an opening quote. Without escapes the result is part of p.text.
func (p *jsonParser) string() (string, *Error) {
	p.pos++
	text := p.text[p.pos:]
	if length := plainLength(text); length < len(text) && text[length] == '"' {
		p.pos += length + 1
		return text[:length], nil
	}
	return p.escapedString()
}

// escapedString reads from after an opening quote.
func (p *jsonParser) escapedString() (string, *Error) {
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
	for i := range len(text) {
		if !isPlain[text[i]] {
			return i
		}
	}
	return len(text)
}

var isPlain = func() (table [256]bool) {
	for c := range table {
		table[c] = c >= ' ' && c != '"' && c != '\\'
	}
	return table
}()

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
