// Postgres creates and edits records in PostgreSQL, through a struct of pgx's
// types as sqlc generates them. It makes its table if that is missing.
//
//	go run ./postgres -db postgres://localhost/formwork -zone Asia/Tokyo
package main

import (
	"context"
	"flag"
	"log"
	"net/http"
	"time"
)

func main() {
	addr := flag.String("addr", "localhost:8080", "address to listen on")
	url := flag.String("db", "", "the database's URL; by default the PG environment variables name it")
	zoneName := flag.String("zone", "UTC", "the users' time zone")
	flag.Parse()

	zone, err := time.LoadLocation(*zoneName)
	if err != nil {
		log.Fatal(err)
	}
	s, err := openStore(context.Background(), *url)
	if err != nil {
		log.Fatal(err)
	}
	log.Printf("open http://%s/", *addr)
	log.Fatal((&http.Server{Addr: *addr, Handler: routes(s, zone), ReadHeaderTimeout: 10 * time.Second}).ListenAndServe())
}
