package main

import (
	"bytes"
	_ "embed"
	"html/template"
	"log"
	"net/http"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type booking struct {
	Email   string
	Invoice bool
	Company string
	Guests  []guest
}

type guest struct{ Name string }

// The form replaces itself. Browsers without htmx, and live validation, post
// to Action, so hx-post names the same URL.
var bookingForm = form.New[booking]("booking",
	controls.Email("email", "Email").Required().Autocomplete("email"),
	controls.Checkbox("invoice", "Send an invoice"),
	controls.Text("company", "Company").When("invoice").Required(),
	controls.Repeat("guests", "Guests", controls.Text("name", "Name").Required()).Min(1).Max(6),
	controls.Submit("book", "Book"),
).Limits(form.Limits{Body: 16 << 10}).Live().Action("/").Attr("hx-post", "/").Attr("hx-swap", "outerHTML")

//go:embed page.html
var pageSource string

var templates = template.Must(template.New("page").Parse(pageSource))

// A view is the form or, without one, the confirmation.
type view struct{ Form *form.State[booking] }

func routes(htmx string) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("/{$}", book)
	mux.HandleFunc("GET /booked", func(w http.ResponseWriter, _ *http.Request) { render(w, http.StatusOK, "page", view{}) })
	mux.HandleFunc("GET /htmx.js", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, htmx) })
	mux.Handle("/formwork/", form.Assets())
	return mux
}

func book(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Vary", "HX-Request")
	swap := r.Header.Get("HX-Request") == "true"
	s, err := bookingForm.Parse(r)
	switch {
	case err != nil && swap:
		// A refusal goes beside the form, so that nothing typed is lost.
		w.Header().Set("HX-Retarget", "#refusal")
		w.Header().Set("HX-Reswap", "innerHTML")
		render(w, form.StatusOf(err), "refusal", err.Error())
	case err != nil:
		http.Error(w, err.Error(), form.StatusOf(err))
	case s.Valid():
		log.Printf("booked for %d", len(s.Value().Guests))
		if swap {
			render(w, http.StatusOK, "content", view{})
			return
		}
		http.Redirect(w, r, "/booked", http.StatusSeeOther)
	case swap:
		render(w, s.Status(), "content", view{s})
	default:
		render(w, s.Status(), "page", view{s})
	}
}

func render(w http.ResponseWriter, status int, name string, data any) {
	var body bytes.Buffer
	if err := templates.ExecuteTemplate(&body, name, data); err != nil {
		log.Print(err)
		http.Error(w, "the page could not be drawn", http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'self'")
	w.WriteHeader(status)
	_, _ = body.WriteTo(w) // Only a client that has gone fails this.
}
