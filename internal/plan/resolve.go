package plan

import (
	"slices"
	"strings"
)

// Resolve returns the node that a submitted key is for, or nil. It appends to indexes that of
// each row on the way, outermost first. jQuery's and PHP's "tags[]" and "items[0][qty]" are understood too.
func (s *Scope) Resolve(key string, indexes []string) (*Node, []string) {
	if n, found := s.lookup(key, indexes); n != nil || !hasBrackets(key) {
		return n, found
	}
	key = withoutBrackets(key)
	if n, found := s.lookup(key, indexes); n != nil {
		return n, found
	}
	if i := strings.LastIndexByte(key, '.'); i >= 0 && isDigits(key[i+1:]) { // PHP's "tags[0]".
		if n, found := s.lookup(key[:i], indexes); n != nil && n.IsList() {
			return n, found
		}
	}
	return nil, indexes
}

func hasBrackets(key string) bool { return strings.HasSuffix(key, "]") || strings.Contains(key, "].") }

func withoutBrackets(key string) string {
	dotted := make([]byte, 0, 64)
	for _, c := range []byte(strings.TrimSuffix(key, "[]")) {
		switch c {
		case '[':
			dotted = append(dotted, '.')
		case ']':
		default:
			dotted = append(dotted, c)
		}
	}
	return string(dotted)
}

// NodeFor returns the node that a submitted key is for in any spelling, or nil.
func (p *Plan) NodeFor(key string) *Node {
	n, _ := p.RootScope.Resolve(key, nil)
	if n != nil {
		return n
	}
	if own, ok := p.Respell(key); ok {
		n, _ = p.RootScope.lookup(own, nil)
	}
	return n
}

// HasKey reports whether the form reads key.
func (p *Plan) HasKey(key string) bool {
	return slices.Contains(reservedNames, key) || p.NodeFor(key) != nil
}

// Find returns the node of s itself that has exactly key, or nil.
func (s *Scope) Find(key string) *Node {
	const few = 12 // Comparing with so many is quicker than hashing.
	if len(s.Keyed) > few {
		return s.ByKey[key]
	}
	for _, n := range s.Keyed {
		if len(n.Key) == len(key) && n.Key[0] == key[0] && n.Key == key {
			return n
		}
	}
	return nil
}

// lookup is Resolve for the spellings that need no rewriting. It tries
// the lists first, as that is quick, and no other key lies among their rows.
func (s *Scope) lookup(key string, indexes []string) (*Node, []string) {
	list, index, rest := s.RowOf(key)
	switch {
	case list == nil:
		return s.Find(key), indexes
	case rest == "":
		return list.Row.PlainValue, append(indexes, index)
	}
	return list.Row.lookup(rest, append(indexes, index))
}

// RowOf returns the list of s in whose rows key lies, or nil. It splits key as [Node.CutRow] does, and takes brackets too.
func (s *Scope) RowOf(key string) (list *Node, index, rest string) {
	for _, list := range s.Repeats {
		end := len(list.Key)
		if len(key) <= end || key[:end] != list.Key {
			continue
		}
		index, rest, ok := cutDottedIndex(key[end:])
		if !ok {
			index, rest, ok = cutBracketedIndex(key[end:])
			ok = ok && s.Find(key) == nil // A control may have the very key.
		}
		if ok {
			return list, index, rest
		}
	}
	return nil, "", ""
}

// CutRow splits "items.2.qty" into "2" and "qty", when n is the list "items".
func (n *Node) CutRow(key string) (index, rest string, ok bool) {
	after, found := strings.CutPrefix(key, n.Key)
	if !found || after == "" {
		return "", "", false
	}
	return cutDottedIndex(after)
}

// cutDottedIndex splits ".2.qty", which is not empty.
func cutDottedIndex(text string) (index, rest string, ok bool) {
	index, rest = cutDigits(text[1:])
	ok = text[0] == '.' && index != ""
	if rest == "" {
		return index, "", ok
	}
	return index, rest[1:], ok && rest[0] == '.'
}

// cutBracketedIndex splits "[2].qty" or "[2][qty]", which is not empty.
func cutBracketedIndex(text string) (index, rest string, ok bool) {
	index, rest = cutDigits(text[1:])
	ok = text[0] == '[' && index != ""
	if name, dotted := strings.CutPrefix(rest, "]."); dotted {
		return index, name, ok
	}
	rest, opens := strings.CutPrefix(rest, "][")
	name, closes := strings.CutSuffix(rest, "]")
	return index, name, ok && opens && closes && name != "" && !strings.Contains(name, "]")
}

// cutDigits splits text after its leading digits.
func cutDigits(text string) (digits, rest string) {
	end := 0
	for end < len(text) && text[end]-'0' <= 9 {
		end++
	}
	return text[:end], text[end:]
}

func isDigits(text string) bool {
	digits, rest := cutDigits(text)
	return digits != "" && rest == ""
}
