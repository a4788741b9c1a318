package form

import (
	"hash/fnv"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
)

// newRow is the origin of a row that was not rendered from a stored one.
const newRow = "new"

// origin returns what a row is rendered with so that it can be matched again:
// the stored row's position and, in case the stored rows change meanwhile, a
// checksum of its fields.
func (r *record) origin() string {
	if r.stored == nil {
		return newRow
	}
	return strconv.Itoa(r.stored.index) + "-" + r.stored.checksum()
}

func (r *record) checksum() string {
	sum := fnv.New64a()
	for _, n := range r.scope.nodes {
		value := &r.cells[n.cell].value
		_, _ = sum.Write([]byte(value.Text + "\x00" + strings.Join(value.List(), "\x00") + "\x01")) // A hash never fails.
	}
	return strconv.FormatUint(sum.Sum64(), 36)
}

// A matcher hands each stored row to at most one posted row.
type matcher struct {
	rows, stored []*record
	claimed      []bool
}

// matchRows finds the stored row that each posted one edits. When in doubt it
// leaves a row new, which can lose an id but never hands one to the wrong row.
func (s *state) matchRows(rows, stored []*record) {
	row := rows[0].scope
	sentKey := func(r *record) string { return strings.TrimSpace(r.cells[row.key.cell].lastSent()) }
	sentOrigin := func(r *record) string { return r.cells[row.origin.cell].lastSent() }
	m := matcher{rows: rows, stored: stored, claimed: make([]bool, len(stored))}

	switch {
	case len(stored) == 0:
	case row.key != nil:
		storedKey := func(r *record) string { return strings.TrimSpace(r.cells[row.key.cell].value.Text) }
		m.by(false, func(r *record) string { return sentOrigin(r) + " " + sentKey(r) }, func(r *record) string { return r.origin() + " " + storedKey(r) })
		m.by(true, sentKey, storedKey)
		m.by(false, func(r *record) string { // A disabled key is not sent.
			if r.cells[row.key.cell].is(present) {
				return ""
			}
			return sentOrigin(r)
		}, (*record).origin)
	default:
		m.by(false, sentOrigin, (*record).origin)
		m.by(false, func(r *record) string { _, sum, _ := strings.Cut(sentOrigin(r), "-"); return sum }, (*record).checksum)
		s.matchUnmarked(m)
	}

	// A hidden key is how the application will tell which row to update.
	if s.editing && row.key != nil && row.key.Type == "hidden" {
		for _, r := range rows {
			if r.stored == nil {
				r.cells[row.key.cell] = cell{}
			}
		}
	}
}

// matchUnmarked matches rows from markup or clients that send no origin: by
// their content, or by position where a row holds nothing but what was sent.
func (s *state) matchUnmarked(m matcher) {
	unmarked := func(r *record) bool { return r.stored == nil && !r.cells[r.scope.origin.cell].is(present) }
	var room [1]string
	content := func(r *record, texts func(*node, *cell) []string) string {
		var b strings.Builder
		for _, n := range r.scope.nodes {
			if n.editable() && n.bound {
				text := strings.Join(texts(n, &r.cells[n.cell]), "\x00")
				if ticked, _ := decl.ParseBool(text); n.Kind == decl.Checkbox {
					text = strconv.FormatBool(ticked)
				}
				b.WriteString(decl.LF(text) + "\x01")
			}
		}
		return b.String()
	}
	sent := func(r *record) string {
		if !unmarked(r) {
			return ""
		}
		return content(r, func(_ *node, c *cell) []string { return c.sent })
	}
	shown := func(r *record) string {
		return content(r, func(n *node, c *cell) []string { return s.texts(n, c, &room) })
	}
	m.by(false, sent, shown)

	if len(m.rows) != len(m.stored) {
		return
	}
	moved := false
	for i, r := range m.rows {
		moved = moved || r.stored != nil && r.stored != m.stored[i]
	}
	for i, r := range m.rows {
		if unmarked(r) && !moved && (r.scope.whole || sent(r) == shown(m.stored[i])) {
			r.stored = m.stored[i]
		}
	}
}

// by matches the rows left whose descriptions are equal and not empty. Where
// several stored rows fit, it takes them in order, or takes none.
func (m matcher) by(inOrder bool, describePosted, describeStored func(*record) string) {
	var candidates map[string][]int
	for _, r := range m.rows {
		if r.stored != nil {
			continue
		}
		description := describePosted(r)
		if description == "" {
			continue
		}
		if candidates == nil {
			candidates = map[string][]int{}
			for i, was := range m.stored {
				if !m.claimed[i] {
					d := describeStored(was)
					candidates[d] = append(candidates[d], i)
				}
			}
		}
		if fits := candidates[description]; len(fits) == 1 || len(fits) > 1 && inOrder {
			r.stored, m.claimed[fits[0]], candidates[description] = m.stored[fits[0]], true, fits[1:]
		}
	}
}
