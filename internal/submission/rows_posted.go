package submission

import (
	"cmp"
	"slices"
	"strings"
)

// displacedRows are the posted rows whose index is not their position, by that index.
// A page sends none. Most indexes are small numbers, which need no map.
type displacedRows struct {
	byNumber []*Record
	others   map[string]*Record
}

// findPosted returns the row that was sent under index, or nil.
func (l *rowList) findPosted(index string) *Record {
	n, isShort := shortNumber(index)
	switch {
	case !isShort:
	case n < len(l.displaced.byNumber) && l.displaced.byNumber[n] != nil:
		return l.displaced.byNumber[n]
	case n < len(l.rows) && l.rows[n].postedIndex == index:
		return l.rows[n]
	}
	return l.displaced.others[index]
}

// notePosted lets findPosted find a new row, which is the last so far. A large index must not cost much memory.
func (l *rowList) notePosted(row *Record) {
	const slack, outermostSlack = 32, 2048 // A request cannot add to the outermost lists, so each may waste more.
	limit := slack + 8*row.Position
	if row.Parent.Parent == nil {
		limit += outermostSlack
	}
	switch n, isShort := shortNumber(row.postedIndex); {
	case isShort && n == row.Position:
	case isShort && n < limit:
		l.displaced.makeRoom(max(n+1, cap(l.rows)))
		l.displaced.byNumber[n] = row
	case l.displaced.others == nil:
		l.displaced.others = map[string]*Record{row.postedIndex: row}
	default:
		l.displaced.others[row.postedIndex] = row
	}
}

// makeRoom lets byNumber hold every number below count.
func (d *displacedRows) makeRoom(count int) {
	if count > len(d.byNumber) {
		grown := slices.Grow(d.byNumber, count-len(d.byNumber))
		d.byNumber = grown[:cap(grown)]
	}
}

// shortNumber reads a number of a few digits, spelled in the one usual way.
func shortNumber(text string) (n int, ok bool) {
	const longest = 7
	if text == "" || len(text) > longest || text[0] == '0' && len(text) > 1 {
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
	switch displaced := &l.displaced; {
	case displaced.others != nil:
		sortRows(l.rows)
	case displaced.byNumber != nil:
		displaced.makeRoom(len(l.rows))
		for _, row := range l.rows {
			n, _ := shortNumber(row.postedIndex)
			displaced.byNumber[n] = row
		}
		l.rows = slices.DeleteFunc(displaced.byNumber, func(row *Record) bool { return row == nil })
	}
	l.displaced = displacedRows{}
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
