// Command htmx is a booking form whose errors, rows and confirmation swap in
// place, with htmx 2 or 4. Without JavaScript it works as an ordinary form.
//
// In the examples module:
//
//	npm ci
//	go run ./htmx
//	go run ./htmx -htmx node_modules/htmx4/dist/htmx.min.js
package main

import (
	"flag"
	"fmt"
	"log"
	"net/http"
	"os"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the address to listen on")
	htmx := flag.String("htmx", "node_modules/htmx2/dist/htmx.min.js", "the htmx script to serve, version 2 or 4")
	flag.Parse()
	log.Fatal(serve(*addr, *htmx))
}

func serve(addr, htmx string) error {
	if _, err := os.Stat(htmx); err != nil {
		return fmt.Errorf("%w: run `npm ci` in the examples folder, or give the script's path with -htmx", err)
	}
	log.Printf("serving on http://%s", addr)
	server := http.Server{Addr: addr, Handler: routes(htmx), ReadHeaderTimeout: 10 * time.Second}
	return server.ListenAndServe()
}
