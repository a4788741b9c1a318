package pattern

import (
	"strconv"
	"strings"
)

// htmlWriter writes a tree for a browser, keeping the author's spelling wherever
// the v flag allows it.
type htmlWriter struct {
	strings.Builder
	// renumber makes room for offset groups before the tree's own, and drops
	// group names, which could clash with theirs.
	renumber bool
	offset   int

	afterReference bool
}

func (w *htmlWriter) node(n *node) {
	switch n.op {
	case opSequence, opChoice:
		for i, sub := range n.subs {
			if i > 0 && n.op == opChoice {
				w.write("|")
			}
			w.node(sub)
		}
	case opRepeat:
		w.node(n.subs[0])
		w.write(n.text)
	case opGroup, opAhead, opBehind:
		if w.renumber && n.index != 0 {
			w.write("(")
		} else {
			w.write(n.text)
		}
		w.node(n.subs[0])
		w.write(")")
	case opReference:
		if w.renumber {
			w.write(numberedReference(n, func(group int) int { return group + w.offset }))
		} else {
			w.write(n.text)
			w.afterReference = true
		}
	default:
		w.write(n.text)
	}
}

func (w *htmlWriter) write(text string) {
	if w.afterReference && isDigit(rune(text[0])) {
		w.WriteString("(?:)") // or the digit would join the group's number
	}
	w.afterReference = false
	w.WriteString(text)
}

// numberedReference spells a backreference by number. Of groups that share a
// name at most one is set, and the others match nothing, so all are listed.
func numberedReference(n *node, number func(group int) int) string {
	var b strings.Builder
	for _, group := range n.targets {
		b.WriteString(`\` + strconv.Itoa(number(group)))
	}
	return "(?:" + b.String() + ")"
}
