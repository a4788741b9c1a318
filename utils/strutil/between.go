package strutil

import "strings"

// Between returns the text from the first start marker to the next end marker, without
// them. An empty marker stands for that end of s.
func Between(s, start, end string) (text string, found bool) {
	from, to, found := between(s, start, end)
	return s[from:to], found
}

// ReplaceBetween replaces the text that [Between] finds, and keeps the markers.
// Without both markers it returns s.
func ReplaceBetween(s, start, end, replacement string) string {
	from, to, found := between(s, start, end)
	if !found {
		return s
	}
	return s[:from] + replacement + s[to:]
}

func between(s, start, end string) (from, to int, found bool) {
	if from = strings.Index(s, start); from < 0 {
		return 0, 0, false
	}
	from += len(start)
	if end == "" {
		return from, len(s), true
	}
	length := strings.Index(s[from:], end)
	if length < 0 {
		return 0, 0, false
	}
	return from, from + length, true
}
