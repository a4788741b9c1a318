// Readinglist keeps a list of books. Run it and open http://127.0.0.1:8080.
package main

import (
	"log"
	"net/http"
	"strconv"

	"github.com/formwork/formwork/form"
)

type app struct{ shelf shelf }

func (a *app) list(w http.ResponseWriter, _ *http.Request) {
	show(w, http.StatusOK, "list", a.shelf.all())
}

func (a *app) add(w http.ResponseWriter, r *http.Request) {
	s, err := bookForm.Parse(r)
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	a.saveOrShow(w, r, s)
}

func (a *app) edit(w http.ResponseWriter, r *http.Request) {
	id, _ := strconv.Atoi(r.PathValue("id")) // What is no number finds no book.
	stored, found := a.shelf.find(id)
	if !found {
		http.NotFound(w, r)
		return
	}
	s, err := bookForm.Edit(r, stored)
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	a.saveOrShow(w, r, s)
}

func (a *app) saveOrShow(w http.ResponseWriter, r *http.Request, s *form.State[Book]) {
	if s.Valid() {
		a.shelf.save(s.Value())
		http.Redirect(w, r, "/", http.StatusSeeOther)
		return
	}
	show(w, s.Status(), "form", s)
}

func (a *app) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/formwork/", form.Assets())
	mux.HandleFunc("/{$}", a.list)
	mux.HandleFunc("/books/new", a.add)
	mux.HandleFunc("/books/{id}", a.edit)
	return mux
}

func main() {
	log.Fatal(http.ListenAndServe("127.0.0.1:8080", new(app).routes()))
}
