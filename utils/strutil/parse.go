package strutil

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ParsePairs reads a list such as `a=1, b="x,y"`, given the separator between pairs and
// the one within each. Keys and values lose their surrounding spaces, then their quotes
// (see [SplitQuoted]). Blank entries are skipped. An entry without assign, an empty or
// repeated key and an unclosed quote are errors.
func ParsePairs(s, sep, assign string) (map[string]string, error) {
	entries, err := splitOutsideQuotes(s, sep, -1)
	if err != nil {
		return nil, err
	}
	pairs := map[string]string{}
	for _, entry := range entries {
		if entry = strings.TrimSpace(entry); entry == "" {
			continue
		}
		sides, err := splitOutsideQuotes(entry, assign, 2)
		if err != nil {
			return nil, err
		}
		key := StripQuotes(strings.TrimSpace(sides[0]))
		if len(sides) < 2 || key == "" {
			return nil, fmt.Errorf("strutil: %q is not like key%svalue", entry, assign)
		}
		if _, ok := pairs[key]; ok {
			return nil, fmt.Errorf("strutil: the key %q appears twice", key)
		}
		pairs[key] = StripQuotes(strings.TrimSpace(sides[1]))
	}
	return pairs, nil
}

// A Keyword opens a phrase for [ParsePhrases].
type Keyword struct {
	Name     string // one word or several, such as "order by"
	Optional bool
}

// ParsePhrases returns the trimmed text that follows each keyword, by the keyword's Name.
// Keywords match as whole words, in any case and order, outside quotes and parentheses.
// An optional one that is absent has no entry. A missing or repeated keyword, text before
// the first, and an unclosed quote or parenthesis are errors.
func ParsePhrases(s string, keywords ...Keyword) (map[string]string, error) {
	for _, k := range keywords {
		if strings.TrimSpace(k.Name) == "" {
			return nil, errors.New("strutil: a keyword has no name")
		}
	}
	phrases := map[string]string{}
	current, start := "", 0 // the text before any keyword goes under ""
	for i := 0; i < len(s); {
		if name, end := keywordAt(s, i, keywords); name != "" {
			phrases[current] = strings.TrimSpace(s[start:i])
			if _, ok := phrases[name]; ok {
				return nil, fmt.Errorf("strutil: the keyword %q appears twice", name)
			}
			current, start, i = name, end, end
			continue
		}
		end := quoteEnd(s, i)
		if s[i] == '(' {
			end = bracketEnd(s, i, '(', ')')
		}
		if end == unclosed {
			return nil, unclosedError(s, i)
		}
		_, size := utf8.DecodeRuneInString(s[i:])
		i = max(i+size, end)
	}
	phrases[current] = strings.TrimSpace(s[start:])

	for _, k := range keywords {
		if _, ok := phrases[k.Name]; !ok && !k.Optional {
			return nil, fmt.Errorf("strutil: the keyword %q is missing", k.Name)
		}
	}
	if stray := phrases[""]; stray != "" {
		return nil, fmt.Errorf("strutil: %q comes before any keyword", stray)
	}
	delete(phrases, "")
	return phrases, nil
}

// keywordAt returns the longest keyword that starts at s[i] and the index after it, or "".
func keywordAt(s string, i int, keywords []Keyword) (name string, end int) {
	// In valid_from, t.from and from-date, "from" is part of a name.
	const joiners = "_.-"
	if i > 0 && (endsInWord(s[:i]) || strings.IndexByte(joiners, s[i-1]) >= 0) {
		return "", 0
	}
	for _, k := range keywords {
		rest, ok := cutWords(s[i:], k.Name)
		if !ok || startsWithWord(rest) || len(s)-len(rest) <= end {
			continue
		}
		if rest == "" || strings.IndexByte(joiners, rest[0]) < 0 {
			name, end = k.Name, len(s)-len(rest)
		}
	}
	return name, end
}

// cutWords removes words from the start of s, whatever their case and the space between them.
func cutWords(s, words string) (rest string, ok bool) {
	rest = s
	for word := range strings.FieldsSeq(words) {
		if len(rest) < len(s) {
			before := len(rest)
			if rest = strings.TrimLeftFunc(rest, unicode.IsSpace); len(rest) == before {
				return "", false
			}
		}
		for _, want := range word {
			_, size := utf8.DecodeRuneInString(rest)
			if !strings.EqualFold(rest[:size], string(want)) {
				return "", false
			}
			rest = rest[size:]
		}
	}
	return rest, true
}
