package ucd

import (
	"math/rand/v2"
	"slices"
	"testing"
	"unicode"
)

func TestSetOperationsAgreeWithMembership(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	random := func() (Set, func(rune) bool) {
		ranges := make([]Range, r.IntN(6))
		for i := range ranges {
			lo := r.Int32N(30)
			ranges[i] = Range{lo, lo + r.Int32N(5)}
		}
		return NewSet(ranges...), func(c rune) bool {
			return slices.ContainsFunc(ranges, func(r Range) bool { return r.Lo <= c && c <= r.Hi })
		}
	}
	check := func(name string, s Set, want func(rune) bool) {
		for c := range rune(40) {
			if s.Contains(c) != want(c) {
				t.Fatalf("%s %v is wrong about %d", name, s, c)
			}
		}
		if s.Contains(unicode.MaxRune) != want(unicode.MaxRune) || !slices.Equal(s, NewSet(s...)) {
			t.Fatalf("%s %v is malformed", name, s)
		}
	}
	for range 1000 {
		a, inA := random()
		b, inB := random()
		check("set", a, inA)
		check("complement", a.Complement(), func(c rune) bool { return !inA(c) })
		check("intersection", a.Intersect(b), func(c rune) bool { return inA(c) && inB(c) })
		check("difference", a.Subtract(b), func(c rune) bool { return inA(c) && !inB(c) })
	}
}
