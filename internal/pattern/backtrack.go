package pattern

import (
	"fmt"
	"strings"
	"time"

	"github.com/dlclark/regexp2/v2"
)

// maxBacktrack bounds one match's stack, in machine words.
const maxBacktrack = 1 << 20

// backtracker runs what package regexp cannot.
type backtracker struct{ re *regexp2.Regexp }

func compileBacktracker(t *tree) (*backtracker, error) {
	w := backtrackWriter{numbers: map[int]int{}}
	for group := 1; group <= t.groups; group++ {
		if t.referenced[group] {
			w.numbers[group] = len(w.numbers) + 1
		}
	}
	w.enclose("^(?:", t.root, ")$")
	re, err := regexp2.Compile(w.String(), regexp2.ECMAScript|regexp2.Unicode,
		regexp2.OptionMaxBacktrackingStackSize(maxBacktrack))
	if err != nil {
		return nil, fmt.Errorf("the server cannot run it, so simplify it: %w", err)
	}
	return &backtracker{re}, nil
}

func (b *backtracker) match(s string, limit time.Duration) (bool, error) {
	// The limit is a field, so each match sets it on a copy. Copies share the
	// program and its pool of runners. The cap keeps regexp2's sum from overflowing.
	re := *b.re
	re.MatchTimeout = min(max(limit, 0), 24*time.Hour)
	ok, err := re.MatchString(s)
	if err != nil {
		return false, ErrTimeout
	}
	return ok, nil
}

// backtrackWriter writes a tree for regexp2's ECMAScript mode, which has
// JavaScript's rules for unset groups, groups in repeats, and empty repeats.
type backtrackWriter struct {
	strings.Builder
	numbers map[int]int // new numbers for the groups that need to capture
}

func (w *backtrackWriter) node(n *node) {
	switch n.op {
	case opSet:
		w.WriteString(engineSet(n.set, `\u{%X}`))
	case opSequence, opChoice:
		for i, sub := range n.subs {
			if i > 0 && n.op == opChoice {
				w.WriteString("|")
			}
			w.node(sub)
		}
	case opRepeat:
		if w.enclose("(?:", n.subs[0], ")"+count(n.min, n.max)); n.lazy {
			w.WriteString("?")
		}
	case opGroup, opAlias:
		if w.numbers[n.index] != 0 {
			w.enclose("(", n.subs[0], ")")
		} else {
			w.enclose("(?:", n.subs[0], ")")
		}
	case opAhead, opBehind:
		opening, sense := "(?", "="
		if n.op == opBehind {
			opening = "(?<"
		}
		if n.negated {
			sense = "!"
		}
		w.enclose(opening+sense, n.subs[0], ")")
	case opReference:
		text := numberedReference(n, func(group int) int { return w.numbers[group] })
		if n.fold {
			text = "(?i:" + text + ")"
		}
		w.WriteString(text)
	case opStart, opEnd, opBoundary:
		w.WriteString(n.text)
	}
}

func (w *backtrackWriter) enclose(before string, n *node, after string) {
	w.WriteString(before)
	w.node(n)
	w.WriteString(after)
}
