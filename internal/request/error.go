package request

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"reflect"
)

// An Error refuses a request.
type Error struct {
	Status int    // 400, 413, 415, or 500 when an upload cannot be stored
	Text   string // safe to show: it holds no text from the request
	Cause  error  // may be nil
}

// Error returns e.Text.
func (e *Error) Error() string { return e.Text }

// Unwrap returns e.Cause.
func (e *Error) Unwrap() error { return e.Cause }

var (
	errAlreadyRead = errors.New("something read the request body before the form did and kept nothing usable")
	errDiscarded   = errors.New("a form with this name has read the request body and discarded a file from it")
)

const sendInstead = "Send application/x-www-form-urlencoded, multipart/form-data or application/json."

func malformed(text string) *Error {
	return &Error{Status: http.StatusBadRequest, Text: text}
}

func unsupported(text string) *Error {
	return &Error{Status: http.StatusUnsupportedMediaType, Text: text}
}

func tooLarge(format string, limit any) *Error {
	return &Error{Status: http.StatusRequestEntityTooLarge, Text: fmt.Sprintf(format, limit)}
}

func (l *Limits) overBody() *Error {
	return tooLarge("The form data is larger than the body limit of %d bytes.", l.Body)
}

func (l *Limits) overUpload() *Error {
	return tooLarge("The request is larger than the upload limit of %d bytes.", l.Upload)
}

func (l *Limits) overKeys() *Error {
	return tooLarge("The request has more values than the key limit of %d.", l.Keys)
}

func (l *Limits) overFiles() *Error {
	return tooLarge("The request has more files than the file limit of %d.", l.Files)
}

func (l *Limits) overKeyLength() *Error {
	return malformed(fmt.Sprintf("A field name is longer than the key length limit of %d bytes.", l.KeyLength))
}

func (l *Limits) overDepth() *Error {
	return malformed(fmt.Sprintf("The JSON is nested deeper than the depth limit of %d.", l.Depth))
}

func truncated() *Error {
	return &Error{http.StatusBadRequest, "The request body is truncated: it ended before its declared length.", io.ErrUnexpectedEOF}
}

func alreadyRead() *Error {
	return &Error{http.StatusBadRequest, "The request body is empty, or was already read before it reached the form.", errAlreadyRead}
}

func storageFailed(cause error) *Error {
	return &Error{http.StatusInternalServerError, "The server could not store the upload.", cause}
}

// readFailed explains an error that r.Body returned.
func readFailed(err error) *Error {
	var e *Error
	switch limit, limited := errors.AsType[*http.MaxBytesError](err); {
	case limited:
		e = tooLarge("The request is larger than the server's limit of %d bytes.", limit.Limit)
	case hasStatus413(err):
		e = &Error{Status: http.StatusRequestEntityTooLarge, Text: "The request is larger than the server's body limit."}
	case errors.Is(err, http.ErrBodyReadAfterClose):
		e = alreadyRead()
	case errors.Is(err, io.ErrUnexpectedEOF):
		e = truncated()
	default:
		e = malformed("The request body could not be read to its end.")
	}
	e.Cause = err
	return e
}

// hasStatus413 recognises a framework's error without importing it: echo v5's
// have a StatusCode method, and echo v4's only a Code field.
func hasStatus413(err error) bool {
	if e, ok := err.(interface{ StatusCode() int }); ok && e.StatusCode() == http.StatusRequestEntityTooLarge {
		return true
	}
	if v := reflect.Indirect(reflect.ValueOf(err)); v.Kind() == reflect.Struct {
		if f, ok := v.Type().FieldByName("Code"); ok && len(f.Index) == 1 {
			if code := v.Field(f.Index[0]); code.CanInt() && code.Int() == http.StatusRequestEntityTooLarge {
				return true
			}
		}
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, e := range joined.Unwrap() {
			if hasStatus413(e) {
				return true
			}
		}
	}
	inner := errors.Unwrap(err)
	return inner != nil && hasStatus413(inner)
}
