package controls

import (
	"cmp"
	"context"
	"errors"

	"github.com/formwork/formwork/internal/decl"
)

// AllowIf makes the control exist only in requests for which allowed is true.
// Otherwise it is not rendered, checked, bound, pressed or described, and its stored
// value stays. On a group, list or page it reaches all inside. Several calls must all hold.
//
// allowed is called at most once in a request. Use this, never When, to keep a value from a user.
func (e element[C]) AllowIf(allowed func(ctx context.Context) bool) C {
	return e.with(func(c *decl.Control) {
		c.AllowIf = added(c.AllowIf, allowed)
		if allowed == nil {
			c.Mistake = cmp.Or(c.Mistake, errors.New("AllowIf has a nil function: pass one"))
		}
	})
}

// ReadOnlyIf is ReadOnly for the requests in which readOnly is true. Of several calls, one is enough.
func (s section[C]) ReadOnlyIf(readOnly func(ctx context.Context) bool) C {
	return s.with(func(c *decl.Control) {
		c.ReadOnlyIf = added(c.ReadOnlyIf, readOnly)
		if readOnly == nil {
			c.Mistake = cmp.Or(c.Mistake, errors.New("ReadOnlyIf has a nil function: pass one"))
		}
	})
}
