package submission

import (
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/plan"
)

// newRow is the origin of a row that was not rendered from a stored one.
const newRow = "new"

// Origin returns what a row is rendered with so that it can be matched again:
// the stored row's position and, in case the stored rows change meanwhile, a
// checksum of its fields.
func (r *Record) Origin() string {
	if r.removedByOthers {
		return removedRow
	}
	if r.stored == nil {
		return newRow
	}
	origin := strconv.AppendInt(make([]byte, 0, 32), int64(r.stored.Position), 10)
	return string(r.stored.checksum().appendTo(append(origin, '-')))
}

func (r *Record) hasOrigin() bool { return r.hasFlag(plan.OriginFlag) }

func (r *Record) sentChecksum() string {
	_, sum, _ := strings.Cut(r.sentOrigin, "-")
	return sum
}

// byOrigin matches each posted row that is left to the stored row that it was
// rendered from, if that is still in its place and unchanged, and the two agree.
func (m *rowMatcher) byOrigin(agree func(posted, stored *Record) bool) {
	for _, r := range m.posted {
		if r.stored != nil || !r.hasOrigin() {
			continue
		}
		position, sum, _ := strings.Cut(r.sentOrigin, "-")
		i, ok := shortNumber(position)
		if !ok || i >= len(m.stored) || m.claimed[i] {
			continue
		}
		if (m.isHarmless(r, i) || m.checksumAt(i).isSpelled(sum)) && agree(r, m.stored[i]) {
			m.claim(r, i)
		}
	}
}

// isHarmless reports that posted repeats all that the stored row at i holds, so it cannot matter whether it came from there.
func (m *rowMatcher) isHarmless(posted *Record, i int) bool {
	differs := func(n *plan.Node) bool { return !Field{posted, n}.repeats(Field{m.stored[i], n}) }
	return m.scope.TextsSayAll && !slices.ContainsFunc(m.scope.Nodes, differs)
}

// checksumAt sums a stored row once, however many posted rows name it.
func (m *rowMatcher) checksumAt(i int) checksum {
	if m.checksums[i] == 0 {
		m.checksums[i] = m.stored[i].checksum()
	}
	return m.checksums[i]
}
