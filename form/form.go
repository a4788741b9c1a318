package form

import (
	"fmt"
	"io"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/render"
	"github.com/formwork/formwork/internal/submission"
)

// A Form is the definition of a form whose value has type T: a struct, a map
// with string keys, or a pointer to one. It is immutable and safe for concurrent use.
//
// Its chained methods return a changed copy and, like [New], panic on a definition mistake.
type Form[T any] struct {
	config         submission.Config
	markup         render.Config
	trustedOrigins []string
}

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
	p, err := plan.New(name, reflect.TypeFor[T](), cs)
	if err != nil {
		return nil, err
	}
	return &Form[T]{
		config: submission.Config{
			Plan: p, SubmitName: p.Name, ID: p.ID,
			Location: time.UTC, Limits: submission.Limits{}.WithDefaults(p),
			Origins: new(http.CrossOriginProtection), AsFailure: asFailure,
		},
		markup: render.Config{Style: render.NewStyle(p, DefaultTheme().forRendering()), StartTag: new(htmlbuilder.Memo)},
	}, nil
}

// with returns a changed copy of f.
func (f *Form[T]) with(change func(*Form[T])) *Form[T] {
	changed := *f
	changed.markup.StartTag = new(htmlbuilder.Memo)
	change(&changed)
	return &changed
}

// panicf reports a definition mistake in a chained call.
func (f *Form[T]) panicf(format string, args ...any) {
	panic(fmt.Errorf("form %q: %w", f.config.Name, fmt.Errorf(format, args...)))
}

// Location sets the zone in which DateTime controls are read and shown; UTC by
// default. It is cheap enough to call in each request.
func (f *Form[T]) Location(loc *time.Location) *Form[T] {
	if loc == nil {
		loc = time.UTC
	}
	return f.with(func(f *Form[T]) { f.config.Location = loc })
}

// Action sets the URL that the form submits to; the page's own by default.
// It is cheap enough to call in each request.
func (f *Form[T]) Action(url string) *Form[T] {
	return f.with(func(f *Form[T]) { f.markup.Action = url })
}

// Method sets "GET" or "POST", the default. A GET form is submitted by a query
// that holds one of its keys. A POST form also reads PUT, PATCH and DELETE bodies.
func (f *Form[T]) Method(method string) *Form[T] {
	return f.with(func(f *Form[T]) {
		f.config.Get = strings.EqualFold(method, http.MethodGet)
		if !f.config.Get && !strings.EqualFold(method, http.MethodPost) {
			f.panicf("HTML forms have no method %q: use GET, or POST, which also reads PUT, PATCH and DELETE", method)
		}
		if f.config.Get && slices.ContainsFunc(f.config.Nodes, func(n *plan.Node) bool { return n.WriteOnly }) {
			f.panicf("a file or password cannot travel in a URL: use POST")
		}
		f.refuseSavingByGet()
		f.markup.Style = render.NewStyle(f.config.Plan, f.markup.Style.Theme)
	})
}

// NoValidate turns the browser's checks off, so that users see only the server's messages.
func (f *Form[T]) NoValidate() *Form[T] {
	return f.with(func(f *Form[T]) { f.markup.NoValidate = true })
}

// Live makes the script from [Assets] show the server's message for a field when the user leaves it.
func (f *Form[T]) Live() *Form[T] {
	return f.with(func(f *Form[T]) { f.markup.Live = true })
}

// Attr sets an attribute on the form element, such as hx-post. A class is added to the theme's.
func (f *Form[T]) Attr(name, value string) *Form[T] {
	return f.with(func(f *Form[T]) {
		name = strings.ToLower(name)
		if slices.Contains([]string{"id", "method", "action", "enctype", "novalidate", "accept-charset"}, name) {
			f.panicf("the attribute %q is Formwork's to write: see Action, Method and NoValidate", name)
		}
		if err := htmlbuilder.New(io.Discard).Open("form").Attr(name, value).Flush(); err != nil {
			f.panicf("%w", err)
		}
		if earlier, _ := f.markup.Attrs.Get(name); name == "class" {
			value = decl.Tokens(earlier, value)
		}
		f.markup.Attrs = f.markup.Attrs.With(name, value)
	})
}

// Theme sets the classes and markup around the controls.
func (f *Form[T]) Theme(t Theme) *Form[T] {
	return f.with(func(f *Form[T]) { f.markup.Style = render.NewStyle(f.config.Plan, t.forRendering()) })
}

// Translate sets the hook through which every word of the form passes.
func (f *Form[T]) Translate(t Translator) *Form[T] {
	return f.with(func(f *Form[T]) { f.config.Translate = t.forSubmission() })
}

// Limits sets what one request may cost.
func (f *Form[T]) Limits(l Limits) *Form[T] {
	return f.with(func(f *Form[T]) { f.config.Limits = submission.Limits(l).WithDefaults(f.config.Plan) })
}

// TrustOrigins lets pages at other origins, such as "https://example.com", post to the form.
func (f *Form[T]) TrustOrigins(origins ...string) *Form[T] {
	return f.with(func(f *Form[T]) {
		f.trustedOrigins = slices.Concat(f.trustedOrigins, origins)
		f.config.Origins = new(http.CrossOriginProtection)
		for _, origin := range f.trustedOrigins {
			if err := f.config.Origins.AddTrustedOrigin(origin); err != nil {
				f.panicf("%w: write it like https://example.com", err)
			}
		}
	})
}
