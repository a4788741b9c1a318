package request

import (
	"context"
	"io"
	"math"
	"net/http"
)

const (
	firstRead     = 4 << 10  // the most allocated on the word of Content-Length
	streamBuffer  = 64 << 10 // the size of reads once a body has proved large
	maxEmptyReads = 100      // as in bufio, before a reader counts as stuck
)

// A bufferedBody stores a request body as it is read, so that it can be read again.
type bufferedBody struct {
	spool
	source        io.ReadCloser
	contentLength int64 // unknown unless positive
	bytesRead     int64 // from source

	sourceErr error  // what source returned last: io.EOF or its failure
	failure   *Error // why the buffer stops short of a whole body

	startMayBeMissing bool // net/http may have taken the start of the body already
	bypassed          bool // the application read past the buffer, leaving a gap
	shared            bool // complete and promised to other readers, so nothing is discarded from it

	// Multipart bodies only.
	formName     string          // set once a scan has met it
	discarded    map[int64]int64 // bytes discarded, by the offset of the file that had them
	closeErr     *Error          // why the temporary file was closed
	pendingClose *pendingClose

	first bodyReader // saves an allocation
}

// A pendingClose closes the temporary file when the request ends, unless it is stopped.
type pendingClose struct {
	why  *Error
	stop func() bool
}

// bufferOf returns the buffer that an earlier call made for r, or nil.
func bufferOf(r *http.Request) *bufferedBody {
	if b := keptBuffer(r); b != nil {
		return b
	}
	if body, ok := r.Body.(*bodyReader); ok {
		return body.body
	}
	return nil
}

func newBufferedBody(r *http.Request, m media) *bufferedBody {
	b := &bufferedBody{source: r.Body, contentLength: r.ContentLength, startMayBeMissing: mayBePartlyRead(r, m)}
	b.memoryLimit = spoolMemory
	if b.source == nil {
		b.source = http.NoBody
	}
	return b
}

// rewind makes r.Body read from the start.
func (b *bufferedBody) rewind(r *http.Request) {
	switch {
	case b.bypassed: // the start no longer joins the rest
	case b.first.body == nil:
		b.first.body = b
		r.Body = &b.first
	default:
		r.Body = &bodyReader{body: b}
	}
}

// stopped reports whether the buffer can grow no more.
func (b *bufferedBody) stopped() bool { return b.sourceErr != nil || b.failure != nil }

// complete reports whether the buffer holds the whole body.
func (b *bufferedBody) complete() bool { return b.sourceErr != nil && b.failure == nil }

// readSource reads from the source without buffering. It returns 0 only once stopped.
func (b *bufferedBody) readSource(p []byte) int {
	for range maxEmptyReads {
		n, err := b.source.Read(p)
		b.bytesRead += int64(n)
		if err != nil {
			b.setSourceErr(err)
		}
		if n > 0 || err != nil {
			return n
		}
	}
	b.setSourceErr(io.ErrNoProgress)
	return 0
}

func (b *bufferedBody) setSourceErr(err error) {
	b.sourceErr = err
	switch {
	case err != io.EOF: //nolint:errorlint // a wrapped EOF is a failure, not the end
		b.failure = readFailed(err)
	case b.failure != nil:
	case b.wasReadElsewhere():
		b.failure = alreadyRead()
	case b.bytesRead < b.contentLength:
		b.failure = truncated()
	}
}

// wasReadElsewhere reports whether a source that has ended gave its bytes to
// another reader. An empty body of unknown length looks the same, and counts:
// taking a used body for a blank form would clear stored values.
func (b *bufferedBody) wasReadElsewhere() bool {
	if b.bytesRead == 0 {
		return b.contentLength != 0
	}
	return b.startMayBeMissing && b.bytesRead < b.contentLength
}

// mayBeIncomplete reports whether the start may be missing, with no length to prove otherwise.
func (b *bufferedBody) mayBeIncomplete() bool { return b.startMayBeMissing && b.contentLength <= 0 }

// readOrExtend reads into p from offset off, extending the buffer if off is its end.
// It returns 0 only when there is no more; then b.failure says whether all is well.
func (b *bufferedBody) readOrExtend(p []byte, off int64) int {
	if off < b.size {
		n, err := b.ReadAt(p[:min(int64(len(p)), b.size-off)], off)
		if err != nil && b.failure == nil {
			b.failure = storageFailed(err)
		}
		return n
	}
	if b.stopped() {
		return 0
	}
	n := b.readSource(p)
	if _, err := b.Write(p[:n]); err != nil {
		b.failure = storageFailed(err)
		return 0
	}
	return n
}

