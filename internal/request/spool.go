package request

import (
	"io"
	"os"
	"runtime"
	"sync/atomic"
)

// spoolMemory is how much of a request stays in memory before the rest goes to disk.
const spoolMemory = 1 << 20

// A spool stores bytes: the first in memory, the rest in one temporary file.
// Once nothing writes to it, any number of goroutines may read it.
type spool struct {
	memory      []byte
	memoryLimit int // the most that memory may hold
	file        *tempFile
	size        int64
	closed      atomic.Bool
}

// grow makes space for n more bytes in memory, doubling so that copies stay few.
func (s *spool) grow(n int) {
	if want := len(s.memory) + n; want > cap(s.memory) {
		s.memory = append(make([]byte, 0, min(max(want, 2*cap(s.memory)), s.memoryLimit)), s.memory...)
	}
}

// Write appends p.
func (s *spool) Write(p []byte) (int, error) {
	n := 0
	if s.size < int64(s.memoryLimit) {
		n = min(len(p), s.memoryLimit-len(s.memory))
		s.grow(n)
		s.memory = append(s.memory, p[:n]...)
		s.size += int64(n)
	}
	if n == len(p) {
		return n, nil
	}
	if s.file == nil {
		file, err := newTempFile()
		if err != nil {
			return n, err
		}
		s.file = file
	}
	offset := s.size - int64(len(s.memory))
	openFiles.resize(s.file.openFile, offset+int64(len(p)-n))
	written, err := s.file.WriteAt(p[n:], offset)
	s.size += int64(written)
	return n + written, err
}

// ReadAt implements [io.ReaderAt].
func (s *spool) ReadAt(p []byte, off int64) (int, error) {
	if s.closed.Load() {
		return 0, os.ErrClosed
	}
	n, inMemory := 0, int64(len(s.memory))
	if off < inMemory {
		n = copy(p, s.memory[off:])
	}
	if n == len(p) {
		return n, nil
	}
	if s.size == inMemory {
		return n, io.EOF
	}
	more, err := s.file.ReadAt(p[n:], off+int64(n)-inMemory)
	runtime.KeepAlive(s.file)
	return n + more, err
}

// truncate forgets all but the first size bytes.
func (s *spool) truncate(size int64) error {
	spilled := s.size > int64(len(s.memory))
	s.size = size
	s.memory = s.memory[:min(size, int64(len(s.memory)))]
	if spilled {
		onDisk := size - int64(len(s.memory))
		openFiles.resize(s.file.openFile, onDisk)
		return s.file.Truncate(onDisk)
	}
	return nil
}

// close frees the temporary file, and makes every later read fail.
func (s *spool) close() {
	s.closed.Store(true)
	if s.file != nil {
		s.file.close()
	}
}
