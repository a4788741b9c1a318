// Package tags runs go-playground/validator's tags on a form's terms.
//
// An [Engine] parses a tag into a [Level], and compiles that for one Go type
// into a [Check]. Each term of a tag then runs alone, because the validator
// stops at the first failure, finds a bad term only on reaching it, and cannot
// tell a typed 0 from a blank.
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

// An Engine is a validator and what has been registered with it. The zero
// Engine stands for the standard validator, which is made when first needed.
type Engine struct {
	own     *validator.Validate
	tagName string
	// Maps inside own.
	aliases, rules, structLevel, customTypes reflect.Value
	requiredStruct                           bool
}

// NewEngine returns the engine for v, which may be nil.
//
// A validator has no getters, so its settings are read, and never written, by reflection.
func NewEngine(v *validator.Validate) (*Engine, error) {
	if v == nil {
		return &Engine{tagName: "validate"}, nil
	}
	var missing error
	setting := func(name string, kind reflect.Kind) reflect.Value {
		field := reflect.ValueOf(v).Elem().FieldByName(name)
		if field.Kind() != kind {
			missing = fmt.Errorf("this version of the validator has no setting %s: use the version in Formwork's go.mod", name)
		}
		return field
	}
	name, requiredStruct := setting("tagName", reflect.String), setting("requiredStructEnabled", reflect.Bool)
	e := &Engine{
		own: v, aliases: setting("aliases", reflect.Map), rules: setting("rules", reflect.Map),
		structLevel: setting("structLevelFuncs", reflect.Map), customTypes: setting("customFuncs", reflect.Map),
	}
	if missing != nil {
		return nil, missing
	}
	if e.aliases.IsNil() {
		return nil, errors.New("the validator is a zero value: make it with validator.New")
	}
	e.tagName, e.requiredStruct = name.String(), requiredStruct.Bool()
	return e, nil
}

// entry returns m[key], or the zero Value when there is no such map or entry.
func entry[K any](m reflect.Value, key K) reflect.Value {
	if !m.IsValid() || !reflect.TypeFor[K]().AssignableTo(m.Type().Key()) {
		return reflect.Value{}
	}
	return m.MapIndex(reflect.ValueOf(key))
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
func (e *Engine) RequiresStructs() bool { return e.requiredStruct }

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
