package strutil

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// CamelToSnake turns HouseNumber or houseNumber into house_number. A run of capitals
// is one word, so UserID gives user_id, HTTPServer http_server and UserIDs user_ids.
// Digits stay with the word before them.
func CamelToSnake(s string) string { return separateWords(s, '_') }

// CamelToHyphens is [CamelToSnake] with hyphens: house-number.
func CamelToHyphens(s string) string { return separateWords(s, '-') }

// SnakeToCamel turns house_number or HOUSE_NUMBER into houseNumber.
// Words in mixed case keep their inner capitals.
func SnakeToCamel(s string) string { return joinWords(s, "_", false) }

// HyphensToCamel is [SnakeToCamel] for house-number.
func HyphensToCamel(s string) string { return joinWords(s, "-", false) }

// SnakeToPascal is [SnakeToCamel] with a capital first: HouseNumber.
func SnakeToPascal(s string) string { return joinWords(s, "_", true) }

// HyphensToPascal is [SnakeToPascal] for house-number.
func HyphensToPascal(s string) string { return joinWords(s, "-", true) }

// FoldName lower-cases s and drops each "_" and "-", so that first_name,
// first-name and FirstName fold alike.
func FoldName(s string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r)) // by way of upper case, so that ς meets σ
	}, s)
}

// Capitalize puts the first character of s in title case and leaves the rest.
func Capitalize(s string) string { return mapFirst(s, unicode.ToTitle) }

// Uncapitalize puts the first character of s in lower case and leaves the rest.
func Uncapitalize(s string) string { return mapFirst(s, unicode.ToLower) }

// IsUpper reports whether s has an upper-case letter and no letter in another case.
func IsUpper(s string) bool {
	return strings.ContainsFunc(s, unicode.IsUpper) &&
		!strings.ContainsFunc(s, unicode.IsLower) && !strings.ContainsFunc(s, unicode.IsTitle)
}

// IsLower reports whether s has a lower-case letter and no letter in another case.
func IsLower(s string) bool {
	return strings.ContainsFunc(s, unicode.IsLower) && !strings.ContainsFunc(s, isCapital)
}

func isCapital(r rune) bool { return unicode.IsUpper(r) || unicode.IsTitle(r) }

func mapFirst(s string, to func(rune) rune) string {
	r, size := utf8.DecodeRuneInString(s)
	if to(r) == r {
		return s
	}
	return string(to(r)) + s[size:]
}

func separateWords(s string, sep byte) string {
	var b strings.Builder
	b.Grow(len(s) + 4)
	var prev rune
	for i, r := range s {
		if isCapital(r) && (unicode.IsLetter(prev) || unicode.IsDigit(prev)) {
			if !isCapital(prev) || continuesWord(s[i+utf8.RuneLen(r):]) {
				b.WriteByte(sep)
			}
		}
		b.WriteRune(unicode.ToLower(r))
		if !unicode.IsMark(r) {
			prev = r
		}
	}
	return b.String()
}

// continuesWord reports whether the text after a capital makes it the start of a word.
// A lone "s" does not: it is the plural of an acronym.
func continuesWord(rest string) bool {
	r, _ := utf8.DecodeRuneInString(strings.TrimPrefix(strings.TrimLeftFunc(rest, unicode.IsMark), "s"))
	return unicode.IsLower(r)
}

func joinWords(s, sep string, capitalFirst bool) string {
	var b strings.Builder
	b.Grow(len(s))
	for word := range strings.SplitSeq(s, sep) {
		if IsUpper(word) {
			word = strings.ToLower(word)
		}
		if capitalFirst || b.Len() > 0 {
			b.WriteString(Capitalize(word))
		} else {
			b.WriteString(Uncapitalize(word))
		}
	}
	return b.String()
}
