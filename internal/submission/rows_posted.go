package submission

import (
	"cmp"
	"iter"
	"slices"
	"strings"
)

// postedRows finds a list's rows by the index that they were sent under. Most
// indexes are small numbers, which need no map.
type postedRows struct {
	byNumber []*Record
	others   map[string]*Record
}

func (p *postedRows) find(index string) *Record {
	if n, ok := shortNumber(index); ok && n < len(p.byNumber) && p.byNumber[n] != nil {
		return p.byNumber[n]
	}
	return p.others[index]
}

// add notes a new row, which is the last so far. A large index must not cost much memory.
func (p *postedRows) add(row *Record) {
	const slack, outermostSlack = 32, 2048 // A request cannot add to the outermost lists, so each may waste more.
	limit := slack + 8*row.Position
	if row.Parent.Parent == nil {
		limit += outermostSlack
	}
	if n, ok := shortNumber(row.postedIndex); ok && n < limit {
		if n >= len(p.byNumber) {
			p.byNumber = append(p.byNumber, make([]*Record, n+slack-len(p.byNumber))...)
		}
		p.byNumber[n] = row
		return
	}
	if p.others == nil {
		p.others = map[string]*Record{}
	}
	p.others[row.postedIndex] = row
}

// all yields the rows of byNumber in order, and then the others.
func (p *postedRows) all() iter.Seq[*Record] {
	return func(yield func(*Record) bool) {
		for _, row := range p.byNumber {
			if row != nil && !yield(row) {
				return
			}
		}
		for _, row := range p.others {
			if !yield(row) {
				return
			}
		}
	}
}

// shortNumber reads a number of a few digits, spelled in the one usual way.
func shortNumber(text string) (n int, ok bool) {
	const longest = 7
	if text == "" || len(text) > longest || text[0] == '0' && text != "0" {
		return 0, false
	}
	for _, digit := range []byte(text) {
		if digit < '0' || digit > '9' {
			return 0, false
		}
		n = n*10 + int(digit-'0')
	}
	return n, true
}

// sortPosted puts the rows in the order of their indexes. They must all be posted ones.
func (l *rowList) sortPosted() {
	if l.posted.others != nil {
		sortRows(l.rows)
		return
	}
	l.rows = slices.AppendSeq(l.rows[:0], l.posted.all())
}

// sortRows leaves rows that are in order untouched, as stored ones, which have no posted index, are.
func sortRows(rows []*Record) {
	byIndex := func(a, b *Record) int { return compareIndexes(a.postedIndex, b.postedIndex) }
	if !slices.IsSortedFunc(rows, byIndex) {
		slices.SortFunc(rows, byIndex)
	}
}

// compareIndexes orders digits numerically, however many there are.
func compareIndexes(a, b string) int {
	x, y := withoutLeadingZeros(a), withoutLeadingZeros(b)
	if len(x) != len(y) {
		return len(x) - len(y)
	}
	return cmp.Or(strings.Compare(x, y), len(a)-len(b))
}

func withoutLeadingZeros(digits string) string {
	for digits != "" && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}
