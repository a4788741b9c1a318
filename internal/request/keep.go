package request

import (
	"context"
	"net/http"
)

type keptKey struct{}

// kept ties a tape to its request's headers, since a context can be handed on
// to a different request.
type kept struct {
	tape        *tape
	contentType string
}

func keptTape(r *http.Request) *tape {
	k, ok := r.Context().Value(keptKey{}).(*kept)
	if !ok || k.contentType != contentType(r) || k.tape.declared != r.ContentLength {
		return nil
	}
	return k.tape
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
	if refusal != nil || m.format == untyped || bodiless(r) {
		return r, nil
	}
	t := recorded(r)
	if (t == nil || t.overtaken) && alreadyParsed(r, m) {
		return r, nil
	}
	if t == nil {
		t = record(r, m)
	}
	t.rewind(r)

	limit, over := l.Body, l.overBody
	if m.format == multipartForm {
		limit, over = l.Upload, l.overUpload
	}
	err := t.resume()
	if err == nil && !t.fill(limit) {
		err = over()
	}
	if err == nil {
		err = t.failure
	}
	if err != nil {
		t.abandon(err)
		return r, err
	}
	t.settled = true
	r = r.WithContext(context.WithValue(r.Context(), keptKey{}, &kept{t, contentType(r)}))
	t.rewind(r)
	return r, nil
}
