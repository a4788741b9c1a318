package main

import (
	"fmt"
	"log/slog"
	"net/http"

	"github.com/formwork/formwork/form"
)

// checkout is no longer than the registration's handler: rows, conditions,
// the upload and live validation need nothing from it.
func (a *app) checkout(w http.ResponseWriter, r *http.Request) {
	s, err := a.checkoutForm.Parse(r)
	if err != nil {
		fail(w, r, err)
		return
	}
	a.saveOrShowOrder(w, r, s)
}

func (a *app) editOrder(w http.ResponseWriter, r *http.Request) {
	stored, err := a.store.order(r.Context(), pathID(r))
	if err != nil {
		fail(w, r, err)
		return
	}
	s, err := a.checkoutForm.Edit(r, stored)
	if err != nil {
		fail(w, r, err)
		return
	}
	a.saveOrShowOrder(w, r, s)
}

func (a *app) saveOrShowOrder(w http.ResponseWriter, r *http.Request, s *form.State[Order]) {
	defer s.Close()
	if s.Valid() {
		id, err := a.store.saveOrder(r.Context(), s.Value().withoutUnused(), s.Changed("logo"))
		if err != nil {
			fail(w, r, err)
			return
		}
		http.Redirect(w, r, fmt.Sprintf("/orders/%d?saved", id), http.StatusSeeOther)
		return
	}
	render(w, r, s.Status(), "checkout.html", s)
	if err := s.StoreError(); err != nil { // The page has asked for the logo again.
		slog.ErrorContext(r.Context(), "keeping an upload", "error", err)
	}
}
