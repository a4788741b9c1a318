package pattern

import (
	"slices"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

// tree is a parsed pattern.
type tree struct {
	root       *node
	groups     int          // how many groups capture
	referenced map[int]bool // the groups that a backreference reads
	rewritten  bool         // whether browsers need another spelling than the source
}

type op uint8

const (
	opSet       op = iota // one code point of set
	opSequence            // each of subs in turn
	opChoice              // one of subs, tried in order
	opRepeat              // subs[0], from min to max times
	opGroup               // subs[0], captured when index is not 0
	opAlias               // subs[0], which is what the class or assertion in text stands for
	opAhead               // lookahead for subs[0]
	opBehind              // lookbehind for subs[0]
	opStart               // the start of the value
	opEnd                 // the end of the value
	opBoundary            // an edge of an ASCII word
	opReference           // what the groups in targets captured
)

// unbounded is the max of a repeat that has none.
const unbounded = -1

// node is one construct. Flags are already applied to it.
type node struct {
	op   op
	subs []*node
	// text is the browser's spelling: all of a leaf or alias, the opening of a
	// group or lookaround, the quantifier of a repeat.
	text string

	set      ucd.Set
	min, max int
	index    int
	targets  []int // several when groups share a name; at most one is set at a time
	lazy     bool  // opRepeat
	negated  bool  // opAhead, opBehind, opBoundary
	fold     bool  // opReference
}

func setNode(s ucd.Set) *node { return &node{op: opSet, set: s} }

func wrap(o op, text string, sub *node) *node {
	return &node{op: o, text: text, subs: []*node{sub}}
}

// list returns a sequence or choice of subs, or the only one.
func list(o op, subs ...*node) *node {
	if len(subs) == 1 {
		return subs[0]
	}
	return &node{op: o, subs: subs}
}

// look returns a lookaround for one code point of s.
func look(o op, negated bool, s ucd.Set) *node {
	return &node{op: o, negated: negated, subs: []*node{setNode(s)}}
}

func single(c rune) ucd.Set { return ucd.Set{{Lo: c, Hi: c}} }

// spans returns the set whose ranges are given as pairs of first and last.
func spans(pairs string) ucd.Set {
	var ranges []ucd.Range
	for pair := range slices.Chunk([]rune(pairs), 2) {
		ranges = append(ranges, ucd.Range{Lo: pair[0], Hi: pair[1]})
	}
	return ucd.NewSet(ranges...)
}

func everything() ucd.Set { return ucd.Set{}.Complement() }
func digits() ucd.Set     { return spans("09") }
func wordChars() ucd.Set  { return spans("09AZ__az") }
func lineEnds() ucd.Set   { return spans("\n\n\r\r\u2028\u2029") }

func whiteSpace() ucd.Set {
	return spans("\t\r  \u00a0\u00a0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff")
}
