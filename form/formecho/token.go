package formecho

import (
	"context"

	"github.com/labstack/echo/v4"

	"github.com/formwork/formwork/form"
)

const (
	tokenKey   = "csrf" // the CSRF middleware's default ContextKey
	tokenField = "_csrf"
)

// Context returns the request's context with the CSRF middleware's token, if
// there is one. A state from [Parse] or [Edit] already has it, and [Render] uses
// it. Call it to render a state from [form.Form.Fill] in some other way.
func Context(c echo.Context) context.Context {
	ctx := c.Request().Context()
	token, _ := c.Get(tokenKey).(string)
	if token == "" {
		return ctx
	}
	return withDefaults{ctx, form.WithToken(context.Background(), tokenField, token)}
}

// withDefaults has the values of defaults where its own context has none, so
// that a token which the application set stays in force.
type withDefaults struct {
	context.Context
	defaults context.Context
}

func (c withDefaults) Value(key any) any {
	if value := c.Context.Value(key); value != nil {
		return value
	}
	return c.defaults.Value(key)
}
