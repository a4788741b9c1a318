// Command routers serves one form from chi or echo v5. Neither needs an
// adapter: a form reads an *http.Request and writes to an io.Writer.
//
//	go run ./routers -router chi
//	go run ./routers -router echo
package main

import (
	"flag"
	"log"
	"net/http"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the `address` to listen on")
	router := flag.String("router", "chi", "chi or echo")
	flag.Parse()
	server := &http.Server{Addr: *addr, ReadHeaderTimeout: 10 * time.Second}
	switch *router {
	case "chi":
		server.Handler = newChi()
	case "echo":
		server.Handler = newEcho()
	default:
		log.Fatalf("unknown router %q: choose chi or echo", *router)
	}
	log.Printf("open http://%s/topics/go", *addr)
	log.Fatal(server.ListenAndServe())
}
