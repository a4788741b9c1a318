package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/fingerprint"
	"github.com/formwork/formwork/internal/plan"
)

// A merge is the step of MergeEdits between compare and check. It has three versions of each
// field: the base that the page started from, what the user sent, and what is stored now.
// It revises a field's outcome where only the stored value has changed, and notes a conflict where both have.
type merge struct {
	*Submission
	received string // the page's fingerprints
	// next is what the answering page carries. It describes what is stored now,
	// except where the user has yet to see a conflict.
	next fingerprint.Record

	conflicts []conflict
	// overruled holds what the user's page said of each field that someone else has changed; nil when it sent nothing.
	overruled map[Field]*decl.Value
	changes   []userChange // those of the user that a condition may have cut off
}

// A userChange is a field or list that the user changed, with its base and its entry in merge.next.
type userChange struct {
	field      Field
	base, next *fingerprint.Entry
}

// mergeEdits does nothing for a request without fingerprints.
func (s *Submission) mergeEdits() {
	if !s.MergesEdits || s.source != fromStored || s.err != nil {
		return
	}
	received, sent := s.OwnValue(plan.BaseKey)
	if !sent {
		return
	}
	base, readable := fingerprint.Decode(received)
	s.needExtras().merge = &merge{
		Submission: s, received: received,
		next: s.fingerprintRecord(s.Root.stored), overruled: map[Field]*decl.Value{},
	}
	// With damaged fingerprints, any difference may be someone else's work.
	s.merge().record(&s.Root, base, s.merge().next, !readable)
}

// record merges the fields of rec. With baseUnknown, the user cannot have seen any of what is stored.
func (m *merge) record(rec *Record, base, stored fingerprint.Record, baseUnknown bool) {
	for _, n := range rec.Scope.Nodes {
		f := Field{rec, n}
		if !f.hasFingerprint() {
			continue
		}
		was, now := entryIn(base, n), entryIn(stored, n)
		if baseUnknown {
			was = &fingerprint.Entry{ID: now.ID}
		}
		if was == nil {
			continue // The page did not have it.
		}
		edited := f.differsFrom(was)
		if edited && f.IsConditional && !baseUnknown {
			m.changes = append(m.changes, userChange{f, was, now})
		}
		if f.IsRepeat() {
			m.list(f, was, now, edited)
		} else if !was.SameAs(now) {
			m.changedField(f, was, now, edited)
		}
	}
}

// changedField merges a field whose stored value has changed.
func (m *merge) changedField(f Field, was, now *fingerprint.Entry, edited bool) {
	switch {
	case !edited:
		m.overruled[f] = nil
		if f.state().showsSent() {
			m.overruled[f] = new(*f.Value())
			m.keep(f)
			m.checkAsIfSent(f)
		}
	case f.IsFile():
		if !f.leavesSameFiles(was, now) {
			f.discardReplacement()
			m.conflictOver(f, func() { *now = *was })
		}
	case f.differsFrom(now) && !f.isClearedByBoth():
		m.conflictOver(f, func() { *now = *was })
	}
}

// isClearedByBoth reports whether the user has left f blank, and it is stored as the zero that a blank binds to.
func (f Field) isClearedByBoth() bool {
	return f.Value().IsBlank() && f.state().failure == nil && f.stored().isZero()
}

// noteCutOffChanges finds what the user changed that no longer applies because of someone else's change.
// It comes after the merge, as conditions see the merged value.
func (m *merge) noteCutOffChanges() {
	for _, c := range m.changes {
		switch {
		case c.field.Applies():
		case c.base.Notice == fingerprint.Told:
			c.next.Notice = fingerprint.Told
		case c.base.Notice == fingerprint.ToTell, m.isCutOffByOthers(c.field):
			c.next.Notice = fingerprint.Told
			m.conflicts = append(m.conflicts, conflict{
				at: c.field, cutOff: true,
				describe: func() *decl.Failure { return conflictFailure("conflict.unused") },
				postpone: func() { c.next.Notice = fingerprint.ToTell },
			})
		}
	}
}

// isCutOffByOthers reports whether f would apply but for changes that the user has not made.
func (m *merge) isCutOffByOthers(f Field) bool {
	if f.Parent != nil {
		if outer := f.Related(f.Parent); !outer.Applies() && !m.isCutOffByOthers(outer) {
			return false
		}
	}
	return !slices.ContainsFunc(f.Conditions, func(c *plan.Condition) bool {
		return !f.Record.holds(c) && !m.heldForUser(f.Related(c.Field), c)
	})
}

// heldForUser reports whether c, which fails now, held on the user's page as far as can be told.
func (m *merge) heldForUser(source Field, c *plan.Condition) bool {
	if !source.Exists() {
		return true // Or the page would not have shown what depends on it.
	}
	if !source.Applies() && !m.isCutOffByOthers(source) {
		return false
	}
	sent, isOverruled := m.overruled[source]
	if !isOverruled {
		sent = source.Value()
	}
	return sent == nil || source.valueSatisfies(sent, c)
}
