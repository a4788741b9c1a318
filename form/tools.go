package form

import (
	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// UseValidator makes a form check `validate` tags and rules.Tag with v, and so
// with the application's custom validations. Register them first.
//
// It goes among the controls given to [New], because New checks the tags.
func UseValidator(v *validator.Validate) controls.FormControl {
	return tool(func(t *decl.Tools) { t.Validator = v })
}

// UseDecoder makes a form bind the application's own types through the
// converters registered with d. A value that one refuses is an error on its field.
//
// It goes among the controls given to [New], because New checks the types.
func UseDecoder(d *schema.Decoder) controls.FormControl {
	return tool(func(t *decl.Tools) { t.Decoder = d })
}

// A tool is a setting that passes for a control. The planner takes it out.
type tool func(*decl.Tools)

func (tool) Definition() controls.Definition            { return controls.Definition{} }
func (tool) Render(*htmlbuilder.Builder, controls.View) {}

// splitTools separates the settings among cs from the controls.
func splitTools(cs []controls.FormControl) (tools decl.Tools, rest []controls.FormControl) {
	for _, c := range cs {
		if set, ok := c.(tool); ok {
			set(&tools)
		} else {
			rest = append(rest, c)
		}
	}
	return tools, rest
}
