package form

import (
	"cmp"
	"context"
	"errors"
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/submission"
)

// Check adds a check of the whole value, which runs once every field has passed.
// It blames a field by returning an [Error], or several with errors.Join. Any
// other error is the server's, and fails the request with status 500.
//
// Live validation runs check too, so leave what has effects, such as signing
// in, to the handler. A password kept by Edit is blank in the value that check sees.
func (f *Form[T]) Check(check func(ctx context.Context, value T) error) *Form[T] {
	if check == nil {
		f.panicf("Check has a nil function: pass one")
	}
	changed := *f
	changed.config.Checks = append(slices.Clip(f.config.Checks), func(s *submission.Submission, value reflect.Value) error {
		typed, _ := reflect.TypeAssert[*T](value.Addr())
		return addMistakes(s, check(s.Context(), *typed))
	})
	return &changed
}

// addMistakes adds the user's mistakes in what a check returned, and returns any other error.
func addMistakes(s *submission.Submission, err error) error {
	switch err := err.(type) { //nolint:errorlint // This walks the tree itself, to find every mistake in it.
	case nil:
		return nil
	case Error:
		s.AddError(submission.Error{Key: err.Field, Code: cmp.Or(err.Code, customCode), Message: err.Message, Failure: err.failure})
		return nil
	case *Error:
		if err == nil {
			return nil
		}
		return addMistakes(s, *err)
	case *decl.Failure:
		s.AddError(submission.Error{Code: err.Code, Message: s.Word(err, s.Name)})
		return nil
	case interface{ Unwrap() []error }:
		var others []error
		for _, inner := range err.Unwrap() {
			others = append(others, addMistakes(s, inner))
		}
		return errors.Join(others...)
	}
	if inner := errors.Unwrap(err); inner != nil && addMistakes(s, inner) == nil {
		return nil
	}
	return err
}

// asFailure lets a field's rule refuse a value with an [Error], as a check would.
func asFailure(err error) *decl.Failure {
	mistake, ok := errors.AsType[Error](err)
	if !ok {
		return nil
	}
	return &decl.Failure{Code: cmp.Or(mistake.Code, customCode), Text: mistake.Message, Message: locale.Message{ID: "convert"}}
}
