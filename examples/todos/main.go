// Command todos shows 200 copies of one form on a page, one for each record.
// Only a manager sees a task's budget, and may change its due date.
//
// In the examples module:
//
//	go run ./todos
package main

import (
	"flag"
	"log"
	"net/http"
	"time"
)

const taskCount = 200

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the address to listen on")
	flag.Parse()
	log.Printf("serving on http://%s", *addr)
	server := http.Server{Addr: *addr, Handler: routes(newStore(taskCount)), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.ListenAndServe())
}
