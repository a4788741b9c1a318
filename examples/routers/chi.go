package main

import (
	"fmt"
	"log"
	"net/http"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"github.com/formwork/formwork/form"
)

func newChi() http.Handler {
	router := chi.NewRouter()
	router.Use(middleware.Recoverer, middleware.RequestSize(bodyLimit))
	router.Mount("/formwork", form.Assets())
	router.HandleFunc("/topics/{topic}", chiComment)
	return router
}

func chiComment(w http.ResponseWriter, r *http.Request) {
	s, err := commentForm.Edit(r, comment{Topic: chi.URLParam(r, "topic")})
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	if s.Valid() {
		w.Header().Set("Content-Type", "text/plain; charset=utf-8")
		fmt.Fprint(w, s.Value().receipt())
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(s.Status())
	if err := page.Execute(w, s); err != nil {
		log.Print(err)
	}
}
