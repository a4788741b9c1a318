package formecho

import (
	"bytes"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// Parse is [form.Form.Parse] for c's request. An error is an *echo.HTTPError
// whose message is safe to show, and which wraps the form's own error.
func Parse[T any](c echo.Context, f *form.Form[T]) (*form.State[T], error) {
	return read(c, f.Parse)
}

// Edit is [form.Form.Edit] for c's request, with errors as from [Parse].
func Edit[T any](c echo.Context, f *form.Form[T], current T) (*form.State[T], error) {
	return read(c, func(r *http.Request) (*form.State[T], error) { return f.Edit(r, current) })
}

// read leaves c's own request in place, as the server removes the temporary
// files of a later c.FormFile only from that one.
func read[T any](c echo.Context, parse func(*http.Request) (*form.State[T], error)) (*form.State[T], error) {
	r := c.Request().WithContext(Context(c))
	s, err := parse(r)
	c.Request().Body = r.Body // It now reads from the start again, for other forms.
	if err != nil {
		return nil, refuse(c, err)
	}
	return s, nil
}

// refuse makes err the answer to c's request.
func refuse(c echo.Context, err error) *echo.HTTPError {
	if r := c.Request(); r.ProtoMajor == 1 && r.Header.Get("Expect") != "" {
		// The client may be waiting for leave to send the body. Once middleware has
		// wrapped that body, the server would wait for it too, to reuse the connection.
		c.Response().Header().Set(echo.HeaderConnection, "close")
	}
	return echo.NewHTTPError(form.StatusOf(err), err.Error()).SetInternal(err)
}

// Render responds with page as HTML: a state, a piece, or a templ component that
// holds any number of them. If rendering fails nothing is sent, so echo's error
// handler can still respond.
func Render(c echo.Context, status int, page controls.Component) error {
	var out bytes.Buffer
	if err := page.Render(Context(c), &out); err != nil {
		return err
	}
	return c.HTMLBlob(status, out.Bytes())
}
