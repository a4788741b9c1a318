package form

import (
	"github.com/formwork/formwork/internal/render"
	"github.com/formwork/formwork/internal/submission"
)

// A State is one request's view of a form: what was typed, the value and the errors.
// It belongs to that request, and is not safe for concurrent use.
type State[T any] struct {
	form  render.Form
	value T
}

func (s *State[T]) submission() *submission.Submission { return &s.form.Submission }

// Value returns the bound value. Trust it only when the state is valid: a field
// with an error is not bound. Without a submission it is what Edit or Fill was
// given, or else holds the defaults.
func (s *State[T]) Value() T { return s.value }

// Submitted reports whether the request submitted this form.
func (s *State[T]) Submitted() bool { return s.submission().Submitted() }

// Valid reports whether the form was submitted, fully checked and is free of
// errors. It is false after a button that skips validation or changes rows, and
// for live validation.
func (s *State[T]) Valid() bool { return s.submission().Valid() }

// Status returns 200, or 422 when the state has errors. For a request from Turbo, which
// shows no 200 after a POST, it is also 422 when the form is only redrawn, as to add a row.
func (s *State[T]) Status() int { return s.submission().Status() }

// Changed reports whether the submission changes the field, group, list or row with
// the given key, against what Edit was given; after Parse, against a blank form.
// For "" it answers for the whole form.
func (s *State[T]) Changed(field string) bool { return s.submission().Changed(field) }

// Pressed returns the key of the Submit control that was pressed, or "" when the request names none.
func (s *State[T]) Pressed() string { return s.submission().Pressed() }
