package form

import (
	"context"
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
)

// A Form is the definition of a form whose value has type T: a struct, a map
// with string keys, or a pointer to one. It is immutable and safe for concurrent use.
//
// Its chained methods return a changed copy and, like [New], panic on a definition mistake.
type Form[T any] struct {
	config
	checks []func(context.Context, T) error
}

// config is all of a form that does not depend on its type.
type config struct {
	*plan
	look       *look
	start      *htmlbuilder.Memo // the start tag, which depends on the settings below
	location   *time.Location
	limits     Limits
	translator Translator
	trusted    []string
	origins    *http.CrossOriginProtection
	action     string
	attrs      decl.Attrs
	get        bool
	noValidate bool
	live       bool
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
	p, err := newPlan(name, reflect.TypeFor[T](), cs)
	if err != nil {
		return nil, err
	}
	return &Form[T]{config: config{
		plan: p, look: newLook(p, DefaultTheme()), start: new(htmlbuilder.Memo),
		location: time.UTC, limits: Limits{}.orDefaults(p), origins: new(http.CrossOriginProtection),
	}}, nil
}

func (f *Form[T]) with(change func(*config)) *Form[T] {
	changed := *f
	changed.start = new(htmlbuilder.Memo)
	change(&changed.config)
	return &changed
}

func (c *config) mistakef(format string, args ...any) {
	panic(fmt.Errorf("form %q: %w", c.name, fmt.Errorf(format, args...)))
}

// Location sets the zone in which DateTime controls are read and shown; UTC by
// default. It is cheap enough to call in each request.
func (f *Form[T]) Location(loc *time.Location) *Form[T] {
	if loc == nil {
		loc = time.UTC
	}
	return f.with(func(c *config) { c.location = loc })
}

// Action sets the URL that the form submits to; the page's own by default.
// It is cheap enough to call in each request.
func (f *Form[T]) Action(url string) *Form[T] { return f.with(func(c *config) { c.action = url }) }

// Method sets "GET" or "POST", the default. A GET form is submitted by a query
// that holds one of its keys. A POST form also reads PUT, PATCH and DELETE bodies.
func (f *Form[T]) Method(method string) *Form[T] {
	return f.with(func(c *config) {
		c.get = strings.EqualFold(method, http.MethodGet)
		if !c.get && !strings.EqualFold(method, http.MethodPost) {
			c.mistakef("HTML forms have no method %q: use GET, or POST, which also reads PUT, PATCH and DELETE", method)
		}
		if c.get && slices.ContainsFunc(c.nodes, func(n *node) bool { return n.Kind == decl.File || n.IsSecret() }) {
			c.mistakef("a file or password cannot travel in a URL: use POST")
		}
		c.look = newLook(c.plan, c.look.Theme)
	})
}

// NoValidate turns the browser's checks off, so that users see only the server's messages.
func (f *Form[T]) NoValidate() *Form[T] { return f.with(func(c *config) { c.noValidate = true }) }

// Live makes the script from [Assets] show the server's message for a field when the user leaves it.
func (f *Form[T]) Live() *Form[T] { return f.with(func(c *config) { c.live = true }) }

// Attr sets an attribute on the form element, such as hx-post. A class is added to the theme's.
func (f *Form[T]) Attr(name, value string) *Form[T] {
	return f.with(func(c *config) {
		name = strings.ToLower(name)
		if slices.Contains([]string{"id", "method", "action", "enctype", "novalidate", "accept-charset"}, name) {
			c.mistakef("the attribute %q is Formwork's to write: see Action, Method and NoValidate", name)
		}
		if err := htmlbuilder.New(io.Discard).Open("form").Attr(name, value).Flush(); err != nil {
			c.mistakef("%w", err)
		}
		if earlier, _ := c.attrs.Get(name); name == "class" {
			value = decl.Tokens(earlier, value)
		}
		c.attrs = c.attrs.With(name, value)
	})
}

// Theme sets the classes and markup around the controls.
func (f *Form[T]) Theme(t Theme) *Form[T] {
	return f.with(func(c *config) { c.look = newLook(c.plan, t) })
}

// Translate sets the hook through which every word of the form passes.
func (f *Form[T]) Translate(t Translator) *Form[T] {
	return f.with(func(c *config) { c.translator = t })
}

// Limits sets what one request may cost.
func (f *Form[T]) Limits(l Limits) *Form[T] {
	return f.with(func(c *config) { c.limits = l.orDefaults(c.plan) })
}

// TrustOrigins lets pages at other origins, such as "https://example.com", post to the form.
func (f *Form[T]) TrustOrigins(origins ...string) *Form[T] {
	return f.with(func(c *config) {
		c.trusted, c.origins = slices.Concat(c.trusted, origins), new(http.CrossOriginProtection)
		for _, origin := range c.trusted {
			if err := c.origins.AddTrustedOrigin(origin); err != nil {
				c.mistakef("%w: write it like https://example.com", err)
			}
		}
	})
}

// Check adds a check of the whole value, which runs once every field has passed.
// It blames a field by returning an [Error], or several with errors.Join. Any
// other error is the server's, and fails the request with status 500.
//
// Live validation runs check too, so leave what has effects, such as signing
// in, to the handler. A password kept by Edit is blank in the value that check sees.
func (f *Form[T]) Check(check func(ctx context.Context, value T) error) *Form[T] {
	if check == nil {
		f.mistakef("Check has a nil function: pass one")
	}
	changed := *f
	changed.checks = append(slices.Clip(f.checks), check)
	return &changed
}
