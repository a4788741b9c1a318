package pattern

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

// These bound the time and memory that Compile can take.
const (
	maxSource = 20_000  // bytes
	maxDepth  = 200     // groups or classes, one inside another
	maxCost   = 200_000 // ranges and string members over all classes; \p{L} has about 700
)

// The errors for those bounds. No other reading of a class is tried after one.
var (
	errTooLong  = fmt.Errorf("it is longer than %d bytes; check the value with a function instead", maxSource)
	errTooDeep  = fmt.Errorf("it nests more than %d deep; remove some brackets", maxDepth)
	errTooLarge = errors.New(`its classes are too large; use fewer \p{...}, or repeat one with a count`)
)

// parser reads JavaScript's grammar under the v flag, and the other spellings
// that have one evident meaning.
type parser struct {
	tree
	src   string
	pos   int
	flags flags
	depth int
	cost  int

	names      map[string][]int // group numbers by name
	live       []string         // names that may have captured by this point
	references []reference
	// doubtful is the last class that another dialect would end at a later "]".
	doubtful string
}

func parse(source string) (*tree, error) {
	if len(source) > maxSource {
		return nil, errTooLong
	}
	if !utf8.ValidString(source) {
		return nil, errors.New(`it is not valid UTF-8; write characters themselves, or as \u{e9}`)
	}
	p := parser{src: source, names: map[string][]int{}}
	root, err := p.disjunction()
	if err != nil {
		return nil, err
	}
	if p.eat(")") {
		return nil, p.fail(p.pos-1, `closes no group; write \) for the character`)
	}
	if err := p.resolveReferences(); err != nil {
		return nil, err
	}
	t := p.tree
	t.root = root
	return &t, nil
}

func (p *parser) rest() string       { return p.src[p.pos:] }
func (p *parser) done() bool         { return p.pos == len(p.src) }
func (p *parser) at(s string) bool   { return strings.HasPrefix(p.rest(), s) }
func (p *parser) since(i int) string { return p.src[i:p.pos] }

func (p *parser) eat(s string) bool {
	if !p.at(s) {
		return false
	}
	p.pos += len(s)
	return true
}

func (p *parser) next() rune {
	c, size := utf8.DecodeRuneInString(p.rest())
	p.pos += size
	return c
}

// run reads as many of chars as follow.
func (p *parser) run(chars string) string {
	start := p.pos
	p.pos = len(p.src) - len(strings.TrimLeft(p.rest(), chars))
	return p.since(start)
}

// fail reports a fault in what was read since start.
func (p *parser) fail(start int, format string, args ...any) error {
	return fmt.Errorf("`%s` at character %d %s",
		p.since(start), utf8.RuneCountInString(p.src[:start])+1, fmt.Sprintf(format, args...))
}

// respell returns text, noting that it stands in for what the source has.
func (p *parser) respell(text string) string {
	p.rewritten = true
	return text
}

func (p *parser) spend(cost int) error {
	if p.cost += cost; p.cost > maxCost {
		return errTooLarge
	}
	return nil
}

// anyCase widens s when case is being ignored.
func (p *parser) anyCase(s ucd.Set) ucd.Set {
	if p.flags&ignoreCase == 0 {
		return s
	}
	return ucd.CloseCase(s)
}

// disjunction reads alternatives up to a ")" or the end.
func (p *parser) disjunction() (*node, error) {
	outer, inherited := p.flags, len(p.live)
	var choices []*node
	var declared []string
	for more := true; more; more = p.eat("|") {
		carried := p.flags // Go's (?i) lasts into later alternatives
		n, err := p.alternative()
		if err != nil {
			return nil, err
		}
		choices = append(choices, scoped(outer, carried, n))
		declared = append(declared, p.live[inherited:]...)
		p.live = p.live[:inherited]
	}
	p.flags, p.live = outer, append(p.live, declared...)
	return list(opChoice, choices...), nil
}

func (p *parser) alternative() (*node, error) {
	if p.depth++; p.depth > maxDepth {
		return nil, errTooDeep
	}
	defer func() { p.depth-- }()

	var terms []*node
	for !p.done() && !p.at("|") && !p.at(")") {
		if before := p.flags; p.bareFlags() {
			after := p.flags
			n, err := p.alternative()
			if err != nil {
				return nil, err
			}
			terms = append(terms, scoped(before, after, n))
			break
		}
		var atoms []*node
		if p.eat(`\Q`) {
			atoms = p.quoted()
		} else {
			n, err := p.atom()
			if err != nil {
				return nil, err
			}
			atoms = []*node{n}
		}
		if last := len(atoms) - 1; last >= 0 {
			var err error
			if atoms[last], err = p.quantified(atoms[last]); err != nil {
				return nil, err
			}
		}
		terms = append(terms, atoms...)
	}
	return list(opSequence, terms...), nil
}

