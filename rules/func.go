package rules

import (
	"context"
	"errors"
	"fmt"
	"reflect"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// Func makes a rule of a plain function, which gets the request's context and
// the value as any type V that the control can bind to.
//
// check returns nil to accept the value and [Reject], or a form.Error with a code
// of its own, to refuse it. Any other error is the server's: the user never sees
// it, and Parse fails with status 500. Only the server checks it. Its code is "custom".
func Func[V any](check func(ctx context.Context, value V) error) Rule {
	if check == nil {
		return mistake(errors.New("Func has a nil function: pass one"))
	}
	return stacking("custom", decl.StageFunc, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if !c.Control.Kind.IsField() {
			return nil, errors.New("a function checks one field: check a group or rows with Form.Check")
		}
		converter, err := bind.For(reflect.TypeFor[V](), c)
		if err != nil {
			return nil, fmt.Errorf("the parameter of its function does not fit: %w", err)
		}
		return func(s *decl.Subject) error {
			var value V
			if failure := converter.Set(reflect.ValueOf(&value).Elem(), s.Value, s.Location); failure != nil {
				return failure
			}
			err := check(s.Context, value)
			if _, rejected := errors.AsType[*decl.Failure](err); rejected && r.Template != "" {
				return r.Fail("convert")
			}
			return err
		}, nil
	})
}

// Reject returns the error with which a [Func] rule or a custom control refuses
// a value. The user sees message as it is, unless the rule has its own.
func Reject(message string) error {
	return &decl.Failure{Code: "custom", Text: message, Message: locale.Message{ID: "convert"}}
}
