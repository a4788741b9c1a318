package formtest

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
)

// TestControl checks that a control of your own behaves as the built-in ones do.
// It returns an error with a line for each promise that is broken, or nil.
//
// newControl makes the control with the given name and label, and with no
// default and no call to Required, Disabled or ReadOnly. values are stored values
// that it can show, in the form in which they bind to a string: at least one,
// and better several. A control that shows none, such as a file picker, takes none.
//
// The promises are that the control
//   - renders the same markup for the same state, from any goroutine;
//   - labels each input, submits only under its key, and has unique ids, in rows too;
//   - has no inline script or style, and no button that Enter would press;
//   - starts blank, sends back a stored value, and keeps what was typed after an error;
//   - is tied to its hint, its error and the error summary;
//   - shows Required, Disabled, ReadOnly, Class and Attr in its markup;
//   - escapes all text, and neither panics nor fails the request on bad input.
func TestControl[C controls.FormControl](newControl func(name, label string) C, values ...string) error {
	declared := opaque.Open(newControl(key, label).Definition())
	switch {
	case declared == nil:
		return errors.New("formtest: the control is a zero value: make it with controls.Define")
	case !declared.Kind.IsField() || declared.Kind == decl.File:
		return suite[C, any]{newControl, declared, nil, nil}.run()
	case len(values) == 0:
		return errors.New("formtest: give TestControl at least one value that the control can show")
	case declared.IsList():
		return suite[C, []string]{newControl, declared, values, func(v string) []string { return []string{v} }}.run()
	}
	return suite[C, string]{newControl, declared, values, func(v string) string { return v }}.run()
}

const key, label = "answer", "Answer"

// A suite tests controls of type C, which bind to a V.
type suite[C controls.FormControl, V any] struct {
	newControl func(name, label string) C
	declared   *decl.Control
	values     []string
	stored     func(value string) V // nil for a control that shows no value
}

// A subject is the value of a form that holds just the control.
type subject[V any] struct{ Answer V }

func (s suite[C, V]) run() error {
	var errs []error
	for _, promise := range []struct {
		name  string
		check func() error
	}{
		{"renders the same each time", s.isRepeatable},
		{"has sound markup", s.hasSoundMarkup},
		{"works in rows", s.worksInRows},
		{"starts blank", s.startsBlank},
		{"sends back a stored value", s.sendsBackStored},
		{"keeps what was typed", s.keepsTyped},
		{"is tied to its hint and error", s.isDescribed},
		{"can be required", s.canBeRequired},
		{"can be disabled", s.canBeDisabled},
		{"can be read-only", s.canBeReadOnly},
		{"takes classes and attributes", s.takesAttrs},
		{"escapes text", s.escapes},
		{"survives bad input", s.survives},
	} {
		if err := guard(promise.check); err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", promise.name, err))
		}
	}
	return errors.Join(errs...)
}

// guard turns a panic into an error.
func guard(check func() error) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("panic: %v", r)
		}
	}()
	return check()
}

func (s suite[C, V]) control() C { return s.newControl(key, label) }

func (s suite[C, V]) form(c C) (*form.Form[subject[V]], error) {
	return form.Build[subject[V]]("test", c)
}

// subjects returns a blank value, and then each that the control can show.
func (s suite[C, V]) subjects() []subject[V] {
	all := []subject[V]{{}}
	if s.stored != nil {
		for _, value := range s.values {
			all = append(all, subject[V]{s.stored(value)})
		}
	}
	return all
}

// eachPage checks c blank and with each value.
func (s suite[C, V]) eachPage(c C, failed bool, check func(*document) error) error {
	f, err := s.form(c)
	if err != nil {
		return err
	}
	for _, v := range s.subjects() {
		state := f.Fill(v)
		if failed {
			state.AddError(key, "Wrong")
		}
		if err := inspect(state, check); err != nil {
			return fmt.Errorf("showing %#v: %w", v.Answer, err)
		}
	}
	return nil
}

func markup(c controls.Component) (string, error) {
	var out strings.Builder
	err := c.Render(context.Background(), &out)
	return out.String(), err
}

func render(c controls.Component) (*document, error) {
	body, err := markup(c)
	if err != nil {
		return nil, err
	}
	return parseDocument(body)
}

func inspect(c controls.Component, check func(*document) error) error {
	d, err := render(c)
	if err != nil {
		return err
	}
	return check(d)
}

// post returns the request with which a browser would submit d's form.
func (d *document) post() *http.Request {
	f := first(d.root, tag("form"))
	contentType, body := encode(attr(f, "enctype"), d.entries(f, nil))
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(string(body)))
	r.Header.Set("Content-Type", contentType)
	return r
}

// send submits texts under the control's key. A server error gives its cause.
func send[T any](f *form.Form[T], texts []string) (*form.State[T], error) {
	state, err := f.ParseValues(context.Background(), url.Values{key: texts})
	return state, withCause(err)
}

func withCause(err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		return fmt.Errorf("the request failed with status %d (refuse a user's mistake with rules.Reject): %w", form.StatusOf(err), cause)
	}
	return err
}
