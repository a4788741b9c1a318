package submission

import (
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/fingerprint"
	"github.com/formwork/formwork/internal/keptfile"
)

func hashFiles(value *decl.Value) fingerprint.Hash {
	texts := slices.Clone(value.List())
	for _, file := range value.StoredFiles() {
		texts = append(texts, strconv.FormatInt(file.Size, 10), file.URL)
	}
	return fingerprint.Of(texts...)
}

// sumOfFileIDs is the shown hash of a file control. As a sum, it lets the files that the user removed be taken off.
func sumOfFileIDs(files []ShownFile) (sum fingerprint.Hash) {
	for _, file := range files {
		sum += fingerprint.Of(file.ID)
	}
	return sum
}

// discardedStoredFiles returns the IDs that were ticked for removal. To remove a kept file only takes back a change.
func (f Field) discardedStoredFiles() (ids []string) {
	if files := f.files(); files != nil {
		for id := range files.discarded {
			if !keptfile.IsKey(id) {
				ids = append(ids, id)
			}
		}
	}
	return ids
}

// leavesSameFiles reports whether the user's change to the files of was gives those that are stored now.
func (f Field) leavesSameFiles(was, now *fingerprint.Entry) bool {
	if files := f.Value().Files(); files != nil && len(files.Sent) > 0 {
		const noURL = ""
		file := files.Sent[0]
		return !f.Multiple && fingerprint.Of(file.Name, strconv.FormatInt(file.Size, 10), noURL) == now.Stored
	}
	staying := was.Shown
	for _, id := range f.discardedStoredFiles() {
		staying -= fingerprint.Of(id)
	}
	return staying == now.Shown
}

// discardReplacement ticks the file that has taken the place of the one that the
// user removed, so that submitting again leaves none, as the user meant.
func (f Field) discardReplacement() {
	if !f.Multiple && f.CanRemoveFiles() && len(f.discardedStoredFiles()) > 0 {
		f.files().discarded[f.ShownFiles()[0].ID] = true
	}
}
