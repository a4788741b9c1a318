package main

import (
	"embed"
	"net/http"
	"strconv"

	"github.com/formwork/formwork/form"
)

//go:embed static
var staticFiles embed.FS

// An app holds what the handlers share.
type app struct{ store *store }

func newHandler(db *store) http.Handler {
	a := &app{store: db}
	registration, order, invoice, application := registrationEditor(db), orderEditor(db), invoiceEditor(db), applicationEditor(db)
	pages := http.NewServeMux()

	// One handler both shows a form and takes it back.
	for _, method := range []string{"GET ", "POST "} {
		pages.Handle(method+"/{$}", registration)
		pages.Handle(method+"/registrations/{id}/edit", registration.editing(db.registration))
		pages.Handle(method+"/checkout", order)
		pages.Handle(method+"/orders/{id}/edit", order.editing(db.order))
		pages.Handle(method+"/invoices/new", invoice.editing(a.newInvoice))
		pages.Handle(method+"/invoices/{id}/edit", invoice.editing(db.invoice))
		pages.Handle(method+"/applications/new", application)
		pages.Handle(method+"/applications/{id}/edit", application.editing(db.application))
	}
	pages.HandleFunc("GET /registrations", a.listRegistrations)
	pages.HandleFunc("GET /orders", a.listOrders)
	pages.HandleFunc("GET /orders/{id}", a.showOrder)
	pages.HandleFunc("GET /orders/{id}/logo", download(db.logo))
	pages.HandleFunc("GET /invoices", a.listInvoices)
	pages.HandleFunc("GET /applications", a.listApplications)
	pages.HandleFunc("GET /applications/{id}/photo", download(db.photo))

	site := http.NewServeMux()
	site.Handle("/", withLanguage(pages))
	site.Handle("/gallery/", galleryHandler())
	site.Handle("GET /formwork/", form.Assets())
	site.Handle("GET /static/{file}", http.FileServerFS(staticFiles))
	return withSecurityHeaders(site)
}

// withSecurityHeaders forbids inline scripts and styles, which Formwork never needs.
func withSecurityHeaders(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		next.ServeHTTP(w, r)
	})
}

// pathID returns the {id} in r's path, or 0, which no record has.
func pathID(r *http.Request) int64 {
	id, err := strconv.ParseInt(r.PathValue("id"), 10, 64)
	if err != nil {
		return 0
	}
	return id
}
