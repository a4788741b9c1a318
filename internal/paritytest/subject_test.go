//go:build browser

package paritytest

import (
	"bytes"
	"context"
	"fmt"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// key is the name of every generated control.
const key = "field"

// A subject is a form of one control, and the values to enter in it.
type subject struct {
	family  string
	control controls.FormControl
	values  []string
	// typed makes the values arrive as real input, without which browsers skip length limits.
	typed bool
	// alsoAllows is the part of the verdict that only the server can reach; nil for none.
	alsoAllows func(sent string) bool

	// rejected is posted first, if set, and the values are entered in the form that comes back.
	rejected string
	// stored makes it an Edit form, which is also submitted untouched.
	stored storage
	// today goes in each request's context.
	today    time.Time
	location *time.Location

	handle handler
}

// An answer is what the server makes of one request.
type answer struct {
	markup         string
	valid, changed bool
	errors         []form.Error
}

type handler func(r *http.Request) (answer, error)

// A storage builds a subject's form around a field of some type.
type storage func(name string, s *subject) (handler, error)

type record[V any] struct{ Field V }

func blank[V any](name string, s *subject) (handler, error) {
	return serve(name, s, (*form.Form[record[V]]).Parse, nil)
}

func holding[V any](value V) storage {
	return func(name string, s *subject) (handler, error) {
		current := record[V]{value}
		return serve(name, s, func(f *form.Form[record[V]], r *http.Request) (*form.State[record[V]], error) {
			return f.Edit(r, current)
		}, &current)
	}
}

func serve[T any](name string, s *subject, read func(*form.Form[T], *http.Request) (*form.State[T], error), current *T) (handler, error) {
	f, err := form.Build[T](name, s.control)
	if err != nil {
		return nil, err
	}
	if s.location != nil {
		f = f.Location(s.location)
	}
	return func(r *http.Request) (answer, error) {
		r = r.WithContext(context.WithValue(r.Context(), todayKey{}, s.today))
		state, err := read(f, r)
		if err != nil {
			return answer{}, err
		}
		var markup strings.Builder
		err = state.Render(r.Context(), &markup)
		changed := current != nil && (state.Changed(key) || !reflect.DeepEqual(state.Value(), *current))
		return answer{markup.String(), state.Valid(), changed, state.Errors()}, err
	}, nil
}

type todayKey struct{}

func todayOf(ctx context.Context) time.Time {
	today, _ := ctx.Value(todayKey{}).(time.Time)
	return today
}

// show builds the form and returns its markup.
func (s *subject) show(t *testing.T, index int) string {
	t.Helper()
	build := s.stored
	if build == nil {
		build = blank[any]
	}
	var err error
	if s.handle, err = build(fmt.Sprint("form", index), s); err != nil {
		t.Fatalf("%s: %v", s.family, err)
	}
	if s.rejected == "" {
		return s.ask(t, httptest.NewRequest(http.MethodGet, "/", nil)).markup
	}
	a := s.post(t, observation{Entries: []entry{{Name: key, Value: s.rejected}}})
	if a.valid {
		t.Fatalf("%q is not rejected by %s", s.rejected, a.markup)
	}
	return a.markup
}

// post sends what the browser would have.
func (s *subject) post(t *testing.T, o observation) answer {
	t.Helper()
	var body bytes.Buffer
	contentType := "application/x-www-form-urlencoded"
	if o.Multipart {
		w := multipart.NewWriter(&body)
		for _, e := range o.Entries {
			if err := e.writeTo(w); err != nil {
				t.Fatal(err)
			}
		}
		w.Close()
		contentType = w.FormDataContentType()
	} else {
		values := url.Values{}
		for _, e := range o.Entries {
			values.Add(e.Name, e.Value)
		}
		body.WriteString(values.Encode())
	}
	r := httptest.NewRequest(http.MethodPost, "/", &body)
	r.Header.Set("Content-Type", contentType)
	return s.ask(t, r)
}

func (s *subject) ask(t *testing.T, r *http.Request) answer {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context()) // Ends the life of uploads.
	defer cancel()
	a, err := s.handle(r.WithContext(ctx))
	if err != nil {
		t.Fatalf("%s: %v", s.family, err)
	}
	return a
}
