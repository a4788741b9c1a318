package submission

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// An Env is a form in one request's context: its language, and the rules and options loaded for it.
type Env struct {
	*Config
	subject decl.Subject
	access  *access       // nil for a form without access rules
	cache   *requestCache // nil for a form that loads nothing
	// err is the server's first failure. Work goes on harmlessly after one, but calls no more application code.
	err error
}

// A requestCache holds what the application's functions returned, so that each runs once.
type requestCache struct {
	checks  map[*plan.Node]*decl.Checks
	options map[optionsKey]*decl.Options
}

type optionsKey struct {
	node        *plan.Node
	sourceValue string
}

// NewEnv returns c in the context of one request.
func NewEnv(ctx context.Context, c *Config) Env {
	e := Env{Config: c, access: newAccess(ctx, c.Plan), subject: decl.Subject{
		Context: ctx, Locale: locale.From(ctx), Location: c.Location, PatternTime: c.Limits.PatternTime,
	}}
	if c.HasFiles && c.HasPages() && c.UploadStore == nil {
		e.err = errFilesNeedAStore
	}
	if c.LoadsPerRequest {
		e.cache = &requestCache{checks: map[*plan.Node]*decl.Checks{}, options: map[optionsKey]*decl.Options{}}
	}
	return e
}

// Context returns the request's context.
func (e *Env) Context() context.Context { return e.subject.Context }

// Err returns the server's first failure, or nil.
func (e *Env) Err() error { return e.err }

// subjectFor returns what a rule or codec is given. It is valid until the next call.
func (e *Env) subjectFor(checks *decl.Checks, value *decl.Value) *decl.Subject {
	e.subject.Checks, e.subject.Value, e.subject.Count = checks, value, len(value.List())
	return &e.subject
}

// userMistake returns the user's mistake in err, and notes any other error as the server's.
func (e *Env) userMistake(n *plan.Node, err error) *decl.Failure {
	if err == nil {
		return nil
	}
	return e.classifyError(n, err)
}

func (e *Env) classifyError(n *plan.Node, err error) *decl.Failure {
	if failure, ok := errors.AsType[*decl.Failure](err); ok {
		return failure
	}
	failure := e.AsFailure(err)
	if failure == nil {
		e.fail(n, err)
	}
	return failure
}

// fail notes that the application's code for n failed.
func (e *Env) fail(n *plan.Node, err error) {
	if e.err == nil {
		e.err = ServerError(fmt.Errorf("form %q: control %q: %w", e.Name, n.Path, err))
	}
}

// ServerErrorText is all that a client learns of the server's own failure.
const ServerErrorText = "the server could not handle the form"

// ServerError hides cause, which may hold anything, behind a text that is safe to show.
func ServerError(cause error) error {
	return &request.Error{Status: http.StatusInternalServerError, Text: ServerErrorText, Cause: cause}
}

// ChecksOf returns n's rules for this request.
func (e *Env) ChecksOf(n *plan.Node) *decl.Checks {
	if !n.Checks.Varies {
		return n.Checks
	}
	return e.loadChecks(n)
}

func (e *Env) loadChecks(n *plan.Node) *decl.Checks {
	if e.err != nil {
		return n.Checks
	}
	if checks := e.cache.checks[n]; checks != nil {
		return checks
	}
	checks, err := n.Checks.CompileFor(e.Context(), e.Location)
	if err != nil {
		e.fail(n, err)
		return n.Checks
	}
	e.cache.checks[n] = checks
	return checks
}

// OptionsOf returns f's options for this request.
func (e *Env) OptionsOf(f Field) *decl.Options {
	if f.Lookup != nil {
		return e.foundOptions(f)
	}
	if f.LoadOptions == nil || e.err != nil {
		return f.Options
	}
	key := optionsKey{node: f.Node}
	if f.OptionsSource != nil {
		source := f.Related(f.OptionsSource)
		key.sourceValue = source.Value().Text
		if key.sourceValue == "" || source.MayBeMalformed() || !source.Exists() {
			return f.Options
		}
	}
	if options := e.cache.options[key]; options != nil {
		return options
	}
	list, err := f.LoadOptions(e.Context(), key.sourceValue)
	if err != nil {
		e.fail(f.Node, err)
		return f.Options
	}
	e.cache.options[key] = decl.NewOptions(slices.Concat(f.Options.List(), list))
	return e.cache.options[key]
}

// preload loads all that rendering r will need, so that a failure comes before any output.
func (e *Env) preload(r *Record) {
	if e.LoadsPerRequest {
		r.Each(func(f Field) {
			if f.Exists() {
				e.ChecksOf(f.Node)
				e.OptionsOf(f)
			}
		})
	}
}
