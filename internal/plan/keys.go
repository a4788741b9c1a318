package plan

import (
	"errors"
	"maps"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/utils/maputil"
)

// The keys that the form itself renders and reads, besides request.NameKey.
const (
	ValidateKey = "_validate" // the script only wants the messages
	UpdateKey   = "_update"   // reload dependent options
	addKey      = "_add"      // after a list's key and a dot
	removeKey   = "_remove"   // in a row
	originKey   = "_row"      // in a row: which stored row it was rendered from
)

// OwnKeyPrefix starts the keys that have no node. Its dot keeps them apart from an application's names.
const OwnKeyPrefix = "_form."

// The keys of hidden fields that have no node.
const (
	ShownKey    = "_form.shown"    // the boxes that the page drew
	BaseKey     = "_form.base"     // the fingerprints of what the page started from
	NonceKey    = "_form.nonce"    // random, and new for each page load
	EditableKey = "_form.editable" // the boxes and lists that access rules let the page change
	OmittedKey  = "_form.omitted"  // the boxes and lists that a condition on a forbidden field kept off the page
)

var reservedNames = []string{request.NameKey, ValidateKey, UpdateKey, addKey, removeKey, originKey, "_charset_"}

// addSignal returns a new signal: a node that has no control, and receives one of the form's own keys.
func (s *Scope) addSignal(key string) *Node {
	n := s.addKey(key)
	n.Index = s.Size
	s.Size++
	return n
}

func (s *Scope) addKey(key string) *Node {
	n := &Node{Control: &decl.Control{Kind: decl.Button}, Scope: s, Key: key}
	if s.Repeat != nil {
		n.Guard = s.Repeat.Guard
	}
	s.Keyed = slices.DeleteFunc(s.Keyed, func(other *Node) bool { return other.Key == key }) // A Prefix can give a control any key.
	s.ByKey[key] = n
	s.Keyed = append(s.Keyed, n)
	return n
}

func checkName(n *Node) error {
	switch {
	case n.IsVisualGroup(), n.IsStatic():
	case n.Name == "":
		return errors.New("it has no name: give it one")
	case decl.CheckText(n.Name, false) != nil:
		return errors.New("its name has control characters: remove them")
	case slices.Contains(reservedNames, n.Name):
		return errors.New("its name is reserved: choose another")
	}
	return nil
}

func (p *planner) checkNames(nodes []*Node) {
	seen := map[string]bool{}
	for _, n := range named(nodes) {
		if seen[n.Name] {
			p.reportf(n, "its name is repeated: rename one of the two")
		}
		seen[n.Name] = true
		p.checkNames(n.Children)
	}
}

// assignKeys gives each node of s its key, and indexes them.
func (p *planner) assignKeys(s *Scope) {
	s.ByKey = p.keysOf(s.Top, "")
	s.Keyed = slices.SortedFunc(maps.Values(s.ByKey), func(a, b *Node) int { return a.Index - b.Index })
	for _, list := range s.Repeats {
		amongRows := maputil.KeepPrefix(s.ByKey, list.Key+".")
		for _, key := range slices.Sorted(maps.Keys(amongRows)) {
			p.reportf(s.ByKey[key], "its key %q lies among the rows of %q: rename one, or change a Prefix", key, list.Path)
		}
		list.AddSignal = s.addSignal(list.Key + "." + addKey)
		list.AddSignal.Guard = list.Guard
	}
	p.addFileSignals(s)
}

// keysOf gives each node its key, and returns the nodes that can be submitted by
// their keys without outer, the prefix of the groups around them.
func (p *planner) keysOf(nodes []*Node, outer string) map[string]*Node {
	found := map[string]*Node{}
	add := func(key string, n *Node) {
		if other := found[key]; other != nil && other.Path != n.Path {
			p.reportf(n, "its key %q collides with that of %q: rename one, or change a Prefix", outer+key, other.Path)
		}
		found[key] = n
	}
	for _, n := range nodes {
		n.Key = outer + n.Name
		if !n.IsGroup() {
			if n.Name != "" {
				add(n.Name, n)
			}
			continue
		}
		prefix := n.ownPrefix()
		n.KeyPrefix = outer + prefix
		if !n.IsVisualGroup() {
			n.Scope.Groups[n.Key] = n
		}
		inner := maputil.AddPrefix(p.keysOf(n.Children, n.KeyPrefix), prefix)
		for _, key := range slices.Sorted(maps.Keys(inner)) {
			add(key, inner[key])
		}
	}
	return found
}

func (n *Node) ownPrefix() string {
	switch {
	case n.Prefix != nil:
		return *n.Prefix
	case n.IsVisualGroup():
		return ""
	}
	return n.Name + "."
}
