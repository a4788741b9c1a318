package submission

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/keptfile"
	"github.com/formwork/formwork/internal/request"
)

// UploadStore has the methods of form.UploadStore, which documents them.
type UploadStore interface {
	Put(ctx context.Context, key string, content io.Reader, expires time.Time) error
	Open(ctx context.Context, key string) (io.ReadCloser, error)
	Delete(ctx context.Context, key string) error
}

// uploads is what a submission holds for its file controls together.
type uploads struct {
	body     *request.Body
	restored request.FileSet
	fields   []Field // those with a fileState
	byField  map[Field]*fileState

	// The kept files so far, to hold them to the limits.
	count int
	bytes int64

	offered  bool    // the fresh files have been offered to the store
	failures []error // the store's
}

var expiredFile = decl.Fail("expired")

func (s *Submission) startUploads() {
	if s.uploads() == nil {
		s.needExtras().uploads = &uploads{byField: map[Field]*fileState{}}
	}
}

// holdFiles notes the files of body, for the limits and for Close.
func (s *Submission) holdFiles(body *request.Body) {
	if len(body.Files) == 0 {
		return
	}
	s.startUploads()
	s.uploads().body, s.uploads().count = body, len(body.Files)
	for _, file := range body.Files {
		s.uploads().bytes += file.Size
	}
}

// Close frees the space of the request's files.
func (s *Submission) Close() {
	if s.IdentifiesSubmissions && s.Valid() {
		s.SubmissionID() // While the files can still be read.
	}
	if s.uploads() != nil {
		s.uploads().body.Close()
		s.uploads().restored.Close()
	}
}

// StoreError returns the failures of the form's store in this request, or nil.
func (s *Submission) StoreError() error {
	if s.uploads() == nil {
		return nil
	}
	return errors.Join(s.uploads().failures...)
}

func (s *Submission) storeFailed(f Field, err error) {
	s.uploads().failures = append(s.uploads().failures, fmt.Errorf("form %q: control %q: %w", s.Name, f.Path, err))
}

// ownerOf names the form, instance and control that a kept file serves, in whichever row.
func (s *Submission) ownerOf(f Field) string { return keptfile.Owner(s.SubmitName, f.Path) }

// restoreFiles puts f's kept files before its fresh ones, as if all had just
// been sent. It reports whether one that is needed has been lost.
func (s *Submission) restoreFiles(f Field) (lost bool) {
	files := f.files()
	// A file that is being replaced stays on the page if the new one is refused.
	isReplaced := !f.Multiple && len(files.fresh) > 0
	needsContent := !isReplaced && s.mode != liveValidation
	var sent []*request.File
	for _, key := range f.keptKeys() {
		file, found := s.restoreFile(f, key, needsContent)
		if !found {
			lost = !isReplaced
			continue
		}
		files.kept = append(files.kept, file)
		if needsContent {
			sent = append(sent, file.content)
			files.fresh = slices.DeleteFunc(files.fresh, func(fresh *request.File) bool { return isSameFile(fresh, file.content) })
		}
	}
	if len(sent) > 0 {
		f.Value().SetFiles(&decl.Files{Sent: append(sent, files.fresh...)})
	}
	return lost
}

// keptKeys returns the keys that were sent for f, once each, less those ticked for removal.
func (f Field) keptKeys() (keys []string) {
	seen := map[string]bool{}
	for _, key := range f.Related(f.FileSignals.Kept).state().sent {
		if key != "" && !seen[key] && !f.files().discarded[key] {
			keys, seen[key] = append(keys, key), true
		}
	}
	return lastUnlessMultiple(f, keys)
}

func (s *Submission) restoreFile(f Field, key string, withContent bool) (file KeptFile, found bool) {
	if !keptfile.IsKey(key) || s.err != nil {
		return KeptFile{}, false
	}
	isReplaced := !f.Multiple && len(f.files().fresh) > 0
	if !isReplaced {
		s.uploads().count++
	}
	if s.uploads().count > s.Limits.Files {
		s.refuseKept("The request has more files than the file limit of %d.", int64(s.Limits.Files))
		return KeptFile{}, false
	}
	file, err := s.readKept(f, key, withContent)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		s.storeFailed(f, err)
	}
	return file, err == nil && s.err == nil
}

func (s *Submission) readKept(f Field, key string, withContent bool) (KeptFile, error) {
	entry, err := s.UploadStore.Open(s.Context(), key)
	if err != nil {
		return KeptFile{}, err
	}
	defer entry.Close()
	header, content, err := keptfile.Read(entry, s.ownerOf(f))
	file := KeptFile{Key: key, Name: header.Name}
	if err != nil || !withContent {
		return file, err
	}
	if header.Size > f.Checks.MaxFileSize { // The limit has been lowered since.
		file.content = &request.File{Key: f.Key, Name: header.Name, Size: header.Size, TooLarge: true}
		return file, nil
	}
	if s.uploads().bytes += header.Size; s.uploads().bytes > s.Limits.Upload {
		s.refuseKept("The request and its kept files are larger than the upload limit of %d bytes.", s.Limits.Upload)
		return file, nil
	}
	file.content, err = s.uploads().restored.Add(f.Key, header.Name, content)
	return file, err
}

func (s *Submission) refuseKept(format string, limit int64) {
	s.err = &request.Error{Status: http.StatusRequestEntityTooLarge, Text: fmt.Sprintf(format, limit)}
}

// isSameFile spots a kept file that the user has chosen again, as people do out of habit.
func isSameFile(a, b *request.File) bool {
	if a.Name != b.Name || a.Size != b.Size {
		return false
	}
	x, y := sha256.New(), sha256.New()
	_, errX := io.Copy(x, a.Open())
	_, errY := io.Copy(y, b.Open())
	return errX == nil && errY == nil && bytes.Equal(x.Sum(nil), y.Sum(nil))
}

// reportLostFiles matters in a redraw, which shows no other errors. The file would otherwise just vanish.
func (s *Submission) reportLostFiles() {
	for _, f := range s.FileFields() {
		if f.state().failure == expiredFile && !f.HasError() {
			s.addFailure(f, expiredFile)
		}
	}
}
