// Package pattern makes one regular expression mean the same in an input's
// pattern attribute and on the server.
//
// A browser reads the attribute as JavaScript under the v flag, matches it
// against the whole value, and silently ignores it when it does not compile.
// [Compile] reads that grammar. It also reads everyday spellings that the flag
// rejects, such as [\w.-], and Go's, such as (?i) and \z; [Pattern.HTML] gives
// them back in a form that browsers enforce. What could mean two things is
// refused, with the fix.
//
// Parsing resolves every class, property and flag into plain sets of code
// points, so no engine's own idea of \s or of case is involved. The tree then
// runs on the first of these that can take it:
//
//   - a table of states, for small patterns;
//   - package regexp, also in linear time;
//   - regexp2, which backtracks and so runs under a time limit.
package pattern

import (
	"errors"
	"strings"
	"time"
)

// ErrTimeout reports that a backtracking match ran out of time, or of the
// memory allowed for backtracking, before it reached a verdict.
var ErrTimeout = errors.New("the pattern took too long to match")

// Pattern is a compiled pattern. It is immutable and safe for concurrent use.
type Pattern struct {
	html   string
	tree   *tree
	linear []condition  // all must hold
	slow   *backtracker // set when linear is not
}

// Compile reads a pattern. Its error says what is wrong and how to fix it, and
// leaves naming the pattern to the caller.
func Compile(source string) (*Pattern, error) {
	t, err := parse(source)
	if err != nil {
		return nil, err
	}
	p := &Pattern{html: source, tree: t}
	if t.rewritten {
		var w htmlWriter
		w.node(t.root)
		p.html = w.String()
	}
	if p.linear = compileLinear(t.root); p.linear == nil {
		if p.slow, err = compileBacktracker(t); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// HTML returns the value for a pattern attribute, not yet escaped for HTML. It
// is the source itself when browsers enforce that as written.
func (p *Pattern) HTML() string { return p.html }

// Linear reports whether matching takes time linear in the value's length, and
// so never fails. It is false for backreferences, lookbehind, lookahead other
// than at the very start, anchors under (?m:), \b under (?i:), and counts too
// large to write out.
func (p *Pattern) Linear() bool { return p.slow == nil }

// Match reports whether all of s matches. Invalid UTF-8 reads as U+FFFD.
//
// The limit applies only when p is not linear, and the only error is
// [ErrTimeout]. The limit is kept by regexp2's clock, which ticks every 100 ms,
// so a match may overrun by 200 ms. The clock is one goroutine for the whole
// process, and ends about a second after the last limit has passed.
func (p *Pattern) Match(s string, limit time.Duration) (bool, error) {
	if p.slow != nil {
		return p.slow.match(s, limit)
	}
	for _, c := range p.linear {
		if c.MatchString(s) == c.negated {
			return false, nil
		}
	}
	return true, nil
}

// JoinHTML returns one pattern attribute that holds only when all of ps do. For
// no patterns it returns "", and the attribute must then be left out: an empty
// one refuses every value.
func JoinHTML(ps ...*Pattern) string {
	if len(ps) == 1 {
		return ps[0].html
	}
	var joined strings.Builder
	groups := 0
	for i, p := range ps {
		w := htmlWriter{renumber: true, offset: groups}
		w.node(p.tree.root)
		groups += p.tree.groups
		if i < len(ps)-1 {
			joined.WriteString("(?=(?:" + w.String() + ")$)")
		} else {
			joined.WriteString("(?:" + w.String() + ")")
		}
	}
	return joined.String()
}
