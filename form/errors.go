package form

import (
	"cmp"
	"encoding/json"
	"errors"
	"math"
	"net/http"
	"slices"
	"sort"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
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

// A placedError is an Error and where it is shown. at is zero when that is only in the summary.
type placedError struct {
	Error
	at    place
	order int32
}

// Errors returns the errors in form order, with those for the whole form first.
func (s *state) Errors() []Error {
	if len(s.errors) == 0 {
		return nil
	}
	list := make([]Error, len(s.errors))
	for i, e := range s.errors {
		list[i] = e.Error
	}
	return list
}

// AddError adds an error with the code "custom", as after a failed save, and
// so makes the state invalid. field is a key as rendered, or "" for the whole
// form. An error on an unknown key is still shown in the summary.
func (s *state) AddError(field, message string) {
	s.addError(Error{Field: field, Code: customCode, Message: message})
}

func (s *state) addError(e Error) {
	placed := placedError{Error: e}
	if p, _ := s.root.find(e.Field); p.node != nil && p.Kind != decl.Button {
		placed.at = p
	}
	s.insertError(placed)
}

func (s *state) insertError(e placedError) {
	if !s.numbered {
		s.numbered = true
		order := int32(0)
		s.root.each(func(p place) { order++; p.data().order = order })
	}
	if e.at.node != nil {
		e.at.data().marks |= invalid
		e.order = e.at.data().order
	} else if e.Field != "" {
		e.order = math.MaxInt32
	}
	if last := len(s.errors) - 1; last < 0 || s.errors[last].order <= e.order {
		s.errors = append(s.errors, e)
		return
	}
	i := sort.Search(len(s.errors), func(i int) bool { return s.errors[i].order > e.order })
	s.errors = slices.Insert(s.errors, i, e)
}

// errorsAt returns the errors shown at p.
func (s *state) errorsAt(p place) []placedError {
	if !p.data().is(invalid) {
		return nil
	}
	order := p.data().order
	from := sort.Search(len(s.errors), func(i int) bool { return s.errors[i].order >= order })
	to := from
	for to < len(s.errors) && s.errors[to].order == order {
		to++
	}
	return s.errors[from:to]
}

// collectFaults words each cell's failure.
func (s *state) collectFaults() {
	count := s.root.countFaults()
	if count == 0 {
		return
	}
	s.errors = slices.Grow(s.errors, count)
	s.root.each(func(p place) {
		if fault := p.data().fault; fault != nil {
			s.addFailure(p, fault)
		}
	})
}

func (r *record) countFaults() (count int) {
	for i := range r.cells {
		if r.cells[i].fault != nil {
			count++
		}
	}
	for _, list := range r.lists {
		for _, row := range list.rows {
			count += row.countFaults()
		}
	}
	return count
}

func (s *state) addFailure(p place, f *decl.Failure) {
	s.insertError(placedError{at: p, Error: Error{Field: p.fullKey(), Code: f.Code, Message: s.word(f, p.label()), failure: f}})
}

// blame adds the user's mistakes in what a whole-form check returned, and returns any other error.
func (s *state) blame(err error) error {
	switch err := err.(type) { //nolint:errorlint // This walks the tree itself, to find every mistake in it.
	case nil:
		return nil
	case Error:
		err.Code = cmp.Or(err.Code, customCode)
		s.addError(err)
		return nil
	case *Error:
		if err == nil {
			return nil
		}
		return s.blame(*err)
	case *decl.Failure:
		s.addError(Error{Code: err.Code, Message: s.word(err, s.name)})
		return nil
	case interface{ Unwrap() []error }:
		var others []error
		for _, inner := range err.Unwrap() {
			others = append(others, s.blame(inner))
		}
		return errors.Join(others...)
	}
	if inner := errors.Unwrap(err); inner != nil && s.blame(inner) == nil {
		return nil
	}
	return err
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

const serverErrorText = "the server could not handle the form"

// serverError hides cause, which may hold anything, behind a text that is safe to show.
func serverError(cause error) error {
	return &request.Error{Status: http.StatusInternalServerError, Text: serverErrorText, Cause: cause}
}
