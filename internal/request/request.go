// Package request turns an HTTP request into submitted pairs, files or a JSON
// tree, within stated limits. It knows nothing about controls.
//
// [Read] is the way in. A body can be read from the network only once, yet
// several forms and the application may each want it, so Read buffers what it
// takes and replaces r.Body with a reader that returns the buffer and then the
// rest. Every Read parses from the start of that buffer with its own limits.
// Uploaded files are ranges of the same buffer and are never copied.
//
// A field called [NameKey] says which form a body is for. Read stops as soon
// as it sees another form's name. When the name is its own, nobody else needs
// the body, so files that the form refuses are cut out as they arrive.
//
// Middleware that calls ParseForm first drops malformed pairs and hides the
// error. Read then takes what was parsed; [Keep], mounted before such
// middleware, preserves the raw bytes instead.
//
// Like any use of r.Body, calls on one request must not run concurrently.
// Files may be read from any goroutine.
package request

import (
	"net/http"
)

// NameKey is the field, or top-level JSON member, that names a form.
// Its first value that is not empty counts.
const NameKey = "_form"

// The sizes that hold unless an application sets its own.
const (
	DefaultBody     = 4 << 20
	DefaultFileSize = 10 << 20
	// UploadMargin lets a file that is too large be read past, so that it can be an error on its field.
	UploadMargin = 64 << 20
)

// Limits bounds what one request can cost. Every field must be positive.
type Limits struct {
	Body      int64 // bytes in a urlencoded or JSON body, or outside the files of a multipart one
	Upload    int64 // bytes in a whole multipart body
	Keys      int   // pairs, parts or JSON values
	KeyLength int   // bytes in a key or a JSON member's name
	Depth     int   // JSON nesting; the top-level object is 1
	Files     int   // files under declared keys
}

// Options describes the form that is reading.
type Options struct {
	Form   string
	Limits Limits

	// MaxFileSize reports whether the form takes files under key, and the most
	// bytes each may have; zero leaves that to Limits.Upload. When it is nil
	// the form takes no files.
	MaxFileSize func(key string) (size int64, declared bool)
}

// A Pair is one submitted text value. Either half may be invalid UTF-8.
type Pair struct{ Key, Value string }

// A Body is what a request submitted.
type Body struct {
	Named bool    // the body names the form that read it
	Pairs []Pair  // in order, NameKey included
	Files []*File // in order
	JSON  *JSON   // an object; nil for other media types
	// Scalars is how many values in JSON, at any depth, are neither objects nor arrays.
	Scalars int

	storage *spool   // where Files lie; nil for other media types
	memory  *scratch // where Pairs or JSON lie; may be nil
}

// Recycle lets a later request reuse the memory of a urlencoded or JSON body. Neither b, nor a slice or
// pointer into it, may be used afterwards, though its texts may. Calling it is optional, and b may be nil.
func (b *Body) Recycle() {
	if b != nil && b.memory != nil {
		b.memory.release()
	}
}

// Close frees the request's temporary file at once. Reading any of its files
// then fails with [os.ErrClosed], also for other forms that read the same
// request. It may be called more than once, and on a nil Body.
func (b *Body) Close() {
	if b != nil && b.storage != nil {
		b.storage.close()
	}
}

// Read parses the body of r, whatever its method, and never its URL. It
// returns nil, nil when the body names another form. Errors are of type *Error.
//
// Afterwards r.Body reads from the start again, unless it is a multipart body
// that names this form and a file was discarded or an error returned.
func Read(r *http.Request, o *Options) (*Body, error) {
	body, name, err := read(r, o)
	switch {
	case isOtherForm(name, o.Form):
		return nil, nil
	case err != nil:
		return nil, err
	}
	body.Named = name != ""
	return body, nil
}

// read also returns the form name that it found, even along with an error.
func read(r *http.Request, o *Options) (*Body, string, *Error) {
	m, err := mediaOf(r)
	if err != nil {
		return nil, "", err
	}
	b := bufferOf(r)
	if b == nil || b.bypassed {
		if alreadyParsed(r, m) {
			return readParsed(r, m, o)
		}
	}
	if b == nil {
		if m.format == noContentType && hasNoBody(r) {
			return &Body{}, "", nil
		}
		b = newBufferedBody(r, m)
	}
	b.rewind(r)
	if b.stillCompressed(m) {
		return nil, "", compressed()
	}

	switch m.format {
	case noContentType:
		if b.bufferAtLeast(1); b.size > 0 || b.contentLength > 0 {
			return nil, "", unsupported("The request has a body but no Content-Type. " + sendInstead)
		}
		if b.failure != nil && b.failure.Cause != errAlreadyRead { //nolint:errorlint // set unwrapped by this package
			return nil, "", b.failure
		}
		return &Body{}, "", nil
	case multipartForm:
		return readMultipart(r.Context(), b, m, o)
	default:
		return readText(b, m, o)
	}
}

// NamesAnother reports whether the first field of the body names a form other
// than form. It reads a few kilobytes at most and leaves r.Body whole.
func NamesAnother(r *http.Request, form string) bool {
	m, err := mediaOf(r)
	if err != nil {
		return false
	}
	b := bufferOf(r)
	if b == nil {
		if alreadyParsed(r, m) {
			return isOtherForm(parsedName(r, m), form)
		}
		if m.format == noContentType || hasNoBody(r) {
			return false
		}
		b = newBufferedBody(r, m)
	}
	b.rewind(r)
	return isOtherForm(peekName(b, m, 1), form)
}

func isOtherForm(name, form string) bool { return name != "" && name != form }

func hasNoBody(r *http.Request) bool { return r.Body == nil || r.Body == http.NoBody }

// nameIn returns the form name among pairs, or "".
func nameIn(pairs []Pair) string {
	for _, p := range pairs {
		if p.Key == NameKey && p.Value != "" {
			return p.Value
		}
	}
	return ""
}
