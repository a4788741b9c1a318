package dateutil

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/formwork/formwork/utils/strutil"
)

// maxInput bounds the work spent on one value, in bytes.
const maxInput = 256

// A scanner reads numbers, words and punctuation from cleaned text, skipping the
// spaces between them. A method that fails consumes nothing. Copy it to look ahead.
type scanner struct{ rest string }

func newScanner(s string) scanner {
	if len(s) > maxInput {
		return scanner{}
	}
	return scanner{strings.Trim(strings.Map(plainRune, s), " ")}
}

// plainRune maps the many ways to type a digit, space or separator to ASCII,
// and drops invisible marks.
func plainRune(r rune) rune {
	switch {
	case ' ' <= r && r <= '~':
		return r
	case unicode.IsSpace(r):
		return ' '
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case unicode.Is(unicode.Cf, r):
		return -1
	case unicode.Is(unicode.Pd, r), r == '−', r == 'ー':
		return '-'
	case r == '،', r == '、':
		return ','
	case r == '。':
		return '.'
	case r == '؍', r == '⁄', r == '∕':
		return '/'
	case r == '∶':
		return ':'
	case unicode.IsDigit(r):
		// Unicode lays out every script's digits in runs of ten, from zero.
		zero := r
		for unicode.IsDigit(zero - 1) {
			zero--
		}
		return '0' + (r-zero)%10
	}
	return r
}

func (s *scanner) done() bool { return s.rest == "" }

func (s *scanner) advance(n int) {
	for n < len(s.rest) && s.rest[n] == ' ' {
		n++
	}
	s.rest = s.rest[n:]
}

// A number is a run of digits. Its value is that of the first nine.
type number struct{ value, digits int }

func (n number) short() bool { return n.digits == 1 || n.digits == 2 }

// number returns no digits when none come next.
func (s *scanner) number() number {
	var n number
	for n.digits < len(s.rest) && '0' <= s.rest[n.digits] && s.rest[n.digits] <= '9' {
		if n.digits < 9 {
			n.value = n.value*10 + int(s.rest[n.digits]-'0')
		}
		n.digits++
	}
	s.advance(n.digits)
	return n
}

// punct consumes and returns one of the ASCII characters in set, or returns 0.
func (s *scanner) punct(set string) byte {
	if s.done() || strings.IndexByte(set, s.rest[0]) < 0 {
		return 0
	}
	c := s.rest[0]
	s.advance(1)
	return c
}

// unit consumes one of the characters in set. Scripts that write units after
// numbers, as in 14日午後3時, put no space before the next word.
func (s *scanner) unit(set string) bool {
	r, size := utf8.DecodeRuneInString(s.rest)
	if r < utf8.RuneSelf || !strings.ContainsRune(set, r) {
		return false
	}
	s.advance(size)
	return true
}

// word consumes a run of letters and returns it folded, or returns "".
func (s *scanner) word() string {
	end := strings.IndexFunc(s.rest, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
	if end < 0 {
		end = len(s.rest)
	}
	if end == 0 {
		return ""
	}
	word := foldWord(s.rest[:end])
	s.advance(end)
	return word
}

// accept consumes the next word if it is in a list separated by spaces.
func (s *scanner) accept(list string) bool {
	ahead := *s
	if !listed(list, ahead.word()) {
		return false
	}
	*s = ahead
	return true
}

// foldWord removes what people vary in spelling a name: case, accents, spaces,
// punctuation and the hamza on an Arabic alef.
func foldWord(s string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case ' ', '.', '-':
			return -1
		case 'أ', 'إ', 'آ':
			return 'ا'
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, strutil.RemoveAccents(s))
}
