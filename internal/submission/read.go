package submission

import (
	"net/http"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/request"
)

// read returns what r submits that may be for this form, or nil.
func (e *Env) read(r *http.Request) (*request.Body, error) {
	switch {
	case !e.acceptsMethod(r.Method):
		return nil, nil
	case e.Get:
		return e.readQuery(r.URL.RawQuery)
	}
	return e.readBody(r)
}

func (c *Config) acceptsMethod(method string) bool {
	switch method {
	case http.MethodGet, http.MethodHead, "":
		return c.Get
	case http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete:
		return !c.Get
	}
	return false
}

func (e *Env) readBody(r *http.Request) (*request.Body, error) {
	if err := e.Origins.Check(r); err != nil {
		if request.NamesAnother(r, e.SubmitName) { // That form may trust the origin.
			return nil, nil
		}
		const text = "cross-origin request refused: this form cannot be sent from another site"
		return nil, &request.Error{Status: http.StatusForbidden, Text: text, Cause: err}
	}
	options := request.Options{Form: e.SubmitName, Limits: e.Limits.forRequest()}
	if e.HasFiles {
		options.MaxFileSize = e.maxFileSize
	}
	return request.Read(r, &options)
}

func (c *Config) readQuery(query string) (*request.Body, error) {
	pairs, err := request.Query(query, c.Limits.forRequest())
	if err != nil {
		return nil, err
	}
	name, named := nameInQuery(pairs)
	if named && name != c.SubmitName {
		return nil, nil
	}
	return &request.Body{Named: named, Pairs: pairs}, nil
}

func nameInQuery(pairs []request.Pair) (name string, named bool) {
	if i := slices.IndexFunc(pairs, func(p request.Pair) bool { return p.Key == request.NameKey }); i >= 0 {
		return pairs[i].Value, true
	}
	return "", false
}

func isFromTurbo(r *http.Request) bool {
	return r.Header["X-Turbo-Request-Id"] != nil || strings.Contains(r.Header.Get("Accept"), "text/vnd.turbo-stream.html")
}

func (e *Env) maxFileSize(key string) (size int64, declared bool) {
	if n := e.NodeFor(key); n != nil && n.IsFile() && !e.Locks(n) {
		return n.Checks.MaxFileSize, true
	}
	return 0, false
}
