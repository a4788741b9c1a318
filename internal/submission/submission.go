// Package submission takes one request through a form.
//
// A [Submission] holds a [Record] for the form and for each row, and a record
// holds the state of each [Field]. The request flows through them one way:
//
//	receive  puts each submitted text into its field
//	compare  reads the texts, matches rows, and decides what differs from the stored value
//	check    decides what applies, and runs the rules
//	bind     writes what passed into the Go value
//
// Then the value's validate tags and the form's checks run. Each stage writes its
// own part of a field's state, and only reads the others: see state.go.
package submission

import (
	"context"
	"net/http"
	"reflect"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/utils/strutil"
)

// Config is a plan, and the settings that bear on reading and checking a request. It is immutable once in use.
type Config struct {
	*plan.Plan
	// SubmitName is what a submission calls the form, and ID what its element ids start with. Each instance has its own.
	SubmitName, ID string

	Location                           *time.Location
	Limits                             Limits
	Origins                            *http.CrossOriginProtection
	Get                                bool                                       // the form's method
	Translate                          func(ctx context.Context, p Phrase) string // may be nil
	UploadStore                        UploadStore                                // may be nil
	MergesEdits, IdentifiesSubmissions bool
	Checks                             []Check
	// AsFailure returns the failure for a form.Error in err, or nil. This package cannot name that type.
	AsFailure func(err error) *decl.Failure
}

// A Check judges the whole value. It adds the user's mistakes to s, and returns the server's own error.
type Check func(s *Submission, value reflect.Value) error

// HasNamelessButton reports whether the one button of a GET form is kept out of the URL.
func (c *Config) HasNamelessButton() bool {
	return c.Get && c.ButtonCount == 1 && c.MainButton != nil && !c.HasPages()
}

// A Submission is one request's data for a form. It must not be copied once started.
type Submission struct {
	Env
	Root   Record
	value  reflect.Value // what is bound, or shown
	errors []Error       // in form order

	mode   mode
	source source
	// What receiving found out about the request.
	submitted  bool
	partial    bool // every absent key keeps what is stored
	json       bool
	recognised bool // the request holds one of the form's keys
	turbo      bool // Turbo sent it

	spentRows int // those posted, less those given to Edit, which no limit may keep a user from saving
	pressed   Field
	extras    *extras // nil until needed
}

// mode is what a request asks for.
type mode uint8

const (
	save           mode = iota
	liveValidation      // only the messages
	turnPage            // the checks of one page, and then another page
	redraw              // no checks: a button skips them, or changes rows or options
)

// source is what a submission starts from.
type source uint8

const (
	fromBlank  source = iota // Parse
	fromStored               // Edit
	fromValue                // Fill, which has no request
	toValidate               // Validate, which has a context but no request
)

// Start readies a zero s for one of [Submission.Parse], [Submission.Edit], [Submission.ParseValues],
// [Submission.Fill] and [Submission.Validate]. They work on value, which must be addressable.
func (s *Submission) Start(ctx context.Context, c *Config, value reflect.Value) {
	s.Env, s.value = NewEnv(ctx, c), value
	s.Root.Scope, s.Root.owner, s.Root.fields = c.RootScope, s, make([]state, c.RootScope.Size)
}

// Submitted reports whether the request submitted this form.
func (s *Submission) Submitted() bool { return s.submitted }

// Valid reports whether the form was submitted, fully checked and is free of errors.
func (s *Submission) Valid() bool { return s.submitted && s.mode == save && len(s.errors) == 0 }

// Status returns the HTTP status for a page that shows the form.
func (s *Submission) Status() int {
	// Turbo shows no 200 that answers a POST, as it expects a redirect.
	isTurboRedraw := s.turbo && s.submitted && !s.Valid()
	if len(s.errors) > 0 || isTurboRedraw {
		return http.StatusUnprocessableEntity
	}
	return http.StatusOK
}

// HasRequest is false after Fill, whose language and options come from the context that it is rendered with.
func (s *Submission) HasRequest() bool { return s.source != fromValue }

// Changed reports whether the request changes the field, group, list or row with a key; for "", anything.
func (s *Submission) Changed(key string) bool {
	if key == "" {
		return s.Root.contains((*state).isChanged)
	}
	f, row := s.Root.Find(key)
	if row != nil {
		isNew := row.stored == nil && s.submitted
		return isNew || row.contains((*state).isChanged)
	}
	if f.Node == nil { // A Go name, such as "Password", must not pass for "unchanged".
		s.Root.Each(func(other Field) {
			if strutil.FoldName(other.FullKey()) == strutil.FoldName(key) {
				f = other
			}
		})
	}
	return f.Node != nil && f.contains((*state).isChanged)
}

// Pressed returns the key of the button that was pressed, or "".
func (s *Submission) Pressed() string {
	switch {
	case s.pressed.Node != nil && s.pressed.Applies():
		return s.pressed.FullKey()
	case s.source == toValidate:
	case s.submitted && s.mode == save && s.HasNamelessButton() && s.Allows(s.MainButton):
		return s.MainButton.Key
	}
	return ""
}
