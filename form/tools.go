package form

import (
	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
)

// UseValidator makes a form check `validate` tags and rules.Tag with v, and so
// with the application's custom validations. Register them first.
//
// It goes among the controls given to [New], because New checks the tags.
func UseValidator(v *validator.Validate) controls.FormControl {
	return setting(func(t *decl.Tools) { t.Validator = v })
}

// UseDecoder makes a form bind the application's own types through the
// converters registered with d. A value that one refuses is an error on its field.
//
// It goes among the controls given to [New], because New checks the types.
func UseDecoder(d *schema.Decoder) controls.FormControl {
	return setting(func(t *decl.Tools) { t.Decoder = d })
}

// A setting stands among the controls, and is taken out before they are planned.
type setting func(*decl.Tools)

func (s setting) Definition() controls.Definition {
	return opaque.Wrap[controls.Definition](&decl.Control{Configure: s})
}

func (setting) Render(*htmlbuilder.Builder, controls.View) {}
