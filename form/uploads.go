package form

import (
	"context"
	"io"
	"reflect"
	"time"
)

// An UploadStore holds files between one submission of a form and the next.
// Package formstore has two, and formtest.TestUploadStore checks one of your own.
//
// A store must be safe for concurrent use. It should remove expired entries by
// itself and cap its size, as anyone who can open a form can add to it. The keys
// that it is given are 26 capital letters and digits.
type UploadStore interface {
	// Put stores content under key until expires. An entry must never be opened
	// in part: not while Put runs, nor after it has failed.
	Put(ctx context.Context, key string, content io.Reader, expires time.Time) error
	// Open returns the content under key, as often as it is asked. The error
	// matches [io/fs.ErrNotExist] when the entry is missing or has expired.
	Open(ctx context.Context, key string) (io.ReadCloser, error)
	// Delete removes the entry under key. It is no error if there is none.
	Delete(ctx context.Context, key string) error
}

// KeepUploads saves users from choosing a file again when the form comes back.
//
// When a state that is not valid is first rendered, each file that passed its
// rules goes into store for 24 hours. The page names it and offers to remove it,
// and the next submission binds it as if it had just been sent. A form that is
// valid at once writes nothing, and nothing is deleted before it expires, so
// sending a page again works.
//
// A file that has expired, or that the store will not take, is an error on its
// field. [State.StoreError] tells you when the store has failed.
func (f *Form[T]) KeepUploads(store UploadStore) *Form[T] {
	return f.with(func(s *settings) {
		if v := reflect.ValueOf(store); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
			s.panicf("KeepUploads has a nil store: pass one from formstore.Dir or formstore.SQL")
		}
		s.config.UploadStore = store
	})
}

// StoreError returns why the [UploadStore] failed in this request, or nil. Call it
// after rendering, which is when files are kept. The user has already been asked
// for the file again, so it is for your log. An expired file is no failure.
func (s *State[T]) StoreError() error { return s.submission().StoreError() }

// Close frees the space that the request's files take at once, rather than when
// they are collected as garbage. No Upload of the request can be read after it, so
// call it once you have saved them or rendered the form. Kept files stay in their
// store. Close is optional, may be repeated, and returns nil.
func (s *State[T]) Close() error {
	if s != nil {
		s.submission().Close()
	}
	return nil
}

// Files is what follows a File control's picker: previews, and boxes that remove
// files. [Field.Control] includes it, so it is for a picker that you write by hand.
func (f Field) Files() Piece { return Piece{f.field.Files()} }

// FileClasses are a [Theme]'s classes for the stored and kept files of a File control.
type FileClasses struct {
	// List is around the previews, and the boxes that remove files. Each box is drawn as a check list's Choice.
	List string
	// Link and Preview are for a stored file that has a URL.
	Link, Preview string
}
