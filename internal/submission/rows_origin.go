package submission

import (
	"hash/fnv"
	"strconv"
	"strings"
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
	return string(strconv.AppendUint(append(origin, '-'), r.stored.sum(), checksumBase))
}

const checksumBase = 36

func (r *Record) checksum() string { return strconv.FormatUint(r.sum(), checksumBase) }

func (r *Record) sum() uint64 {
	sum := fnv.New64a()
	_, _ = sum.Write(r.appendSummed(make([]byte, 0, 512))) // A hash never fails.
	return sum.Sum64()
}

// appendSummed appends each field's text, list and number of rows, as "%q%q%d" would.
// Pages that are open in browsers hold sums of this, so it must not change.
func (r *Record) appendSummed(b []byte) []byte {
	for _, n := range r.Scope.Nodes {
		f := Field{r, n}
		if f.Exists() {
			b = append(appendQuoted(b, f.Value().Text), '[')
			for i, item := range f.Value().List() {
				if i > 0 {
					b = append(b, ' ')
				}
				b = appendQuoted(b, item)
			}
			b = strconv.AppendInt(append(b, ']'), int64(len(f.Rows())), 10)
		}
		for _, row := range f.Rows() {
			b = row.appendSummed(b)
		}
	}
	return b
}

// appendQuoted is strconv.AppendQuote, which is slow for text that needs no escapes.
func appendQuoted(b []byte, text string) []byte {
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			return strconv.AppendQuote(b, text)
		}
	}
	return append(append(append(b, '"'), text...), '"')
}

func (r *Record) hasOrigin() bool    { return r.has(r.Scope.OriginSignal) }
func (r *Record) sentOrigin() string { return r.fields[r.Scope.OriginSignal.Index].lastSent() }

func (r *Record) sentChecksum() string {
	_, checksum, _ := strings.Cut(r.sentOrigin(), "-")
	return checksum
}

// byOrigin matches each posted row that is left to the stored row that it was
// rendered from, if that is still in its place and unchanged, and the two agree.
func (m rowMatcher) byOrigin(agree func(posted, stored *Record) bool) {
	for _, r := range m.posted {
		position, checksum, _ := strings.Cut(r.sentOrigin(), "-")
		i, ok := shortNumber(position)
		if !ok || r.stored != nil || i >= len(m.stored) || m.claimed[i] {
			continue
		}
		if m.checksumAt(i) == checksum && agree(r, m.stored[i]) {
			m.claim(r, i)
		}
	}
}

// checksumAt sums a stored row once, however many posted rows name it.
func (m rowMatcher) checksumAt(i int) string {
	if m.checksums[i] == "" {
		m.checksums[i] = m.stored[i].checksum()
	}
	return m.checksums[i]
}
