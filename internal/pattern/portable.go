package pattern

import (
	"fmt"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

// A Clause is an anchored expression that a value must match or, if Negated, must not.
type Clause struct {
	Source  string
	Negated bool
}

// Portable returns p for a JSON Schema, in the syntax that JavaScript under the u flag
// shares with RE2. A pattern that is not [Pattern.Linear] has no clauses.
//
// padding is an expression for what may stand around the value, or "". The clauses
// that are not negated then hold for every padded match, and perhaps for more.
func (p *Pattern) Portable(padding string) (clauses []Clause) {
	if !p.Linear() {
		return nil
	}
	w := portableWriter{start: "^" + padding, end: padding + "$", keepsBoundaries: padding == ""}
	lookaheads, rest := splitLookaheads(p.tree.root)
	for _, ahead := range lookaheads {
		if source, ok := w.write(ahead.subs[0], 1); ok {
			clauses = append(clauses, Clause{w.start + source, ahead.negated})
		}
	}
	if source, ok := w.write(rest, 1); ok {
		clauses = append(clauses, Clause{Source: w.start + source + w.end})
	}
	return clauses
}

// PortableItem is [Pattern.Portable] for one item of a list: a single expression
// without anchors, which matches all that p does, and perhaps more.
func (p *Pattern) PortableItem() (source string, ok bool) {
	_, rest := splitLookaheads(p.tree.root)
	return portableWriter{}.write(rest, 1)
}

// splitLookaheads returns the lookaheads that root starts with, and the rest without its outer anchors.
func splitLookaheads(root *node) (lookaheads []*node, rest *node) {
	terms := []*node{root}
	if root.op == opSequence {
		terms = root.subs
	}
	for ; len(terms) > 0 && (terms[0].op == opAhead || terms[0].op == opStart); terms = terms[1:] {
		if terms[0].op == opAhead {
			lookaheads = append(lookaheads, terms[0])
		}
	}
	if last := len(terms) - 1; last >= 0 && terms[last].op == opEnd {
		terms = terms[:last]
	}
	return lookaheads, list(opSequence, slices.Clone(terms)...)
}

type portableWriter struct {
	start, end      string // what the anchors become
	keepsBoundaries bool
}

// write returns n in a form that is safe beside another. times is the product of the counts around it.
func (w portableWriter) write(n *node, times int) (source string, ok bool) {
	switch n.op {
	case opSet:
		return portableSet(n.set), true
	case opStart:
		return w.start, true
	case opEnd:
		return w.end, true
	case opBoundary:
		if w.keepsBoundaries {
			return n.text, true
		}
		return "", true
	case opGroup, opAlias:
		return w.write(n.subs[0], times)
	case opRepeat:
		return w.repeat(n, times)
	case opSequence, opChoice:
		sources := make([]string, len(n.subs))
		for i, sub := range n.subs {
			if sources[i], ok = w.write(sub, times); !ok {
				return "", false
			}
		}
		if n.op == opChoice {
			return "(?:" + strings.Join(sources, "|") + ")", true
		}
		return strings.Join(sources, ""), true
	default:
		return "", false
	}
}

var quantifiers = map[[2]int]string{{0, 1}: "?", {0, unbounded}: "*", {1, unbounded}: "+"}

func (w portableWriter) repeat(n *node, times int) (string, bool) {
	if times *= max(n.min, n.max, 1); times > maxCount {
		return "", false
	}
	source, ok := w.write(n.subs[0], times)
	if n.subs[0].op != opSet {
		source = "(?:" + source + ")"
	}
	switch quantifier, short := quantifiers[[2]int{n.min, n.max}]; {
	case short:
		return source + quantifier, ok
	case n.min == n.max:
		return fmt.Sprintf("%s{%d}", source, n.min), ok
	}
	return source + count(n.min, n.max), ok
}

// portableSet writes the shorter of s and its complement.
func portableSet(s ucd.Set) string {
	surrogates := ucd.Set{{Lo: 0xD800, Hi: 0xDFFF}} // No value holds one, and no text can spell one.
	in, out := s.Subtract(surrogates), s.Complement().Subtract(surrogates)
	switch {
	case len(in) == 0:
		return `[^\s\S]`
	case len(out) == 0:
		return `[\s\S]`
	case len(in) == 1 && in[0].Lo == in[0].Hi:
		return portableChar(in[0].Lo, `^$\.*+?()[]{}|/`)
	case len(out) < len(in):
		return "[^" + portableRanges(out) + "]"
	}
	return "[" + portableRanges(in) + "]"
}

func portableRanges(s ucd.Set) string {
	const special = `^\[]-`
	var b strings.Builder
	for _, r := range s {
		if b.WriteString(portableChar(r.Lo, special)); r.Hi > r.Lo {
			b.WriteString("-" + portableChar(r.Hi, special))
		}
	}
	return b.String()
}

// portableChar writes what is above U+00FF as itself, as the two syntaxes share no escape for it.
func portableChar(c rune, special string) string {
	switch {
	case strings.ContainsRune(special, c):
		return `\` + string(c)
	case c < ' ' || 0x7F <= c && c <= 0xA0:
		return fmt.Sprintf(`\x%02X`, c)
	}
	return string(c)
}
