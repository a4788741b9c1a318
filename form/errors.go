package form

import (
	"encoding/json"
	"errors"
	"net/http"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/internal/submission"
)

// An Error is a user's mistake.
type Error struct {
	// Field is the key as rendered: "email", or "items.2.qty" with the index in
	// the value. It is "" for the whole form.
	Field string `json:"field,omitempty"`
	// Code is stable: "required", "maxlength", "pattern" and so on; "custom" for an
	// application's error that gives none.
	Code string `json:"code"`
	// Message is in the request's language.
	Message string `json:"detail"`

	failure *decl.Failure
}

// Params returns the rule's parameters, such as "max", in HTML's formats; nil when it has none.
func (e Error) Params() (params map[string]string) {
	if e.failure == nil {
		return nil
	}
	for _, p := range e.failure.Params {
		if p.Value == "" {
			continue // It is only part of the wording.
		}
		if params == nil {
			params = map[string]string{}
		}
		params[p.Name] = p.Value
	}
	return params
}

// MarshalJSON writes e as an object with field, code, detail (the message) and params.
func (e Error) MarshalJSON() ([]byte, error) {
	type fields Error // Without this method.
	return json.Marshal(struct {
		fields
		Params map[string]string `json:"params,omitempty"`
	}{fields(e), e.Params()})
}

// Error returns the message, so that a [Form.Check] can return an Error.
func (e Error) Error() string { return e.Message }

const customCode = "custom"

// Errors returns the errors in form order, with those for the whole form first.
func (s *State[T]) Errors() []Error { return errorsOf(s.submission()) }

func errorsOf(s *submission.Submission) []Error {
	found := s.Errors()
	if len(found) == 0 {
		return nil
	}
	list := make([]Error, len(found))
	for i, e := range found {
		list[i] = Error{Field: e.Key, Code: e.Code, Message: e.Message, failure: e.Failure}
	}
	return list
}

// AddError adds an error with the code "custom", as after a failed save, and
// so makes the state invalid. field is a key as rendered, or "" for the whole
// form. An error on an unknown key is still shown in the summary.
func (s *State[T]) AddError(field, message string) {
	s.submission().AddError(submission.Error{Key: field, Code: customCode, Message: message})
}

// StatusOf returns the HTTP status for an error from Parse, Edit or
// ParseValues: 400, 403, 413, 415 or 500. It is 500 for any other error, and 200 for nil.
func StatusOf(err error) int {
	if err == nil {
		return http.StatusOK
	}
	if refusal, ok := errors.AsType[*request.Error](err); ok {
		return refusal.Status
	}
	return http.StatusInternalServerError
}
