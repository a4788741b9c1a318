package formecho_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
)

func Example() {
	type Signup struct{ Email string }
	signup := form.New[Signup]("signup", controls.Email("email", "Email").Required())

	e := echo.New()
	e.Use(formecho.Keep(form.Limits{}), middleware.CSRFWithConfig(middleware.CSRFConfig{TokenLookup: "form:_csrf"}))
	e.Match([]string{http.MethodGet, http.MethodPost}, "/", func(c echo.Context) error {
		s, err := formecho.Parse(c, signup)
		if err != nil {
			return err
		}
		if s.Valid() {
			return c.Redirect(http.StatusSeeOther, "/thanks")
		}
		return formecho.Render(c, s.Status(), s)
	})

	w := httptest.NewRecorder()
	e.ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/", nil))
	fmt.Println(w.Code, strings.Contains(w.Body.String(), `name="_csrf"`))
	// Output: 200 true
}
