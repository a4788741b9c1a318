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
type app struct {
	store        *store
	checkoutForm *form.Form[Order]
	invoiceForm  *form.Form[Invoice]
}

func newHandler(db *store) http.Handler {
	a := &app{store: db, checkoutForm: newCheckoutForm(db), invoiceForm: newInvoiceForm(db)}
	pages := http.NewServeMux()

	// One handler both shows a form and takes it back.
	for _, method := range []string{"GET ", "POST "} {
		pages.HandleFunc(method+"/{$}", a.register)
		pages.HandleFunc(method+"/registrations/{id}/edit", a.editRegistration)
		pages.HandleFunc(method+"/checkout", a.checkout)
		pages.HandleFunc(method+"/orders/{id}/edit", a.editOrder)
		pages.HandleFunc(method+"/invoices/new", a.newInvoice)
		pages.HandleFunc(method+"/invoices/{id}/edit", a.editInvoice)
	}
	pages.HandleFunc("GET /registrations", a.listRegistrations)
	pages.HandleFunc("GET /orders", a.listOrders)
	pages.HandleFunc("GET /orders/{id}", a.showOrder)
	pages.HandleFunc("GET /orders/{id}/logo", a.downloadLogo)
	pages.HandleFunc("GET /invoices", a.listInvoices)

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
