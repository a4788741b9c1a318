package ucd

import (
	"cmp"
	"slices"
	"sync"
)

// casePair says that from and to match each other when case is ignored.
type casePair struct{ from, to rune }

// casePairs lists every such pair, in both directions, in order.
var casePairs = sync.OnceValue(func() []casePair {
	var pairs []casePair
	var from rune
	for steps := numbers(rows()["#case"]); len(steps) >= 2; steps = steps[2:] {
		from += steps[0]
		pairs = append(pairs, casePair{from, from + steps[1]})
	}
	return pairs
})

// pairsFrom returns the pairs of c and of every code point after it.
func pairsFrom(c rune) []casePair {
	pairs := casePairs()
	i, _ := slices.BinarySearchFunc(pairs, c, func(p casePair, c rune) int { return cmp.Compare(p.from, c) })
	return pairs[i:]
}

// CloseCase returns s together with every code point that matches one of its
// members when case is ignored.
func CloseCase(s Set) Set {
	all := slices.Clone(s)
	for _, r := range s {
		for _, p := range pairsFrom(r.Lo) {
			if p.from > r.Hi {
				break
			}
			if !s.Contains(p.to) {
				all = append(all, Range{p.to, p.to})
			}
		}
	}
	return NewSet(all...)
}

// Fold returns the lowest code point that matches c when case is ignored.
func Fold(c rune) rune {
	if pairs := pairsFrom(c); len(pairs) > 0 && pairs[0].from == c {
		return min(c, pairs[0].to)
	}
	return c
}
