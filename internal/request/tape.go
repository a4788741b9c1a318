package request

import (
	"context"
	"io"
	"net/http"
)

const (
	firstRead     = 4 << 10  // the most allocated on the word of Content-Length
	streamBuffer  = 64 << 10 // the size of reads once a body has proved large
	maxEmptyReads = 100      // as in bufio, before a reader counts as stuck
)

// A tape records a request body as it is read, so it can be read again.
type tape struct {
	spool
	source   io.ReadCloser
	declared int64 // Content-Length; unknown unless positive
	received int64 // bytes taken from source

	end     error  // what source returned last: io.EOF or its failure
	failure *Error // why the record stops short of a whole body

	suspect   bool // net/http may have taken the start of the body already
	overtaken bool // the application read past the record, leaving a gap
	settled   bool // complete and promised to others: never cut or closed

	// Multipart bodies only.
	name      string          // the form name, once a scan has met it
	cuts      map[int64]int64 // bytes discarded, by the offset of the file that had them
	abandoned *Error          // why the record was given up
	refusal   *Error          // the limit that was passed, while reprieve is set
	reprieve  func() bool     // calls off closing the file when the request ends

	first replay // saves an allocation
}

// recorded returns the tape that an earlier call made for r, or nil.
func recorded(r *http.Request) *tape {
	if t := keptTape(r); t != nil {
		return t
	}
	if body, ok := r.Body.(*replay); ok {
		return body.tape
	}
	return nil
}

func record(r *http.Request, m media) *tape {
	t := &tape{source: r.Body, declared: r.ContentLength, suspect: mayBeTail(r, m)}
	t.room = spoolMemory
	if t.source == nil {
		t.source = http.NoBody
	}
	return t
}

// rewind makes r.Body read from the start.
func (t *tape) rewind(r *http.Request) {
	switch {
	case t.overtaken: // the start no longer joins the rest
	case t.first.tape == nil:
		t.first.tape = t
		r.Body = &t.first
	default:
		r.Body = &replay{tape: t}
	}
}

// stopped reports whether the record can grow no more.
func (t *tape) stopped() bool { return t.end != nil || t.failure != nil }

// pull reads from the source without recording. It returns 0 only once stopped.
func (t *tape) pull(p []byte) int {
	for range maxEmptyReads {
		n, err := t.source.Read(p)
		t.received += int64(n)
		if err != nil {
			t.finish(err)
		}
		if n > 0 || err != nil {
			return n
		}
	}
	t.finish(io.ErrNoProgress)
	return 0
}

func (t *tape) finish(err error) {
	t.end = err
	switch {
	case err != io.EOF: //nolint:errorlint // a wrapped EOF is a failure, not the end
		t.failure = readFailed(err)
	case t.failure != nil:
	case t.received == 0 && t.declared != 0, t.suspect && t.received < t.declared:
		// An empty body of unknown length looks the same as a drained one, and
		// taking that for a blank form would clear stored values.
		t.failure = drained()
	case t.received < t.declared:
		t.failure = truncated()
	}
}

// next reads into p from offset off, extending the record if off is its end.
// It returns 0 only when there is no more; then t.failure says whether all is well.
func (t *tape) next(p []byte, off int64) int {
	if off < t.size {
		n, err := t.ReadAt(p[:min(int64(len(p)), t.size-off)], off)
		if err != nil && t.failure == nil {
			t.failure = storageFailed(err)
		}
		return n
	}
	if t.stopped() {
		return 0
	}
	n := t.pull(p)
	if _, err := t.Write(p[:n]); err != nil {
		t.failure = storageFailed(err)
		return 0
	}
	return n
}

// need extends the record to at least n bytes, or until it stops.
func (t *tape) need(n int64) {
	for t.size < n && t.size < int64(t.room) && !t.stopped() {
		step := 1 // the spare byte finds the end without growing again
		if t.head == nil {
			step = firstRead
			if t.declared > 0 && t.declared < firstRead {
				step = int(t.declared) + 1
			}
		}
		t.grow(step)
		got := t.pull(t.head[len(t.head):cap(t.head)])
		t.head = t.head[:len(t.head)+got]
		t.size += int64(got)
	}
	if t.size < n && !t.stopped() {
		buf := make([]byte, streamBuffer)
		for t.size < n && !t.stopped() {
			t.next(buf, t.size)
		}
	}
}

// fill records the whole body and reports whether it is within limit.
func (t *tape) fill(limit int64) bool {
	if t.declared > limit {
		return false
	}
	t.need(max(limit, limit+1)) // limit+1 may overflow
	return t.received <= limit
}

// cut removes the recorded bytes from offset start on, except for the last
// ones, which the caller passes as rest.
func (t *tape) cut(start int64, rest []byte) *Error {
	if t.cuts == nil {
		t.cuts = make(map[int64]int64)
	}
	t.cuts[start] += t.size - start - int64(len(rest))
	err := t.truncate(start)
	if err == nil {
		_, err = t.Write(rest)
	}
	if err != nil {
		return storageFailed(err)
	}
	return nil
}

// abandon frees the disk space of a body that nobody can use. Later reads get why.
func (t *tape) abandon(why *Error) {
	if !t.settled && t.tail != nil {
		t.abandoned, t.failure = why, why
		t.tail.discard()
	}
}

// abandonLater is for a body that a form with higher limits may still want.
func (t *tape) abandonLater(ctx context.Context, why *Error) {
	if !t.settled && t.tail != nil {
		t.refusal, t.reprieve = why, context.AfterFunc(ctx, t.tail.discard)
	}
}

// resume undoes abandonLater, and returns an error if the body is gone.
func (t *tape) resume() *Error {
	if t.reprieve != nil && !t.reprieve() {
		t.abandoned, t.failure = t.refusal, t.refusal
	}
	t.reprieve = nil
	return t.abandoned
}

// A replay stands in for r.Body: it reads the record, then the rest of the source.
type replay struct {
	tape *tape
	off  int64
}

func (b *replay) Read(p []byte) (int, error) {
	t := b.tape
	switch {
	case len(p) == 0:
		return 0, nil
	case t.abandoned != nil:
		return 0, t.abandoned
	case t.cuts != nil:
		return 0, errDiscarded
	case b.off < t.size:
		n, err := t.ReadAt(p[:min(int64(len(p)), t.size-b.off)], b.off)
		b.off += int64(n)
		return n, err
	case b.off != t.received: // bytes went to another reader, or could not be stored
		return 0, t.failure
	case t.end != nil:
		return 0, t.end
	}
	// No limit applies to the application's reads, so they are not recorded.
	n := t.pull(p)
	if n == 0 {
		return 0, t.end
	}
	b.off += int64(n)
	if t.overtaken = true; t.failure == nil {
		t.failure = drained()
	}
	return n, nil
}

// Close leaves the record for later reads, and the source for the server to close.
func (b *replay) Close() error { return nil }
