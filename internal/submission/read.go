package submission

import (
	"net/http"
	"slices"

	"github.com/formwork/formwork/internal/request"
)

// read returns what r submits that may be for this form, or nil.
func (c *Config) read(r *http.Request) (*request.Body, error) {
	switch r.Method {
	case http.MethodGet, http.MethodHead, "":
		if c.Get {
			return c.readQuery(r.URL.RawQuery)
		}
	case http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete:
		if !c.Get {
			return c.readBody(r)
		}
	}
	return nil, nil
}

func (c *Config) readBody(r *http.Request) (*request.Body, error) {
	if err := c.Origins.Check(r); err != nil {
		if request.NamesAnother(r, c.Name) { // That form may trust the origin.
			return nil, nil
		}
		const text = "cross-origin request refused: this form cannot be sent from another site"
		return nil, &request.Error{Status: http.StatusForbidden, Text: text, Cause: err}
	}
	options := request.Options{Form: c.Name, Limits: c.Limits.forRequest()}
	if c.HasFiles {
		options.MaxFileSize = c.maxFileSize
	}
	return request.Read(r, &options)
}

func (c *Config) readQuery(query string) (*request.Body, error) {
	pairs, err := request.Query(query, c.Limits.forRequest())
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(pairs, func(p request.Pair) bool { return p.Key == request.NameKey })
	if i >= 0 && pairs[i].Value != c.Name {
		return nil, nil
	}
	return &request.Body{Named: i >= 0, Pairs: pairs}, nil
}

func (c *Config) maxFileSize(key string) (size int64, declared bool) {
	if n, _ := c.RootScope.Resolve(key); n != nil && n.IsFile() && !n.IsLocked() {
		return n.Checks.MaxFileSize, true
	}
	return 0, false
}
