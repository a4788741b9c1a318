// I18n serves one form in English, German and Swedish, by the browser's
// Accept-Language, once through go-i18n and once through x/text.
//
// Formwork has German messages, so German needs only the application's own
// words. It has no Swedish, so the same hook supplies the messages too.
//
//	go run ./i18n
package main

import (
	"flag"
	"fmt"
	"log"
	"net/http"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type order struct {
	Name   string
	Fruit  string
	Weight float64
}

var orderForm = form.New[order]("order",
	controls.Text("name", "Your name").Required().MinLength(2).Hint("As on your doorbell"),
	controls.Radios("fruit", "Fruit", controls.Option{Value: "apple", Label: "Apples"}, controls.Option{Value: "pear", Label: "Pears"}),
	controls.Text("weight", "Kilograms").Number().Max("2.5"),
	controls.Submit("send", "Order"),
)

func serve(f *form.Form[order]) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		tag := form.MatchLanguage(r, language.English, language.German, language.Swedish)
		r = r.WithContext(form.WithLanguage(r.Context(), tag))
		s, err := f.Parse(r)
		if err != nil {
			http.Error(w, err.Error(), form.StatusOf(err))
			return
		}
		if s.Valid() {
			log.Printf("ordered %+v", s.Value())
			http.Redirect(w, r, r.URL.Path, http.StatusSeeOther)
			return
		}
		w.Header().Set("Vary", "Accept-Language")
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.WriteHeader(s.Status())
		fmt.Fprintf(w, `<!doctype html><html lang="%s"><title>Formwork</title>`, tag)
		if err := s.Render(r.Context(), w); err != nil {
			log.Print(err)
		}
	}
}

func routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/go-i18n", serve(orderForm.Translate(withGoI18n())))
	mux.Handle("/x-text", serve(orderForm.Translate(withXText())))
	return mux
}

func main() {
	addr := flag.String("addr", "localhost:8080", "address to listen on")
	flag.Parse()
	log.Printf("open http://%s/go-i18n or http://%[1]s/x-text", *addr)
	log.Fatal((&http.Server{Addr: *addr, Handler: routes(), ReadHeaderTimeout: 10 * time.Second}).ListenAndServe())
}
