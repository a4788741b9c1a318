package locale

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/utils/strutil"
)

// maxPeriod bounds the work spent on one month or week, in bytes.
const maxPeriod = 128

// ReadPeriod returns the HTML value of a month or week that was typed, as it is
// in browsers without a picker. It reads what a message shows in any language,
// HTML's format written loosely, and the name of a month. The year needs all its digits.
func (l *Locale) ReadPeriod(scale htmlvalue.Scale, text string) (value string, ok bool) {
	if _, ok := scale.Parse(text); ok || len(text) > maxPeriod {
		return text, ok
	}
	p, ok := splitPeriod(text)
	if !ok {
		return "", false
	}
	switch {
	case scale == htmlvalue.Week && weekWordings().has(p.words):
		value = p.format("%s-W%02s")
	case scale == htmlvalue.Month && len(p.numbers) == 1:
		if day, err := l.Dates.ParseDate("1 " + text); err == nil && len(p.words) > 0 {
			value = day.Format("2006-01")
		}
	case scale == htmlvalue.Month && (len(p.words) == 0 || monthWordings().has(p.words)):
		value = p.format("%s-%02s")
	}
	_, ok = scale.Parse(value)
	return value, ok
}

// A period is typed text, cut into its numbers and its words.
type period struct{ numbers, words []string }

func splitPeriod(text string) (p period, ok bool) {
	text = strings.TrimSpace(strings.Map(plainRune, text))
	isSeparator := func(r rune) bool { return strings.ContainsRune(" -/.,", r) }
	isUnknown := func(r rune) bool { return !isSeparator(r) && !isInWord(r) && !unicode.IsDigit(r) }
	if strings.HasPrefix(text, "-") || strings.ContainsFunc(text, isUnknown) {
		return p, false
	}
	p.numbers = strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	p.words = wordsIn(text)
	return p, true
}

// format gives layout the year and then the other number, or returns "" if they cannot be told apart.
func (p period) format(layout string) string {
	if len(p.numbers) != 2 {
		return ""
	}
	year, part := p.numbers[0], p.numbers[1]
	if len(year) < len(part) {
		year, part = part, year
	}
	return fmt.Sprintf(layout, year, part)
}

// plainRune maps the ways to type a digit, letter, space or dash to one, and drops invisible marks.
func plainRune(r rune) rune {
	switch {
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case unicode.IsSpace(r):
		return ' '
	case unicode.Is(unicode.Cf, r):
		return -1
	case unicode.Is(unicode.Pd, r), r == '−', r == 'ー':
		return '-'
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

func isInWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

func wordsIn(text string) []string {
	folded := strings.ToLower(strutil.RemoveAccents(text))
	return strings.FieldsFunc(folded, func(r rune) bool { return !isInWord(r) })
}

// wordings are the lists of words that may stand around a period's two numbers.
// Other words, as in "Q2 2025", mean something else.
type wordings [][]string

func (w wordings) has(words []string) bool {
	return slices.ContainsFunc(w, func(known []string) bool { return slices.Equal(known, words) })
}

var (
	monthWordings = sync.OnceValue(func() wordings { return wordingsOf("text.month") })
	weekWordings  = sync.OnceValue(func() wordings {
		all := append(wordingsOf("text.week"), []string{"w"})
		for _, words := range slices.Clone(all) {
			// The longest is the word for a week, which is enough: "week 24, 2025".
			all = append(all, []string{slices.MaxFunc(words, func(a, b string) int { return len(a) - len(b) })})
		}
		return all
	})
)

// wordingsOf returns the words of one message in each language.
func wordingsOf(id string) (all wordings) {
	for _, catalog := range catalogs {
		bare := Expand(catalog()[id], func(string) (string, bool) { return " ", true })
		if words := wordsIn(bare); len(words) > 0 {
			all = append(all, words)
		}
	}
	return all
}
