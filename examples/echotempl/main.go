// Command echotempl serves a form from echo v4 and templ, behind echo's CSRF
// middleware and a Content Security Policy that allows only a nonce.
//
//	go run ./echotempl
//
// After changing a .templ file, run go generate.
package main

//go:generate go tool templ generate

import (
	"flag"
	"log"
	"net/http"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the `address` to listen on")
	flag.Parse()
	server := &http.Server{Addr: *addr, Handler: newApp(), ReadHeaderTimeout: 10 * time.Second}
	log.Printf("listening on http://%s", *addr)
	log.Fatal(server.ListenAndServe())
}
