package plan

import (
	"slices"
	"strings"
)

// Resolve returns the node that a submitted key is for, or nil, and the key in the form's
// own spelling. jQuery's and PHP's "tags[]" and "items[0][qty]" are understood too.
func (s *Scope) Resolve(key string) (*Node, string) {
	if n := s.lookup(key); n != nil || !hasBrackets(key) {
		return n, key
	}
	key = withoutBrackets(key)
	if n := s.lookup(key); n != nil {
		return n, key
	}
	if i := strings.LastIndexByte(key, '.'); i >= 0 && isDigits(key[i+1:]) { // PHP's "tags[0]".
		if n := s.lookup(key[:i]); n != nil && n.IsList() {
			return n, key[:i]
		}
	}
	return nil, key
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
	n, _ := p.RootScope.Resolve(key)
	if n != nil {
		return n
	}
	if own, ok := p.Respell(key); ok {
		return p.RootScope.lookup(own)
	}
	return nil
}

// HasKey reports whether the form reads key.
func (p *Plan) HasKey(key string) bool {
	return slices.Contains(reservedNames, key) || p.NodeFor(key) != nil
}

// lookup tries the lists first, as that is quick, and no other key lies among their rows.
func (s *Scope) lookup(key string) *Node {
	for _, list := range s.Repeats {
		if _, rest, ok := list.CutRow(key); ok {
			if rest == "" {
				return list.Row.PlainValue
			}
			return list.Row.lookup(rest)
		}
	}
	return s.ByKey[key]
}

// CutRow splits "items.2.qty" into "2" and "qty", when n is the list "items".
func (n *Node) CutRow(key string) (index, rest string, ok bool) {
	end := len(n.Key)
	if len(key) <= end || key[end] != '.' || key[:end] != n.Key {
		return "", "", false
	}
	index, rest = cutDigits(key[end+1:])
	if rest == "" {
		return index, "", index != ""
	}
	return index, rest[1:], index != "" && rest[0] == '.'
}

// IndexIn is [Node.CutRow] for a key that is known to be in a row of n.
func (n *Node) IndexIn(key string) (index, rest string) {
	index, rest = cutDigits(key[len(n.Key)+1:])
	return index, strings.TrimPrefix(rest, ".")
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
