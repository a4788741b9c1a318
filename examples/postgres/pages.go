package main

import (
	"errors"
	"fmt"
	"log"
	"net/http"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

var customerForm = form.New[Customer]("customer",
	form.Derived("name", "email", "born", "seats", "credit_limit", "opens", "next_call_at", "signed_at", "referrer"),
	// A checkbox could not go back to NULL.
	controls.Select("newsletter", "Newsletter",
		controls.Option{Value: "true", Label: "Wants it"},
		controls.Option{Value: "false", Label: "Does not want it"},
	).Placeholder("Not asked"),
	controls.Submit("save", "Save"),
)

type pages struct {
	store store
	form  *form.Form[Customer]
}

// routes serves pages whose dates and times are read and shown in zone.
func routes(s store, zone *time.Location) http.Handler {
	p := pages{s, customerForm.Location(zone)}
	mux := http.NewServeMux()
	mux.Handle("/{$}", http.RedirectHandler("/customers/new", http.StatusSeeOther))
	mux.HandleFunc("/customers/new", p.create)
	mux.HandleFunc("/customers/{id}", p.edit)
	return mux
}

func (p pages) create(w http.ResponseWriter, r *http.Request) {
	s, err := p.form.Parse(r)
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	p.saveOrShow(w, r, s)
}

func (p pages) edit(w http.ResponseWriter, r *http.Request) {
	var id pgtype.UUID
	if id.Scan(r.PathValue("id")) != nil {
		http.NotFound(w, r)
		return
	}
	stored, err := p.store.get(r.Context(), id)
	if err != nil {
		fail(w, r, err)
		return
	}
	s, err := p.form.Edit(r, stored)
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	p.saveOrShow(w, r, s)
}

func (p pages) saveOrShow(w http.ResponseWriter, r *http.Request, s *form.State[Customer]) {
	if s.Valid() {
		id, err := p.store.save(r.Context(), s.Value())
		if err != nil {
			fail(w, r, err)
			return
		}
		http.Redirect(w, r, "/customers/"+id.String(), http.StatusSeeOther)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(s.Status())
	fmt.Fprint(w, `<!doctype html><html lang="en"><title>Customer</title><h1>Customer</h1>`)
	if err := s.Render(r.Context(), w); err != nil {
		log.Print(err)
	}
}

// fail answers a request whose query failed.
func fail(w http.ResponseWriter, r *http.Request, err error) {
	if errors.Is(err, pgx.ErrNoRows) {
		http.NotFound(w, r)
		return
	}
	log.Print(err)
	http.Error(w, "The database failed. Try again later.", http.StatusInternalServerError)
}