// quoted reads the rest of Go's \Q...\E.
func (p *parser) quoted() []*node {
	p.rewritten = true
	var chars []*node
	for !p.done() && !p.eat(`\E`) {
		c := p.next()
		chars = append(chars, p.literal(c, spell(c, false)))
	}
	return chars
}

func (p *parser) literal(c rune, text string) *node {
	return &node{op: opSet, set: p.anyCase(single(c)), text: text}
}

func (p *parser) atom() (*node, error) {
	start := p.pos
	if _, _, ok := p.quantifier(); ok {
		return nil, p.fail(start, `has nothing to repeat; write \%c for the character`, p.src[start])
	}
	c := p.next()
	switch c {
	case '(':
		return p.group(start)
	case '[':
		return p.class(start)
	case '\\':
		return p.atomEscape(start)
	case '^':
		return p.anchor("^", opStart, opBehind), nil
	case '$':
		return p.anchor("$", opEnd, opAhead), nil
	case '.':
		if p.flags&dotAll != 0 {
			return &node{op: opSet, set: everything(), text: "."}, nil
		}
		return &node{op: opSet, set: lineEnds().Complement(), text: "."}, nil
	case '{':
		if inside := p.run(decimal + ", "); strings.ContainsAny(inside, decimal) {
			p.eat("}")
			return nil, p.fail(start, `is not a count; write {2}, {2,} or {0,5} with no spaces, or \{ for the character`)
		}
		p.pos = start + 1
	case ']':
		if p.doubtful != "" {
			return nil, p.fail(start, "closes no class, since `%s` has ended; "+
				`write \[ and \] for brackets, and \- for a hyphen`, p.doubtful)
		}
	}
	if strings.ContainsRune("{}]"+lostInHTML, c) {
		return p.literal(c, p.respell(spell(c, false))), nil
	}
	return p.literal(c, string(c)), nil
}

// anchor returns ^ or $. Neither engine knows all of JavaScript's line ends, so
// under the m flag it becomes a lookaround.
func (p *parser) anchor(text string, edge, side op) *node {
	if p.flags&multiline == 0 {
		return &node{op: edge, text: text}
	}
	return wrap(opAlias, text, look(side, true, lineEnds().Complement()))
}

// quantified applies the quantifier that follows n, if one does.
func (p *parser) quantified(n *node) (*node, error) {
	start := p.pos
	least, most, ok := p.quantifier()
	if !ok {
		return n, nil
	}
	lazy := p.eat("?")
	switch {
	case n.isAssertion():
		return nil, p.fail(start, "repeats a position, not a character; remove it")
	case most != unbounded && most < least:
		return nil, p.fail(start, "has its numbers out of order; write {%d,%d}", most, least)
	}
	if _, _, ok := p.quantifier(); ok {
		return nil, p.fail(start, "is two quantifiers, and browsers have no possessive ones; keep one, or wrap the first in (?:...)")
	}
	return &node{op: opRepeat, subs: []*node{n}, text: p.since(start), min: least, max: most, lazy: lazy}, nil
}

func (n *node) isAssertion() bool {
	switch n.op {
	case opAhead, opBehind, opStart, opEnd, opBoundary:
		return true
	case opAlias:
		return n.text == "^" || n.text == "$" || n.text == `\b` || n.text == `\B`
	default:
		return false
	}
}

// quantifier reads *, +, ? or a count, and otherwise reads nothing.
func (p *parser) quantifier() (least, most int, ok bool) {
	start := p.pos
	switch p.next() {
	case '*':
		return 0, unbounded, true
	case '+':
		return 1, unbounded, true
	case '?':
		return 0, 1, true
	case '{':
		least, ok = p.number()
		most = least
		if p.eat(",") {
			var bounded bool
			if most, bounded = p.number(); !bounded {
				most = unbounded
			}
		}
		if ok && p.eat("}") {
			return least, most, true
		}
	}
	p.pos = start
	return 0, 0, false
}

// number reads decimal digits. It stops counting at a number that no value's
// length reaches, as browsers do.
func (p *parser) number() (int, bool) {
	text := p.run(decimal)
	n, _ := strconv.ParseInt(text, 10, 32) // out of range gives the largest
	return int(min(n, math.MaxInt32-1)), text != ""
}
