package main

import (
	"encoding/json"
	"errors"
	"log"
	"net/http"
	"strconv"

	"github.com/formwork/formwork/form"
)

type api struct{ store store }

func newAPI() http.Handler {
	a, mux := new(api), http.NewServeMux()
	mux.HandleFunc("GET /openapi.json", serveOpenAPI)
	mux.HandleFunc("POST /orders", a.create)
	mux.HandleFunc("GET /orders/{id}", a.withOrder(a.show))
	mux.HandleFunc("PUT /orders/{id}", a.withOrder(a.replace))
	mux.HandleFunc("PATCH /orders/{id}", a.withOrder(a.patch))
	return mux
}

func (a *api) create(w http.ResponseWriter, r *http.Request) {
	s, err := orderForm.Parse(r)
	if refused(w, r, s, err) {
		return
	}
	o := a.store.add(s.Value())
	w.Header().Set("Location", "/orders/"+strconv.Itoa(o.ID))
	respond(w, http.StatusCreated, o)
}

func (*api) show(w http.ResponseWriter, _ *http.Request, stored *order) {
	respond(w, http.StatusOK, *stored)
}

// replace starts from nothing, so what the body leaves out is cleared.
func (a *api) replace(w http.ResponseWriter, r *http.Request, stored *order) {
	s, err := orderForm.Parse(r)
	if refused(w, r, s, err) {
		return
	}
	o := s.Value()
	o.ID = stored.ID
	a.save(w, r, stored, o)
}

// patch starts from the stored order: what the body leaves out stays, and null clears.
func (a *api) patch(w http.ResponseWriter, r *http.Request, stored *order) {
	s, err := orderForm.Edit(r, *stored)
	if refused(w, r, s, err) {
		return
	}
	a.save(w, r, stored, s.Value())
}

func (a *api) save(w http.ResponseWriter, r *http.Request, stored *order, o order) {
	if !a.store.replace(stored, o) {
		problem(http.StatusConflict, "The order changed during this request. Send it again.").ServeHTTP(w, r)
		return
	}
	respond(w, http.StatusOK, o)
}

func (a *api) withOrder(next func(http.ResponseWriter, *http.Request, *order)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		id, err := strconv.Atoi(r.PathValue("id"))
		stored := a.store.get(id)
		if err != nil || stored == nil {
			problem(http.StatusNotFound, "There is no such order.").ServeHTTP(w, r)
			return
		}
		next(w, r, stored)
	}
}

// refused answers with a problem, and reports true, unless s is valid.
func refused(w http.ResponseWriter, r *http.Request, s *form.State[order], err error) bool {
	switch {
	case err != nil:
		if form.StatusOf(err) == http.StatusInternalServerError {
			log.Print(errors.Unwrap(err))
		}
		form.ProblemOf(err).ServeHTTP(w, r)
	case !s.Valid():
		s.Problem().ServeHTTP(w, r)
	default:
		return false
	}
	return true
}

func problem(status int, detail string) form.Problem {
	return form.Problem{Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: detail}
}

func respond(w http.ResponseWriter, status int, o order) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	if err := json.NewEncoder(w).Encode(o); err != nil {
		log.Print(err)
	}
}
