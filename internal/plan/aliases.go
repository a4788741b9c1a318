package plan

import (
	"reflect"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/request"
)

// An AliasTable holds the names that gorilla/schema or encoding/json would take
// for the controls of one namespace: their own and their fields', in any case.
// Neither library folds the keys of a map, and buttons have no aliases.
type AliasTable struct {
	exact, folded map[string]*Alias
	longest       int // bytes in the longest name
}

// An Alias is what a name stands for. It is empty for a field that has no control.
type Alias struct {
	Node  *Node       // nil for an embedded struct
	Inner *AliasTable // of a group, a list's rows or an embedded struct
}

// aliasTables has a table for each named group and list, and under nil the form's.
type aliasTables map[*Node]*AliasTable

// lazyAliases puts off the work until a request has a key that the form lacks.
func lazyAliases(top []*Node, t reflect.Type, library bind.Library) func() aliasTables {
	return sync.OnceValue(func() aliasTables {
		tables := aliasTables{}
		tables.build(nil, top, t, library)
		return tables
	})
}

// JSONAliases returns the table for the members of an object, which is for a named
// group, for a row of a list or, when namespace is nil, for the form. It may be nil.
func (p *Plan) JSONAliases(namespace *Node) *AliasTable { return p.jsonAliases()[namespace] }

// Respell returns the form's own key for one that only gorilla/schema would match.
func (p *Plan) Respell(key string) (own string, ok bool) {
	if key == request.NameKey { // Nearly every request has it.
		return "", false
	}
	table := p.keyAliases()[nil]
	if !hasBrackets(key) {
		return table.respell(key, false)
	}
	return table.respell(withoutBrackets(key), true)
}

func (tables aliasTables) build(namespace *Node, nodes []*Node, t reflect.Type, library bind.Library) *AliasTable {
	table := newAliasTable()
	tables[namespace] = table
	container, _ := bind.Container(t)
	var aliases []*Alias
	for _, n := range named(nodes) {
		if !n.IsButton() {
			aliases = append(aliases, &Alias{n, tables.buildInner(n, library)})
		}
	}
	if container.Kind() != reflect.Struct {
		for _, alias := range aliases {
			table.addExact(alias.Node.Name, alias)
		}
		return table
	}

	// The first to take a name keeps it, so the library's reading comes before the control's name.
	for _, alias := range aliases {
		table.addField(container, alias, library)
	}
	for _, name := range library.Names(container) {
		table.add(name, &Alias{})
	}
	for _, alias := range aliases {
		table.add(alias.Node.Name, alias)
		if n := alias.Node; n.IsGroup() && n.Prefix != nil && library == bind.Schema {
			table.addAll(*n.Prefix, alias.Inner)
		}
	}
	return table
}

func (tables aliasTables) buildInner(n *Node, library bind.Library) *AliasTable {
	switch {
	case n.Slot == nil || !n.IsContainer():
		return nil
	case n.IsRepeat():
		return tables.build(n, n.Row.Top, n.RowsType.Elem(), library)
	}
	return tables.build(n, n.Children, n.Slot.Type, library)
}

func newAliasTable() *AliasTable {
	return &AliasTable{exact: map[string]*Alias{}, folded: map[string]*Alias{}}
}

// addField adds the names by which library reaches the struct field behind alias.
func (t *AliasTable) addField(container reflect.Type, alias *Alias, library bind.Library) {
	slot := alias.Node.Slot
	if slot == nil {
		return
	}
	for _, path := range library.Paths(container, slot.Field) {
		table, last := t, len(path)-1
		for _, embedded := range path[:last] {
			table = table.inside(embedded)
		}
		table.add(path[last], alias)
		if alias.Node.IsGroup() && library.Promotes(slot.Field) {
			table.addAll("", alias.Inner)
		}
	}
}

// inside returns the table for an embedded struct.
func (t *AliasTable) inside(name string) *AliasTable {
	t.add(name, &Alias{Inner: newAliasTable()})
	if alias := t.exact[name]; alias.Node == nil && alias.Inner != nil {
		return alias.Inner
	}
	return newAliasTable() // Another field has the name, so nothing can reach this.
}

func (t *AliasTable) addExact(name string, alias *Alias) {
	if t.exact[name] == nil {
		t.exact[name] = alias
	}
	t.longest = max(t.longest, len(name))
}

func (t *AliasTable) add(name string, alias *Alias) {
	t.addExact(name, alias)
	if folded := string(appendFolded(nil, name)); t.folded[folded] == nil {
		t.folded[folded] = alias
	}
}

// addAll adds the names of other, each after prefix.
func (t *AliasTable) addAll(prefix string, other *AliasTable) {
	if other == nil {
		return
	}
	for name, alias := range other.exact {
		t.addExact(prefix+name, alias)
	}
	for name, alias := range other.folded {
		if folded := string(appendFolded(nil, prefix)) + name; t.folded[folded] == nil {
			t.folded[folded] = alias
		}
	}
}

// Find returns what name stands for, or nil. t may be nil.
func (t *AliasTable) Find(name string) *Alias {
	if t == nil {
		return nil
	}
	if alias := t.exact[name]; alias != nil {
		return alias
	}
	var room [64]byte
	return t.folded[string(appendFolded(room[:0], name))]
}

// respell returns the own key, relative to its scope, for a dotted key. A name
// may itself hold dots. With indexed, "tags.0" is an item of the list "tags".
func (t *AliasTable) respell(key string, indexed bool) (string, bool) {
	if t == nil {
		return "", false
	}
	for end := range min(len(key), t.longest*utf8.UTFMax) + 1 {
		if end < len(key) && key[end] != '.' {
			continue
		}
		if alias := t.Find(key[:end]); alias != nil {
			if own, ok := alias.respell(key[end:], indexed); ok {
				return own, true
			}
		}
	}
	return "", false
}

// respell goes on with what follows the alias's name in a key: nothing, or a dot and more.
func (a *Alias) respell(after string, indexed bool) (string, bool) {
	n := a.Node
	rest, continues := strings.CutPrefix(after, ".")
	switch {
	case n == nil || n.IsGroup():
		return a.Inner.respell(rest, indexed)
	case n.IsRepeat():
		return a.respellRow(rest, indexed)
	}
	isItem := indexed && n.IsList() && isDigits(rest)
	return n.Key, !continues || isItem
}

func (a *Alias) respellRow(key string, indexed bool) (string, bool) {
	index, rest, _ := strings.Cut(key, ".")
	row, rowKey := a.Node.Row, a.Node.Key+"."+index
	switch {
	case !isDigits(index):
		return "", false
	case rest == "":
		return rowKey, row.PlainValue != nil
	case row.ByKey[rest] != nil:
		return rowKey + "." + rest, true
	}
	own, ok := a.Inner.respell(rest, indexed)
	return rowKey + "." + own, ok
}

// appendFolded spells alike all names that strings.EqualFold finds equal.
func appendFolded(b []byte, name string) []byte {
	for _, r := range name {
		b = utf8.AppendRune(b, smallestCase(r))
	}
	return b
}

func smallestCase(r rune) rune {
	if r < utf8.RuneSelf {
		return unicode.ToUpper(r)
	}
	smallest := r
	for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
		smallest = min(smallest, other)
	}
	return smallest
}
