// Package tags runs go-playground/validator's tags on a form's terms.
//
// An [Engine] parses a tag into a [Level], and compiles that for one Go type
// into a [Check]. There are then two ways to run it.
//
// [Check.Own] and [Check.Cross] run each term alone. That finds a bad term at
// definition, tells a typed 0 from a blank, and looks inside database types.
//
// [Engine.Validate] hands the whole value to the validator, as an application
// would, and [Check.Word] words what it refuses. Strict tags run that way, unless
// the validator would misread them: see [Check.NeedsHelp].
package tags

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"sync"

	"github.com/go-playground/validator/v10"
)

// standard is the validator of forms that are given none. It holds no
// application's code, so it also tries out tags at definition.
var standard = sync.OnceValue(func() *validator.Validate {
	v := validator.New()
	if err := v.RegisterValidation("iban", func(fl validator.FieldLevel) bool { return isIBAN(fl.Field().String()) }); err != nil {
		panic(err) // Only an empty name or a nil function fails.
	}
	return v
})

// An Engine is a validator and what has been registered with it.
type Engine struct {
	own *validator.Validate // nil for the standard validator, which is made when first needed
	settings
}

// NewEngine returns the engine for v, which may be nil.
func NewEngine(v *validator.Validate) (*Engine, error) {
	if v == nil {
		return &Engine{settings: settings{tagName: "validate"}}, nil
	}
	settings, err := readSettings(reflect.ValueOf(v).Elem())
	if err != nil {
		return nil, err
	}
	return &Engine{v, settings}, nil
}

func (e *Engine) validator() *validator.Validate {
	if e.own == nil {
		return standard()
	}
	return e.own
}

// TagOf returns the tag of f, a field declared directly in the struct type parent.
func (e *Engine) TagOf(parent reflect.Type, f reflect.StructField) string {
	if rule := entry(entry(e.rules, parent), f.Name); rule.IsValid() {
		return rule.String()
	}
	return f.Tag.Get(e.tagName)
}

// Converts reports whether the validator checks something else in place of a t.
func (e *Engine) Converts(t reflect.Type) bool {
	return entry(e.customTypes, t).IsValid() || reflect.PointerTo(t).Implements(reflect.TypeFor[validator.Valuer]())
}

// RequiresStructs reports whether required counts on a struct that is not behind a pointer.
func (e *Engine) RequiresStructs() bool {
	if e.own == nil {
		return false
	}
	refusal, _ := run(context.Background(), e.own, [1]struct{}{}, nil, "dive,required")
	return refusal != nil
}

// IsBuiltIn reports whether the term called name has its usual meaning: the
// validator comes with it, and the application has not registered its own.
func (e *Engine) IsBuiltIn(name string) bool {
	return parses(standard(), name) && (e.own == nil || !e.overrides(name))
}

// runner returns the instance that knows the term called name, or nil.
func (e *Engine) runner(name string) *validator.Validate {
	switch {
	case e.own != nil && parses(e.own, name):
		return e.own
	case parses(standard(), name):
		return standard()
	}
	return nil
}

// parses reports whether v can read tag. It runs no validation.
func parses(v *validator.Validate, tag string) bool {
	_, err := run(context.Background(), v, (*string)(nil), nil, "omitnil,"+tag)
	return err == nil
}

// run returns what tag finds wrong with value, whose fields' parent is other. A panic becomes the error.
func run(ctx context.Context, v *validator.Validate, value, other any, tag string) (refusal validator.FieldError, err error) {
	defer catch(&err)
	refusals, err := sortResult(v.VarWithValueCtx(ctx, value, other, tag))
	if len(refusals) > 0 {
		return refusals[0], nil
	}
	return nil, err
}

func sortResult(err error) (validator.ValidationErrors, error) {
	if refusals, ok := errors.AsType[validator.ValidationErrors](err); ok {
		return refusals, nil
	}
	return nil, err
}

func catch(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%v", cause)
	}
}
