// This is the outside program that check-install builds.
package main

import (
	"fmt"
	"log"
	"net/http/httptest"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type Login struct{ Email string }

var login = form.New[Login]("login", controls.Email("email", "Email").Required())

func post(body string) *form.State[Login] {
	r := httptest.NewRequest("POST", "/", strings.NewReader(body))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	s, err := login.Parse(r)
	if err != nil {
		log.Fatal(err)
	}
	return s
}

func main() {
	bad, good := post("email="), post("email=ana%40example.com")
	fmt.Printf("%d %s:%s; %d %s\n", bad.Status(), bad.Errors()[0].Field, bad.Errors()[0].Code, good.Status(), good.Value().Email)
}
