package decl

import (
	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"
)

// Tools are the application's own instances that a form's definition uses, which may be nil, and how it reads their tags.
type Tools struct {
	Validator *validator.Validate
	Decoder   *schema.Decoder
	Strict    bool
}
