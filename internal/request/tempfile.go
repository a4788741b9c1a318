package request

import (
	"os"
	"runtime"
	"sync"
	"time"
	"weak"
)

// The most that temporary files which nothing holds may take up. The garbage
// collector cannot see this cost, so with a large heap it would run too seldom.
const (
	maxOpenFiles = 64
	maxOpenBytes = 256 << 20
)

// While held files alone pass the limits, collections are this far apart, doubling.
const (
	firstRecheck = time.Second
	lastRecheck  = 2 * time.Minute // from here on the runtime collects by itself
)

// A tempFile has no name, so nothing remains of it even after a crash. Its
// space is freed by close, or else once it is unreachable.
type tempFile struct{ *openFile }

// An openFile is the part of a tempFile that the registry holds.
type openFile struct {
	*os.File
	linked bool // the system refused to remove an open file
	owner  weak.Pointer[tempFile]

	// Guarded by openFiles.mu.
	size             int64
	causedCollection bool
}

func newTempFile() (*tempFile, error) {
	f, err := os.CreateTemp("", "formwork-*")
	if err != nil {
		return nil, err
	}
	t := &tempFile{&openFile{File: f, linked: os.Remove(f.Name()) != nil}}
	t.owner = weak.Make(t)
	runtime.AddCleanup(t, (*openFile).close, t.openFile)
	openFiles.add(t.openFile)
	return t, nil
}

// close may be called any number of times.
func (f *openFile) close() {
	openFiles.mu.Lock()
	defer openFiles.mu.Unlock()
	openFiles.remove(f)
}

// openFiles lists the process's temporary files.
var openFiles = fileRegistry{files: map[*openFile]struct{}{}}

// A fileRegistry runs the garbage collector when open files pass the limits,
// which is the only way to learn which of them nothing holds.
type fileRegistry struct {
	mu    sync.Mutex
	files map[*openFile]struct{}
	bytes int64

	newFiles int   // opened since the last collection
	newBytes int64 // written since then

	recheck *time.Timer // set while a collection is due
}

func (r *fileRegistry) add(f *openFile) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.files[f] = struct{}{}
	r.newFiles++
	r.enforceLimits(f)
}

// resize notes the size that f is about to have.
func (r *fileRegistry) resize(f *openFile, size int64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if _, open := r.files[f]; !open {
		return
	}
	r.bytes += size - f.size
	r.newBytes += max(size-f.size, 0)
	f.size = size
	r.enforceLimits(f)
}

func (r *fileRegistry) remove(f *openFile) {
	if _, open := r.files[f]; !open {
		return
	}
	delete(r.files, f)
	r.bytes -= f.size
	_ = f.Close() // Nobody will read it, so a failed write no longer matters.
	if f.linked {
		_ = os.Remove(f.Name())
	}
}

func (r *fileRegistry) overLimits() bool {
	return len(r.files) > maxOpenFiles || r.bytes > maxOpenBytes
}

// worthCollecting keeps files that are held from causing a collection at every write.
func (r *fileRegistry) worthCollecting(growing *openFile) bool {
	enoughIsNew := r.newFiles >= maxOpenFiles/4 || r.newBytes >= maxOpenBytes/4
	return enoughIsNew && !growing.causedCollection
}

func (r *fileRegistry) enforceLimits(growing *openFile) {
	if r.overLimits() && r.worthCollecting(growing) {
		r.collect()
		growing.causedCollection = true
		r.newFiles, r.newBytes = 1, growing.size // It was certain to survive.
	}
	if r.recheck == nil {
		r.scheduleRecheck(firstRecheck)
	}
}

// collect closes the files that nothing holds. Cleanups would do so too, but later.
func (r *fileRegistry) collect() {
	runtime.GC()
	for f := range r.files {
		if f.owner.Value() == nil {
			r.remove(f)
		}
	}
}

// scheduleRecheck catches files that are let go when no further upload follows.
func (r *fileRegistry) scheduleRecheck(delay time.Duration) {
	if !r.overLimits() || delay > lastRecheck {
		return
	}
	r.recheck = time.AfterFunc(delay, func() {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.recheck = nil
		if r.overLimits() {
			r.collect()
		}
		r.scheduleRecheck(2 * delay)
	})
}
