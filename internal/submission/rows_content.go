package submission

import (
	"encoding/binary"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

func (r *Record) isUnmarked() bool { return r.stored == nil && !r.hasOrigin() }

// byContent matches the rows of markup or clients that send no origin. postedText
// describes a posted field, and storedText a stored one.
func (m *rowMatcher) byContent(postedText, storedText func(Field) string) {
	if !slices.ContainsFunc(m.posted, (*Record).isUnmarked) {
		return
	}
	nodes := m.comparedNodes()
	sent, shown := describeRows(m.posted, nodes, postedText), describeRows(m.stored, nodes, storedText)
	twins := findTwins(sent, shown)
	twin := func(i int) (j int, ok bool) { return twins[i], twins[i] >= 0 }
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
		if ok && sent[i] != "" {
			m.claimIfFree(r, j, postedText, storedText)
		}
	}
}

// matchInPlace spares byContent the lists that come back as long as they were, with no row
// in another's place. It reports false, and matches nothing, for any other.
func (m *rowMatcher) matchInPlace() bool {
	if len(m.posted) != len(m.stored) || !slices.ContainsFunc(m.posted, (*Record).isUnmarked) {
		return false
	}
	nodes := m.comparedNodes()
	if len(nodes) == 0 || slices.ContainsFunc(nodes, (*plan.Node).IsRepeat) {
		return false
	}
	edited := make([]int, 0, 32)
	for i, r := range m.posted {
		if !m.looksSame(r, m.stored[i], nodes) {
			edited = append(edited, i)
		}
	}
	if len(edited) > 1 && m.mayHaveMoved(edited, nodes) {
		return false
	}
	for i, r := range m.posted {
		if _, isEdited := slices.BinarySearch(edited, i); !isEdited || m.scope.AllEditable {
			m.claimIfFree(r, i, sentText, m.shownText)
		}
	}
	return true
}

// mayHaveMoved reports whether a posted row at one of positions may look like a stored row at one of them.
func (m *rowMatcher) mayHaveMoved(positions []int, nodes []*plan.Node) bool {
	seed, room := maphash.MakeSeed(), make([]byte, 0, 256)
	hash := func(row *Record, text func(Field) string) uint64 {
		return maphash.Bytes(seed, appendDescription(room, row, nodes, text))
	}
	shown := make(map[uint64]bool, len(positions))
	for _, i := range positions {
		shown[hash(m.stored[i], m.shownText)] = true
	}
	return slices.ContainsFunc(positions, func(i int) bool { return shown[hash(m.posted[i], sentText)] })
}

// looksSame reports whether each of the fields was sent as stored holds or shows it.
func (m *rowMatcher) looksSame(posted, stored *Record, fields []*plan.Node) bool {
	for _, n := range fields {
		sent, was := Field{posted, n}, Field{stored, n}
		if !sent.repeats(was) && sentText(sent) != m.shownText(was) {
			return false
		}
	}
	return true
}

// repeats is a quick test that f was sent the very text that stored holds. A formatted text may mean another value.
func (f Field) repeats(stored Field) bool {
	st, was := f.state(), stored.Value()
	return !f.IsFormatted && len(st.sent) <= 1 && len(was.List()) == 0 && st.lastSent() == was.Text
}

// claimIfFree gives posted the stored row at i, unless either is spoken for, or a read-only field tells them apart.
func (m *rowMatcher) claimIfFree(posted *Record, i int, postedText, storedText func(Field) string) {
	if posted.isUnmarked() && !m.claimed[i] && !m.contradicts(posted, m.stored[i], postedText, storedText) {
		m.claim(posted, i)
	}
}

// contradicts reports whether posted holds another value than stored for a read-only field.
func (m *rowMatcher) contradicts(posted, stored *Record, postedText, storedText func(Field) string) bool {
	if m.scope.AllEditable {
		return false
	}
	for _, n := range m.scope.Nodes {
		if f := (Field{posted, n}); f.IsLocked() && f.IsField() && posted.has(n) && postedText(f) != storedText(Field{stored, n}) {
			return true
		}
	}
	return false
}

// comparedNodes returns the row's described nodes, less those that some posted row leaves out and so keeps.
func (m *rowMatcher) comparedNodes() []*plan.Node {
	return slices.DeleteFunc(slices.Clone(m.scope.Nodes), func(n *plan.Node) bool {
		return !m.describes(n) || m.partial && slices.ContainsFunc(m.posted, func(r *Record) bool { return !r.has(n) })
	})
}

// describes reports whether n is a field or list that the user sees and sets.
func (e *Env) describes(n *plan.Node) bool {
	return (n.IsField() || n.IsRepeat()) && n.IsBound && !n.WriteOnly && !e.Locks(n)
}

// findTwins returns, for each sent description, the position of the shown one
// that alone looks like it, and like no other; -1 when there is none.
func findTwins(sent, shown []string) []int {
	type lookalikes struct{ sent, shown, shownAt int32 }
	all := make(map[string]lookalikes, len(shown))
	for j, description := range shown {
		all[description] = lookalikes{shown: all[description].shown + 1, shownAt: int32(j)}
	}
	for _, description := range sent {
		if alike, ok := all[description]; ok {
			alike.sent++
			all[description] = alike
		}
	}
	twins := make([]int, len(sent))
	for i, description := range sent {
		twins[i] = -1
		if alike := all[description]; alike.sent == 1 && alike.shown == 1 {
			twins[i] = int(alike.shownAt)
		}
	}
	return twins
}

// describeRows describes each row by what the user sees and sets of nodes.
func describeRows(rows []*Record, nodes []*plan.Node, text func(Field) string) []string {
	descriptions, room := make([]string, len(rows)), make([]byte, 0, 256)
	for i, row := range rows {
		room = appendDescription(room[:0], row, nodes, text)
		descriptions[i] = string(room)
	}
	return descriptions
}

func appendDescription(b []byte, row *Record, nodes []*plan.Node, text func(Field) string) []byte {
	for _, n := range nodes {
		switch f := (Field{row, n}); {
		case !row.owner.describes(n):
		case f.IsRepeat():
			sortRows(f.Rows())
			b = binary.AppendUvarint(b, uint64(len(f.Rows())))
			for _, inner := range f.Rows() {
				b = appendDescription(b, inner, f.Row.Nodes, text)
			}
		default:
			shown := text(f)
			b = append(binary.AppendUvarint(b, uint64(len(shown))), shown...)
		}
	}
	return b
}

func sentText(f Field) string { return joinTexts(f.Node, f.state().sent) }

func (m *rowMatcher) shownText(f Field) string { return joinTexts(f.Node, m.Texts(f, m.room[:0])) }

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
