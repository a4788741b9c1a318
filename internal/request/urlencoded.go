package request

import "strings"

// Query parses a URL's raw query as [Read] parses a urlencoded body, except
// that a percent sign which starts no escape stands for itself: links are written
// by hand and added to by trackers. Errors are of type *Error.
func Query(rawQuery string, l Limits) ([]Pair, error) {
	if int64(len(rawQuery)) > l.Body {
		return nil, l.overBody()
	}
	pairs, err := parsePairs(nil, escapeStrayPercents(rawQuery), &l)
	if err == nil {
		err = decodePairs(pairs, "")
	}
	if err != nil {
		return nil, err
	}
	return pairs, nil
}

// escapeStrayPercents writes each percent sign that starts no escape as %25.
func escapeStrayPercents(query string) string {
	var fixed strings.Builder
	copied := 0
	for i := range len(query) {
		if query[i] == '%' && !startsWithHexPair(query[i+1:]) {
			fixed.WriteString(query[copied : i+1])
			fixed.WriteString("25")
			copied = i + 1
		}
	}
	if copied == 0 {
		return query
	}
	return fixed.String() + query[copied:]
}

func startsWithHexPair(s string) bool { return len(s) >= 2 && unhex(s[0]) >= 0 && unhex(s[1]) >= 0 }

// parsePairs splits and unescapes text into room, which is empty. Unlike url.ParseQuery it keeps the
// order, takes ";" as data, and allocates at most twice.
func parsePairs(room []Pair, text string, l *Limits) ([]Pair, *Error) {
	if text == "" {
		return room, nil
	}
	pairs := room
	if most := min(strings.Count(text, "&")+1, l.Keys); most > cap(room) {
		pairs = make([]Pair, 0, most)
	}
	var shared strings.Builder
	for text != "" {
		remaining, pair := len(text), text
		if i := strings.IndexByte(text, '&'); i >= 0 {
			pair, text = text[:i], text[i+1:]
		} else {
			text = ""
		}
		if pair == "" {
			continue
		}
		if len(pairs) == l.Keys {
			return nil, l.overKeys()
		}
		key, value := pair, ""
		if i := strings.IndexByte(pair, '='); i >= 0 {
			key, value = pair[:i], pair[i+1:]
		}
		keyOK, valueOK := true, true
		if escaped(key) {
			key, keyOK = unescape(&shared, key, remaining)
		}
		if escaped(value) {
			value, valueOK = unescape(&shared, value, remaining)
		}
		if !keyOK || !valueOK {
			return nil, malformed("The form data has a malformed percent escape. Send a percent sign as %25.")
		}
		if len(key) > l.KeyLength {
			return nil, l.overKeyLength()
		}
		pairs = append(pairs, Pair{key, value})
	}
	return pairs, nil
}

func escaped(s string) bool {
	for i := range len(s) {
		if s[i] == '%' || s[i] == '+' {
			return true
		}
	}
	return false
}

// unescape decodes s onto the end of shared, which it first gives room for all
// the text that remains, and returns that end.
func unescape(shared *strings.Builder, s string, remaining int) (string, bool) {
	if shared.Cap() == 0 {
		shared.Grow(remaining)
	}
	start := shared.Len()
	var chunk [128]byte // far quicker than a WriteByte for each byte
	for i := 0; i < len(s); {
		n := 0
		for ; n < len(chunk) && i < len(s); n, i = n+1, i+1 {
			c := s[i]
			if c == '+' {
				c = ' '
			}
			if c == '%' {
				if i+2 >= len(s) {
					return "", false
				}
				high, low := unhex(s[i+1]), unhex(s[i+2])
				if high|low < 0 {
					return "", false
				}
				c = byte(high<<4 | low)
				i += 2
			}
			chunk[n] = c
		}
		shared.Write(chunk[:n])
	}
	return shared.String()[start:], true
}

// unhex returns the value of a hexadecimal digit, or -1.
func unhex(c byte) rune {
	switch {
	case '0' <= c && c <= '9':
		return rune(c - '0')
	case 'a' <= c|0x20 && c|0x20 <= 'f':
		return rune(c|0x20-'a') + 10
	}
	return -1
}
