package strutil

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// RemoveAccents returns s with plain Latin letters in place of accented ones, whether
// composed or written with combining marks. Letters such as ß, Ł, Ø and Æ become ss,
// L, O and AE. Other scripts and symbols stay byte for byte, since their marks often
// make a different letter.
func RemoveAccents(s string) string {
	if isASCII(s) {
		return s
	}
	var b strings.Builder
	b.Grow(len(s))
	afterLatin := false
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		char := s[:size]
		s = s[size:]
		if afterLatin && unicode.Is(unicode.Mn, r) {
			continue
		}
		afterLatin = unicode.IsLetter(r) && unicode.Is(unicode.Latin, r)
		if !afterLatin || r < utf8.RuneSelf {
			b.WriteString(char)
			continue
		}
		if parts := norm.NFD.PropertiesString(char).Decomposition(); parts != nil && !norm.NFD.IsNormalString(char) {
			r, _ = utf8.DecodeRune(parts)
		}
		if plain := plainLetters(r); plain != "" {
			b.WriteString(plain)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// plainLetters spells the Latin letters that have no canonical decomposition, or returns "".
func plainLetters(r rune) string {
	const (
		lower = "ßss æae œoe øo łl ŀl đd ðd þth ħh ŧt ŋn ĸk ĳij ſs ıi ŉn əe ɛe ɔo ƒf ɓb ɗd ɖd ƙk ƴy ƶz ǥg ɨi ʉu ƀb " +
			"ǆdz ǳdz ǉlj ǌnj ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst "
		upper = "ẞSS ÆAE ŒOE ØO ŁL ĿL ĐD ÐD ÞTH ĦH ŦT ŊN ĲIJ ƏE ƐE ƆO ƑF ƁB ƊD ƉD ƘK ƳY ƵZ ǤG ƗI ɄU ɃB " +
			"ǄDZ ǱDZ ǇLJ ǊNJ ǅDz ǲDz ǈLj ǋNj "
		table = lower + upper
	)
	if r < utf8.RuneSelf {
		return ""
	}
	i := strings.IndexRune(table, r)
	if i < 0 {
		return ""
	}
	plain, _, _ := strings.Cut(table[i+utf8.RuneLen(r):], " ")
	return plain
}

// Hyphenize turns s into a slug: lower case, without Latin accents, and with one hyphen
// for each run of other characters than letters and digits, except at the ends.
// Letters of other scripts are kept. The result is "" when s has no letter or digit.
func Hyphenize(s string) string {
	var b strings.Builder
	b.Grow(len(s))
	inWord := false
	for _, r := range RemoveAccents(s) {
		switch {
		case unicode.IsLetter(r) || unicode.IsNumber(r):
			if !inWord && b.Len() > 0 {
				b.WriteByte('-')
			}
			b.WriteRune(unicode.ToLower(r))
			inWord = true
		case r == '\u00ad', unicode.Is(unicode.Variation_Selector, r), unicode.Is(unicode.Me, r):
			// Soft hyphens and emoji decorations neither spell nor end a word.
		case inWord && unicode.IsMark(r):
			b.WriteRune(r)
		default:
			inWord = false
		}
	}
	return norm.NFC.String(b.String())
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
