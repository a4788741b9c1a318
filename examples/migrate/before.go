package main

import (
	"html/template"
	"log"
	"net/http"

	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"
)

var oldPage = template.Must(template.New("").Parse(`<!doctype html>
<html lang="en"><title>Book a seat</title><h1>Book a seat</h1>
{{with .Err}}<pre>{{.}}</pre>{{end}}
<form method="post">
<p><label>Email <input name="email" value="{{.Sent.Get "email"}}"></label>
<p><label>Phone <input name="phone" value="{{.Sent.Get "phone"}}"></label>
<p><label>Class <input name="class" value="{{.Sent.Get "class"}}"></label>
<p><label>Company <input name="company" value="{{.Sent.Get "company"}}"></label>
<p><label>Seat <input name="seat" value="{{.Sent.Get "seat"}}"></label>
<p><label>Voucher <input name="voucher" value="{{.Sent.Get "voucher"}}"></label>
<p><label>Notes <textarea name="notes">{{.Sent.Get "notes"}}</textarea></label>
<p><button>Book</button>
</form>`))

// before is the usual handler. It shows users the libraries' own error text, and
// it has a hole: the decoder sets untagged fields, so posting Paid=true works.
func before(decoder *schema.Decoder, validate *validator.Validate, save func(Booking)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		err := r.ParseForm()
		if r.Method == http.MethodPost {
			var b Booking
			if err == nil {
				err = decoder.Decode(&b, r.PostForm)
			}
			if err == nil {
				err = validate.StructCtx(r.Context(), b)
			}
			if err == nil {
				save(b)
				http.Redirect(w, r, "/thanks", http.StatusSeeOther)
				return
			}
			w.WriteHeader(http.StatusUnprocessableEntity)
		}
		if err := oldPage.Execute(w, map[string]any{"Err": err, "Sent": r.PostForm}); err != nil {
			log.Print(err)
		}
	}
}
