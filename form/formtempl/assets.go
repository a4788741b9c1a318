package formtempl

import (
	"context"
	"io"
	"strings"

	"github.com/a-h/templ"

	"github.com/formwork/formwork/htmlbuilder"
)

// Script returns the tag that loads the optional script, with the context's
// nonce if it has one. mount is where [form.Assets] is served, such as "/formwork/".
func Script(mount string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		b := htmlbuilder.New(w).Open("script").Attr("src", asset(mount, "formwork.js")).Flag("defer", true)
		return b.OptionalAttr("nonce", templ.GetNonce(ctx)).Close("script").Finish()
	})
}

// Stylesheet is [Script] for the default theme's stylesheet.
func Stylesheet(mount string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		b := htmlbuilder.New(w).Open("link").Attr("rel", "stylesheet").Attr("href", asset(mount, "formwork.css"))
		return b.OptionalAttr("nonce", templ.GetNonce(ctx)).Finish()
	})
}

func asset(mount, name string) string { return strings.TrimSuffix(mount, "/") + "/" + name }
