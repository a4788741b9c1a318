package form

import (
	"context"
	"net/http"
	"net/url"
	"reflect"
)

// Parse reads, checks and binds r. When r does not submit f, the state is blank
// and r's body is left for another form to read.
//
// An error refuses the request or reports the server's failure. Its text is safe
// to show, [StatusOf] gives its status, and its cause is behind Unwrap.
func (f *Form[T]) Parse(r *http.Request) (*State[T], error) {
	s := f.newState(r.Context())
	return s.unless(s.submission().Parse(r))
}

// Edit is [Form.Parse] for a stored value: it shows current, and binds a
// submission onto a copy of it. What the request leaves alone stays exactly as
// it was, and current itself is never changed, through pointers and slices included.
func (f *Form[T]) Edit(r *http.Request, current T) (*State[T], error) {
	s := f.newState(r.Context())
	s.value = current
	return s.unless(s.submission().Edit(r))
}

// ParseValues checks and binds v as a submission of f, whichever form it names.
func (f *Form[T]) ParseValues(ctx context.Context, v url.Values) (*State[T], error) {
	s := f.newState(ctx)
	return s.unless(s.submission().ParseValues(v))
}

// Fill returns a state that shows v, to render without a request. It takes its
// language, options and limits from the context that it is rendered with.
func (f *Form[T]) Fill(v T) *State[T] {
	s := f.newState(context.Background())
	s.value = v
	s.submission().Fill()
	return s
}

func (f *Form[T]) newState(ctx context.Context) *State[T] {
	s := &State[T]{}
	s.form.Config = &f.markup
	s.submission().Start(ctx, &f.config, reflect.ValueOf(&s.value).Elem())
	return s
}

// unless returns s, unless there is an error.
func (s *State[T]) unless(err error) (*State[T], error) {
	if err != nil {
		return nil, err
	}
	return s, nil
}
