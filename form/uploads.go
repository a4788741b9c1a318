package form

import (
	"context"
	"io"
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
