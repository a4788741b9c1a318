package form

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// byContent matches the rows of markup or clients that send no origin.
func (m matcher) byContent() {
	unmarked := func(r *record) bool { return r.stored == nil && !r.cells[m.row.origin.cell].is(present) }
	if !slices.ContainsFunc(m.posted, unmarked) {
		return
	}
	compared := m.compared()
	sent, sentAt := contents(m.posted, compared, sentText)
	shown, shownAt := contents(m.stored, compared, m.shownText)
	twin := func(i int) (j int, ok bool) { // The stored row that alone looks like posted row i, and like no other.
		if fits := shownAt[sent[i]]; len(fits) == 1 && len(sentAt[sent[i]]) == 1 {
			return fits[0], true
		}
		return 0, false
	}
	// With as many rows as before, one that looks like its neighbour may just have been edited, unless all have a twin.
	sameCount, allTwins, moved := len(m.posted) == len(m.stored), true, false
	for i := range m.posted {
		j, ok := twin(i)
		allTwins, moved = allTwins && ok, moved || ok && j != i
	}
	for i, r := range m.posted {
		j, ok := twin(i)
		if sameCount && !allTwins {
			j, ok = i, m.row.whole && !moved || sent[i] == shown[i]
		}
		if ok && sent[i] != "" && unmarked(r) && !m.claimed[j] && !m.contradicts(r, m.stored[j]) {
			m.claim(r, j)
		}
	}
}

// contradicts reports whether posted holds another value than stored for a read-only field.
func (m matcher) contradicts(posted, stored *record) bool {
	return slices.ContainsFunc(m.row.nodes, func(n *node) bool {
		return n.locked() && n.Kind.IsField() && posted.cells[n.cell].is(present) && sentText(place{posted, n}) != m.shownText(place{stored, n})
	})
}

// compared returns the row's nodes, less those that some posted row leaves out and so keeps.
func (m matcher) compared() []*node {
	return slices.DeleteFunc(slices.Clone(m.row.nodes), func(n *node) bool {
		leftOut := func(r *record) bool { return !r.cells[n.cell].is(present) }
		return m.partial && slices.ContainsFunc(m.posted, leftOut)
	})
}

// contents describes each row by what the user sees and sets of nodes,
// and lists the rows that have each description.
func contents(rows []*record, nodes []*node, text func(place) string) (descriptions []string, at map[string][]int) {
	at = map[string][]int{}
	for i, row := range rows {
		var b strings.Builder
		describeContent(&b, row, nodes, text)
		descriptions, at[b.String()] = append(descriptions, b.String()), append(at[b.String()], i)
	}
	return descriptions, at
}

func describeContent(b *strings.Builder, row *record, nodes []*node, text func(place) string) {
	for _, n := range nodes {
		switch p := (place{row, n}); {
		case !n.bound || n.locked() || n.IsSecret() || n.Kind == decl.File:
		case n.Kind == decl.Repeat:
			sortRows(p.rows())
			fmt.Fprintf(b, "[%d]", len(p.rows()))
			for _, inner := range p.rows() {
				describeContent(b, inner, n.row.nodes, text)
			}
		case n.Kind.IsField():
			b.WriteString(strconv.Quote(text(p)))
		}
	}
}

func sentText(p place) string { return joinTexts(p.node, p.data().sent) }

func (m matcher) shownText(p place) string {
	return joinTexts(p.node, m.texts(p.node, p.data(), new([1]string)))
}

func joinTexts(n *node, texts []string) string {
	text := decl.LF(strings.Join(texts, "\x00"))
	if ticked, _ := decl.ParseBool(text); n.Kind == decl.Checkbox {
		return strconv.FormatBool(ticked)
	}
	return text
}
