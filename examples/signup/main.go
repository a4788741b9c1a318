// Signup is the smallest whole Formwork app. Run it and open http://127.0.0.1:8080.
package main

import (
	"fmt"
	"log"
	"net/http"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// Signup is what the form gives back.
type Signup struct {
	Email string
	Age   *int // nil when left blank
	Terms bool
}

var signup = form.New[Signup]("signup",
	controls.Email("email", "Email").Required().Hint("We send the receipt here"),
	controls.Integer("age", "Age").Min(18),
	controls.Checkbox("terms", "I accept the terms").Required(),
	controls.Submit("save", "Sign up"),
)

func handle(w http.ResponseWriter, r *http.Request) {
	s, err := signup.Parse(r)
	if err != nil { // The request was refused; the text is safe to show.
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	if s.Valid() {
		fmt.Fprintln(w, "Welcome,", s.Value().Email) // s.Value() is a Signup.
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(s.Status())
	fmt.Fprint(w, `<!doctype html><title>Sign up</title><link rel="stylesheet" href="/formwork/formwork.css">`)
	if err := s.Render(r.Context(), w); err != nil {
		log.Print(err)
	}
}

func main() {
	http.HandleFunc("/", handle)
	http.Handle("/formwork/", form.Assets())
	log.Fatal(http.ListenAndServe("127.0.0.1:8080", nil))
}
