package formecho_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
	"github.com/formwork/formwork/form/formtest"
)

func csrf() echo.MiddlewareFunc {
	return middleware.CSRFWithConfig(middleware.CSRFConfig{TokenLookup: "form:_csrf"})
}

// withToken makes "t" the token that the middleware expects.
func withToken(r *http.Request) *http.Request {
	r.AddCookie(&http.Cookie{Name: "_csrf", Value: "t"})
	return r
}

func TestAFormPassesBothOfEchosCSRFChecks(t *testing.T) {
	for origin, byHeader := range map[string]bool{"https://example.com": true, "http://example.com": false} {
		for name, e := range map[string]*echo.Echo{
			"with Keep":    app(handle, formecho.Keep(form.Limits{}), csrf()),
			"without Keep": app(handle, csrf()),
		} {
			t.Run(origin+" "+name, func(t *testing.T) {
				page := formtest.Open(t, e, origin)
				if token := page.Values("Save").Get("_csrf"); token == "" || (token == middleware.CSRFUsingSecFetchSite) != byHeader {
					t.Errorf("the token is %q", token)
				}
				page.Press("Save")
				if page.Status() != 422 || page.ErrorOn("Text") == "" {
					t.Fatalf("got %d %s", page.Status(), page.Body())
				}
				page.Fill("Text", "a")
				page.Attach("File", formtest.File{Name: "a.txt", Content: []byte("abc")})
				page.Press("Save")
				if page.Body() != "saved a, 3 bytes" {
					t.Errorf("got %d %s", page.Status(), page.Body())
				}
			})
		}
	}
}

func TestEchoStillRefusesForgedPosts(t *testing.T) {
	e := app(handle, formecho.Keep(form.Limits{}), csrf())
	expect(t, e, withToken(post("text=a")), 400, "missing csrf token")
	expect(t, e, withToken(post("text=a&_csrf=wrong")), 403, "invalid csrf token")
	expect(t, e, withToken(post("text=a&_csrf=t", "Sec-Fetch-Site", "cross-site")), 403, "blocked by CSRF")
}

func TestTheTokenIsRenderedUnasked(t *testing.T) {
	parsed := func(c echo.Context) *form.State[note] {
		s, err := formecho.Parse(c, noteForm)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	for name, h := range map[string]echo.HandlerFunc{
		"for a state from Fill": func(c echo.Context) error { return formecho.Render(c, 200, noteForm.Fill(note{})) },
		"for pieces inside a templ page": func(c echo.Context) error {
			s := noteForm.Fill(note{})
			return formecho.Render(c, 200, templ.Join(templ.Raw("<main>"), s.Start(), s.Rest(), s.End()))
		},
		"for a parsed state in the application's own renderer": func(c echo.Context) error {
			return parsed(c).Render(c.Request().Context(), c.Response())
		},
		"for html/template": func(c echo.Context) error {
			html, err := parsed(c).HTML()
			if err != nil {
				return err
			}
			return c.HTML(200, string(html))
		},
		"through Context": func(c echo.Context) error { return noteForm.Fill(note{}).Render(formecho.Context(c), c.Response()) },
	} {
		t.Run(name, func(t *testing.T) {
			page := formtest.Open(t, app(h, csrf()), "http://example.com")
			cookie, err := http.ParseSetCookie(page.Header().Get("Set-Cookie"))
			if err != nil {
				t.Fatal(err)
			}
			if got := page.Values("")["_csrf"]; len(got) != 1 || got[0] != cookie.Value {
				t.Errorf("got %q, want %q", got, cookie.Value)
			}
		})
	}
}

func TestThereIsNoTokenWithoutTheMiddleware(t *testing.T) {
	if body := formtest.Open(t, app(handle), "/").Body(); strings.Contains(body, "_csrf") {
		t.Errorf("got %s", body)
	}
}

func TestTheApplicationsOwnTokenTakesPrecedence(t *testing.T) {
	rename := func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			r := c.Request()
			c.SetRequest(r.WithContext(form.WithToken(r.Context(), "token", c.Get("csrf").(string))))
			return next(c)
		}
	}
	page := formtest.Open(t, app(handle, middleware.CSRFWithConfig(middleware.CSRFConfig{TokenLookup: "form:token"}), rename), "http://example.com")
	page.Fill("Text", "a")
	page.Press("Save")
	if page.Body() != "saved a, 0 bytes" {
		t.Errorf("got %d %s", page.Status(), page.Body())
	}
}
