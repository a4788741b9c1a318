package form

import "net/http"

// Instance returns one of several copies of the form, as for each record of a list.
// Any text is an id, and it is cheap enough to call for each record of each request.
//
// Instances have distinct element ids. One takes only a submission that names it,
// so unlike the form itself it ignores a POST that names no form.
func (f *Form[T]) Instance(id string) *Form[T] {
	return f.with(func(s *settings) { s.config.SetInstance(id) })
}

// InstanceOf returns the id of the [Form.Instance] that r submits, and leaves the body for it to read.
// The id is the client's word: check that this user may change that record.
func (f *Form[T]) InstanceOf(r *http.Request) (id string, ok bool) { return f.config.InstanceOf(r) }
