package request

import (
	"context"
	"net/http"
)

type keptKey struct{}

// kept ties a buffer to its request's headers, since a context can be handed on
// to a different request.
type kept struct {
	body        *bufferedBody
	contentType string
}

func keptBuffer(r *http.Request) *bufferedBody {
	k, ok := r.Context().Value(keptKey{}).(*kept)
	if !ok || k.contentType != contentType(r) || k.body.contentLength != r.ContentLength {
		return nil
	}
	return k.body
}

// Keep stores a form or JSON body of up to l.Body bytes (l.Upload if multipart)
// and leaves it readable in Body. [Read] on the returned request or its copies
// uses the stored bytes, whatever has parsed or drained Body since, and applies
// the other limits then. Any other request is returned as it is, and so is r
// along with an error, which is of type *Error.
//
// The server removes the temporary files of ParseMultipartForm only for the
// request it made, so middleware should call RemoveAll on the returned
// request's MultipartForm, if it has one, once the handler returns.
func Keep(r *http.Request, l Limits) (*http.Request, error) {
	m, refusal := mediaOf(r)
	if refusal != nil || m.format == noContentType || hasNoBody(r) {
		return r, nil
	}
	limit, over := l.Body, l.overBody
	if m.format == multipartForm {
		limit, over = l.Upload, l.overUpload
	}
	b := bufferOf(r)
	if (b == nil || b.bypassed) && alreadyParsed(r, m) {
		return r, nil
	}
	if r.ContentLength > limit {
		// Body is left as it is, so that the server knows not to wait for one that it never asked for.
		return r, over()
	}
	if b == nil {
		b = newBufferedBody(r, m)
	}
	b.rewind(r)
	if b.stillCompressed(m) {
		return r, nil
	}
	if m.format != multipartForm {
		b.keepInMemory(limit)
	}
	err := b.cancelClose()
	if err == nil && !b.bufferAll(limit) {
		err = over()
	}
	if err == nil {
		err = b.failure
	}
	if err != nil {
		b.closeWithError(err)
		return r, err
	}
	b.shared = true
	r = r.WithContext(context.WithValue(r.Context(), keptKey{}, &kept{b, contentType(r)}))
	b.rewind(r)
	return r, nil
}
