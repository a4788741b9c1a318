package controls_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// single is the value of a form with one control, called "v".
type single[V any] struct{ V V }

func one[V any](c controls.FormControl) *form.Form[single[V]] {
	return form.New[single[V]]("f", c).Theme(form.Theme{})
}

func speaking(t *testing.T, lang string) context.Context {
	return form.WithLanguage(t.Context(), language.MustParse(lang))
}

func must[T any](t *testing.T) func(*form.State[T], error) *form.State[T] {
	return func(s *form.State[T], err error) *form.State[T] {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
}

func posting(t *testing.T, lang, mediaType, body string) *http.Request {
	r := httptest.NewRequestWithContext(speaking(t, lang), http.MethodPost, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", mediaType)
	return r
}

// typed submits texts under the key "v".
func typed[T any](t *testing.T, lang string, f *form.Form[T], texts ...string) *form.State[T] {
	t.Helper()
	return must[T](t)(f.ParseValues(speaking(t, lang), url.Values{"v": texts}))
}

func sentJSON[T any](t *testing.T, lang string, f *form.Form[T], value string) *form.State[T] {
	t.Helper()
	return must[T](t)(f.Parse(posting(t, lang, "application/json", `{"v":`+value+`}`)))
}

func edited[V any](t *testing.T, lang string, f *form.Form[single[V]], stored V, texts ...string) *form.State[single[V]] {
	t.Helper()
	r := posting(t, lang, "application/x-www-form-urlencoded", url.Values{"v": texts}.Encode())
	return must[single[V]](t)(f.Edit(r, single[V]{stored}))
}

func opening(t *testing.T, lang string) *http.Request {
	return httptest.NewRequestWithContext(speaking(t, lang), http.MethodGet, "/", nil)
}

func shown[V any](t *testing.T, lang string, f *form.Form[single[V]], stored V) *form.State[single[V]] {
	t.Helper()
	return must[single[V]](t)(f.Edit(opening(t, lang), single[V]{stored}))
}

func blank[T any](t *testing.T, lang string, f *form.Form[T]) *form.State[T] {
	t.Helper()
	return must[T](t)(f.Parse(opening(t, lang)))
}

func wantValid[T any](t *testing.T, s *form.State[T]) {
	t.Helper()
	if !s.Valid() {
		t.Errorf("got the errors %v", s.Errors())
	}
}

func wantError[T any](t *testing.T, s *form.State[T], code, words string) {
	t.Helper()
	if errs := s.Errors(); len(errs) != 1 || errs[0].Code != code || !strings.Contains(errs[0].Message, words) {
		t.Errorf("got %+v from %+v, want one %s error with %q", errs, s.Value(), code, words)
	}
}

func wantMistake[V any](t *testing.T, c controls.FormControl, words string) {
	t.Helper()
	if _, err := form.Build[single[V]]("f", c); err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want a mistake with %q", err, words)
	}
}

func wantIn(t *testing.T, html string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(html, part) {
			t.Errorf("no %s in %s", part, html)
		}
	}
}

func wantNotIn(t *testing.T, html string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(html, part) {
			t.Errorf("%s is in %s", part, html)
		}
	}
}
