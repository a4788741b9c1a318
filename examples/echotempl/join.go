package main

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formecho"
)

type member struct {
	Email   string
	Plan    string
	Company string
	Handle  string
	Terms   bool
}

var joinForm = form.New[member]("join",
	controls.Email("email", "Email").Required().Autocomplete("email"),
	controls.Text("handle", "Handle").Required().MaxLength(20).Pattern("[a-z0-9]+").Hint("Small letters and digits"),
	controls.Radios("plan", "Plan",
		controls.Option{Value: "solo", Label: "Just me"},
		controls.Option{Value: "team", Label: "A team"},
	).Required(),
	controls.Text("company", "Company").Required().When("plan", "team"),
	controls.Checkbox("terms", "I accept the terms").Required().RichLabel(termsLabel()),
	controls.Submit("join", "Join"),
).Live()

func join(c echo.Context) error {
	s, err := formecho.Parse(c, joinForm)
	if err != nil {
		return err
	}
	if s.Valid() {
		return c.Redirect(http.StatusSeeOther, "/welcome?handle="+url.QueryEscape(s.Value().Handle))
	}
	return formecho.Render(c, s.Status(), joinPage(s))
}
