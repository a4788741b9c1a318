package form_test

import (
	"bytes"
	"context"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

const urlencoded = "application/x-www-form-urlencoded"

func newRequest(method, contentType, body string) *http.Request {
	r := httptest.NewRequest(method, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", contentType)
	return r
}

func postRequest(body string) *http.Request { return newRequest(http.MethodPost, urlencoded, body) }
func jsonRequest(body string) *http.Request {
	return newRequest(http.MethodPost, "application/json", body)
}
func getRequest(target string) *http.Request { return httptest.NewRequest(http.MethodGet, target, nil) }

// A bodyPart is a text, or a file when its key is written "key@name".
type bodyPart struct{ key, content string }

func multipartRequest(parts ...bodyPart) *http.Request {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	for _, p := range parts {
		if key, name, isFile := strings.Cut(p.key, "@"); isFile {
			file, _ := w.CreateFormFile(key, name)
			_, _ = io.WriteString(file, p.content)
		} else {
			_ = w.WriteField(key, p.content)
		}
	}
	w.Close()
	return newRequest(http.MethodPost, w.FormDataContentType(), body.String())
}

func mustParse[T any](t *testing.T, f *form.Form[T], r *http.Request) *form.State[T] {
	t.Helper()
	s, err := f.Parse(r)
	if err != nil {
		t.Fatalf("Parse: %v", err)
	}
	return s
}

func mustEdit[T any](t *testing.T, f *form.Form[T], r *http.Request, current T) *form.State[T] {
	t.Helper()
	s, err := f.Edit(r, current)
	if err != nil {
		t.Fatalf("Edit: %v", err)
	}
	return s
}

func mustPost[T any](t *testing.T, f *form.Form[T], body string) *form.State[T] {
	t.Helper()
	return mustParse(t, f, postRequest(body))
}

// single is the value of a form with one control, called "v".
type single[V any] struct{ V V }

func singleForm[V any](c controls.FormControl) *form.Form[single[V]] {
	return form.New[single[V]]("f", c)
}

func vEquals(text string) string { return url.Values{"v": {text}}.Encode() }

// errorCodes lists a state's errors as "field:code field:code".
func errorCodes(s interface{ Errors() []form.Error }) string {
	var list []string
	for _, e := range s.Errors() {
		list = append(list, e.Field+":"+e.Code)
	}
	return strings.Join(list, " ")
}

func wantErrors[T any](t *testing.T, s *form.State[T], want string) {
	t.Helper()
	if got := errorCodes(s); got != want || s.Valid() != (want == "") {
		t.Errorf("errors are %q and Valid is %v; want %q", got, s.Valid(), want)
	}
}

func wantValue[T any](t *testing.T, s *form.State[T], want T) {
	t.Helper()
	wantErrors(t, s, "")
	wantEqual(t, s.Value(), want)
}

func wantEqual[V any](t *testing.T, got, want V) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func wantRefusal(t *testing.T, err error, status int, mention string) {
	t.Helper()
	if err == nil || form.StatusOf(err) != status || !strings.Contains(err.Error(), mention) {
		t.Errorf("got %v with status %d; want status %d and a mention of %q", err, form.StatusOf(err), status, mention)
	}
}

func optionsOf(values ...string) (list []controls.Option) {
	for _, v := range values {
		list = append(list, controls.Option{Value: v, Label: strings.ToUpper(v)})
	}
	return list
}

func markupOf(t *testing.T, c controls.Component) string {
	t.Helper()
	var out strings.Builder
	if err := c.Render(context.Background(), &out); err != nil {
		t.Fatalf("Render: %v", err)
	}
	return out.String()
}

func wantMarkup(t *testing.T, c controls.Component, fragments ...string) {
	t.Helper()
	markup := markupOf(t, c)
	for _, fragment := range fragments {
		if fragment, absent := strings.CutPrefix(fragment, "!"); strings.Contains(markup, fragment) == absent {
			t.Errorf("holding %s is %v in\n%s", fragment, absent, markup)
		}
	}
}

// A domNode is an element of a parsed page.
type domNode struct{ *html.Node }

func domOf(t *testing.T, c controls.Component) (elements []domNode) {
	t.Helper()
	root, err := html.Parse(strings.NewReader(markupOf(t, c)))
	if err != nil {
		t.Fatal(err)
	}
	for n := range root.Descendants() {
		if n.Type == html.ElementNode {
			elements = append(elements, domNode{n})
		}
	}
	return elements
}

func (n domNode) attr(name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func (n domNode) text() (text string) {
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			text += d.Data
		}
	}
	return text
}