// bufferAtLeast extends the buffer to at least n bytes, or until it stops.
func (b *bufferedBody) bufferAtLeast(n int64) {
	for b.size < n && b.size < int64(b.memoryLimit) && !b.stopped() {
		step := 1 // the spare byte finds the end without growing again
		if b.memory == nil {
			step = firstRead
			if b.contentLength > 0 && b.contentLength < firstRead {
				step = int(b.contentLength) + 1
			}
		}
		b.grow(step)
		got := b.readSource(b.memory[len(b.memory):cap(b.memory)])
		b.memory = b.memory[:len(b.memory)+got]
		b.size += int64(got)
	}
	if b.size < n && !b.stopped() {
		buf := make([]byte, streamBuffer)
		for b.size < n && !b.stopped() {
			b.readOrExtend(buf, b.size)
		}
	}
}

// keepInMemory keeps a text body of up to limit bytes off the disk, as parsing needs all of it in memory anyway.
func (b *bufferedBody) keepInMemory(limit int64) {
	if b.file == nil {
		b.memoryLimit = max(b.memoryLimit, int(min(limit, math.MaxInt-1))+1)
	}
}

// bufferAll buffers the whole body and reports whether it is within limit.
func (b *bufferedBody) bufferAll(limit int64) bool {
	if b.contentLength > limit {
		return false
	}
	b.bufferAtLeast(max(limit, limit+1)) // limit+1 may overflow
	return b.bytesRead <= limit
}

// discardFrom removes the buffered bytes from offset start on, except for the last
// ones, which the caller passes as rest.
func (b *bufferedBody) discardFrom(start int64, rest []byte) *Error {
	if b.discarded == nil {
		b.discarded = make(map[int64]int64)
	}
	b.discarded[start] += b.size - start - int64(len(rest))
	err := b.truncate(start)
	if err == nil {
		_, err = b.Write(rest)
	}
	if err != nil {
		return storageFailed(err)
	}
	return nil
}

// closeWithError frees the disk space of a body that nobody can use. Later reads get why.
func (b *bufferedBody) closeWithError(why *Error) {
	if !b.shared && b.file != nil {
		b.closeErr, b.failure = why, why
		b.file.close()
	}
}

// closeAfterRequest is for a body that a form with higher limits may still want.
func (b *bufferedBody) closeAfterRequest(ctx context.Context, why *Error) {
	if !b.shared && b.file != nil {
		b.pendingClose = &pendingClose{why, context.AfterFunc(ctx, b.file.close)}
	}
}

// cancelClose undoes closeAfterRequest, and returns an error if the body is gone.
func (b *bufferedBody) cancelClose() *Error {
	if pending := b.pendingClose; pending != nil && !pending.stop() {
		b.closeErr, b.failure = pending.why, pending.why
	}
	b.pendingClose = nil
	return b.closeErr
}

// A bodyReader stands in for r.Body: it reads the buffer, then the rest of the source.
type bodyReader struct {
	body   *bufferedBody
	offset int64
}

func (r *bodyReader) Read(p []byte) (int, error) {
	b := r.body
	switch {
	case len(p) == 0:
		return 0, nil
	case b.closeErr != nil:
		return 0, b.closeErr
	case b.discarded != nil:
		return 0, errDiscarded
	case r.offset < b.size:
		n, err := b.ReadAt(p[:min(int64(len(p)), b.size-r.offset)], r.offset)
		r.offset += int64(n)
		return n, err
	case r.offset != b.bytesRead: // bytes went to another reader, or could not be stored
		return 0, b.failure
	case b.sourceErr != nil:
		return 0, b.sourceErr
	}
	// No limit applies to the application's reads, so they are not buffered.
	n := b.readSource(p)
	if n == 0 {
		return 0, b.sourceErr
	}
	r.offset += int64(n)
	if b.bypassed = true; b.failure == nil {
		b.failure = alreadyRead()
	}
	return n, nil
}

// Close leaves the buffer for later reads, and the source for the server to close.
func (r *bodyReader) Close() error { return nil }
