// Formwork is the bare server with a form. It exits at once unless given an address.
package main

import (
	"log"
	"net/http"
	"os"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

var login = form.New[struct{ Email string }]("login", controls.Email("email", "Email").Required())

func main() {
	if len(os.Args) > 1 {
		log.Fatal(http.ListenAndServe(os.Args[1], http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if s, err := login.Parse(r); err == nil {
				log.Print(s.Render(r.Context(), w))
			}
		})))
	}
}
