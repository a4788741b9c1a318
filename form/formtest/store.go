package formtest

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"
	"testing/iotest"
	"time"

	"github.com/formwork/formwork/form"
)

// TestUploadStore checks that a store of your own behaves as those in package
// formstore do. It returns an error with a line for each promise that is broken,
// or nil. It needs room for 8 MiB, takes about two seconds, and deletes what it puts.
//
// The promises are that the store
//   - gives back exactly what was put, from nothing to several megabytes, again and again;
//   - keeps keys apart, and serves several goroutines at once;
//   - answers [fs.ErrNotExist] for an entry that is missing, deleted or expired;
//   - deletes a missing entry without an error;
//   - shows no entry while Put runs, nor after its content failed or its context ended.
func TestUploadStore(ctx context.Context, store form.UploadStore) error {
	s := &storeSuite{ctx: ctx, store: store}
	var errs []error
	for _, promise := range []struct {
		name  string
		check func() error
	}{
		{"gives back what was put", s.givesBack},
		{"has nothing under an unknown key", func() error { return s.lacks(s.newKey()) }},
		{"deletes one entry and no other", s.deletes},
		{"forgets what has expired", s.expires},
		{"shows nothing of a Put that is under way", s.hidesUnfinished},
		{"keeps nothing of content that failed", s.dropsFailed},
		{"keeps nothing of a Put that was cancelled", s.dropsCancelled},
		{"serves several goroutines at once", s.servesMany},
	} {
		if err := errors.Join(promise.check(), s.deleteAll()); err != nil {
			errs = append(errs, fmt.Errorf("formtest: a store %s, but: %w", promise.name, err))
		}
	}
	return errors.Join(errs...)
}

// severalChunks is more than a store is likely to buffer, and no round number.
const severalChunks = 3<<20 + 17

type storeSuite struct {
	ctx   context.Context
	store form.UploadStore
	keys  []string
}

func (s *storeSuite) newKey() string {
	key := rand.Text()
	s.keys = append(s.keys, key)
	return key
}

func (s *storeSuite) deleteAll() error {
	keys := s.keys
	s.keys = nil
	for _, key := range keys {
		if err := s.store.Delete(s.ctx, key); err != nil {
			return fmt.Errorf("deleting an entry, which may be missing, failed: %w", err)
		}
	}
	return nil
}

func randomBytes(n int) []byte {
	b := make([]byte, n)
	rand.Read(b)
	return b
}

func inAnHour() time.Time { return time.Now().Add(time.Hour) }

// put gives the store a reader with no length and no Seek, as a form does, and checks the result.
func (s *storeSuite) put(key string, content []byte, expires time.Time) error {
	if err := s.store.Put(s.ctx, key, iotest.HalfReader(bytes.NewReader(content)), expires); err != nil {
		return fmt.Errorf("putting %d bytes failed: %w", len(content), err)
	}
	return s.holds(key, content)
}

func (s *storeSuite) holds(key string, want []byte) error {
	content, err := s.store.Open(s.ctx, key)
	if err != nil {
		return fmt.Errorf("opening an entry of %d bytes failed: %w", len(want), err)
	}
	got, err := io.ReadAll(content)
	if err := errors.Join(err, content.Close()); err != nil {
		return fmt.Errorf("reading an entry of %d bytes failed: %w", len(want), err)
	}
	if !bytes.Equal(got, want) {
		return fmt.Errorf("%d bytes were put, and %d other bytes came back", len(want), len(got))
	}
	return nil
}

func (s *storeSuite) lacks(key string) error {
	content, err := s.store.Open(s.ctx, key)
	switch {
	case err == nil:
		return errors.Join(errors.New("the entry can be opened"), content.Close())
	case !errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("the error from Open is not fs.ErrNotExist: %w", err)
	}
	return nil
}

func (s *storeSuite) givesBack() error {
	for _, size := range []int{0, 1, 1 << 20, severalChunks} {
		key, content := s.newKey(), randomBytes(size)
		if err := s.put(key, content, inAnHour()); err != nil {
			return err
		}
		if err := s.holds(key, content); err != nil {
			return fmt.Errorf("the second time, %w", err)
		}
	}
	return nil
}

func (s *storeSuite) deletes() error {
	gone, other, content := s.newKey(), s.newKey(), randomBytes(100)
	if err := errors.Join(s.put(gone, content, inAnHour()), s.put(other, content, inAnHour())); err != nil {
		return err
	}
	return errors.Join(s.store.Delete(s.ctx, gone), s.lacks(gone), s.holds(other, content))
}

// expires allows for a store that counts in whole seconds.
func (s *storeSuite) expires() error {
	brief, lasting, content := s.newKey(), s.newKey(), randomBytes(100)
	if err := s.put(lasting, content, inAnHour()); err != nil {
		return err
	}
	expires := time.Now().Add(2 * time.Second).Truncate(time.Second)
	if err := s.store.Put(s.ctx, brief, bytes.NewReader(content), expires); err != nil {
		return err
	}
	time.Sleep(time.Until(expires) + 100*time.Millisecond)
	return errors.Join(s.lacks(brief), s.holds(lasting, content))
}

// An event is an empty reader that calls a function when it is reached.
type event func()

func (e event) Read([]byte) (int, error) {
	e()
	return 0, io.EOF
}

func (s *storeSuite) hidesUnfinished() error {
	key, content := s.newKey(), randomBytes(severalChunks)
	verdict := make(chan error, 1)
	look := event(func() {
		done := make(chan error, 1)
		go func() { done <- s.lacks(key) }()
		select {
		case err := <-done:
			verdict <- err
		case <-time.After(time.Second): // A store may make Open wait for Put.
		}
	})
	last := len(content) - 1
	source := io.MultiReader(bytes.NewReader(content[:last]), look, bytes.NewReader(content[last:]))
	if err := s.store.Put(s.ctx, key, source, inAnHour()); err != nil {
		return err
	}
	close(verdict)
	return errors.Join(<-verdict, s.holds(key, content))
}

func (s *storeSuite) dropsFailed() error {
	// A store that reads with io.ReadFull can mistake this error for the end.
	source := io.MultiReader(bytes.NewReader(randomBytes(severalChunks)), iotest.ErrReader(io.ErrUnexpectedEOF))
	key := s.newKey()
	if s.store.Put(s.ctx, key, source, inAnHour()) == nil {
		return errors.New("no error came from Put")
	}
	return s.lacks(key)
}

func (s *storeSuite) dropsCancelled() error {
	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	key, content := s.newKey(), randomBytes(severalChunks)
	half := len(content) / 2
	source := io.MultiReader(bytes.NewReader(content[:half]), event(cancel), bytes.NewReader(content[half:]))
	if s.store.Put(ctx, key, source, inAnHour()) == nil {
		return s.holds(key, content) // A store may finish all the same.
	}
	return s.lacks(key)
}

func (s *storeSuite) servesMany() error {
	shared, sharedContent := s.newKey(), randomBytes(100_000)
	if err := s.put(shared, sharedContent, inAnHour()); err != nil {
		return err
	}
	errs := make([]error, 16)
	var running sync.WaitGroup
	for i := range errs {
		key := s.newKey()
		running.Go(func() {
			errs[i] = errors.Join(s.put(key, randomBytes(50_000+i), inAnHour()), s.holds(shared, sharedContent))
		})
	}
	running.Wait()
	return cmp.Or(errs...)
}
