package main

import (
	"crypto/rand"
	"fmt"
	"net/http"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
)

const assets = "/formwork/"

func newApp() *echo.Echo {
	e := echo.New()
	e.Use(
		middleware.Recover(),
		middleware.BodyLimit("1M"),
		formecho.Keep(form.Limits{}), // before CSRF, which parses the body
		middleware.CSRFWithConfig(middleware.CSRFConfig{TokenLookup: "form:_csrf", CookiePath: "/", CookieHTTPOnly: true}),
		withNonce,
	)
	e.GET(assets+"*", echo.WrapHandler(form.Assets()))
	e.Match([]string{http.MethodGet, http.MethodPost}, "/", join)
	e.GET("/welcome", func(c echo.Context) error {
		return formecho.Render(c, http.StatusOK, welcomePage(c.QueryParam("handle")))
	})
	e.GET("/terms", func(c echo.Context) error { return formecho.Render(c, http.StatusOK, termsPage()) })
	return e
}

// withNonce allows only the scripts and styles that carry this response's nonce.
func withNonce(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		nonce, r := rand.Text(), c.Request()
		c.Response().Header().Set(echo.HeaderContentSecurityPolicy, fmt.Sprintf(
			"default-src 'self'; script-src 'nonce-%s'; style-src 'nonce-%[1]s'; base-uri 'none'; form-action 'self'", nonce))
		c.SetRequest(r.WithContext(templ.WithNonce(r.Context(), nonce)))
		return next(c)
	}
}
