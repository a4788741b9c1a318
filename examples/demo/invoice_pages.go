package main

import (
	"context"
	"net/http"
	"time"

	"github.com/formwork/formwork/form"
)

// invoiceEditor also answers the lookups' searches, the row buttons and the live totals.
func invoiceEditor(db *store) editor[Invoice] {
	save := func(ctx context.Context, s *form.State[Invoice]) (string, error) {
		return "/invoices?saved", db.saveInvoice(ctx, s.Value())
	}
	return editor[Invoice]{store: db, form: newInvoiceForm(db), template: "invoice.html", save: save}
}

// newInvoice is what a new invoice is edited from: one that is dated today.
func (a *app) newInvoice(ctx context.Context, _ int64) (Invoice, error) {
	year, month, day := time.Now().Date()
	today := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	return Invoice{Issued: today, Due: today.AddDate(0, 0, 30)}, a.store.stockCatalogue(ctx)
}

func (a *app) listInvoices(w http.ResponseWriter, r *http.Request) {
	found, err := a.store.invoices(r.Context())
	if err != nil {
		fail(w, r, err)
		return
	}
	render(w, r, http.StatusOK, "invoices.html", found)
}
