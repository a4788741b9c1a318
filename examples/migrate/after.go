package main

import (
	"fmt"
	"log"
	"net/http"

	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// after derives the form from Booking's tags, and replaces two of its controls.
// The keys are the same, so the old page can post here too.
func after(decoder *schema.Decoder, validate *validator.Validate, save func(Booking)) http.HandlerFunc {
	booking := form.FromStruct[Booking]("booking",
		form.StrictTags(),
		form.UseDecoder(decoder),
		form.UseValidator(validate),
		controls.Text("seat", "Seat").Required().Hint("A row and a letter, like 12C"),
		controls.TextArea("notes", "Notes"),
		controls.Submit("book", "Book"),
	)
	return func(w http.ResponseWriter, r *http.Request) {
		s, err := booking.Parse(r)
		if err != nil {
			http.Error(w, err.Error(), form.StatusOf(err))
			return
		}
		if s.Valid() {
			save(s.Value())
			http.Redirect(w, r, "/thanks", http.StatusSeeOther)
			return
		}
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.WriteHeader(s.Status())
		fmt.Fprint(w, `<!doctype html><html lang="en"><title>Book a seat</title><h1>Book a seat</h1>`)
		if err := s.Render(r.Context(), w); err != nil {
			log.Print(err)
		}
	}
}
