package pattern

import (
	"slices"
	"strings"
	"sync"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

// flags are the modifiers in force, one bit for each of flagLetters.
type flags uint8

const (
	ignoreCase flags = 1 << iota
	multiline
	dotAll

	flagLetters = "ims"
)

func (f flags) String() string {
	var letters []byte
	for i := range len(flagLetters) {
		if f&(1<<i) != 0 {
			letters = append(letters, flagLetters[i])
		}
	}
	return string(letters)
}

// scoped wraps n in the group that turns the outer flags into the inner ones.
func scoped(outer, inner flags, n *node) *node {
	if outer == inner {
		return n
	}
	change := (inner &^ outer).String() + "-" + (outer &^ inner).String()
	return wrap(opGroup, "(?"+strings.TrimSuffix(change, "-")+":", n)
}

// modifiers reads letters such as "i-s" and then end, and applies them. When
// something else follows, it reads nothing.
func (p *parser) modifiers(end string) bool {
	start := p.pos
	on, off := p.run(flagLetters), ""
	if p.eat("-") {
		off = p.run(flagLetters)
	}
	changed, valid := p.flags, on+off != ""
	for i, letter := range flagLetters {
		switch {
		case strings.Count(on+off, string(letter)) > 1:
			valid = false
		case strings.ContainsRune(on, letter):
			changed |= 1 << i
		case strings.ContainsRune(off, letter):
			changed &^= 1 << i
		}
	}
	if !valid || !p.eat(end) {
		p.pos = start
		return false
	}
	p.flags = changed
	return true
}

// bareFlags reads and applies Go's (?i), if that is next.
func (p *parser) bareFlags() bool {
	start := p.pos
	if p.eat("(?") && p.modifiers(")") {
		p.rewritten = true
		return true
	}
	p.pos = start
	return false
}

// group reads what follows the "(" at start.
func (p *parser) group(start int) (*node, error) {
	outer := p.flags
	n, err := p.groupOpening(start)
	if err != nil {
		return nil, err
	}
	opened := p.pos
	body, err := p.disjunction()
	if err != nil {
		return nil, err
	}
	if !p.eat(")") {
		p.pos = opened
		return nil, p.fail(start, `is never closed; add ), or write \( for the character`)
	}
	p.flags, n.subs = outer, []*node{body}
	return n, nil
}

func (p *parser) groupOpening(start int) (*node, error) {
	n := &node{op: opGroup}
	switch {
	case !p.eat("?"):
		p.groups++
		n.index = p.groups
	case p.eat(":"), p.modifiers(":"):
	case p.eat("="), p.eat("!"):
		n.op, n.negated = opAhead, p.src[p.pos-1] == '!'
	case p.eat("<="), p.eat("<!"):
		n.op, n.negated = opBehind, p.src[p.pos-1] == '!'
	case p.eat("<"), p.eat("P<"):
		return p.namedGroup(start)
	case p.eat("#"):
		return nil, p.fail(start, "starts a comment, which browsers do not have; remove it")
	case p.eat(">"):
		return nil, p.fail(start, "starts an atomic group, which browsers do not have; write (?:")
	case p.eat("'"):
		return nil, p.fail(start, "is not how browsers name a group; write (?<name>...)")
	case p.eat("P="):
		return nil, p.fail(start, `is not how browsers refer to a group; write \k<name>`)
	default:
		p.run(flagLetters + "-")
		p.next()
		return nil, p.fail(start, "is not a group that browsers have; write (?:...), or the flags i, m and s once each, as in (?i:...)")
	}
	n.text = p.since(start)
	return n, nil
}

func (p *parser) namedGroup(start int) (*node, error) {
	name, err := p.groupName(start)
	if err != nil {
		return nil, err
	}
	if slices.Contains(p.live, name) {
		return nil, p.fail(start, "repeats a name within one alternative; rename one of the groups")
	}
	p.groups++
	p.live = append(p.live, name)
	p.names[name] = append(p.names[name], p.groups)
	if p.src[start+2] == 'P' {
		p.rewritten = true
	}
	return &node{op: opGroup, index: p.groups, text: "(?<" + name + ">"}, nil
}

// groupName reads a JavaScript identifier and the ">" after it.
func (p *parser) groupName(start int) (string, error) {
	var name []rune
	for len(name) == 0 || !p.eat(">") {
		c, ok := p.next(), true
		if c == '\\' && p.eat("u") {
			c, ok = p.unicodeEscape()
		}
		if !ok || !inIdentifier(c, len(name) == 0) {
			return "", p.fail(start, "is not a group name; write a letter, then letters, digits or _, then >")
		}
		name = append(name, c)
	}
	return string(name), nil
}

var identifierSets = sync.OnceValues(func() (first, later ucd.Set) {
	start, _ := ucd.Lookup("ID_Start")
	rest, _ := ucd.Lookup("ID_Continue")
	return start.Chars, rest.Chars
})

func inIdentifier(c rune, first bool) bool {
	if c < 0x80 {
		return c == '$' || c == '_' || isLetter(c) || !first && isDigit(c)
	}
	start, later := identifierSets()
	return start.Contains(c) || !first && later.Contains(c)
}

// reference is a backreference that waits for all groups to be known, since it
// may come before its own.
type reference struct {
	node       *node
	start, end int
	name       string
	number     int // when name is ""
}

// backreference reads what follows the backslash of \1 or \k<name>.
func (p *parser) backreference(start int) (*node, error) {
	r := reference{start: start}
	if p.eat("k<") {
		var err error
		if r.name, err = p.groupName(start); err != nil {
			return nil, err
		}
	} else {
		r.number, _ = p.number()
	}
	r.end = p.pos
	r.node = &node{op: opReference, text: p.since(start), fold: p.flags&ignoreCase != 0}
	p.references = append(p.references, r)
	return r.node, nil
}

func (p *parser) resolveReferences() error {
	p.referenced = map[int]bool{}
	for _, r := range p.references {
		p.pos = r.end
		switch {
		case r.name != "":
			if r.node.targets = p.names[r.name]; r.node.targets == nil {
				return p.fail(r.start, "refers to no group; name one with (?<%s>...)", r.name)
			}
		case r.number > p.groups:
			return p.fail(r.start, `refers to no group; add the group, or write a character's code in hexadecimal, as in \x61`)
		default:
			r.node.targets = []int{r.number}
		}
		if err := p.spend(len(r.node.targets)); err != nil {
			return err
		}
		for _, group := range r.node.targets {
			p.referenced[group] = true
		}
	}
	return nil
}
