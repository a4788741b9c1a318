package form

import "context"

// Validate checks a Go value, such as an imported record, against f. [State.Valid]
// gives the verdict, and the error is only ever the server's own. v is never changed.
//
// Every rule, tag and check runs on v as it is, on read-only fields too. Passwords,
// unbound controls and the rules that name them are skipped, and a file without
// content is held only to Required and to counts. In an optional field, a zero that
// would break its rules counts as blank, since a blank binds as zero.
func (f *Form[T]) Validate(ctx context.Context, v T) (*State[T], error) {
	s := f.newState(ctx)
	s.value = v
	return s.unless(s.submission().Validate())
}
