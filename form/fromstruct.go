package form

import (
	"fmt"
	"reflect"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/derive"
)

// FromStruct returns a form with a control for each field of T that has a form
// or schema tag, and panics on a definition mistake.
//
// The field's type picks the control: Text, Integer, Number, Checkbox, File, a
// Group for a struct and a Repeat for a slice. A time.Time is a DateTime when its
// name has the word Time or ends in At, and otherwise a Date. Text named like a
// password, or that confirms one, is a Password. The label is the label tag, or
// the field's name in words. The tag options required and default: are followed.
//
// The validate tags email, url, e164 and oneof pick the control too. Those that
// HTML can express, such as required, min and max, become the rules of the same
// meaning, and are then checked as browsers check them. The rest run as under [New].
// With [StrictTags] among cs, every tag has its library's meaning instead.
//
// A control in cs takes the place of the derived one of its name, which for a
// nested field is like "address.city" or "items.qty". So does a Fieldset, for
// the controls in it. Any other control, such as a Submit, is added at the end.
// The field's tags hold for a control that takes its place.
func FromStruct[T any](name string, cs ...controls.FormControl) *Form[T] {
	all, err := derive.Controls(reflect.TypeFor[T](), cs)
	if err != nil {
		panic(fmt.Errorf("form %q: %w", name, err))
	}
	return New[T](name, all...)
}
