package pattern

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/pattern/ucd"
)

const (
	maxCount   = 1000    // package regexp's limit on the product of nested counts
	maxProgram = 100_000 // instructions, once counts are written out
	maxText    = 1 << 21 // bytes of regexp syntax
	maxLeading = 16      // lookaheads taken as conditions of their own
)

// matcher is a *table or a *regexp.Regexp.
type matcher interface{ MatchString(string) bool }

// condition is an expression that a value must match or, if negated, must not.
type condition struct {
	matcher
	negated bool
}

// compileLinear returns conditions that together mean root, or nil if root
// needs backtracking. A lookahead at the very start, as password patterns have,
// is just one more condition on the value.
func compileLinear(root *node) []condition {
	terms := []*node{root}
	if root.op == opSequence {
		terms = root.subs
	}
	var parts []*node
	for len(terms) > 0 && len(parts) < maxLeading && (terms[0].op == opAhead || terms[0].op == opStart) {
		if terms[0].op == opAhead {
			parts = append(parts, terms[0])
		}
		terms = terms[1:]
	}
	whole := list(opSequence, append(slices.Clone(terms), &node{op: opEnd})...)
	parts = append(parts, wrap(opAhead, "", whole))

	conditions := make([]condition, len(parts))
	var all re2
	for i, part := range parts {
		e, ok := toRE2(part.subs[0])
		if !ok || !all.grow(e, 1) {
			return nil
		}
		m, err := compileRE2("^" + e.text)
		if err != nil { // nested too deep for package regexp
			return nil
		}
		conditions[i] = condition{m, part.negated}
	}
	return conditions
}

func compileRE2(expr string) (matcher, error) {
	if t := newTable(expr); t != nil {
		return t, nil
	}
	return regexp.Compile(expr)
}

// re2 is an expression in package regexp's syntax, safe to put beside another.
type re2 struct {
	text  string
	count int // the greatest product of nested counts
	size  int // about how many instructions it takes
	bytes int // about how long text is, or will be
}

// grow accounts for more copies of sub, and reports whether e stays in bounds.
func (e *re2) grow(sub re2, copies int) bool {
	if copies > (maxProgram-e.size)/(sub.size+1) {
		return false
	}
	e.size += copies * (sub.size + 1)
	e.bytes += len(sub.text)
	e.count = max(e.count, sub.count)
	return e.bytes <= maxText
}

// toRE2 translates n, unless it needs backtracking or is too large.
func toRE2(n *node) (re2, bool) {
	switch n.op {
	case opSet:
		return re2{text: engineSet(n.set, `\x{%X}`), count: 1}, true
	case opStart:
		return re2{text: "^", count: 1}, true
	case opEnd:
		return re2{text: "$", count: 1}, true
	case opBoundary:
		return re2{text: n.text, count: 1}, true
	case opGroup, opAlias:
		return toRE2(n.subs[0])
	case opRepeat:
		sub, ok := toRE2(n.subs[0])
		if !ok {
			return re2{}, false
		}
		return repeatRE2(sub, n.min, n.max)
	case opSequence, opChoice:
		e := re2{count: 1}
		texts := make([]string, len(n.subs))
		for i := range n.subs {
			sub, ok := toRE2(n.subs[i])
			if !ok || !e.grow(sub, 1) {
				return re2{}, false
			}
			texts[i] = sub.text
		}
		if n.op == opChoice {
			e.text = "(?:" + strings.Join(texts, "|") + ")"
		} else {
			e.text = strings.Join(texts, "")
		}
		return e, true
	default:
		return re2{}, false
	}
}

// repeatRE2 repeats sub, in several steps when one count would pass maxCount.
func repeatRE2(sub re2, least, most int) (re2, bool) {
	var e re2
	times, step := max(least, most, 1), maxCount/sub.count
	if !e.grow(sub, times) || 2*((times-1)/step) > maxText/(len(sub.text)+1) {
		return re2{}, false
	}
	e.count = sub.count * min(times, step)

	var b strings.Builder
	for least > step || least > 0 && most > step {
		n := min(least, step)
		fmt.Fprintf(&b, "(?:%s){%d}", sub.text, n)
		if least -= n; most != unbounded {
			most -= n
		}
	}
	// Either fewer than a step, or a step and then the rest: with only one way to
	// match, few states are live at once.
	open := 0
	for ; most > step; most, open = most-step, open+1 {
		fmt.Fprintf(&b, "(?:(?:%[1]s){0,%d}|(?:%[1]s){%[3]d}", sub.text, step-1, step)
	}
	b.WriteString("(?:" + sub.text + ")" + count(least, most) + strings.Repeat(")", open))
	e.text = b.String()
	return e, true
}

func count(least, most int) string {
	if most == unbounded {
		return fmt.Sprintf("{%d,}", least)
	}
	return fmt.Sprintf("{%d,%d}", least, most)
}

// engineSet spells s as a class, given the engine's format for a code point.
func engineSet(s ucd.Set, format string) string {
	// No value holds a surrogate, and package regexp takes a lone one for U+FFFD.
	s = s.Subtract(ucd.Set{{Lo: 0xD800, Hi: 0xDFFF}})
	b := []byte("[")
	if len(s) == 0 {
		b, s = append(b, '^'), everything()
	}
	for _, r := range s {
		if b = fmt.Appendf(b, format, r.Lo); r.Hi > r.Lo {
			b = fmt.Appendf(append(b, '-'), format, r.Hi)
		}
	}
	return string(append(b, ']'))
}
