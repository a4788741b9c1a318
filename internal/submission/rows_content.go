package submission

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// byContent matches the rows of markup or clients that send no origin. sentText
// describes a posted field, and shownText a stored one.
func (m rowMatcher) byContent(sentText, shownText func(Field) string) {
	unmarked := func(r *Record) bool { return r.stored == nil && !r.hasOrigin() }
	if !slices.ContainsFunc(m.posted, unmarked) {
		return
	}
	nodes := m.comparedNodes()
	sent, sentAt := describeRows(m.posted, nodes, sentText)
	shown, shownAt := describeRows(m.stored, nodes, shownText)
	// twin returns the stored row that alone looks like posted row i, and like no other.
	twin := func(i int) (j int, ok bool) {
		if fits := shownAt[sent[i]]; len(fits) == 1 && len(sentAt[sent[i]]) == 1 {
			return fits[0], true
		}
		return 0, false
	}
	allTwins, moved := true, false
	for i := range m.posted {
		j, ok := twin(i)
		allTwins = allTwins && ok
		moved = moved || ok && j != i
	}
	// With as many rows as before, one that looks like its neighbour may just have been edited, unless all have a twin.
	editedInPlace := len(m.posted) == len(m.stored) && !allTwins
	for i, r := range m.posted {
		j, ok := twin(i)
		if editedInPlace {
			j, ok = i, m.scope.AllEditable && !moved || sent[i] == shown[i]
		}
		if !ok || sent[i] == "" || !unmarked(r) {
			continue
		}
		if !m.claimed[j] && !m.contradicts(r, m.stored[j], sentText, shownText) {
			m.claim(r, j)
		}
	}
}

// contradicts reports whether posted holds another value than stored for a read-only field.
func (m rowMatcher) contradicts(posted, stored *Record, sentText, shownText func(Field) string) bool {
	return slices.ContainsFunc(m.scope.Nodes, func(n *plan.Node) bool {
		f := Field{posted, n}
		return f.IsLocked() && f.IsField() && posted.has(n) && sentText(f) != shownText(Field{stored, n})
	})
}

// comparedNodes returns the row's nodes, less those that some posted row leaves out and so keeps.
func (m rowMatcher) comparedNodes() []*plan.Node {
	return slices.DeleteFunc(slices.Clone(m.scope.Nodes), func(n *plan.Node) bool {
		return m.partial && slices.ContainsFunc(m.posted, func(r *Record) bool { return !r.has(n) })
	})
}

// describeRows describes each row by what the user sees and sets of nodes,
// and lists the rows that have each description.
func describeRows(rows []*Record, nodes []*plan.Node, text func(Field) string) (descriptions []string, at map[string][]int) {
	at = map[string][]int{}
	for i, row := range rows {
		var b strings.Builder
		describeRow(&b, row, nodes, text)
		descriptions = append(descriptions, b.String())
		at[b.String()] = append(at[b.String()], i)
	}
	return descriptions, at
}

func describeRow(b *strings.Builder, row *Record, nodes []*plan.Node, text func(Field) string) {
	for _, n := range nodes {
		switch f := (Field{row, n}); {
		case !f.IsBound, f.IsLocked(), f.WriteOnly:
		case f.IsRepeat():
			sortRows(f.Rows())
			fmt.Fprintf(b, "[%d]", len(f.Rows()))
			for _, inner := range f.Rows() {
				describeRow(b, inner, f.Row.Nodes, text)
			}
		case f.IsField():
			b.WriteString(strconv.Quote(text(f)))
		}
	}
}

func sentText(f Field) string { return joinTexts(f.Node, f.state().sent) }

func (m rowMatcher) shownText(f Field) string { return joinTexts(f.Node, m.Texts(f, nil)) }

func joinTexts(n *plan.Node, texts []string) string {
	if joiner, ok := n.Codec.(decl.Joiner); ok {
		return joiner.Join(texts)
	}
	text := decl.LF(strings.Join(texts, "\x00"))
	if speller, ok := n.Codec.(decl.Speller); ok {
		text, _ = speller.Spell(text) // What it does not know counts as blank.
	}
	return text
}
