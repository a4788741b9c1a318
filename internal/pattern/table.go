package pattern

import (
	"encoding/binary"
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"
)

// A pattern gets a table only while it stays within these.
const (
	maxTableProgram = 2000    // instructions
	maxTableCells   = 1 << 14 // 32 KB
	maxTableWork    = 1 << 19 // steps to build it, a few milliseconds
)

// table is a deterministic automaton: one look-up for each character, and no
// allocation. Characters that the pattern treats alike share a column.
type table struct {
	ascii   [utf8.RuneSelf]uint16 // column by character
	starts  []rune                // where each run of like characters starts
	columns []uint16              // column by run
	// cells has a row for each state, and a state is the offset of its row. The
	// first cell is 1 if the value may end there; the others hold next states.
	cells []uint16
	start uint16
}

// The two states that are final, and so need no row.
const (
	rejected = iota
	accepted
	firstRow
)

// MatchString reports what package regexp would.
func (t *table) MatchString(s string) bool {
	state := t.start
	for _, c := range s {
		if state < firstRow {
			break
		}
		state = t.cells[state+t.column(c)]
	}
	return t.cells[state] == 1
}

func (t *table) column(c rune) uint16 {
	if c < utf8.RuneSelf {
		return t.ascii[c]
	}
	return t.searchColumn(c)
}

func (t *table) searchColumn(c rune) uint16 {
	after, _ := slices.BinarySearch(t.starts, c+1)
	return t.columns[after-1]
}

// newTable returns the table for expr, which is in package regexp's syntax and
// anchored at the start. It returns nil if expr is too large or uses \b.
func newTable(expr string) *table {
	re, err := syntax.Parse(expr, syntax.Perl)
	if err != nil {
		return nil
	}
	prog, err := syntax.Compile(re.Simplify())
	if err != nil || len(prog.Inst) > maxTableProgram {
		return nil
	}
	b := tableBuilder{prog: prog, states: map[string]uint16{}, seen: make([]int, len(prog.Inst))}
	if !b.findColumns() || !b.fillRows() {
		return nil
	}
	t := b.table
	return &t
}

// tableBuilder does the subset construction: a state stands for a set of the
// program's instructions.
type tableBuilder struct {
	table
	prog    *syntax.Prog
	samples []rune            // one character of each column
	states  map[string]uint16 // by set of instructions
	rows    [][]uint32        // each row's set of instructions
	seen    []int             // for each instruction, the last pass that reached it
	pass    int
	work    int
}

func (b *tableBuilder) findColumns() bool {
	var tests []*syntax.Inst
	b.starts = []rune{0}
	for i := range b.prog.Inst {
		in := &b.prog.Inst[i]
		if in.Op == syntax.InstEmptyWidth && syntax.EmptyOp(in.Arg)&^(syntax.EmptyBeginText|syntax.EmptyEndText) != 0 {
			return false
		}
		same := func(other *syntax.Inst) bool { return other.Arg == in.Arg && slices.Equal(other.Rune, in.Rune) }
		if len(in.Rune) > 0 && !slices.ContainsFunc(tests, same) {
			tests, b.starts = append(tests, in), appendEdges(b.starts, in)
		}
	}
	slices.Sort(b.starts)
	b.starts = slices.Clone(slices.Compact(b.starts))
	if b.work = len(b.starts) * len(tests); b.work > maxTableWork {
		return false
	}

	byResults := map[string]uint16{}
	results := make([]byte, len(tests))
	for _, c := range b.starts {
		clear(results)
		for i, in := range tests {
			if in.MatchRune(c) {
				results[i] = 1
			}
		}
		if byResults[string(results)] == 0 {
			b.samples = append(b.samples, c)
			byResults[string(results)] = uint16(len(b.samples))
		}
		b.columns = append(b.columns, byResults[string(results)])
	}
	for c := range b.ascii {
		b.ascii[c] = b.searchColumn(rune(c))
	}
	return len(b.samples) < maxTableCells
}

// appendEdges appends the characters at which in's verdict may change.
func appendEdges(edges []rune, in *syntax.Inst) []rune {
	if len(in.Rune) == 1 { // which is also how [Aa] is compiled
		c := in.Rune[0]
		for other := unicode.SimpleFold(c); other != c; other = unicode.SimpleFold(other) {
			edges = append(edges, other, other+1)
		}
		return append(edges, c, c+1)
	}
	for r := range slices.Chunk(in.Rune, 2) {
		edges = append(edges, r[0], r[1]+1)
	}
	return edges
}

func (b *tableBuilder) fillRows() bool {
	b.cells = []uint16{rejected: 0, accepted: 1}
	// The first row is shared with no later state, as only there can ^ hold.
	b.start, b.rows = firstRow, [][]uint32{b.follow([]uint32{uint32(b.prog.Start)}, syntax.EmptyBeginText)}
	if b.matches(b.rows[0]) {
		b.start = accepted
		return true
	}
	for row := 0; row < len(b.rows); row++ {
		set, atEnd := b.rows[row], syntax.EmptyEndText
		if row == 0 {
			atEnd |= syntax.EmptyBeginText
		}
		if b.cells = append(b.cells, 0); b.matches(b.follow(set, atEnd)) {
			b.cells[len(b.cells)-1] = 1
		}
		for _, c := range b.samples {
			var next []uint32
			for _, pc := range set {
				if in := &b.prog.Inst[pc]; len(in.Rune) > 0 && in.MatchRune(c) {
					next = append(next, in.Out)
				}
			}
			b.cells = append(b.cells, b.state(b.follow(next, 0)))
			if b.work += len(set); b.work > maxTableWork || b.offset(len(b.rows)) > maxTableCells {
				return false
			}
		}
	}
	return true
}

func (b *tableBuilder) offset(row int) int { return firstRow + row*(len(b.samples)+1) }

// state returns the state for a set of instructions, adding a row if it is new.
func (b *tableBuilder) state(set []uint32) uint16 {
	switch {
	case len(set) == 0:
		return rejected
	case b.matches(set):
		return accepted
	}
	var key []byte
	for _, pc := range set {
		key = binary.AppendUvarint(key, uint64(pc))
	}
	state, ok := b.states[string(key)]
	if !ok {
		state = uint16(b.offset(len(b.rows)))
		b.states[string(key)], b.rows = state, append(b.rows, set)
	}
	return state
}

func (b *tableBuilder) matches(set []uint32) bool {
	return slices.ContainsFunc(set, func(pc uint32) bool { return b.prog.Inst[pc].Op == syntax.InstMatch })
}

// follow returns, in order, the instructions where the program stops when it
// runs from each of from without reading, at a place where anchors hold.
func (b *tableBuilder) follow(from []uint32, anchors syntax.EmptyOp) []uint32 {
	b.pass++
	var stops []uint32
	for todo := slices.Clone(from); len(todo) > 0; b.work++ {
		pc := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; b.seen[pc] == b.pass {
			continue
		}
		b.seen[pc] = b.pass
		switch in := &b.prog.Inst[pc]; {
		case in.Op == syntax.InstAlt:
			todo = append(todo, in.Out, in.Arg)
		case in.Op == syntax.InstNop, in.Op == syntax.InstEmptyWidth && syntax.EmptyOp(in.Arg)&^anchors == 0:
			todo = append(todo, in.Out)
		case in.Op != syntax.InstFail:
			stops = append(stops, pc)
		}
	}
	slices.Sort(stops)
	return stops
}
