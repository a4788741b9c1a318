package submission

import (
	"net/url"
	"strings"

	"github.com/formwork/formwork/internal/plan"
)

// Browsers send nothing for an unticked box or an empty list, so absence clears one. That is
// wrong when the page never offered it. A page of a stored value therefore lists what it offered.

// A NodeList is controls, as one hidden field names them.
type NodeList struct{ text strings.Builder }

// Add appends n.
func (l *NodeList) Add(n *plan.Node) { l.AddKey(n.Path) }

// AddKey appends a control in one row, by its key.
func (l *NodeList) AddKey(key string) {
	if l.text.Len() > 0 {
		l.text.WriteByte(' ')
	}
	l.text.WriteString(url.QueryEscape(key))
}

func (l *NodeList) String() string { return l.text.String() }

// A nodeSet is a NodeList that came back. It is nil when the request has none.
type nodeSet map[string]bool

func (set nodeSet) has(n *plan.Node) bool { return set[url.QueryEscape(n.Path)] }

// leavesOut is false when there is no list, as a request written by hand says nothing of a page.
func (set nodeSet) leavesOut(n *plan.Node) bool { return set != nil && !set.has(n) }

// An offer is what the page that made a request let its user change.
type offer struct {
	shown    nodeSet // the boxes that it drew
	editable nodeSet // those boxes and lists with an access rule that it allowed
	omitted  nodeSet // by their keys, those that were ruled out
}

func (s *Submission) readsOffer() bool { return s.partial || s.HasAccessRules || s.HasPages() }

func (s *Submission) readOffer() {
	if s.readsOffer() {
		s.needExtras().offer = &offer{shown: s.sentNodes(plan.ShownKey), editable: s.sentNodes(plan.EditableKey), omitted: s.sentNodes(plan.OmittedKey)}
	}
}

func (s *Submission) sentNodes(key string) nodeSet {
	text, sent := s.OwnValue(key)
	if !sent {
		return nil
	}
	set := nodeSet{}
	for name := range strings.FieldsSeq(text) {
		if len(set) < s.Limits.Keys {
			set[name] = true
		}
	}
	return set
}

// absenceClears reports whether leaving out the key of a checkbox or of several choices empties it.
func (s *Submission) absenceClears(f Field) bool {
	if s.journey() != nil && f.HasStoredValue() && !s.wasOnSentPage(f) || s.wasOmitted(f) {
		return false
	}
	if s.partial {
		return s.offer().shown.has(f.Node)
	}
	return !f.HasAccessRule() || !s.offer().editable.leavesOut(f.Node) && !s.offer().shown.leavesOut(f.Node)
}

// wasWithheld reports whether the page showed a box or list read-only or not at all, though the request may now change it.
func (s *Submission) wasWithheld(f Field) bool {
	return f.HasAccessRule() && s.offer().editable.leavesOut(f.Node) || s.wasOmitted(f)
}

// wasOutOfReach reports whether the user has had no chance to change f's default.
func (s *Submission) wasOutOfReach(f Field) bool {
	return s.isUnvisited(f) || s.wasNotCarried(f) || f.IsClearedByAbsence() && s.wasWithheld(f)
}

// wasOmitted reports whether the page left f out because it was ruled out. It may apply by now.
func (s *Submission) wasOmitted(f Field) bool {
	return s.offer() != nil && s.offer().omitted != nil && s.offer().omitted[url.QueryEscape(f.postedKey())]
}

// postedKey is the key as the request's page rendered it, before any row was moved or removed.
func (f Field) postedKey() string {
	if f.Record.Parent == nil {
		return f.Key
	}
	return f.Record.List().postedKey() + "." + f.Record.postedIndex + "." + f.Key
}

// HasStoredValue reports whether the submission is of Edit or Fill.
func (s *Submission) HasStoredValue() bool { return s.source != fromBlank }

// HasStoredValue reports whether Edit or Fill was given a value for f.
func (f Field) HasStoredValue() bool { return f.Record.stored != nil }
