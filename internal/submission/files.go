package submission

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

// A file control has files of three kinds. A stored file is the application's, given to
// Edit. A kept file came with an earlier request, and is in the form's store. A fresh
// file came with this request. Kept and fresh files together are the ones that were sent.

// fileState is what one request knows of a file control besides its value.
type fileState struct {
	fresh     []*request.File // those that no store has taken yet
	kept      []KeptFile
	discarded map[string]bool // by a kept file's key or a stored file's ID
	refusedBy *decl.Rule      // the rule that failed, if one did
	// missing reports that a file was lost, now or earlier, and that none has been chosen since.
	missing bool
	carried bool // by package render: the page has its hidden fields
}

// A KeptFile is a file in the form's store.
type KeptFile struct {
	Key, Name string
	content   *request.File // nil when the request has no use for it
}

// files returns nil when the request says nothing of f's files.
func (f Field) files() *fileState {
	if uploads := f.Record.owner.uploads(); uploads != nil {
		return uploads.byField[f]
	}
	return nil
}

// compareFile is compareField for a file control.
func (s *Submission) compareFile(f Field) {
	if f.IsLocked() || f.Record.kept || !f.mentionsFiles() {
		s.compareField(f)
		return
	}
	f.Record.markPresent(f.Node)
	files := s.receiveFileState(f)
	lost := s.UploadStore != nil && s.restoreFiles(f)
	s.compareField(f)
	if f.CanRemoveFiles() {
		f.applyRemovals()
	}
	st := f.state()
	if s.mode == liveValidation && len(files.kept) > 0 && len(files.fresh) == 0 {
		// Conditions need the names, and nothing needs the content.
		st.value, st.outcome = decl.ListOf(f.KeptNames()...), kept
	}
	if f.hasUnsentFile() && st.value.IsBlank() {
		st.value, st.outcome = decl.ListOf(unknownFileName), kept // For conditions.
	}
	if lost && st.failure == nil {
		st.failure, files.missing = expiredFile, true
	}
}

func (f Field) mentionsFiles() bool {
	if f.state().presence == asNull {
		return false
	}
	rec, signals := f.Record, f.FileSignals
	return f.Value().Files() != nil || rec.has(signals.Kept) || rec.has(signals.Discard) || rec.has(signals.Again) || f.hasUnsentFile()
}

const unknownFileName = "…"

// hasUnsentFile reports whether a file is still in f's picker. Only a request whose value is never saved may say so.
func (f Field) hasUnsentFile() bool {
	s := f.Record.owner
	onlyDraws := (s.mode == liveValidation || s.mode == redraw) && !s.savesDraft()
	return onlyDraws && f.Record.has(f.FileSignals.Chosen)
}

func (s *Submission) receiveFileState(f Field) *fileState {
	files := &fileState{discarded: map[string]bool{}}
	if sent := f.Value().Files(); sent != nil {
		files.fresh = slices.Clone(lastUnlessMultiple(f, sent.Sent))
	}
	for _, id := range f.Related(f.FileSignals.Discard).state().sent {
		files.discarded[id] = true
	}
	files.missing = f.Record.has(f.FileSignals.Again) && len(files.fresh) == 0
	s.startUploads()
	s.uploads().byField[f] = files
	s.uploads().fields = append(s.uploads().fields, f)
	return files
}

func lastUnlessMultiple[T any](f Field, list []T) []T {
	if f.Multiple || len(list) == 0 {
		return list
	}
	return list[len(list)-1:]
}

// applyRemovals gives a Removable control the stored files that stay. Several come before those that were sent.
func (f Field) applyRemovals() {
	st, stored := f.state(), f.ShownFiles()
	count := len(stored)
	staying := slices.DeleteFunc(stored, func(file ShownFile) bool { return file.Discarded })
	sent := st.value.Files()
	isReplaced := sent != nil && !f.Multiple
	isLeftAlone := sent == nil && len(staying) == count
	if st.failure != nil || isReplaced || isLeftAlone {
		return
	}
	var names []string
	all := new(decl.Files)
	for _, file := range staying {
		names, all.Uploads = append(names, file.Name), append(all.Uploads, file.Upload)
	}
	if sent != nil {
		names, all.Uploads, all.Sent = append(names, st.value.List()...), append(all.Uploads, sent.Uploads...), sent.Sent
	}
	st.value, st.outcome = decl.ListOf(names...), edited
	if len(names) > 0 {
		st.value.SetFiles(all)
	}
}

