package pattern

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

// class is a character class or one operand of it. When case is ignored, chars
// holds every case of its members and strings are folded, so set operations
// need no further care.
type class struct {
	chars   ucd.Set
	strings [][]rune // members that are not one code point long
	text    string   // the browser's spelling

	// mayHoldStrings goes by syntax alone, as the rule against negating does.
	mayHoldStrings bool
	isChar         bool // whether it is just char, and so can bound a range
	char           rune
}

// class reads what follows the "[" at start: by the v flag's rules if they
// allow it, and otherwise by the everyday ones.
func (p *parser) class(start int) (*node, error) {
	rewritten := p.rewritten
	c, err := p.setClass(start)
	if errors.Is(err, errNotSetSyntax) {
		p.pos, p.rewritten = start+1, rewritten
		c, err = p.everydayClass(start)
	}
	if err != nil {
		return nil, err
	}
	if c.text == "[]" || c.text == "[^]" {
		p.doubtful = c.text
	}
	return p.classNode(c), nil
}

// errNotSetSyntax stops setClass at something that everydayClass may accept,
// and otherwise explains.
var errNotSetSyntax = errors.New("not a class under the v flag")

// setClass reads what follows the "[" at start by the v flag's rules.
func (p *parser) setClass(start int) (class, error) {
	if p.depth++; p.depth > maxDepth {
		return class{}, errTooDeep
	}
	defer func() { p.depth-- }()

	negated := p.eat("^")
	var items []class
	operator := ""
	for !p.eat("]") {
		if len(items) == 1 && (p.at("--") || p.at("&&")) {
			operator = p.rest()[:2]
		}
		if operator != "" && (!p.eat(operator) || operator == "&&" && p.at("&")) {
			return class{}, errNotSetSyntax
		}
		itemStart := p.pos
		item, err := p.setOperand()
		if err != nil {
			return class{}, err
		}
		if item.isChar && operator == "" && !p.at("--") && p.eat("-") {
			last, err := p.setOperand()
			if err != nil {
				return class{}, err
			}
			if !last.isChar || p.at("--") || p.at("&&") {
				return class{}, errNotSetSyntax
			}
			if item, err = p.charRange(itemStart, item, last); err != nil {
				return class{}, err
			}
		}
		items = append(items, item)
	}
	return p.combine(start, negated, operator, items)
}

func (p *parser) setOperand() (class, error) {
	start := p.pos
	if err := p.refusePOSIX(); err != nil {
		return class{}, err
	}
	switch {
	case p.eat("["):
		return p.setClass(start)
	case p.done(), p.atReserved():
		return class{}, errNotSetSyntax
	}
	return p.member()
}

// atReserved reports whether the v flag forbids the next character in a class.
func (p *parser) atReserved() bool {
	c := p.src[p.pos]
	return c != '\\' && strings.IndexByte(classSyntax, c) >= 0 ||
		strings.IndexByte(classDoubles, c) >= 0 && p.at(string([]byte{c, c}))
}

