package formtempl

import (
	"context"
	"html"
	"io"
	"strings"

	"github.com/a-h/templ"
	templruntime "github.com/a-h/templ/runtime"

	"github.com/formwork/formwork/htmlbuilder"
)

// set makes an empty value a boolean attribute.
func set(attrs templ.Attributes, name, value string) {
	if value == "" {
		attrs[name] = true
	} else {
		attrs[name] = spreadValue(name, value)
	}
}

// spreadValue returns value in the type that makes templ write it as Formwork
// does. Templ distrusts strings in what it takes for handlers, URLs and styles,
// and its rules for those are private, so each type is tried on it.
func spreadValue(name, value string) any {
	if isPlain(name, value) {
		return value
	}
	escaped := escapedByBuilder(name, value)
	for _, candidate := range []any{
		value,
		templ.SafeURL(html.UnescapeString(escaped)),
		templ.SafeCSS(value),
		templ.ComponentScript{Call: escaped}, // Templ writes Call as it is.
		templ.Raw(value),
	} {
		if spread(name, candidate) == " "+name+`="`+escaped+`"` {
			return candidate
		}
	}
	if name == "style" {
		return templ.SafeCSS(value) // the nearest: templ ends it with a semicolon
	}
	return value
}

// isPlain spares the attributes that every control has from being tried.
func isPlain(name, value string) bool {
	switch name {
	case "type", "id", "name", "class", "value", "aria-describedby", "aria-invalid":
		return !strings.Contains(value, "\r") // Templ leaves it bare, and a parser reads that as a line feed.
	}
	return false
}

// escapedByBuilder returns what Formwork writes between the attribute's quotes.
// A URL that would run script is already blocked there.
func escapedByBuilder(name, value string) string {
	var tag strings.Builder
	_ = htmlbuilder.New(&tag).Open("input").Attr(name, value).Finish() // The form's definition checked the name.
	_, rest, _ := strings.Cut(tag.String(), `"`)
	escaped, _, _ := strings.Cut(rest, `"`)
	return escaped
}

// spread returns what templ writes for one attribute, or "" if it refuses the value.
func spread(name string, value any) string {
	var out strings.Builder
	err := templruntime.RenderAttributes(context.Background(), &out, io.Discard, "input", templ.Attributes{name: value})
	if err != nil {
		return ""
	}
	return out.String()
}
