package formecho_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
)

type note struct {
	ID   int
	Text string
	File *controls.Upload
}

var noteForm = form.New[note]("note",
	controls.Text("text", "Text").Required(),
	controls.File("file", "File").MaxSize(40<<20),
	controls.Submit("save", "Save"),
)

func handle(c echo.Context) error {
	s, err := formecho.Parse(c, noteForm)
	if err != nil {
		return err
	}
	if !s.Valid() {
		return formecho.Render(c, s.Status(), s)
	}
	saved, size := s.Value(), int64(0)
	if saved.File != nil {
		content, err := saved.File.Open()
		if err != nil {
			return err
		}
		if size, err = io.Copy(io.Discard, content); err != nil {
			return err
		}
	}
	return c.String(http.StatusOK, fmt.Sprintf("saved %s, %d bytes", saved.Text, size))
}

func app(h echo.HandlerFunc, middlewares ...echo.MiddlewareFunc) *echo.Echo {
	e := echo.New()
	e.Use(middlewares...)
	e.Any("/", h)
	return e
}

func post(body string, headers ...string) *http.Request {
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", echo.MIMEApplicationForm)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	return r
}

// chunked hides r's length, so that only reading finds it too large.
func chunked(r *http.Request) *http.Request {
	r.ContentLength = -1
	return r
}

func expect(t *testing.T, h http.Handler, r *http.Request, status int, text string) *httptest.ResponseRecorder {
	t.Helper()
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	if w.Code != status || !strings.Contains(w.Body.String(), text) {
		t.Errorf("got %d %.300q, want %d with %q", w.Code, w.Body, status, text)
	}
	return w
}

func TestRefusalsAreHTTPErrors(t *testing.T) {
	cause := errors.New("the database password is hunter2")
	failing := noteForm.Limits(form.Limits{Body: 100}).Check(func(context.Context, note) error { return cause })
	for status, r := range map[int]*http.Request{
		400: post("{", "Content-Type", "application/json"),
		403: post("text=a", "Sec-Fetch-Site", "cross-site"),
		413: post("text=" + strings.Repeat("a", 100)),
		415: post("text", "Content-Type", "text/csv"),
		500: post("text=a"),
	} {
		t.Run(http.StatusText(status), func(t *testing.T) {
			var got error
			w := expect(t, app(func(c echo.Context) error {
				_, got = formecho.Parse(c, failing)
				return got
			}), r, status, `"message"`)
			if _, ok := errors.AsType[*echo.HTTPError](got); !ok || form.StatusOf(got) != status {
				t.Errorf("got %#v", got)
			}
			if errors.Is(got, cause) != (status == 500) || strings.Contains(w.Body.String(), "hunter2") {
				t.Errorf("the cause must be wrapped and not shown: %v, %s", got, w.Body)
			}
		})
	}
}

func TestEditBindsOntoTheStoredValue(t *testing.T) {
	e := app(func(c echo.Context) error {
		s, err := formecho.Edit(c, noteForm, note{ID: 7, Text: "old"})
		if err != nil {
			return err
		}
		if s.Valid() {
			return c.String(http.StatusOK, fmt.Sprint(s.Value()))
		}
		return formecho.Render(c, s.Status(), s)
	})
	w := expect(t, e, httptest.NewRequest(http.MethodGet, "/", nil), 200, `value="old"`)
	if got := w.Header().Get("Content-Type"); got != echo.MIMETextHTMLCharsetUTF8 {
		t.Errorf("Content-Type is %q", got)
	}
	expect(t, e, post("text="), 422, "aria-invalid")
	expect(t, e, post("text=new"), 200, "{7 new <nil>}")
	expect(t, e, post("text=new", "Sec-Fetch-Site", "cross-site"), 403, "cross-origin")
}

func TestTheBodyIsLeftForOtherFormsAndForEcho(t *testing.T) {
	other := form.New[note]("other", controls.Text("text", "Text"))
	expect(t, app(func(c echo.Context) error {
		first, err1 := formecho.Parse(c, other)
		second, err2 := formecho.Parse(c, noteForm)
		return c.String(http.StatusOK, fmt.Sprint(first.Submitted(), second.Valid(), err1, err2, " ", c.FormValue("extra")))
	}), post("_form=note&text=a&extra=x"), 200, "false true <nil> <nil> x")
}

func TestAFailedRenderSendsNoHalfPage(t *testing.T) {
	w := expect(t, app(func(c echo.Context) error {
		s := noteForm.Fill(note{})
		return formecho.Render(c, http.StatusOK, templ.Join(s.Start(), s.Field("missing")))
	}), post(""), 500, "Internal Server Error")
	if strings.Contains(w.Body.String(), "<form") {
		t.Errorf("got %s", w.Body)
	}
}

func TestBodyLimitGives413(t *testing.T) {
	for name, e := range map[string]*echo.Echo{
		"alone":       app(handle, middleware.BodyLimit("1K")),
		"before Keep": app(handle, middleware.BodyLimit("1K"), formecho.Keep(form.Limits{}), csrf()),
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, e, withToken(chunked(post("_csrf=t&text=a"))), 200, "saved a")
			expect(t, e, withToken(chunked(post("_csrf=t&text="+strings.Repeat("a", 2000)))), 413, "body limit")
			expect(t, e, withToken(chunked(upload(2000))), 413, "body limit")
			expect(t, e, withToken(upload(2000)), 413, "Too Large")
		})
	}
}