// member reads one character or escape in a class.
func (p *parser) member() (class, error) {
	start := p.pos
	if p.eat(`\q{`) {
		return p.stringLiterals(start)
	}
	if p.eat(`\`) && p.atClassEscape() {
		return p.classEscape(start)
	}
	p.pos = start
	c, text, err := p.classChar()
	return class{chars: p.anyCase(single(c)), text: text, isChar: true, char: c}, err
}

func (p *parser) classChar() (rune, string, error) {
	start := p.pos
	switch c := p.next(); {
	case c == '\\':
		return p.charEscape(start, true)
	case strings.ContainsRune(classSyntax+lostInHTML, c):
		return c, p.respell(spell(c, true)), nil
	default:
		return c, string(c), nil
	}
}

// stringLiterals reads the rest of \q{ab|c}.
func (p *parser) stringLiterals(start int) (class, error) {
	var c class
	var chars []ucd.Range
	text := []byte(`\q{`)
	for more := true; more; more = p.eat("|") {
		var s []rune
		for !p.done() && !p.at("|") && !p.at("}") {
			if p.atReserved() {
				p.rewritten = true
			}
			char, spelled, err := p.classChar()
			if err != nil {
				return class{}, err
			}
			s, text = append(s, char), appendMember(text, spelled)
		}
		if text = append(text, '|'); len(s) == 1 {
			chars = append(chars, single(s[0])...)
		} else {
			p.addString(&c, s)
		}
	}
	if !p.eat("}") {
		return class{}, p.fail(start, "is never closed; add }")
	}
	text[len(text)-1] = '}'
	c.chars, c.text = p.anyCase(ucd.NewSet(chars...)), string(text)
	if p.flags&ignoreCase != 0 && len(chars) > 0 {
		// Chromium matches a lone character of \q{} in one case only, against the
		// standard. Beside it, the character matches in every case.
		text = append([]byte("["), text...)
		for _, r := range chars {
			text = appendMember(text, spell(r.Lo, true))
		}
		c.text = p.respell(string(text) + "]")
	}
	return c, nil
}

// appendMember appends a member's spelling to a class's, escaping it where it
// would make a reserved pair such as "&&".
func appendMember(text []byte, member string) []byte {
	if last := text[len(text)-1]; member[0] == last && strings.IndexByte(classDoubles, last) >= 0 {
		text = append(text, '\\')
	}
	return append(text, member...)
}

// addString adds s, which it keeps and may change, to c.
func (p *parser) addString(c *class, s []rune) {
	if p.flags&ignoreCase != 0 {
		for i := range s {
			s[i] = ucd.Fold(s[i])
		}
	}
	c.strings, c.mayHoldStrings = append(c.strings, s), true
}

func (p *parser) charRange(start int, first, last class) (class, error) {
	if first.char > last.char {
		return class{}, p.fail(start, `is a range out of order; write %s-%s, or \- for a hyphen`, last.text, first.text)
	}
	return class{chars: p.anyCase(ucd.Set{{Lo: first.char, Hi: last.char}}), text: first.text + "-" + last.text}, nil
}

// combine makes the class that began at start from its items, joined by "--",
// by "&&" or, for a union, by nothing.
func (p *parser) combine(start int, negated bool, operator string, items []class) (class, error) {
	var c class
	text := []byte("[")
	if negated {
		text = append(text, '^')
	}
	for i, item := range items {
		if i > 0 {
			text = append(text, operator...)
		}
		text = appendMember(text, item.text)
		cost := len(item.chars) + len(item.strings)
		if i == 0 || operator == "" {
			c.chars, c.strings = append(c.chars, item.chars...), append(c.strings, item.strings...)
			c.mayHoldStrings = c.mayHoldStrings || item.mayHoldStrings
		} else {
			cost += len(c.chars) + len(c.strings)
			c.narrow(item, operator == "&&")
		}
		if err := p.spend(cost); err != nil {
			return class{}, err
		}
	}
	c.chars, c.text = ucd.NewSet(c.chars...), string(append(text, ']'))
	if negated {
		if c.mayHoldStrings {
			return class{}, p.fail(start, "negates a class of strings; remove the ^ and write (?![...]). instead")
		}
		c.chars = c.chars.Complement()
	}
	return c, nil
}

// narrow keeps the members of c that are in other, or those that are not.
func (c *class) narrow(other class, keepShared bool) {
	if keepShared {
		c.chars = c.chars.Intersect(other.chars)
		c.mayHoldStrings = c.mayHoldStrings && other.mayHoldStrings
	} else {
		c.chars = c.chars.Subtract(other.chars)
	}
	sorted := slices.SortedFunc(slices.Values(other.strings), longestFirst)
	c.strings = slices.DeleteFunc(c.strings, func(s []rune) bool {
		_, shared := slices.BinarySearchFunc(sorted, s, longestFirst)
		return shared != keepShared
	})
}

func longestFirst(a, b []rune) int { return cmp.Or(len(b)-len(a), slices.Compare(a, b)) }

// classNode returns the node that matches a member of c, longest first.
func (p *parser) classNode(c class) *node {
	if len(c.strings) == 0 {
		return &node{op: opSet, set: c.chars, text: c.text}
	}
	slices.SortFunc(c.strings, longestFirst)
	var choices, empty []*node
	for _, s := range slices.CompactFunc(c.strings, slices.Equal) {
		chars := make([]*node, len(s))
		for i, char := range s {
			chars[i] = setNode(p.anyCase(single(char)))
		}
		if len(s) == 0 {
			empty = []*node{list(opSequence)}
		} else {
			choices = append(choices, list(opSequence, chars...))
		}
	}
	choices = append(choices, setNode(c.chars))
	return wrap(opAlias, c.text, list(opChoice, append(choices, empty...)...))
}
