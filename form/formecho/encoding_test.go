package formecho_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
)

func compressed(body string) *http.Request {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, body)
	w.Close()
	return post(packed.String(), "Content-Encoding", "gzip")
}

func TestCompressedBodiesAreReadOnlyBehindDecompress(t *testing.T) {
	keep := formecho.Keep(form.Limits{Body: 1000})
	expect(t, app(handle, middleware.Decompress()), compressed("text=a"), 200, "saved a")
	expect(t, app(handle, middleware.Decompress(), middleware.BodyLimit("1K"), keep, csrf()), withToken(compressed("_csrf=t&text=a")), 200, "saved a")
	expect(t, app(handle, middleware.Decompress(), keep), compressed("text="+strings.Repeat("a", 2000)), 413, "1000 bytes")
	parse := before(func(c echo.Context) { _ = c.Request().ParseForm() })
	expect(t, app(handle, middleware.Decompress(), parse), compressed("text=a"), 200, "saved a")
	expect(t, app(handle, parse), chunked(compressed("text=a")), 415, "Content-Encoding")
	expect(t, app(handle, keep), compressed("text=a"), 415, "Content-Encoding")
	expect(t, app(handle, keep), chunked(compressed("text=a")), 415, "Content-Encoding")
}
