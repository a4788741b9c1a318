package formstore

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"
)

// ErrFull is the error of a Put that would pass [MaxBytes] or [MaxEntries].
// A full store never drops one user's file to make room for another's.
var ErrFull = errors.New("the store is full")

const (
	formatVersion = 1
	chunkSize     = 256 << 10
	// checkEvery is how much a Put writes between looks at the total size, and so
	// how far it can pass the cap before it is refused and undone.
	checkEvery = 8 << 20
	// abandonedAfter is how long a draft may go unwritten before its writer counts as dead.
	abandonedAfter = 10 * time.Minute
	// cleanupTime bounds the work that no caller's context does.
	cleanupTime = time.Minute
)

// A backend is a place for entries. Their names are hexadecimal.
type backend interface {
	create(ctx context.Context, name string, expires time.Time) (draft, error)
	open(ctx context.Context, name string) (io.ReadCloser, error)
	remove(ctx context.Context, name string) error
	// sweep removes expired entries and abandoned drafts, and measures the rest.
	sweep(ctx context.Context) (usage, error)
}

// A draft is an entry being written. It counts towards the caps, but cannot be opened until commit.
type draft interface {
	write(ctx context.Context, chunk []byte) error
	commit(ctx context.Context) error
	discard(ctx context.Context) error
}

type usage struct {
	bytes      int64
	entries    int
	nextExpiry time.Time // meaningless without entries
}

// A Store is a form.UploadStore made by [Dir] or [SQL]. It is safe for concurrent use.
type Store struct {
	backend  backend
	settings settings
	sweeper  sweeper
	// admitting lets drafts ask for room in turn. Otherwise several that do not
	// fit together would each count the others, and all be refused.
	admitting sync.Mutex
}

func newStore(ctx context.Context, b backend, s settings) (*Store, error) {
	store := &Store{backend: b, settings: s, sweeper: sweeper{backend: b}}
	if _, err := store.sweeper.sweep(ctx); err != nil {
		return nil, fmt.Errorf("formstore: %w", err)
	}
	return store, nil
}

// Put stores content under key until expires, in place of any entry with that key.
// The entry can be opened only once all of it is stored, even if the process is killed.
func (s *Store) Put(ctx context.Context, key string, content io.Reader, expires time.Time) error {
	if s.settings.lifetime > 0 {
		expires = time.Now().Add(s.settings.lifetime)
	}
	if err := s.put(ctx, nameOf(key), content, expires); err != nil {
		return fmt.Errorf("formstore: put: %w", err)
	}
	s.sweeper.wakeAt(expires)
	return nil
}

func (s *Store) put(ctx context.Context, name string, content io.Reader, expires time.Time) error {
	d, err := s.backend.create(ctx, name, expires)
	if err != nil {
		return err
	}
	if err := s.fill(ctx, d, content); err != nil {
		return discard(ctx, d, err)
	}
	s.admitting.Lock()
	defer s.admitting.Unlock()
	if err := s.checkRoom(ctx); err != nil {
		return discard(ctx, d, err)
	}
	if err := d.commit(ctx); err != nil {
		return discard(ctx, d, err)
	}
	return nil
}

// fill copies content to d, a chunk at a time.
func (s *Store) fill(ctx context.Context, d draft, content io.Reader) error {
	var chunk bytes.Buffer
	for size := int64(0); ; {
		if err := ctx.Err(); err != nil {
			return err
		}
		chunk.Reset()
		n, err := chunk.ReadFrom(io.LimitReader(content, chunkSize))
		if err != nil || n == 0 {
			return err
		}
		if size += n; size > s.settings.maxBytes {
			return ErrFull
		}
		if err := d.write(ctx, chunk.Bytes()); err != nil {
			return err
		}
		if size%checkEvery == 0 {
			if err := s.checkRoom(ctx); err != nil {
				return err
			}
		}
	}
}

// checkRoom measures after writing, not before. Of two processes that race for
// the last room, at least one then sees the other's draft, with no lock between them.
func (s *Store) checkRoom(ctx context.Context) error {
	used, err := s.sweeper.sweep(ctx)
	if err != nil {
		return err
	}
	if used.bytes > s.settings.maxBytes || used.entries > s.settings.maxEntries {
		return ErrFull
	}
	return nil
}

// discard undoes a draft that failed because of why, which may be the end of ctx.
func discard(ctx context.Context, d draft, why error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), cleanupTime)
	defer cancel()
	return errors.Join(why, d.discard(ctx))
}

// Open returns the content under key, to be read while ctx lasts. The error is
// [io/fs.ErrNotExist] when the entry is missing or has expired. Open writes nothing.
func (s *Store) Open(ctx context.Context, key string) (io.ReadCloser, error) {
	content, err := s.backend.open(ctx, nameOf(key))
	if err != nil {
		return nil, fmt.Errorf("formstore: open: %w", err)
	}
	return content, nil
}

// Delete removes the entry under key. It is no error if there is none.
func (s *Store) Delete(ctx context.Context, key string) error {
	if err := s.backend.remove(ctx, nameOf(key)); err != nil {
		return fmt.Errorf("formstore: delete: %w", err)
	}
	return nil
}

// nameOf makes any key safe as a file name or column, and keeps keys out of listings and logs.
func nameOf(key string) string {
	sum := sha256.Sum256([]byte(key))
	return hex.EncodeToString(sum[:])
}

func unknownVersion(version int) error {
	return fmt.Errorf("the entry has format version %d, and this release reads version %d", version, formatVersion)
}
