package form

import (
	"net/http"

	"github.com/formwork/formwork/utils/strutil"
)

// A State is one request's view of a form: what was typed, the value and the errors.
// It belongs to that request, and is not safe for concurrent use.
type State[T any] struct {
	state
	value T
}

// state is all of a State that does not depend on its type.
type state struct {
	env
	root   record
	errors []placedError // in form order

	mode       mode
	submitted  bool
	editing    bool
	detached   bool // made by Fill, so without a request
	partial    bool // every absent key keeps what is stored
	json       bool
	recognised bool // the request holds one of the form's keys
	numbered   bool // cells have their order

	rows       int // posted so far
	storedRows int // given to Edit, which no limit may keep a user from saving

	pressed     place
	added       *record // by the add button
	removedFrom place
}

// mode is what a submission asks for.
type mode uint8

const (
	full  mode = iota
	probe      // only the messages, for live validation
	draft      // no checks: a button skips them, or changes rows or options
)

// Value returns the bound value. Trust it only when the state is valid: a field
// with an error is not bound. Without a submission it is what Edit or Fill was
// given, or else holds the defaults.
func (s *State[T]) Value() T { return s.value }

// Submitted reports whether the request submitted this form.
func (s *state) Submitted() bool { return s.submitted }

// Valid reports whether the form was submitted, fully checked and is free of
// errors. It is false after a button that skips validation or changes rows, and
// for live validation.
func (s *state) Valid() bool { return s.submitted && s.mode == full && len(s.errors) == 0 }

// Status returns 200, or 422 when the state has errors.
func (s *state) Status() int {
	if len(s.errors) > 0 {
		return http.StatusUnprocessableEntity
	}
	return http.StatusOK
}

// Changed reports whether the submission changes the field, group, list or row with
// the given key, against what Edit was given; after Parse, against a blank form.
// For "" it answers for the whole form.
func (s *state) Changed(field string) bool {
	if field == "" {
		return s.root.any(changed)
	}
	p, row := s.root.find(field)
	if p.node == nil { // A Go name, such as "Password", must not pass for "unchanged".
		s.root.each(func(other place) {
			if strutil.FoldName(other.fullKey()) == strutil.FoldName(field) {
				p = other
			}
		})
	}
	if row != nil {
		return row.stored == nil && s.submitted || row.any(changed)
	}
	return p.node != nil && p.any(changed)
}

// Pressed returns the key of the Submit control that was pressed, or "" when the request names none.
func (s *state) Pressed() string {
	switch {
	case s.pressed.node != nil && s.pressed.applies():
		return s.pressed.fullKey()
	case s.submitted && s.mode == full && s.namelessButton():
		return s.main.key
	}
	return ""
}

// namelessButton reports whether the one button of a GET form is kept out of the URL.
func (c *config) namelessButton() bool { return c.get && c.buttons == 1 && c.main != nil }
