package main

import (
	"bytes"
	"embed"
	"html/template"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"

	"github.com/formwork/formwork/form"
)

//go:embed gallery/page.html gallery/page.css gallery/portrait.png
var galleryFiles embed.FS

// galleryPolicy is strict but for data: images, which Bootstrap draws its ticks and arrows with.
const galleryPolicy = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

// A gallery shows every control in every theme and state.
type gallery struct {
	modules string // the node_modules folder, which may not exist
	page    *template.Template
	forms   map[string]galleryForms   // by theme
	paged   map[string]galleryBooking // by theme
}

// galleryHandler serves the gallery at /gallery/. It expects form.Assets at /formwork/.
func galleryHandler() http.Handler { return newGallery(galleryModules()) }

// galleryModules finds examples/node_modules from the repository's root, examples or examples/demo.
func galleryModules() string {
	for _, dir := range []string{"examples", ".", ".."} {
		if _, err := os.Stat(filepath.Join(dir, "demo", "gallery")); err == nil {
			return filepath.Join(dir, "node_modules")
		}
	}
	return "node_modules"
}

func newGallery(modules string) http.Handler {
	g := &gallery{
		modules: modules,
		page:    template.Must(template.ParseFS(galleryFiles, "gallery/page.html")),
		forms:   map[string]galleryForms{},
		paged:   map[string]galleryBooking{},
	}
	for name, theme := range map[string]form.Theme{
		"default": form.DefaultTheme(), "bootstrap": form.BootstrapTheme(), "tailwind": form.TailwindTheme(),
	} {
		g.forms[name], g.paged[name] = newGalleryForms(theme), newGalleryBooking(theme)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /gallery/{$}", g.show)
	mux.HandleFunc("POST /gallery/{$}", g.show)
	mux.Handle("GET /gallery/page.css", http.FileServerFS(galleryFiles))
	mux.Handle("GET /gallery/portrait.png", http.FileServerFS(galleryFiles))
	for _, kit := range galleryKits() {
		mux.HandleFunc("GET "+kit.URL(), func(w http.ResponseWriter, r *http.Request) {
			http.ServeFile(w, r, filepath.Join(modules, kit.file))
		})
	}
	return mux
}

// A galleryKit is a third party's stylesheet, which npm puts in node_modules.
type galleryKit struct {
	name, file string
	Command    string // what makes the file
}

func (k galleryKit) URL() string { return "/gallery/" + k.name + ".css" }

func galleryKits() []galleryKit {
	return []galleryKit{
		{"bootstrap-ltr", "bootstrap/dist/css/bootstrap.min.css", "npm ci"},
		{"bootstrap-rtl", "bootstrap/dist/css/bootstrap.rtl.min.css", "npm ci"},
		{"tailwind-ltr", ".cache/formwork/tailwind.css", "npm ci && npm run tailwind"},
		{"tailwind-rtl", ".cache/formwork/tailwind.css", "npm ci && npm run tailwind"},
	}
}

// A galleryPage is what the template is given.
type galleryPage struct {
	galleryView
	Stylesheet string
	Missing    string // the command that would provide the stylesheet
	Accepted   bool
	Form       template.HTML
}

func (g *gallery) show(w http.ResponseWriter, r *http.Request) {
	view, err := galleryViewOf(r.URL.Query())
	if err != nil {
		http.Error(w, err.Error(), http.StatusNotFound)
		return
	}
	state := g.forms[view.Theme()].state
	if view.HasPages() {
		state = g.paged[view.Theme()].state
	}
	s, err := state(r, view.State())
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	page, status := galleryPage{galleryView: view, Stylesheet: "/formwork/formwork.css"}, http.StatusOK
	if r.Method == http.MethodPost {
		page.Accepted, status = s.Valid(), s.Status()
	}
	for _, kit := range galleryKits() {
		if kit.name != view.Theme()+"-"+view.Direction() {
			continue
		}
		page.Stylesheet = kit.URL()
		if _, err := os.Stat(filepath.Join(g.modules, kit.file)); err != nil {
			page.Missing = kit.Command
		}
	}
	var out bytes.Buffer
	if page.Form, err = s.HTML(); err == nil {
		err = g.page.Execute(&out, page)
	}
	if err != nil {
		slog.ErrorContext(r.Context(), "rendering the gallery", "error", err)
		http.Error(w, http.StatusText(http.StatusInternalServerError), http.StatusInternalServerError)
		return
	}
	if view.Theme() == "bootstrap" {
		w.Header().Set("Content-Security-Policy", galleryPolicy)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = out.WriteTo(w) // The client has gone.
}
