package form_test

import (
	"reflect"
	"testing"

	"github.com/go-playground/validator/v10"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// wantBothToRefuse posts body to a strict form, and shows the validator what was bound.
func wantBothToRefuse[T any](t *testing.T, v *validator.Validate, body string, cs ...controls.FormControl) {
	t.Helper()
	s := mustPost(t, form.New[T]("f", append(cs, form.StrictTags(), form.UseValidator(v))...), body)
	if err := v.Struct(s.Value()); s.Valid() || err == nil {
		t.Errorf("for %s the form is valid: %v, and the validator says %v", body, s.Valid(), err)
	}
}

// Each of these would pass if its tag were read without the whole value.
func TestStrictTagsRefuseWhatOnlyTheWholeValueShows(t *testing.T) {
	v := validator.New()
	wantBothToRefuse[struct {
		A string
		B any `validate:"excluded_with=A"`
	}](t, v, "a=x&b=0", controls.Text("a", "A"), controls.Integer("b", "B"))

	wantBothToRefuse[struct {
		M map[string]string `validate:"required,dive,keys,min=5,endkeys"`
	}](t, v, "m.a=x", controls.Group("m", "M", controls.Text("a", "A")))

	wantBothToRefuse[struct {
		M []map[string]string `validate:"min=1,dive,dive,keys,min=5,endkeys"`
	}](t, v, "m.0.a=x&m.0.b=x", controls.Repeat("m", "M", controls.Text("a", "A"), controls.Text("b", "B")))

	type limits struct{ Least int }
	converting := validator.New()
	converting.RegisterCustomTypeFunc(func(reflect.Value) any { return struct{ Least int }{100} }, limits{})
	wantBothToRefuse[struct {
		Limits limits
		N      int `validate:"gtefield=Limits.Least"`
	}](t, converting, "n=1", controls.Integer("n", "N"))
}
