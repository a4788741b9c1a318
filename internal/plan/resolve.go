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
	key = strings.TrimSuffix(key, "[]")
	return strings.ReplaceAll(strings.ReplaceAll(key, "[", "."), "]", "")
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

func (s *Scope) lookup(key string) *Node {
	if n := s.ByKey[key]; n != nil {
		return n
	}
	for _, list := range s.Repeats {
		if _, rest, ok := list.CutRow(key); ok {
			if rest == "" {
				return list.Row.PlainValue
			}
			return list.Row.lookup(rest)
		}
	}
	return nil
}

// CutRow splits "items.2.qty" into "2" and "qty", when n is the list "items".
func (n *Node) CutRow(key string) (index, rest string, ok bool) {
	rest, ok = strings.CutPrefix(key, n.Key)
	if !ok || !strings.HasPrefix(rest, ".") {
		return "", "", false
	}
	index, rest, _ = strings.Cut(rest[1:], ".")
	return index, rest, isDigits(index)
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}
