package submission

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/plan"
)

// A rowMatcher hands each stored row to at most one posted row. When in doubt it
// leaves a row new, which can lose an id but never gives one to the wrong row.
type rowMatcher struct {
	*Submission
	scope          *plan.Scope
	posted, stored []*Record
	claimed        []bool
	checksums      []checksum // of the stored rows, once needed
	room           []string   // for the texts of one field
}

// A describer returns what a row is matched by; "" matches nothing.
type describer func(row *Record) string

// matchRows finds the stored row that each posted one edits. With byPosition, a
// row's index is that of the stored row.
func (s *Submission) matchRows(posted, stored []*Record, byPosition bool) {
	m := rowMatcher{Submission: s, scope: posted[0].Scope, posted: posted, stored: stored}
	if len(stored) > 0 {
		m.claimed, m.checksums, m.room = make([]bool, len(stored)), make([]checksum, len(stored)), make([]string, 1)
		m.match(byPosition)
	}
	if key := m.scope.KeyField; s.source == fromStored && key != nil && key.IsHidden() {
		m.dropUnmatchedKeys()
	}
}

func (m *rowMatcher) match(byPosition bool) {
	hasKey := m.scope.KeyField != nil
	if hasKey {
		m.byKey()
	} else {
		m.byOrigin(func(_, _ *Record) bool { return true })
		m.by((*Record).sentChecksum, func(r *Record) string { return r.checksum().String() })
	}
	if byPosition {
		postedIndex := func(r *Record) string { return r.postedIndex }
		m.by(m.unlessKeySent(postedIndex), func(r *Record) string { return strconv.Itoa(r.Position) })
	} else if !hasKey {
		if !m.matchInPlace() {
			m.byContent(sentText, m.shownText)
		}
		if m.json {
			m.byContent(m.jsonValues().sentText, marshalledText)
		}
	}
}

// dropUnmatchedKeys keeps a forged id from being bound: a hidden key is how the application tells which row to update.
func (m *rowMatcher) dropUnmatchedKeys() {
	for _, r := range m.posted {
		if r.stored == nil {
			r.fields[m.scope.KeyField.Index] = state{}
		}
	}
}

func (m *rowMatcher) unlessKeySent(describe describer) describer {
	return func(r *Record) string {
		if key := m.scope.KeyField; key != nil && r.has(key) {
			return ""
		}
		return describe(r)
	}
}

func (m *rowMatcher) byKey() {
	key := m.scope.KeyField
	sent := func(r *Record) string { return strings.TrimSpace(r.fields[key.Index].lastSent()) }
	held := func(r *Record) string { return r.fields[key.Index].value.Text }
	shown := func(r *Record) string { return strings.TrimSpace(m.shownText(Field{r, key})) }
	// The origin tells apart stored rows whose keys are equal, as unsaved ones' are.
	m.byOrigin(func(posted, stored *Record) bool {
		return sent(posted) == shown(stored) || sentText(Field{posted, key}) == m.shownText(Field{stored, key})
	})
	m.by(sent, held)
	m.by(sent, shown)
	if isWholeNumber(key) { // 02 and 2.0 are 2.
		m.by(func(r *Record) string {
			digits, _ := htmlvalue.ParseInteger(sent(r))
			return digits
		}, shown)
	}
	m.by(m.boundKey, held)
	m.byOrigin(func(posted, _ *Record) bool { return !posted.has(key) }) // A disabled key is not sent.
}

// boundKey returns a posted row's key as it would be stored, such as a UUID in lower case; "" if it cannot be.
func (m *rowMatcher) boundKey(posted *Record) string {
	key := Field{posted, m.scope.KeyField}
	var value decl.Value
	subject := m.subjectFor(key.Checks, &value)
	if key.Codec.Read(subject, key.state().sent) != nil || value.IsBlank() {
		return ""
	}
	if key.GoType() == nil || key.Checks.Format != nil && key.Checks.Format(subject) != nil {
		return value.Text
	}
	bound := reflect.New(key.GoType()).Elem()
	if key.Converter.Set(bound, &value, m.Location) != nil {
		return ""
	}
	return htmlValue(key.Node, bound, m.Location).Text
}

func isWholeNumber(n *plan.Node) bool {
	return n.Checks.Whole || n.Slot != nil && reflect.Zero(n.Slot.Type).CanInt()
}

// by matches each posted row that is left to the only stored row left with the same description.
func (m *rowMatcher) by(describePosted, describeStored describer) {
	var candidates map[string]int
	for _, r := range m.posted {
		if r.stored != nil {
			continue
		}
		description := describePosted(r)
		if description == "" {
			continue
		}
		if candidates == nil {
			candidates = m.unclaimedBy(describeStored)
		}
		if i, found := candidates[description]; found && i != ambiguous && !m.claimed[i] {
			m.claim(r, i)
		}
	}
}

// ambiguous stands for the position of several rows.
const ambiguous = -1

// unclaimedBy gives the positions of the stored rows that are left, by their description.
func (m *rowMatcher) unclaimedBy(describe describer) map[string]int {
	positions := make(map[string]int, len(m.stored))
	for i, row := range m.stored {
		if m.claimed[i] {
			continue
		}
		description := describe(row)
		if _, taken := positions[description]; taken {
			i = ambiguous
		}
		positions[description] = i
	}
	return positions
}

func (m *rowMatcher) claim(r *Record, i int) { r.stored, m.claimed[i] = m.stored[i], true }
