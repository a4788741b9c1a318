package numfmt

import (
	"bytes"
	"errors"
	"unicode"
)

var (
	// ErrSyntax reports text that is not a number.
	ErrSyntax = errors.New("not a number")
	// ErrAmbiguous reports digits and separators that could be read as more
	// than one number, or that follow another region's convention.
	ErrAmbiguous = errors.New("the separators in the number could be misread")
)

// Parse first folds its input to digits, signs, 'e', and these.
const (
	markDecimal     = '.'
	markPunctuation = ',' // whichever of comma and point is not the decimal mark
	markApostrophe  = '\''
	markThousands   = '_' // U+066C, which never means anything else
	markSpace       = ' '
)

// Parse returns the regional number s in HTML's syntax, keeping the digits of
// its fraction: "1 234,50" in Czech gives "1234.50".
//
// It forgives spaces of any kind around the number, its sign and its
// separators, bidi marks, full-width and Arabic-Indic digits and separators,
// U+2212 for minus, a leading plus, and an exponent. Grouping is optional, but
// must be right where it is present. The error is [ErrSyntax] or [ErrAmbiguous].
func (st Style) Parse(s string) (html string, err error) {
	var foldBuf, outBuf [48]byte
	text, ok := st.fold(foldBuf[:0], s)
	if !ok {
		return "", ErrSyntax
	}
	text, negative := cutSign(text)
	text, exponent, hasExponent := bytes.Cut(text, []byte{'e'})
	if !isMantissa(text) || hasExponent && !isExponent(exponent) {
		return "", ErrSyntax
	}
	whole, fraction, hasDecimal := bytes.Cut(text, []byte{markDecimal})
	if !st.isWhole(whole, hasDecimal) || !isFraction(fraction) {
		return "", ErrAmbiguous
	}

	out := outBuf[:0]
	if negative {
		out = append(out, '-')
	}
	if whole = bytes.TrimLeft(whole, "0"); len(whole) == 0 {
		out = append(out, '0')
	}
	out = appendDigits(out, whole)
	if len(fraction) > 0 {
		out = appendDigits(append(out, '.'), fraction)
	}
	if hasExponent {
		out = append(append(out, 'e'), exponent...)
	}
	if string(out) == s {
		return s, nil
	}
	return string(out), nil
}

// fold appends s in the alphabet that Parse works on. Spaces survive only
// between two digits, as one.
func (st Style) fold(b []byte, s string) ([]byte, bool) {
	spaced := false
	for _, r := range s {
		c := st.foldRune(r)
		switch {
		case c == markSpace:
			spaced = true
			continue
		case c == 0 && isInvisible(r):
			continue
		case c == 0:
			return nil, false
		case spaced && isDigit(c) && len(b) > 0 && isDigit(b[len(b)-1]):
			b = append(b, markSpace)
		}
		b, spaced = append(b, c), false
	}
	return b, true
}

// foldRune returns 0 for a rune that is no part of a number.
func (st Style) foldRune(r rune) byte {
	for _, zero := range [...]rune{'0', '０', '\u0660', '\u06f0'} {
		if zero <= r && r <= zero+9 {
			return '0' + byte(r-zero)
		}
	}
	// Japanese keyboards give 。 、 and ー for the point, comma and minus keys.
	switch r {
	case '.', '．', '。':
		if st.decimalComma {
			return markPunctuation
		}
		return markDecimal
	case ',', '，', '、', '\u060c':
		if st.decimalComma {
			return markDecimal
		}
		return markPunctuation
	case '\u066b':
		return markDecimal
	case '\u066c':
		return markThousands
	case '\'', '’', '＇':
		return markApostrophe
	case '-', '\u2212', '－', '\u2010', '\u2011', '\u2013', 'ー':
		return '-'
	case '+', '＋':
		return '+'
	case 'e', 'E':
		return 'e'
	}
	if unicode.IsSpace(r) {
		return markSpace
	}
	return 0
}

// isInvisible reports the marks that come along with copied text.
func isInvisible(r rune) bool {
	return r == '\u200b' || r == '\u2060' || r == '\ufeff' || unicode.Is(unicode.Bidi_Control, r)
}

func cutSign(b []byte) (rest []byte, negative bool) {
	if len(b) > 0 && (b[0] == '-' || b[0] == '+') {
		return b[1:], b[0] == '-'
	}
	return b, false
}

// isMantissa reports whether b has digits, no sign, and no two marks in a row.
func isMantissa(b []byte) bool {
	for i, c := range b {
		if c == '-' || c == '+' || i > 0 && !isDigit(c) && !isDigit(b[i-1]) {
			return false
		}
	}
	return len(b) > 1 || len(b) == 1 && isDigit(b[0])
}

func isExponent(b []byte) bool {
	b, _ = cutSign(b)
	return len(b) > 0 && leadingDigits(b) == len(b)
}

// isWhole reports whether b, the part before any decimal mark, has one reading.
func (st Style) isWhole(b []byte, hasDecimal bool) bool {
	first := leadingDigits(b)
	if first == len(b) {
		return true
	}
	mark := b[first]
	grouped := first > 0 && b[0] != '0' && (isGrouped(b, first, 3) || st.lakh && isGrouped(b, first, 2))
	// One mark that is not the region's own may be meant as a decimal mark, as
	// in a Czech "1.234". A second mark rules that out.
	foreign := mark == markPunctuation && st.group != punctuation || mark == markApostrophe && st.group != apostrophe
	return grouped && (!foreign || hasDecimal || len(b) > first+4)
}

// isGrouped reports whether b, whose first mark is at index first, has that
// mark before its last three digits and then at every size digits.
func isGrouped(b []byte, first, size int) bool {
	if first > size {
		return false
	}
	for rest := b[first:]; rest[0] == b[first]; rest = rest[1+size:] {
		n := leadingDigits(rest[1:])
		if last := 1+n == len(rest); last || n != size {
			return last && n == 3
		}
	}
	return false
}

// isFraction reports whether b is digits, perhaps spaced in threes as
// scientists write them.
func isFraction(b []byte) bool {
	n := leadingDigits(b)
	if n == len(b) {
		return true
	}
	for n == 3 && n < len(b) && b[n] == markSpace {
		b = b[n+1:]
		n = leadingDigits(b)
	}
	return n == len(b) && n <= 3
}

func appendDigits(out, b []byte) []byte {
	for _, c := range b {
		if isDigit(c) {
			out = append(out, c)
		}
	}
	return out
}

func leadingDigits[T string | []byte](s T) int {
	n := 0
	for n < len(s) && isDigit(s[n]) {
		n++
	}
	return n
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
