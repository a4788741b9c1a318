package formecho_test

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
)

func upload(size int) *http.Request {
	const part = "--B\r\nContent-Disposition: form-data; name="
	return post(part+"_csrf\r\n\r\nt\r\n"+part+"text\r\n\r\na\r\n"+part+"file; filename=a.txt\r\n\r\n"+strings.Repeat("x", size)+"\r\n--B--\r\n",
		"Content-Type", "multipart/form-data; boundary=B")
}

func before(do func(echo.Context)) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			do(c)
			return next(c)
		}
	}
}

func TestKeepPreservesWhatParsingDrops(t *testing.T) {
	const body = "_csrf=t&text=a;b"
	expect(t, app(handle, csrf()), withToken(post(body)), 422, "aria-invalid")
	expect(t, app(handle, formecho.Keep(form.Limits{}), csrf()), withToken(post(body)), 200, "saved a;b")
}

func TestADrainedBodyIsRefusedUnlessKept(t *testing.T) {
	drain := before(func(c echo.Context) { _, _ = io.Copy(io.Discard, c.Request().Body) })
	for name, request := range map[string]func() *http.Request{
		"urlencoded": func() *http.Request { return post("text=a") },
		"JSON":       func() *http.Request { return post(`{"text":"a"}`, "Content-Type", "application/json") },
		"multipart":  func() *http.Request { return upload(3) },
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, app(handle, drain), request(), 400, "already read")
			expect(t, app(handle, formecho.Keep(form.Limits{}), drain), request(), 200, "saved a")
			expect(t, app(handle, middleware.BodyDump(func(echo.Context, []byte, []byte) {})), request(), 200, "saved a")
		})
	}
}

func TestKeepRefusesLargeBodiesBeforeTheyAreParsed(t *testing.T) {
	declaring := func(length int64, r *http.Request) *http.Request {
		r.ContentLength = length
		return r
	}
	for _, c := range []struct {
		name   string
		limits form.Limits
		r      *http.Request
		want   string
	}{
		{"text over Body", form.Limits{Body: 10}, chunked(post("text=123456")), "body limit of 10 bytes"},
		{"a file over Upload", form.Limits{Upload: 1000}, chunked(upload(1000)), "upload limit of 1000 bytes"},
		{"text over the default", form.Limits{}, declaring(4<<20+1, post("text=a")), "body limit of 4194304 bytes"},
		{"a file over the default", form.Limits{Body: -1}, declaring(78<<20+1, upload(1)), "upload limit of 81788928 bytes"},
	} {
		t.Run(c.name, func(t *testing.T) {
			expect(t, app(handle, formecho.Keep(c.limits), before(func(echo.Context) { t.Error("later middleware ran") })), c.r, 413, c.want)
		})
	}
	expect(t, app(handle, formecho.Keep(form.Limits{Body: 10})), chunked(post("text=12345")), 200, "saved 12345")
	expect(t, app(handle, formecho.Keep(form.Limits{Body: math.MaxInt64})), upload(1), 200, "saved a")
}

func TestKeepLeavesOtherBodiesAlone(t *testing.T) {
	echoBody := func(c echo.Context) error { return c.Stream(http.StatusOK, "text/plain", c.Request().Body) }
	expect(t, app(echoBody, formecho.Keep(form.Limits{Body: 2})), post("a,b,c", "Content-Type", "text/csv"), 200, "a,b,c")
	expect(t, app(echoBody, formecho.Keep(form.Limits{})), post("[1,2]", "Content-Type", "application/json"), 200, "[1,2]")
}

func TestMethodOverrideStillRoutesAfterKeep(t *testing.T) {
	e := echo.New()
	e.Pre(formecho.Keep(form.Limits{}), middleware.MethodOverrideWithConfig(middleware.MethodOverrideConfig{Getter: middleware.MethodFromForm("_method")}))
	e.DELETE("/", handle)
	expect(t, e, post("_method=DELETE&text=a;b"), 200, "saved a;b")
}

func TestKeepLeavesNoTemporaryFile(t *testing.T) {
	copyRequest := before(func(c echo.Context) { c.SetRequest(c.Request().WithContext(c.Request().Context())) })
	parse := before(func(c echo.Context) { _ = c.Request().ParseMultipartForm(1) })
	for _, c := range []struct {
		name   string
		later  []echo.MiddlewareFunc
		h      echo.HandlerFunc
		during int // named files while the handler runs
		status int
	}{
		{"of its own", nil, handle, 0, 200},
		{"of later middleware", []echo.MiddlewareFunc{parse}, handle, 1, 200},
		{"of a copy of the request", []echo.MiddlewareFunc{copyRequest, parse}, handle, 1, 200},
		{"after a panic", []echo.MiddlewareFunc{parse}, func(echo.Context) error { panic("broken") }, 1, 500},
	} {
		t.Run(c.name, func(t *testing.T) {
			dir := t.TempDir()
			t.Setenv("TMPDIR", dir)
			count := func(want int) {
				if files, err := os.ReadDir(dir); err != nil || len(files) != want {
					t.Errorf("got %v, %v; want %d files", files, err, want)
				}
			}
			e := app(c.h, middleware.Recover(), formecho.Keep(form.Limits{}))
			e.Logger.SetOutput(io.Discard)
			e.Use(append(c.later, before(func(echo.Context) { count(c.during) }))...)
			expect(t, e, upload(5<<20), c.status, "")
			count(0)
		})
	}
}

func TestAClientThatWaitsToContinueGetsTheRefusal(t *testing.T) {
	keep, wrap := formecho.Keep(form.Limits{Body: 1000}), middleware.BodyLimit("20M")
	for _, c := range []struct {
		name, contentType string
		app               *echo.Echo
		status            int
	}{
		{"from Keep", echo.MIMEApplicationJSON, app(handle, keep), 413},
		{"from Keep behind BodyLimit", echo.MIMEApplicationForm, app(handle, wrap, keep), 413},
		{"from a form behind BodyLimit", "text/csv", app(handle, wrap, keep), 415},
	} {
		t.Run(c.name, func(t *testing.T) {
			server := httptest.NewServer(c.app)
			defer server.Close()
			conn, err := net.Dial("tcp", server.Listener.Addr().String())
			if err != nil {
				t.Fatal(err)
			}
			defer conn.Close()
			_ = conn.SetDeadline(time.Now().Add(20 * time.Second)) // Ends a hang.
			fmt.Fprintf(conn, "POST / HTTP/1.1\r\nHost: a\r\nContent-Type: %s\r\nContent-Length: 5000\r\nExpect: 100-continue\r\n\r\n", c.contentType)
			response, err := http.ReadResponse(bufio.NewReader(conn), nil)
			if err != nil {
				t.Fatal(err)
			}
			defer response.Body.Close()
			if response.StatusCode != c.status {
				t.Errorf("got %s, want %d", response.Status, c.status)
			}
		})
	}
}

func TestKeepNeedsNoTemporaryFolderForText(t *testing.T) {
	t.Setenv("TMPDIR", filepath.Join(t.TempDir(), "missing"))
	e := app(handle, formecho.Keep(form.Limits{}))
	expect(t, e, post(`{"text":"a"}`+strings.Repeat(" ", 2<<20), "Content-Type", "application/json"), 200, "saved a")
	expect(t, e, chunked(post("text=a&other="+strings.Repeat("x", 2<<20))), 200, "saved a")
}
