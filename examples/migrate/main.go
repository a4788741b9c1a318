// Migrate serves one booking form twice: as an application built on
// gorilla/schema and go-playground/validator had it, and after moving it to
// Formwork. The struct, its tags, the decoder and the validator are shared.
//
//	go run ./migrate
package main

import (
	"flag"
	"fmt"
	"log"
	"net/http"
	"time"
)

func routes(save func(Booking)) http.Handler {
	decoder, validate := newDecoder(), newValidator()
	mux := http.NewServeMux()
	mux.Handle("/before", before(decoder, validate, save))
	mux.Handle("/after", after(decoder, validate, save))
	mux.Handle("GET /{$}", http.RedirectHandler("/after", http.StatusSeeOther))
	mux.HandleFunc("GET /thanks", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "Booked.") })
	return mux
}

func main() {
	addr := flag.String("addr", "localhost:8080", "address to listen on")
	flag.Parse()
	log.Printf("compare http://%s/before with http://%[1]s/after", *addr)
	handler := routes(func(b Booking) { log.Printf("booked %+v", b) })
	log.Fatal((&http.Server{Addr: *addr, Handler: handler, ReadHeaderTimeout: 10 * time.Second}).ListenAndServe())
}
