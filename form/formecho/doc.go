// Package formecho serves forms from echo v4. Echo v5 needs no adapter.
//
//	func handle(c echo.Context) error {
//		s, err := formecho.Parse(c, signup)
//		if err != nil {
//			return err // an *echo.HTTPError
//		}
//		if s.Valid() {
//			save(s.Value())
//			return c.Redirect(http.StatusSeeOther, "/thanks")
//		}
//		return formecho.Render(c, s.Status(), page(s))
//	}
//
// # CSRF
//
// Forms refuse cross-origin posts by themselves. Where echo's CSRF middleware
// runs as well, every POST form carries its token in a field called "_csrf".
// Tell the middleware to look there, and mount [Keep] before it:
//
//	e.Use(
//		middleware.BodyLimit("20M"),
//		formecho.Keep(form.Limits{}),
//		middleware.CSRFWithConfig(middleware.CSRFConfig{TokenLookup: "form:_csrf"}),
//	)
//
// For another field name or ContextKey, put the token in the request's context
// with [form.WithToken], which takes precedence.
package formecho
