package main

import (
	"bytes"
	"net/http"

	"github.com/labstack/echo/v5"
	"github.com/labstack/echo/v5/middleware"

	"github.com/formwork/formwork/form"
)

func newEcho() http.Handler {
	e := echo.New()
	e.Use(
		middleware.Recover(),
		middleware.Decompress(),
		middleware.BodyLimit(bodyLimit),
		// Forms refuse cross-origin posts without this. It is here for applications that have it.
		middleware.CSRFWithConfig(middleware.CSRFConfig{TokenLookup: "form:_csrf", CookiePath: "/"}),
	)
	e.GET("/formwork/*", echo.WrapHandler(form.Assets()))
	e.Match([]string{http.MethodGet, http.MethodPost}, "/topics/:topic", echoComment)
	return e
}

func echoComment(c *echo.Context) error {
	r := c.Request()
	if token, ok := c.Get("csrf").(string); ok {
		r = r.WithContext(form.WithToken(r.Context(), "_csrf", token))
	}
	s, err := commentForm.Edit(r, comment{Topic: c.Param("topic")})
	if err != nil {
		return echo.NewHTTPError(form.StatusOf(err), err.Error()).Wrap(err)
	}
	if s.Valid() {
		return c.String(http.StatusOK, s.Value().receipt())
	}
	var out bytes.Buffer
	if err := page.Execute(&out, s); err != nil {
		return err
	}
	return c.HTMLBlob(s.Status(), out.Bytes())
}
