package submission

import (
	"slices"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/keptfile"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/request"
)

// keepFor is how long a store is asked to keep a file.
const keepFor = 24 * time.Hour

// KeepFiles puts each fresh file that passed its rules into the form's store, once.
// It waits for rendering, as only then is it certain that the form is coming back.
// A file that the store refuses becomes an error on its field.
func (s *Submission) KeepFiles() {
	if s.uploads() == nil || s.uploads().offered || !s.isComingBack() {
		return
	}
	s.uploads().offered = true
	for _, f := range s.uploads().fields {
		if f.Applies() {
			s.keepFilesOf(f)
		}
	}
}

func (s *Submission) isComingBack() bool {
	return s.UploadStore != nil && s.submitted && s.mode != liveValidation && !s.Valid()
}

func (s *Submission) keepFilesOf(f Field) {
	files := f.files()
	files.kept = slices.DeleteFunc(files.kept, func(file KeptFile) bool {
		// Of several that were refused together, the user chooses which to remove.
		return file.content != nil && (!s.passesAlone(f, file.content) || !f.Multiple && files.areRefusedTogether())
	})
	if files.areRefusedTogether() {
		return
	}
	files.fresh = slices.DeleteFunc(files.fresh, func(file *request.File) bool {
		return s.passesAlone(f, file) && s.put(f, file)
	})
}

// areRefusedTogether reports whether a rule refused the files without saying which. Too few are worth keeping.
func (files *fileState) areRefusedTogether() bool {
	rule := files.refusedBy
	return rule != nil && !judgesEachFile(rule) && rule.Code != "mincount"
}

func judgesEachFile(rule *decl.Rule) bool {
	return rule.Stage != decl.StageFunc && rule.Other == "" && rule.Code != "mincount" && rule.Code != "maxcount"
}

// passesAlone reports whether file meets the rules that judge files one by one.
func (s *Submission) passesAlone(f Field, file *request.File) bool {
	value := decl.ListOf(file.Name)
	value.SetFiles(&decl.Files{Sent: []*request.File{file}})
	subject := s.subjectFor(s.ChecksOf(f.Node), &value)
	return !slices.ContainsFunc(subject.Checks.Others, func(check decl.Check) bool {
		return judgesEachFile(check.Rule) && check.Test(subject) != nil
	})
}

func (s *Submission) put(f Field, file *request.File) (ok bool) {
	key := keptfile.NewKey()
	entry := keptfile.New(keptfile.Header{Owner: s.ownerOf(f), Name: file.Name, Size: file.Size}, file.Open())
	if err := s.UploadStore.Put(s.Context(), key, entry, time.Now().Add(keepFor)); err != nil {
		s.storeFailed(f, err)
		// A store may have failed only in answering, and no page will ever name this key.
		_ = s.UploadStore.Delete(s.Context(), key)
		s.addFailure(f, decl.Fail("unkept", locale.Param{Name: "file", Value: file.Name}))
		return false
	}
	files := f.files()
	files.kept = lastUnlessMultiple(f, append(files.kept, KeptFile{Key: key, Name: file.Name}))
	return true
}
