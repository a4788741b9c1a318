package submission

import (
	"slices"
	"sort"

	"github.com/formwork/formwork/internal/decl"
)

// An Error is a user's mistake in words, and where it is shown.
type Error struct {
	Key, Code, Message string
	Failure            *decl.Failure // which has its parameters; may be nil
	At                 Field         // zero when it is shown only in the summary
}

// Errors returns the errors in form order, which must not be changed.
func (s *Submission) Errors() []Error { return s.errors }

// AddError adds e, at the field that its key names if there is one.
func (s *Submission) AddError(e Error) {
	if f, _ := s.Root.Find(e.Key); f.Node != nil && !f.IsButton() && s.Root.mayShow(f.Node) {
		e.At = f
	}
	s.insertError(e)
}

func (s *Submission) insertError(e Error) {
	if e.At.Node != nil {
		e.At.state().hasError = true
	}
	if last := len(s.errors) - 1; last < 0 || compareErrors(&s.errors[last], &e) <= 0 {
		s.errors = append(s.errors, e)
		return
	}
	i := sort.Search(len(s.errors), func(i int) bool { return compareErrors(&s.errors[i], &e) > 0 })
	s.errors = slices.Insert(s.errors, i, e)
}

// compareErrors puts errors of the whole form first, then those of fields, then those of unknown keys.
func compareErrors(a, b *Error) int {
	if a.At.Node != nil && b.At.Node != nil {
		return compareFields(a.At, b.At)
	}
	return a.section() - b.section()
}

func (e *Error) section() int {
	switch {
	case e.At.Node != nil:
		return 1
	case e.Key == "":
		return 0
	}
	return 2
}

// ErrorsAt returns the errors shown at f.
func (s *Submission) ErrorsAt(f Field) []Error {
	if !f.HasError() {
		return nil
	}
	from := s.firstErrorAt(f)
	to := from
	for to < len(s.errors) && s.errors[to].At == f {
		to++
	}
	return s.errors[from:to]
}

// firstErrorAt returns the position of the first error that does not come before f's.
func (s *Submission) firstErrorAt(f Field) int {
	const few = 8
	for i := range min(len(s.errors), few) {
		if s.errors[i].At == f {
			return i
		}
	}
	here := Error{At: f}
	return sort.Search(len(s.errors), func(i int) bool { return compareErrors(&s.errors[i], &here) >= 0 })
}

// collectFailures turns each field's failure into an error.
func (s *Submission) collectFailures() {
	count := s.Root.countFailures()
	if count == 0 {
		return
	}
	s.errors = slices.Grow(s.errors, count)
	s.Root.Each(func(f Field) {
		if f.hasMistake() && s.showsFailureOf(f) {
			s.addFailure(f, f.state().failure)
		}
	})
}

func (s *Submission) addFailure(f Field, failure *decl.Failure) {
	s.insertError(Error{Key: f.FullKey(), Code: failure.Code, Message: s.Word(failure, f.Title()), Failure: failure, At: f})
}

func (r *Record) countFailures() (count int) {
	for i := range r.fields {
		if r.fields[i].failure != nil {
			count++
		}
	}
	for list := r.lists; list != nil; list = list.next {
		for _, row := range list.rows {
			count += row.countFailures()
		}
	}
	return count
}
