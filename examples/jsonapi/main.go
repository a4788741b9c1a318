// Command jsonapi checks JSON for POST, PUT and PATCH with one form, and answers
// mistakes with RFC 9457 problem details. It keeps its orders in memory.
//
//	go run ./jsonapi
//	curl localhost:8080/orders --json '{"email": "ada@example.com",
//	  "address": {"city": "London", "postcode": "W1"}, "items": [{"sku": "tea", "quantity": 2}]}'
//	curl localhost:8080/orders/1 -X PATCH --json '{"address": {"city": ""}}'
//	curl localhost:8080/openapi.json
package main

import (
	"flag"
	"log"
	"net/http"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the `address` to listen on")
	flag.Parse()
	server := &http.Server{Addr: *addr, Handler: newAPI(), ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute}
	log.Printf("listening on http://%s", *addr)
	log.Fatal(server.ListenAndServe())
}
