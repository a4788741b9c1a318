package request

import (
	"io"
	"os"
	"runtime"
)

// spoolMemory is how much of a request stays in memory before the rest goes to disk.
const spoolMemory = 1 << 20

// A spool stores bytes: the first in memory, the rest in one temporary file.
// Once nothing writes to it, any number of goroutines may read it.
type spool struct {
	head []byte
	room int // the most that head may hold
	tail *tempFile
	size int64
}

// grow makes space for more of the head, doubling so that copies stay few.
func (s *spool) grow(n int) {
	if want := len(s.head) + n; want > cap(s.head) {
		s.head = append(make([]byte, 0, min(max(want, 2*cap(s.head)), s.room)), s.head...)
	}
}

// Write appends p.
func (s *spool) Write(p []byte) (int, error) {
	n := 0
	if s.size < int64(s.room) {
		n = min(len(p), s.room-len(s.head))
		s.grow(n)
		s.head = append(s.head, p[:n]...)
		s.size += int64(n)
	}
	if n == len(p) {
		return n, nil
	}
	if s.tail == nil {
		tail, err := newTempFile()
		if err != nil {
			return n, err
		}
		s.tail = tail
	}
	written, err := s.tail.WriteAt(p[n:], s.size-int64(len(s.head)))
	s.size += int64(written)
	return n + written, err
}

// ReadAt implements [io.ReaderAt].
func (s *spool) ReadAt(p []byte, off int64) (int, error) {
	n, inMemory := 0, int64(len(s.head))
	if off < inMemory {
		n = copy(p, s.head[off:])
	}
	if n == len(p) {
		return n, nil
	}
	if s.size == inMemory {
		return n, io.EOF
	}
	more, err := s.tail.ReadAt(p[n:], off+int64(n)-inMemory)
	runtime.KeepAlive(s.tail)
	return n + more, err
}

// truncate forgets all but the first size bytes.
func (s *spool) truncate(size int64) error {
	spilled := s.size > int64(len(s.head))
	s.size = size
	s.head = s.head[:min(size, int64(len(s.head)))]
	if spilled {
		return s.tail.Truncate(size - int64(len(s.head)))
	}
	return nil
}

// A tempFile has no name, so nothing remains of it even after a crash. Its
// space is freed by discard, or else when the garbage collector closes it.
type tempFile struct {
	*os.File
	linked bool // the system refused to remove an open file
}

func newTempFile() (*tempFile, error) {
	f, err := os.CreateTemp("", "formwork-*")
	if err != nil {
		return nil, err
	}
	t := &tempFile{File: f, linked: os.Remove(f.Name()) != nil}
	if t.linked {
		runtime.AddCleanup(t, tempFile.discard, *t)
	}
	return t, nil
}

func (t tempFile) discard() {
	_ = t.Close()
	if t.linked {
		_ = os.Remove(t.Name())
	}
}
