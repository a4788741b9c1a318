package form

import (
	"reflect"
	"time"

	"github.com/formwork/formwork/controls"
)

// A Form is the definition of a form whose value has type T: a struct, a map
// with string keys, or a pointer to one. It is immutable and safe for concurrent use.
//
// Its chained methods return a changed copy and, like [New], panic on a definition mistake.
type Form[T any] struct{ settings }

// New returns a form, and panics on a definition mistake. name tells it from
// other forms in a submission and in element ids.
func New[T any](name string, cs ...controls.FormControl) *Form[T] {
	f, err := Build[T](name, cs...)
	if err != nil {
		panic(err)
	}
	return f
}

// Build is [New] for forms defined at run time. Its error lists every
// definition mistake, naming the control and the fix.
func Build[T any](name string, cs ...controls.FormControl) (*Form[T], error) {
	f := new(Form[T])
	if err := f.define(name, reflect.TypeFor[T](), cs); err != nil {
		return nil, err
	}
	return f, nil
}

// with returns a changed copy of f.
func (f *Form[T]) with(change func(*settings)) *Form[T] {
	changed := new(Form[T])
	changed.copyOf(&f.settings, change)
	return changed
}

// Location sets the zone in which DateTime controls are read and shown; UTC by
// default. It is cheap enough to call in each request.
func (f *Form[T]) Location(loc *time.Location) *Form[T] {
	if loc == nil {
		loc = time.UTC
	}
	return f.with(func(s *settings) { s.config.Location = loc })
}

// Action sets the URL that the form submits to; the page's own by default.
// It is cheap enough to call in each request.
func (f *Form[T]) Action(url string) *Form[T] {
	return f.with(func(s *settings) { s.markup.Action = url })
}

// Method sets "GET" or "POST", the default. A GET form is submitted by a query
// that holds one of its keys. A POST form also reads PUT, PATCH and DELETE bodies.
func (f *Form[T]) Method(method string) *Form[T] {
	return f.with(func(s *settings) { s.setMethod(method) })
}

// NoValidate turns the browser's checks off, so that users see only the server's messages.
func (f *Form[T]) NoValidate() *Form[T] {
	return f.with(func(s *settings) { s.markup.NoValidate = true })
}

// Live makes the script from [Assets] show the server's message for a field when the user leaves it.
func (f *Form[T]) Live() *Form[T] {
	return f.with(func(s *settings) { s.markup.Live = true })
}

// Attr sets an attribute on the form element, such as hx-post. A class is added to the theme's.
func (f *Form[T]) Attr(name, value string) *Form[T] {
	return f.with(func(s *settings) { s.setAttr(name, value) })
}

// Theme sets the classes and markup around the controls.
func (f *Form[T]) Theme(t Theme) *Form[T] {
	return f.with(func(s *settings) { s.setTheme(&t) })
}

// Translate sets the hook through which every word of the form passes.
func (f *Form[T]) Translate(t Translator) *Form[T] {
	return f.with(func(s *settings) { s.config.Translate = t.forSubmission() })
}

// Limits sets what one request may cost.
func (f *Form[T]) Limits(l Limits) *Form[T] {
	return f.with(func(s *settings) { s.setLimits(&l) })
}

// TrustOrigins lets pages at other origins, such as "https://example.com", post to the form.
func (f *Form[T]) TrustOrigins(origins ...string) *Form[T] {
	return f.with(func(s *settings) { s.trust(origins) })
}
