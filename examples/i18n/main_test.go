package main

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func TestBothLibrariesTranslateTheForm(t *testing.T) {
	tests := []struct {
		accept, name, weight, typed, button, option string
		errors                                      []string
	}{
		{"fr", "Your name", "Kilograms", "2.6", "Order", "Apples", []string{
			"Use at least 2 characters for “Your name”", "Enter 2.5 or less for “Kilograms”",
		}},
		{"de-AT, en;q=0.5", "Ihr Name", "Kilogramm", "2,6", "Bestellen", "Äpfel", []string{
			"Verwenden Sie für „Ihr Name“ mindestens 2 Zeichen", "Geben Sie für „Kilogramm“ höchstens 2,5 ein",
		}},
		{"sv-SE", "Ditt namn", "Kilogram", "2,6", "Beställ", "Äpplen", []string{
			"Skriv minst 2 bokstäver i ”Ditt namn”", "Ange högst 2,5 i ”Kilogram”",
		}},
	}
	app := routes()
	for _, path := range []string{"/go-i18n", "/x-text"} {
		for _, test := range tests {
			t.Run(path[1:]+" answers "+test.accept, func(t *testing.T) {
				page := formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
					r.Header.Set("Accept-Language", test.accept)
					app.ServeHTTP(w, r)
				}), path)
				page.Fill(test.name, "A")
				page.Fill(test.weight, test.typed)
				page.Press(test.button)
				if !slices.Equal(page.Errors(), test.errors) || !strings.Contains(page.Body(), test.option) {
					t.Errorf("the errors are %q in\n%s", page.Errors(), page.Body())
				}
			})
		}
	}
}
