package submission

import (
	"net/url"
	"slices"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// Keys that only gorilla/schema or encoding/json would match are received after
// the form's own, and only for fields that those left out.

// aliasedPair appends pair to aliased under the form's own key, if it has one.
func (s *Submission) aliasedPair(aliased []request.Pair, pair request.Pair) []request.Pair {
	if own, ok := s.Respell(pair.Key); ok {
		return append(aliased, request.Pair{Key: own, Value: pair.Value})
	}
	return aliased
}

func (s *Submission) receiveAliasedPairs(aliased []request.Pair) {
	aliased = slices.DeleteFunc(aliased, func(pair request.Pair) bool { return s.Root.wasSent(pair.Key) })
	for _, pair := range aliased {
		s.receiveTexts(pair.Key, []string{pair.Value})
	}
}

// receiveAliasedValues takes the texts in values under keys, which are not the form's own.
func (s *Submission) receiveAliasedValues(keys []string, values url.Values) {
	slices.SortFunc(keys, compareIndexes)
	var aliased []request.Pair
	for _, key := range keys {
		for _, text := range values[key] {
			aliased = s.aliasedPair(aliased, request.Pair{Key: key, Value: text})
		}
	}
	s.receiveAliasedPairs(aliased)
}

// receiveAliasedFiles takes files whose keys are not the form's own.
func (s *Submission) receiveAliasedFiles(files []*request.File) {
	keys := make([]string, len(files))
	for i, file := range files {
		if own, ok := s.Respell(file.Key); ok && !s.Root.hasFiles(own) {
			keys[i] = own
		}
	}
	for i, file := range files {
		if keys[i] != "" {
			s.receiveFile(keys[i], file)
		}
	}
}

func (r *Record) wasSent(key string) bool {
	f, ok := r.postedField(key)
	return ok && f.Record.has(f.Node)
}

func (r *Record) hasFiles(key string) bool {
	f, ok := r.postedField(key)
	return ok && !f.IsFlag() && f.Value().Files() != nil
}

// postedField is [Submission.route] that changes nothing. It reports false in a row that was not sent.
func (r *Record) postedField(key string) (Field, bool) {
	n, indexes := r.Scope.Resolve(key, make([]string, 0, usualDepth))
	if n == nil {
		return Field{}, false
	}
	for i, index := range indexes {
		if r = (Field{r, n.Scope.Lists[i]}).rowList().findPosted(index); r == nil {
			return Field{}, false
		}
	}
	return Field{r, n}, true
}

// An aliasedMember is a JSON member and the node that encoding/json would give it to.
type aliasedMember struct {
	node  *plan.Node
	value *request.JSON
}

// aliasedMembers appends what member stands for: one node, or for an embedded struct those of its own members.
func aliasedMembers(found []aliasedMember, table *plan.AliasTable, member *request.Member) []aliasedMember {
	switch alias := table.Find(member.Name); {
	case alias == nil:
	case alias.Node != nil:
		found = append(found, aliasedMember{alias.Node, &member.Value})
	default:
		for i := range member.Value.Members {
			found = aliasedMembers(found, alias.Inner, &member.Value.Members[i])
		}
	}
	return found
}

func (s *Submission) receiveAliasedMembers(rec *Record, members []aliasedMember) {
	members = slices.DeleteFunc(members, func(m aliasedMember) bool {
		return rec.fields[m.node.Index].isPresent() || !s.Allows(m.node)
	})
	for _, m := range members {
		s.recognised = true
		if f := (Field{rec, m.node}); f.IsGroup() {
			s.receiveGroup(f, m.value)
		} else {
			s.receiveJSON(f, m.value)
		}
	}
}