// CanRemoveFiles reports whether f has stored files that the user may remove.
func (f Field) CanRemoveFiles() bool {
	count := len(f.StoredFiles())
	// A map may hold something other than uploads, which could not be bound again.
	return f.Removable && !f.IsLocked() && count > 0 && len(f.stored().value.StoredFiles()) == count
}

// A ShownFile is a stored file as a page shows it.
type ShownFile struct {
	decl.StoredFile
	ID        string // what its box for removal sends
	Discarded bool
}

// ShownFiles returns f's stored files.
func (f Field) ShownFiles() []ShownFile {
	names := f.StoredFiles()
	if len(names) == 0 {
		return nil
	}
	shown, described := make([]ShownFile, len(names)), f.stored().value.StoredFiles()
	for i, name := range names {
		shown[i].Name = name
		if len(described) == len(names) {
			shown[i].StoredFile = described[i]
		}
	}
	identify(shown)
	if files := f.files(); files != nil && f.CanRemoveFiles() {
		for i := range shown {
			shown[i].Discarded = files.discarded[shown[i].ID]
		}
	}
	return shown
}

// identify gives each file an ID that names no other, even after the list has changed: a
// stale or repeated request must not remove a neighbour. A URL may be signed anew for each page.
func identify(files []ShownFile) {
	describe := func(file ShownFile) string { return fmt.Sprintf("%q %d", file.Name, file.Size) }
	alike, seen := map[string]int{}, map[string]int{}
	for _, file := range files {
		alike[describe(file)]++
	}
	for i, file := range files {
		description := describe(file)
		seen[description]++
		sum := sha256.Sum256(fmt.Appendf(nil, "%s %d of %d", description, seen[description], alike[description]))
		files[i].ID = hex.EncodeToString(sum[:8])
	}
}

// KeptFiles returns f's files in the form's store, which must not be changed.
func (f Field) KeptFiles() []KeptFile {
	if files := f.files(); files != nil {
		return files.kept
	}
	return nil
}

// KeptNames returns the names of [Field.KeptFiles].
func (f Field) KeptNames() (names []string) {
	for _, file := range f.KeptFiles() {
		names = append(names, file.Name)
	}
	return names
}

// HoldsFiles reports whether f has files though its picker is empty.
func (f Field) HoldsFiles() bool { return f.IsFile() && len(f.StoredFiles())+len(f.KeptFiles()) > 0 }

// NeedsFileAgain reports whether the user chose a file for f that the page does not carry.
func (f Field) NeedsFileAgain() bool {
	files := f.files()
	return files != nil && (files.missing || len(files.fresh) > 0)
}

// DropsGoodFiles reports whether files that were just chosen go unkept because of the others, as when there are too many.
func (f Field) DropsGoodFiles() bool {
	files := f.files()
	return files != nil && f.Multiple && len(files.fresh) > 0 && files.areRefusedTogether()
}

// FileRefusal returns the failure of one of f's rules, or nil. A redraw shows no errors, but may explain a lost file.
func (f Field) FileRefusal() *decl.Failure {
	if files := f.files(); files != nil && files.refusedBy != nil {
		return f.state().failure
	}
	return nil
}

func (f Field) noteRefusal(rule *decl.Rule) {
	if files := f.files(); files != nil {
		files.refusedBy = rule
	}
}

// FileFields returns the file controls that the request has said anything of.
func (s *Submission) FileFields() []Field {
	if s.uploads() == nil {
		return nil
	}
	return s.uploads().fields
}

// IsCarried reports whether the hidden fields for f's files have been rendered.
func (f Field) IsCarried() bool { return f.files() != nil && f.files().carried }

// SetCarried is for package render, which alone decides what [Field.IsCarried] reports.
func (f Field) SetCarried(carried bool) {
	if files := f.files(); files != nil {
		files.carried = carried
	}
}
