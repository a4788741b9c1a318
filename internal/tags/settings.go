package tags

import (
	"errors"
	"fmt"
	"reflect"
	"sync"

	"github.com/go-playground/validator/v10"
)

// settings are what an application has registered with its validator. That has no getters, and
// trying things out would hand the application's code made-up values, so they are read by
// reflection. They are never written, and this file holds all that depends on private fields.
type settings struct {
	tagName string
	// Maps inside the validator.
	aliases, rules, structLevel, customTypes, validations reflect.Value
}

func readSettings(v reflect.Value) (settings, error) {
	var missing error
	setting := func(name string, want reflect.Type) reflect.Value {
		field := v.FieldByName(name)
		if !field.IsValid() || field.Type() != want {
			missing = unknownVersion(name)
		}
		return field
	}
	tagName := setting("tagName", reflect.TypeFor[string]())
	s := settings{
		aliases:     setting("aliases", reflect.TypeFor[map[string]string]()),
		rules:       setting("rules", reflect.TypeFor[map[reflect.Type]map[string]string]()),
		structLevel: setting("structLevelFuncs", reflect.TypeFor[map[reflect.Type]validator.StructLevelFuncCtx]()),
		customTypes: setting("customFuncs", reflect.TypeFor[map[reflect.Type]validator.CustomTypeFunc]()),
	}
	switch {
	case missing != nil:
		return s, missing
	case !readsValidations():
		return s, unknownVersion("validations")
	case s.aliases.IsNil():
		return s, errors.New("the validator is a zero value: make it with validator.New")
	}
	s.tagName, s.validations = tagName.String(), validationsOf(v)
	return s, nil
}

func unknownVersion(setting string) error {
	return fmt.Errorf("this version of the validator has no setting %s that Formwork can read: use the version in Formwork's go.mod", setting)
}

// entry returns m[key], or the zero Value when there is no such map or entry.
func entry[K any](m reflect.Value, key K) reflect.Value {
	if !m.IsValid() {
		return reflect.Value{}
	}
	return m.MapIndex(reflect.ValueOf(key))
}

// validationsOf returns a validator's table of validations, in a form whose entries can be copied.
func validationsOf(v reflect.Value) reflect.Value {
	table := v.FieldByName("validations")
	return reflect.NewAt(table.Type(), table.Addr().UnsafePointer()).Elem()
}

var standardValidations = sync.OnceValue(func() reflect.Value { return validationsOf(reflect.ValueOf(standard()).Elem()) })

// readsValidations tries overrides and runsOnNil on a validator whose answers are known.
var readsValidations = sync.OnceValue(func() (ok bool) {
	defer func() { _ = recover() }() // A field is gone, or has another type.
	v := validator.New()
	err := v.RegisterValidation("email", func(validator.FieldLevel) bool { return true }, true)
	s := settings{validations: validationsOf(reflect.ValueOf(v).Elem())}
	return err == nil && s.overrides("email") && !s.overrides("url") && s.runsOnNil("email") && !s.runsOnNil("url")
})

// runsOnNil reports whether the validation called name runs on a nil pointer, which otherwise fails it.
func (s settings) runsOnNil(name string) bool {
	validation := entry(s.validations, name)
	if !validation.IsValid() {
		validation = entry(standardValidations(), name)
	}
	return validation.IsValid() && validation.FieldByName("runValidationOnNil").Bool()
}

// overrides reports whether the application has registered its own validation under a standard name.
func (s settings) overrides(name string) bool {
	own, usual := entry(s.validations, name), entry(standardValidations(), name)
	if !own.IsValid() || !usual.IsValid() {
		return false
	}
	if name == "iban" || own.FieldByName("fn").Pointer() != usual.FieldByName("fn").Pointer() {
		return true
	}
	return wrappedFunc(own) != wrappedFunc(usual)
}

// wrappedFunc identifies the function that a validation was registered with. The validator wraps
// each in a closure with the same code, so only the closure's one variable tells them apart.
func wrappedFunc(validation reflect.Value) uintptr {
	type closure struct{ _, wrapped uintptr } // The code comes first.
	addressable := reflect.New(validation.Type()).Elem()
	addressable.Set(validation)
	fn := addressable.FieldByName("fn").Addr().UnsafePointer()
	return (*(**closure)(fn)).wrapped
}
