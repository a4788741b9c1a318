package main

import (
	"net/http"
	"time"
)

func (a *app) newInvoice(w http.ResponseWriter, r *http.Request) {
	if err := a.store.stockCatalogue(r.Context()); err != nil {
		fail(w, r, err)
		return
	}
	year, month, day := time.Now().Date()
	today := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	a.saveOrShowInvoice(w, r, Invoice{Issued: today, Due: today.AddDate(0, 0, 30)})
}

func (a *app) editInvoice(w http.ResponseWriter, r *http.Request) {
	stored, err := a.store.invoice(r.Context(), pathID(r))
	if err != nil {
		fail(w, r, err)
		return
	}
	a.saveOrShowInvoice(w, r, stored)
}

// saveOrShowInvoice also answers the lookups' searches, the row buttons and the live totals.
func (a *app) saveOrShowInvoice(w http.ResponseWriter, r *http.Request, current Invoice) {
	s, err := a.invoiceForm.Edit(r, current)
	if err != nil {
		fail(w, r, err)
		return
	}
	if !s.Valid() {
		render(w, r, s.Status(), "invoice.html", s)
		return
	}
	if err := a.store.saveInvoice(r.Context(), s.Value()); err != nil {
		fail(w, r, err)
		return
	}
	http.Redirect(w, r, "/invoices?saved", http.StatusSeeOther)
}

func (a *app) listInvoices(w http.ResponseWriter, r *http.Request) {
	found, err := a.store.invoices(r.Context())
	if err != nil {
		fail(w, r, err)
		return
	}
	render(w, r, http.StatusOK, "invoices.html", found)
}
