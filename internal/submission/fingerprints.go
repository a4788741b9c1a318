package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/fingerprint"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/plan"
)

// Fingerprints returns what a page carries for MergeEdits, in the context of env.
func (s *Submission) Fingerprints(env *Env) string {
	switch {
	case s.Valid(): // It has been saved, so the page starts again from the new value.
		record := env.fingerprintRecord(s.loadRecord())
		s.Root.lendOrigins(record)
		return record.Encode()
	case s.merge() == nil:
		return env.fingerprintRecord(s.Root.stored).Encode()
	case s.mode == liveValidation: // The script takes only messages from its answer.
		return s.merge().received
	}
	return s.merge().next.Encode()
}

// lendOrigins gives the rows of record, which describes what r was saved as, the origins that the page draws them with.
func (r *Record) lendOrigins(record fingerprint.Record) {
	for _, n := range r.Scope.Repeats {
		entry, rows := entryIn(record, n), Field{r, n}.Rows()
		if entry == nil || len(entry.Rows) != len(rows) {
			continue
		}
		for i, row := range rows {
			if row.stored != nil {
				entry.Rows[i].Origin = fingerprint.Of(row.Origin())
				row.lendOrigins(entry.Rows[i].Record)
			}
		}
	}
}

// hasFingerprint reports whether f is stored data that this request may know of.
func (f Field) hasFingerprint() bool {
	return (f.IsField() || f.IsRepeat()) && f.IsBound && !f.IsSecret() && f.Exists()
}

func entryIn(record fingerprint.Record, n *plan.Node) *fingerprint.Entry {
	return record.Find(fingerprint.IDOf(n.Path))
}

// fingerprintRecord describes a record that was loaded from a stored value.
func (e *Env) fingerprintRecord(stored *Record) (record fingerprint.Record) {
	for _, n := range stored.Scope.Nodes {
		f := Field{stored, n}
		if !f.hasFingerprint() {
			continue
		}
		entry := fingerprint.Entry{ID: fingerprint.IDOf(n.Path)}
		if f.IsRepeat() {
			entry.Rows = e.fingerprintRows(f)
		} else {
			entry.Stored, entry.Shown = e.fingerprintField(f)
		}
		record = append(record, entry)
	}
	return record
}

func (e *Env) fingerprintRows(list Field) (rows []fingerprint.Row) {
	for _, row := range list.loadedRows() {
		described := fingerprint.Row{Origin: fingerprint.Of(row.Origin()), Record: e.fingerprintRecord(row)}
		if key := row.Scope.KeyField; key != nil {
			described.Key = fingerprint.Of(row.Field(key).Value().Text)
		}
		rows = append(rows, described)
	}
	return rows
}

func (e *Env) fingerprintField(f Field) (stored, shown fingerprint.Hash) {
	st := f.state()
	switch {
	case f.IsFile():
		return hashFiles(&st.value), sumOfFileIDs(f.ShownFiles())
	case f.ChoosesSeveral():
		stored = hashChoices(st.value.List())
		return stored, stored
	case !f.NeverBlank && e.standsForBlank(f, st):
		return hashText(f.Node, st.value.Text), hashText(f.Node, "")
	}
	return hashText(f.Node, st.value.Text), hashText(f.Node, e.fit(f.Node, st))
}

func hashChoices(values []string) fingerprint.Hash { return fingerprint.Of(decl.ChoiceSet(values)...) }

// hashText gives the spellings of one value one hash. A long number stays as it is, as respelling would round it.
func hashText(n *plan.Node, text string) fingerprint.Hash {
	const exactDigits = 18
	if n.Checks.Scale != htmlvalue.Number || len(text) <= exactDigits {
		text = n.Canonical(text)
	}
	return fingerprint.Of(decl.LF(text))
}

// differsFrom reports whether the request gives f something other than what entry describes.
func (f Field) differsFrom(entry *fingerprint.Entry) bool {
	st := f.state()
	switch {
	case f.IsRepeat():
		return !st.isKept() && f.rowsDifferFrom(entry)
	case f.IsFile():
		return st.outcome == edited || len(f.discardedStoredFiles()) > 0 || f.hasUnsentFile()
	case !st.showsSent(), f.HasOneText() && !st.isPresent():
		return false
	case f.ChoosesSeveral():
		return hashChoices(st.value.List()) != entry.Shown
	}
	_, respells := f.Codec.(decl.Formatter)
	sameAsTyped := !respells && !f.SeveralTexts && hashText(f.Node, st.lastSent()) == entry.Shown
	sameOnceRead := st.failure == nil && hashText(f.Node, st.value.Text) == entry.Shown
	return !sameAsTyped && !sameOnceRead
}

// rowsDifferFrom compares a list's rows by position. A row that the add button has
// just made is no change yet, nor is an unused one that was drawn to reach the minimum.
func (f Field) rowsDifferFrom(entry *fingerprint.Entry) bool {
	rows := slices.DeleteFunc(slices.Clone(f.Rows()), func(row *Record) bool { return row == f.Record.owner.AddedRow() })
	fewest := f.Record.owner.ChecksOf(f.Node).MinSize
	for len(rows) > len(entry.Rows) && len(rows) <= fewest && rows[len(rows)-1].isUnused() {
		rows = rows[:len(rows)-1]
	}
	return !slices.EqualFunc(rows, entry.Rows, func(row *Record, was fingerprint.Row) bool { return !row.differsFrom(was.Record) })
}

func (r *Record) differsFrom(record fingerprint.Record) bool {
	return slices.ContainsFunc(r.Scope.Nodes, func(n *plan.Node) bool {
		f := Field{r, n}
		if f.IsSecret() && f.IsBound {
			return f.state().outcome == edited
		}
		entry := entryIn(record, n)
		return f.holdsPendingInput() || entry != nil && f.hasFingerprint() && f.differsFrom(entry)
	})
}

// holdsPendingInput reports whether the user has put something into f that is not its value yet.
func (f Field) holdsPendingInput() bool {
	return f.IsFile() && f.hasUnsentFile() || f.Lookup != nil && f.Record.owner.UnresolvedText(f) != ""
}
