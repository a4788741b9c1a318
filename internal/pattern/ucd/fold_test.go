package ucd

import (
	"testing"
	"unicode"
)

func TestFoldingHoldsWhatPackageUnicodeHas(t *testing.T) {
	for c := range rune(0x20000) {
		other := unicode.SimpleFold(c)
		if Fold(c) != Fold(other) || !CloseCase(Set{{c, c}}).Contains(other) {
			t.Errorf("%U and %U do not match", c, other)
		}
	}
}

func TestFoldingKeepsDistinctLettersApart(t *testing.T) {
	if s := CloseCase(Set{{'i', 'j'}}); s.Contains('İ') || s.Contains('ı') || s.Contains('K') || Fold('i') == Fold('ı') {
		t.Errorf("got %v", s)
	}
}
