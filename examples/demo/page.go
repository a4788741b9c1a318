package main

import (
	"bytes"
	"database/sql"
	"embed"
	"errors"
	"html/template"
	"io/fs"
	"log/slog"
	"net/http"
	"path"
	"strings"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/utils/dateutil"
)

//go:embed layout.html pages
var pageFiles embed.FS

// pageTemplates holds each file in pages, inside the layout.
var pageTemplates = func() map[string]*template.Template {
	names, err := fs.Glob(pageFiles, "pages/*.html")
	if err != nil {
		panic(err)
	}
	templates := map[string]*template.Template{}
	for _, name := range names {
		templates[path.Base(name)] = template.Must(template.ParseFS(pageFiles, "layout.html", name))
	}
	return templates
}()

// render writes a page, whole or not at all.
func render(w http.ResponseWriter, r *http.Request, status int, name string, data any) {
	var out bytes.Buffer
	if err := pageTemplates[name].Execute(&out, page{r: r, Failed: status == http.StatusUnprocessableEntity, Data: data}); err != nil {
		slog.Error("cannot render", "page", name, "error", err)
		http.Error(w, http.StatusText(http.StatusInternalServerError), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Cache-Control", "private, no-cache") // With no-store, Back could not show the answer to a POST.
	w.WriteHeader(status)
	_, _ = out.WriteTo(w) // It fails only when the client has gone.
}

// fail answers a request that Formwork refused or the server could not serve.
// A user's mistakes never come here: they are shown in the form.
func fail(w http.ResponseWriter, r *http.Request, err error) {
	switch status := form.StatusOf(err); {
	case errors.Is(err, sql.ErrNoRows):
		render(w, r, http.StatusNotFound, "missing.html", nil)
	case status < http.StatusInternalServerError:
		http.Error(w, err.Error(), status)
	default:
		if r.Context().Err() == nil { // A client that hangs up is not worth a line.
			slog.Error("cannot serve", "path", r.URL.Path, "error", err, "cause", errors.Unwrap(err))
		}
		http.Error(w, http.StatusText(status), status)
	}
}

// A page is what a template sees: the handler's data, and the request's language.
type page struct {
	r      *http.Request
	Failed bool // a form shows errors
	Data   any
}

// T translates one of the demo's texts.
func (p page) T(english string) string { return say(p.r.Context(), english) }

// Lang is the page's language.
func (p page) Lang() language.Tag { return form.LanguageOf(p.r.Context()) }

// Dir is the direction in which the page's language is written.
func (p page) Dir() string { return offerFor(p.Lang()).Dir }

// Languages is the language switch.
func (p page) Languages() []languageLink { return languageLinks(p.r) }

// At reports whether this is the page at urlPath.
func (p page) At(urlPath string) bool { return p.r.URL.Path == urlPath }

// Under reports whether this is the page at urlPath, or one below it.
func (p page) Under(urlPath string) bool { return strings.HasPrefix(p.r.URL.Path+"/", urlPath+"/") }

// Saved reports whether a handler redirected here after saving.
func (p page) Saved() bool { return p.r.URL.Query().Has("saved") }

// Date writes t's day as the user's region does.
func (p page) Date(t time.Time) string { return dateutil.RegionOf(p.Lang()).FormatDate(t) }

// Money writes an amount as the user's region does.
func (p page) Money(cents int64) string { return formatMoney(p.r.Context(), cents) }

// Address returns the lines of an address.
func (p page) Address(a Address) []string {
	return []string{a.Street, a.Postcode + " " + a.City, p.T(labelOf(regions[a.Country], a.Region)), p.T(labelOf(countries, a.Country))}
}
