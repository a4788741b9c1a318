package submission

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

// instanceSeparator stands between a form's name and an instance's id in what a page submits.
const instanceSeparator = "#"

// SetInstance makes c the copy of its form that has the given id.
func (c *Config) SetInstance(id string) {
	c.SubmitName = c.Name + instanceSeparator + url.QueryEscape(id)
	c.ID = c.Plan.ID + "_-" + escapeForID(id) // No name's part of an id holds "_-".
}

// IsInstance reports whether c is one of several copies of its form.
func (c *Config) IsInstance() bool { return len(c.SubmitName) != len(c.Name) }

// escapeForID keeps letters and digits, and spells any other byte so that no two texts look alike.
func escapeForID(text string) string {
	var id strings.Builder
	for _, b := range []byte(text) {
		if 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' {
			id.WriteByte(b)
		} else {
			fmt.Fprintf(&id, "_%02x", b)
		}
	}
	return id.String()
}

// ElementID returns the id that a node outside any row has in this copy of the form.
func (c *Config) ElementID(planned string) decl.Name {
	if !c.IsInstance() {
		return decl.Name{Rest: planned}
	}
	return decl.Name{Prefix: c.ID, Rest: planned[len(c.Plan.ID):]}
}

// InstanceOf returns the id of the copy of the form that r submits.
func (c *Config) InstanceOf(r *http.Request) (id string, ok bool) {
	escaped, ok := strings.CutPrefix(c.submittedName(r), c.Name+instanceSeparator)
	if !ok {
		return "", false
	}
	id, err := url.QueryUnescape(escaped)
	if err != nil || url.QueryEscape(id) != escaped { // No instance would answer to another spelling.
		return "", false
	}
	return id, true
}

// submittedName returns the form that r names, or "". It leaves the body for Parse.
func (c *Config) submittedName(r *http.Request) string {
	switch {
	case !c.acceptsMethod(r.Method):
		return ""
	case !c.Get:
		return request.FormName(r, c.Limits.forRequest())
	}
	pairs, _ := request.Query(r.URL.RawQuery, c.Limits.forRequest()) // Parse reports a bad query.
	name, _ := nameInQuery(pairs)
	return name
}
