package main

import (
	"bytes"
	"mime"
	"net/http"
	"time"
)

func (a *app) listOrders(w http.ResponseWriter, r *http.Request) {
	orders, err := a.store.orders(r.Context())
	if err != nil {
		fail(w, r, err)
		return
	}
	render(w, r, http.StatusOK, "orders.html", orders)
}

func (a *app) showOrder(w http.ResponseWriter, r *http.Request) {
	order, err := a.store.order(r.Context(), pathID(r))
	if err != nil {
		fail(w, r, err)
		return
	}
	render(w, r, http.StatusOK, "order.html", order)
}

// downloadLogo sends the file as an attachment, so that what a user uploaded never runs as a page of this site.
func (a *app) downloadLogo(w http.ResponseWriter, r *http.Request) {
	file, err := a.store.logo(r.Context(), pathID(r))
	if err != nil {
		fail(w, r, err)
		return
	}
	w.Header().Set("Content-Type", file.mediaType)
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": file.name}))
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(file.content))
}
