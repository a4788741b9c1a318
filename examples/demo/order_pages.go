package main

import "net/http"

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
