package form

import (
	"fmt"
	"hash/fnv"
	"reflect"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/htmlvalue"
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
	r.each(func(p place) {
		value := &p.data().value
		_, _ = fmt.Fprintf(sum, "%q%q%d", value.Text, value.List(), len(p.rows())) // A hash never fails.
	})
	return strconv.FormatUint(sum.Sum64(), 36)
}

// A matcher hands each stored row to at most one posted row. When in doubt it
// leaves a row new, which can lose an id but never gives one to the wrong row.
type matcher struct {
	*state
	row            *scope
	posted, stored []*record
	claimed        []bool
}

// matchRows finds the stored row that each posted one edits. With addressed, a
// row's index is that of the stored row.
func (s *state) matchRows(posted, stored []*record, addressed bool) {
	m := matcher{s, posted[0].scope, posted, stored, make([]bool, len(stored))}
	switch {
	case len(stored) == 0:
	case m.row.key != nil:
		m.byKey()
	default:
		m.by(m.sentOrigin, (*record).origin)
		m.by(func(r *record) string { _, sum, _ := strings.Cut(m.sentOrigin(r), "-"); return sum }, (*record).checksum)
	}
	if addressed {
		m.by(m.unlessKeySent(func(r *record) string { return r.posted }), func(r *record) string { return strconv.Itoa(r.index) })
	} else if m.row.key == nil && len(stored) > 0 {
		m.byContent()
	}

	// A hidden key is how the application will tell which row to update.
	if key := m.row.key; s.editing && key != nil && key.Type == "hidden" {
		for _, r := range posted {
			if r.stored == nil {
				r.cells[key.cell] = cell{}
			}
		}
	}
}

func (m matcher) sentOrigin(r *record) string { return r.cells[m.row.origin.cell].lastSent() }

func (m matcher) unlessKeySent(describe func(*record) string) func(*record) string {
	return func(r *record) string {
		if m.row.key != nil && r.cells[m.row.key.cell].is(present) {
			return ""
		}
		return describe(r)
	}
}

func (m matcher) byKey() {
	key := m.row.key
	sent := func(r *record) string { return strings.TrimSpace(r.cells[key.cell].lastSent()) }
	shown := func(r *record) string { return strings.TrimSpace(m.shownText(place{r, key})) }
	// The origin tells apart stored rows whose keys are equal, as unsaved ones' are.
	m.by(func(r *record) string { return m.sentOrigin(r) + " " + sent(r) }, func(r *record) string { return r.origin() + " " + shown(r) })
	m.by(sent, func(r *record) string { return r.cells[key.cell].value.Text })
	m.by(sent, shown)
	if key.checks.Whole || key.slot != nil && reflect.Zero(key.slot.Type).CanInt() { // 02 and 2.0 are 2.
		m.by(func(r *record) string { digits, _ := htmlvalue.ParseInteger(sent(r)); return digits }, shown)
	}
	m.by(m.unlessKeySent(m.sentOrigin), (*record).origin) // A disabled key is not sent.
}

// by matches each posted row that is left to the only stored row left with the same description, unless that is "".
func (m matcher) by(describePosted, describeStored func(*record) string) {
	var candidates map[string][]int
	for _, r := range m.posted {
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
		if fits := candidates[description]; len(fits) == 1 && !m.claimed[fits[0]] {
			m.claim(r, fits[0])
		}
	}
}

func (m matcher) claim(r *record, i int) { r.stored, m.claimed[i] = m.stored[i], true }
