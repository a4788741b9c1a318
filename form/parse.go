package form

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

// Parse reads, checks and binds r. When r does not submit f, the state is blank
// and r's body is left for another form to read.
//
// An error refuses the request or reports the server's failure. Its text is safe
// to show, [StatusOf] gives its status, and its cause is behind Unwrap.
func (f *Form[T]) Parse(r *http.Request) (*State[T], error) {
	return f.handle(f.newState(r.Context()), r)
}

// Edit is [Form.Parse] for a stored value: it shows current, and binds a
// submission onto a copy of it. What the request leaves alone stays exactly as
// it was, and current itself is never changed, through pointers and slices included.
func (f *Form[T]) Edit(r *http.Request, current T) (*State[T], error) {
	s := f.newState(r.Context())
	s.value, s.editing = current, true
	s.root.stored = &record{scope: f.root, cells: make([]cell, f.root.cells)}
	s.root.stored.load(reflect.ValueOf(&s.value).Elem(), f.location)
	s.root.stored.each(func(p place) { s.storedRows += len(p.rows()) })
	return f.handle(s, r)
}

// ParseValues checks and binds v as a submission of f, whichever form it names.
func (f *Form[T]) ParseValues(ctx context.Context, v url.Values) (*State[T], error) {
	s := f.newState(ctx)
	s.receiveValues(v)
	return f.submit(s)
}

// Fill returns a state that shows v, to render without a request. It takes its
// language, options and limits from the context that it is rendered with.
func (f *Form[T]) Fill(v T) *State[T] {
	s := f.newState(context.Background())
	s.value, s.detached = v, true
	s.root.load(reflect.ValueOf(&s.value).Elem(), f.location)
	s.root.pad(func(n *node) *decl.Checks { return n.checks }) // There is no request to ask for rules.
	return s
}

func (f *Form[T]) newState(ctx context.Context) *State[T] {
	s := &State[T]{}
	s.env = newEnv(ctx, &f.config)
	s.root = record{scope: f.root, cells: make([]cell, f.root.cells)}
	return s
}

func (f *Form[T]) handle(s *State[T], r *http.Request) (*State[T], error) {
	body, err := f.read(r)
	if err != nil {
		return nil, err
	}
	if body != nil {
		s.partial = body.JSON != nil || r.Method == http.MethodPatch
		s.receiveBody(body)
		if body.Named || s.recognised || !s.editing && !f.get {
			return f.submit(s)
		}
	}
	if s.editing {
		s.root.load(s.root.stored.source, f.location)
	} else {
		s.root.loadDefaults()
		s.bind(reflect.ValueOf(&s.value).Elem(), false)
	}
	s.root.pad(s.checksOf)
	s.preload(&s.root)
	return s.orError()
}

// read returns what r submits that may be for this form, or nil.
func (c *config) read(r *http.Request) (*request.Body, error) {
	safe := r.Method == http.MethodGet || r.Method == http.MethodHead || r.Method == ""
	switch {
	case c.get && safe:
		return c.readQuery(r.URL.RawQuery)
	case c.get, !slices.Contains([]string{http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete}, r.Method):
		return nil, nil
	}
	if err := c.origins.Check(r); err != nil {
		if request.NamesAnother(r, c.name) { // That form may trust the origin.
			return nil, nil
		}
		return nil, &request.Error{Status: http.StatusForbidden, Text: "cross-origin request refused: this form cannot be sent from another site", Cause: err}
	}
	options := request.Options{Form: c.name, Limits: c.limits.request()}
	if c.multipart {
		options.MaxFileSize = c.maxFileSize
	}
	return request.Read(r, &options)
}

func (c *config) readQuery(query string) (*request.Body, error) {
	pairs, err := request.Query(query, c.limits.request())
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(pairs, func(p request.Pair) bool { return p.Key == request.NameKey })
	if i >= 0 && pairs[i].Value != c.name {
		return nil, nil
	}
	return &request.Body{Named: i >= 0, Pairs: pairs}, nil
}

func (c *config) maxFileSize(key string) (size int64, declared bool) {
	if n, _ := c.root.resolve(key); n != nil && n.Kind == decl.File && !n.locked() {
		return n.checks.MaxFileSize, true
	}
	return 0, false
}

// submit runs the pipeline on what s has received: normalise and convert, check each field, bind, check the whole.
func (f *Form[T]) submit(s *State[T]) (*State[T], error) {
	if s.err != nil {
		return nil, s.err
	}
	s.submitted = true
	s.noteSignals()
	s.settle(&s.root)
	s.checkAll(&s.root)

	f.bindAndCheck(s)
	if !s.Valid() {
		s.preload(&s.root)
	}
	return s.orError()
}

// bindAndCheck binds the fields that have passed, and then checks the value as a whole.
func (f *Form[T]) bindAndCheck(s *State[T]) {
	seen := &s.value // By the checks.
	if s.editing && f.secrets && (f.tags != nil || len(f.checks) > 0) {
		seen = new(s.value)
		s.bind(reflect.ValueOf(seen).Elem(), true)
	}
	s.bind(reflect.ValueOf(&s.value).Elem(), false)
	if s.mode == draft || s.err != nil {
		return
	}
	if f.tags != nil {
		s.checkTags(reflect.ValueOf(seen).Elem())
	}
	if s.collectFaults(); len(s.errors) > 0 {
		return
	}
	for _, check := range f.checks {
		if s.err != nil {
			return
		}
		if err := s.blame(check(s.subject.Context, *seen)); err != nil {
			s.err = serverError(fmt.Errorf("form %q: check: %w", f.name, err))
		}
	}
}

func (s *State[T]) orError() (*State[T], error) {
	if s.err != nil {
		return nil, s.err
	}
	return s, nil
}
