package decl

import (
	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"
)

// Tools are the application's own instances that a form's definition uses. Either may be nil.
type Tools struct {
	Validator *validator.Validate
	Decoder   *schema.Decoder
}
