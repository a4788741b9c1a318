package pattern

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

const (
	decimal     = "0123456789"
	hexadecimal = decimal + "abcdefABCDEF"

	syntaxChars  = `^$\.*+?()[]{}|/`     // may be escaped anywhere
	classSyntax  = `()[]{}/-\|`          // must be escaped in a class
	classPunct   = "&-!#%,:;<=>@`~"      // may be escaped in a class only
	classDoubles = "&!#$%*+,.:;<=>?@^`~" // may not stand twice in a row in a class
	lostInHTML   = "\x00\r"              // an HTML parser replaces these in an attribute
)

func isDigit(c rune) bool  { return '0' <= c && c <= '9' }
func isLetter(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

// spell returns the plainest way to write c for a browser.
func spell(c rune, inClass bool) string {
	switch {
	case !unicode.IsPrint(c):
		return fmt.Sprintf(`\u{%X}`, c)
	case inClass && strings.ContainsRune(classSyntax+"^", c), !inClass && strings.ContainsRune(syntaxChars, c):
		return `\` + string(c)
	}
	return string(c)
}

// atomEscape reads what follows the backslash at start, outside a class.
func (p *parser) atomEscape(start int) (*node, error) {
	switch {
	case p.eat("b"), p.eat("B"):
		return p.boundary(p.since(start)), nil
	case p.eat("A"):
		return p.valueEdge(opStart, "^"), nil
	case p.eat("z"):
		return p.valueEdge(opEnd, "$"), nil
	case p.at("k<"), !p.done() && !p.at("0") && isDigit(rune(p.src[p.pos])):
		return p.backreference(start)
	case p.atClassEscape():
		c, err := p.classEscape(start)
		if err != nil {
			return nil, err
		}
		return p.classNode(c), nil
	}
	c, text, err := p.charEscape(start, false)
	if err != nil {
		return nil, err
	}
	return p.literal(c, text), nil
}

// valueEdge returns Go's \A or \z, which the m flag does not affect.
func (p *parser) valueEdge(edge op, text string) *node {
	return scoped(p.flags, p.flags&^multiline, &node{op: edge, text: p.respell(text)})
}

// boundary returns \b or \B. Ignoring case makes word characters of U+017F and
// U+212A, which takes lookaround to say.
func (p *parser) boundary(text string) *node {
	negated := text == `\B`
	if p.flags&ignoreCase == 0 {
		return &node{op: opBoundary, negated: negated, text: text}
	}
	word := ucd.CloseCase(wordChars())
	return wrap(opAlias, text, list(opChoice,
		list(opSequence, look(opBehind, false, word), look(opAhead, !negated, word)),
		list(opSequence, look(opBehind, true, word), look(opAhead, negated, word))))
}

// charEscape reads an escape for one character, after the backslash at start.
// It returns the character and a spelling that no neighbour can run into.
func (p *parser) charEscape(start int, inClass bool) (rune, string, error) {
	if p.done() {
		return 0, "", p.fail(start, `escapes nothing; write \\ for a backslash`)
	}
	c := p.next()
	if i := strings.IndexRune("btnvfr", c); i >= 0 { // outside a class, \b never gets here
		return '\b' + rune(i), p.since(start), nil
	}
	switch c {
	case '0':
		if p.run(decimal) == "" {
			return 0, `\x00`, nil
		}
	case 'c':
		if letter := p.next(); isLetter(letter) {
			return letter % 32, p.since(start), nil
		}
		return 0, "", p.fail(start, `is not a control character; write a letter after \c`)
	case 'x':
		if code, ok := p.hex(2); ok {
			return code, p.since(start), nil
		}
		if code, ok := p.bracedHex(); ok {
			return code, p.respell(fmt.Sprintf(`\u{%X}`, code)), nil
		}
		return 0, "", p.fail(start, `needs two hexadecimal digits; write \x61, or \u{1F600} for a longer code`)
	case 'u':
		code, ok := p.unicodeEscape()
		if !ok {
			return 0, "", p.fail(start, `needs a code point; write \u00E9 or \u{E9}, up to \u{10FFFF}`)
		}
		if utf16.IsSurrogate(code) {
			return code, spell(code, inClass), nil
		}
		return code, p.since(start), nil
	}
	switch {
	case isLetter(c), isDigit(c):
		return 0, "", p.fail(start, "is not an escape that browsers have here; %s", escapeFix(c))
	case strings.ContainsRune(syntaxChars, c), inClass && strings.ContainsRune(classPunct, c):
		return c, p.since(start), nil
	}
	return c, p.respell(spell(c, inClass)), nil
}

// escapeFix says what to write in place of a backslash and c.
func escapeFix(c rune) string {
	switch c {
	case 'Z':
		return "write $ for the end"
	case 'a':
		return `write \x07 for the bell`
	case 'e':
		return `write \x1B for escape`
	case 'h':
		return `write [\t\p{Zs}] for horizontal space`
	case 'k', 'g':
		return `write \k<name> or \1, outside a class`
	case 'q':
		return `write \q{...} inside a class`
	case 'Q', 'E':
		return "escape each character with a backslash"
	}
	if isDigit(c) {
		return `write a character's code in hexadecimal, as in \x61`
	}
	return `remove the backslash, or write \\ for a backslash`
}

// unicodeEscape reads what follows \u. Two escapes that make a surrogate pair
// are one character.
func (p *parser) unicodeEscape() (rune, bool) {
	lead, ok := p.hex(4)
	if !ok {
		return p.bracedHex()
	}
	afterLead := p.pos
	if p.eat(`\u`) {
		trail, _ := p.hex(4)
		if c := utf16.DecodeRune(lead, trail); c != unicode.ReplacementChar {
			return c, true
		}
	}
	p.pos = afterLead
	return lead, true
}

// hex reads exactly n hexadecimal digits, or nothing.
func (p *parser) hex(n int) (rune, bool) {
	if len(p.rest()) < n {
		return 0, false
	}
	code, err := strconv.ParseUint(p.rest()[:n], 16, 16)
	if err != nil {
		return 0, false
	}
	p.pos += n
	return rune(code), true
}

func (p *parser) bracedHex() (rune, bool) {
	if !p.eat("{") {
		return 0, false
	}
	code, err := strconv.ParseInt(p.run(hexadecimal), 16, 32)
	return rune(code), p.eat("}") && err == nil && code <= unicode.MaxRune
}

func (p *parser) atClassEscape() bool {
	return !p.done() && strings.IndexByte("dDsSwWpP", p.src[p.pos]) >= 0
}

// classEscape reads \d, \s, \w, \p or a capital of one, after the backslash.
func (p *parser) classEscape(start int) (class, error) {
	letter := p.next()
	negated := unicode.IsUpper(letter)
	var c class
	switch unicode.ToLower(letter) {
	case 'd':
		c.chars = digits()
	case 's':
		c.chars = whiteSpace()
	case 'w':
		c.chars = p.anyCase(wordChars())
	default:
		return p.property(start, negated)
	}
	if c.text = p.since(start); negated {
		c.chars = c.chars.Complement()
	}
	return c, nil
}

// property reads what follows \p or \P. Go's \pL, \p{^L} and \p{Greek} are respelled.
func (p *parser) property(start int, negated bool) (class, error) {
	var name string
	if p.eat("{") {
		negated = negated != p.eat("^")
		var closed bool
		if name, _, closed = strings.Cut(p.rest(), "}"); !closed {
			return class{}, p.fail(start, "is never closed; add } after the property's name")
		}
		p.pos += len(name) + 1
	} else {
		name = string(p.next())
	}
	prop, ok := ucd.Lookup(name)
	if !ok {
		if err := p.spend(respellCost); err != nil {
			return class{}, err
		}
		if name, ok = ucd.Respell(name); !ok {
			return class{}, p.fail(start, `is not a property that browsers have; write one such as \p{L}, \p{Script=Greek} or \p{Emoji}`)
		}
		prop, _ = ucd.Lookup(name)
	}

	c := class{chars: p.anyCase(prop.Chars), text: `\p{` + name + `}`, mayHoldStrings: len(prop.Strings) > 0}
	cost := len(prop.Chars)
	for _, s := range prop.Strings {
		p.addString(&c, []rune(s))
		cost += len(c.strings[len(c.strings)-1])
	}
	if negated {
		if c.mayHoldStrings {
			return class{}, p.fail(start, `negates a property of strings; write (?!\p{%s}). instead`, name)
		}
		c.chars, c.text = c.chars.Complement(), `\P{`+name+`}`
	}
	if name == "ASCII" && p.flags&ignoreCase != 0 {
		// Chromium leaves out the other cases of this one property, against the standard.
		if c.text = `[\x00-\x7F]`; negated {
			c.text = `[^\x00-\x7F]`
		}
	}
	if c.text != p.since(start) {
		p.rewritten = true
	}
	return c, p.spend(cost)
}

// respellCost stands for the search through every property's name.
const respellCost = 500
