package form

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// An env is a form in one request's context: its language, and the rules and options loaded for it.
type env struct {
	*config
	subject decl.Subject
	loaded  *loaded
	// err is the server's first failure. Work goes on harmlessly after one, but calls no more application code.
	err error
}

type loaded struct {
	checks  map[*node]*decl.Checks
	options map[optionsKey]*decl.Options
}

type optionsKey struct {
	node   *node
	parent string
}

func newEnv(ctx context.Context, c *config) env {
	e := env{config: c, subject: decl.Subject{
		Context: ctx, Locale: locale.From(ctx), Location: c.location, PatternTime: c.limits.PatternTime,
	}}
	if c.varies {
		e.loaded = &loaded{checks: map[*node]*decl.Checks{}, options: map[optionsKey]*decl.Options{}}
	}
	return e
}

// about points the env's one subject at a value.
func (e *env) about(checks *decl.Checks, value *decl.Value) *decl.Subject {
	e.subject.Checks, e.subject.Value, e.subject.Count = checks, value, len(value.List())
	return &e.subject
}

// sort returns the user's mistake in err, and notes any other error as the server's.
func (e *env) sort(n *node, err error) *decl.Failure {
	if err == nil {
		return nil
	}
	return e.sortError(n, err)
}

func (e *env) sortError(n *node, err error) *decl.Failure {
	if failure, ok := errors.AsType[*decl.Failure](err); ok {
		return failure
	}
	if mistake, ok := errors.AsType[Error](err); ok { // As a Check would return it.
		return &decl.Failure{Code: cmp.Or(mistake.Code, customCode), Text: mistake.Message, Message: locale.Message{ID: "convert"}}
	}
	e.fail(n, err)
	return nil
}

func (e *env) fail(n *node, err error) {
	if e.err == nil {
		e.err = serverError(fmt.Errorf("form %q: control %q: %w", e.name, n.path, err))
	}
}

// checksOf returns n's rules for this request.
func (e *env) checksOf(n *node) *decl.Checks {
	if !n.checks.Varies {
		return n.checks
	}
	return e.loadChecks(n)
}

func (e *env) loadChecks(n *node) *decl.Checks {
	if e.err != nil {
		return n.checks
	}
	checks := e.loaded.checks[n]
	if checks == nil {
		var err error
		if checks, err = n.checks.CompileFor(e.subject.Context, e.location); err != nil {
			e.fail(n, err)
			return n.checks
		}
		e.loaded.checks[n] = checks
	}
	return checks
}

// optionsOf returns the options at p for this request.
func (e *env) optionsOf(p place) *decl.Options {
	if p.LoadOptions == nil || e.err != nil {
		return p.Options
	}
	key := optionsKey{node: p.node}
	if p.optionsBy != nil {
		parent := p.rec.at(p.optionsBy).data()
		if key.parent = parent.value.Text; key.parent == "" || parent.fault != nil || parent.is(idle) {
			return p.Options
		}
	}
	options := e.loaded.options[key]
	if options == nil {
		list, err := p.LoadOptions(e.subject.Context, key.parent)
		if err != nil {
			e.fail(p.node, err)
			return p.Options
		}
		options = decl.NewOptions(append(append([]decl.Option(nil), p.Options.List()...), list...))
		e.loaded.options[key] = options
	}
	return options
}

// preload loads all that rendering r will need, so that a failure comes before any output.
func (e *env) preload(r *record) {
	if e.varies {
		r.each(func(p place) {
			e.checksOf(p.node)
			e.optionsOf(p)
		})
	}
}
