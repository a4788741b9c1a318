package tags

import (
	"context"
	"reflect"
	"strings"
	"testing"

	"github.com/go-playground/validator/v10"
)

func TestAValidatorWhosePrivateFieldsHaveChangedIsRefused(t *testing.T) {
	for _, v := range []any{struct{}{}, struct{ tagName []byte }{}} {
		if _, err := readSettings(reflect.ValueOf(v)); err == nil || !strings.Contains(err.Error(), "this version of the validator") {
			t.Errorf("%T: got %v", v, err)
		}
	}
}

func TestOnlyAnOverrideStopsATagBeingBuiltIn(t *testing.T) {
	v := validator.New()
	if v.RegisterValidation("email", func(validator.FieldLevel) bool { return true }) != nil ||
		v.RegisterValidationCtx("min", func(context.Context, validator.FieldLevel) bool { return true }) != nil {
		t.Fatal("cannot register")
	}
	e, err := NewEngine(v)
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range standardValidations().MapKeys() {
		name := key.String()
		if want := name != "email" && name != "min"; e.IsBuiltIn(name) != want {
			t.Errorf("IsBuiltIn(%q) is %v", name, !want)
		}
	}
}
