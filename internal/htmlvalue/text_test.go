package htmlvalue

import (
	"strings"
	"testing"
	"unicode/utf16"
)

func TestLengthCountsUTF16Units(t *testing.T) {
	for n := range 20 {
		for _, middle := range []string{"", "é", "花", "😀", "\xff", "\xed\xa0\x80"} {
			s := strings.Repeat("a", n) + middle + "trailing text"
			if got, want := Length(s), len(utf16.Encode([]rune(s))); got != want {
				t.Errorf("Length(%q) = %d, want %d", s, got, want)
			}
		}
	}
}

func TestColor(t *testing.T) {
	for in, want := range map[string]string{
		"#1a2b3c": "#1a2b3c", "#FF88aa": "#ff88aa", "": "", "#f80": "", "#ff880g": "", "0ff8800": "", "#ff880080": "", "red": "",
	} {
		if got, ok := Color(in); got != want || ok != (want != "") {
			t.Errorf("Color(%q) = %q, %v", in, got, ok)
		}
	}
}

func TestEmail(t *testing.T) {
	label := strings.Repeat("b", 63)
	for in, want := range map[string]bool{
		"a@b": true, "kim..lee@example.com": true, "a@" + label: true, "a@b" + label: false,
		"": false, "a": false, "@b": false, "a@b@c": false, "a b@c": false, "a@b-": false, "a@bücher.example": false,
	} {
		if got := Email(in); got != want {
			t.Errorf("Email(%q) = %v", in, got)
		}
	}
}

func BenchmarkLength(b *testing.B) {
	s := strings.Repeat("0123456789", 20)
	for b.Loop() {
		Length(s)
	}
}

func BenchmarkEmail(b *testing.B) {
	for b.Loop() {
		Email("kim.lee@example.com")
	}
}
