package strutil

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// StripQuotes removes one pair of matching quotes (", ' or `) from around s, and reads
// a doubled quote inside them as one. It leaves s alone when the first quote is not
// closed by the last, as in `"a` and `"a" or "b"`.
func StripQuotes(s string) string {
	if s == "" || quoteEnd(s, 0) != len(s) {
		return s
	}
	quote := s[:1]
	return strings.ReplaceAll(s[1:len(s)-1], quote+quote, quote)
}

// SplitQuoted splits s at each sep outside quotes, so `a,"b,c",d` gives a, "b,c" and d.
// A field that is all in quotes loses them, as in [StripQuotes], and any spaces around
// them. Other fields are kept as they are. A quote straight after a letter or digit, as
// in it's or 5", opens nothing. An unclosed quote or an empty sep is an error.
func SplitQuoted(s, sep string) ([]string, error) {
	fields, err := splitOutsideQuotes(s, sep, -1)
	for i, field := range fields {
		trimmed := strings.TrimSpace(field)
		if stripped := StripQuotes(trimmed); stripped != trimmed {
			fields[i] = stripped
		}
	}
	return fields, err
}

// splitOutsideQuotes returns at most n fields, or all when n is negative, with their quotes.
func splitOutsideQuotes(s, sep string, n int) ([]string, error) {
	if sep == "" {
		return nil, errors.New("strutil: the separator is empty")
	}
	var fields []string
	start := 0
	for i := 0; i < len(s) && len(fields)+1 != n; {
		if strings.HasPrefix(s[i:], sep) {
			fields = append(fields, s[start:i])
			i += len(sep)
			start = i
			continue
		}
		end := quoteEnd(s[start:], i-start)
		if end == unclosed {
			return nil, unclosedError(s, i)
		}
		i = max(i+1, start+end)
	}
	return append(fields, s[start:]), nil
}

const unclosed = -1

// quoteEnd returns the index after the quoted text that opens at s[i].
// It returns i when none opens there, and unclosed when it never ends.
func quoteEnd(s string, i int) int {
	quote := s[i]
	if quote != '"' && quote != '\'' && quote != '`' || endsInWord(s[:i]) {
		return i
	}
	for j := i + 1; j < len(s); j++ {
		switch {
		case s[j] != quote:
		case j+1 < len(s) && s[j+1] == quote:
			j++
		case quote == '\'' && endsInWord(s[:j]) && startsWithWord(s[j+1:]): // an apostrophe
		default:
			return j + 1
		}
	}
	return unclosed
}

func endsInWord(s string) bool {
	r, _ := utf8.DecodeLastRuneInString(s)
	return inWord(r)
}

func startsWithWord(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return inWord(r)
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }

func unclosedError(s string, i int) error {
	r, _ := utf8.DecodeRuneInString(s[i:])
	return fmt.Errorf("strutil: the %c at byte %d is never closed", r, i)
}
