package submission

import (
	"net/url"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/plan"
)

// receiveValues is receivePairs for a map, which has no order.
func (s *Submission) receiveValues(values url.Values) {
	mayHaveRows := len(s.RootScope.Repeats) > 0 && (len(values) > len(s.RootScope.Keyed) || s.HasAccessRules)
	if !mayHaveRows && s.receiveDeclared(values) {
		return
	}
	s.expectPostedRows(len(values))
	var others []string
	var shared map[Field]bool
	for key, texts := range values {
		if len(texts) == 0 {
			continue
		}
		switch f, ok := s.route(&s.Root, key); {
		case !ok:
			others = append(others, key)
		case !f.hasTexts():
			f.addTexts(texts)
		case shared == nil:
			shared = map[Field]bool{f: true}
		default:
			shared[f] = true
		}
	}
	if shared != nil {
		s.receiveShared(shared, values)
	}
	s.receiveAliasedValues(others, values)
}

// receiveShared gives the fields that several keys are for their texts
// again, in a fixed order: the form's own spelling, then "tags[2]" before "tags[10]".
func (s *Submission) receiveShared(shared map[Field]bool, values url.Values) {
	var plain, bracketed []string
	for key, texts := range values {
		if len(texts) == 0 {
			continue
		}
		switch f, _ := s.route(&s.Root, key); {
		case !shared[f]:
		case strings.Contains(key, "["):
			bracketed = append(bracketed, key)
		default:
			plain = append(plain, key)
		}
	}
	for f := range shared {
		f.dropTexts()
	}
	slices.SortFunc(plain, compareIndexes)
	slices.SortFunc(bracketed, compareIndexes)
	for _, key := range append(plain, bracketed...) {
		s.receiveTexts(key, values[key])
	}
}

// receiveDeclared looks up the form's own keys, which is quicker than walking
// the map. It reports false, and does nothing, when some other key may be for a field.
func (s *Submission) receiveDeclared(values url.Values) bool {
	found := 0
	for _, n := range s.RootScope.Keyed {
		if texts := values[n.Key]; len(texts) > 0 {
			if s.Root.markPresent(n); !n.IsFlag() {
				s.Root.fields[n.Index].sent = texts
			}
			if found++; found == len(values) {
				return true
			}
		}
	}
	for key := range values {
		if s.RootScope.ByKey[key] == nil && s.NodeFor(key) != nil {
			s.forgetReceived()
			return false
		}
	}
	return true
}

func (f Field) hasTexts() bool {
	if f.IsFlag() {
		return f.Record.sentOrigin != "" && f.Flag == plan.OriginFlag
	}
	return f.state().sent != nil
}

// dropTexts leaves a flag, whose next text replaces the last.
func (f Field) dropTexts() {
	if !f.IsFlag() {
		f.state().sent = nil
	}
}
