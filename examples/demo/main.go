// Demo is a small event site built with Formwork, html/template and SQLite.
//
//	go run ./demo -addr 127.0.0.1:8080 -db demo.db
//
// Read registration.go first: it has a struct and its form, and editor.go has the
// handler, which merges edits and saves once. Then search.go has a GET form,
// checkout_form.go has groups, rows, conditions and an upload, and language.go
// and words.go speak the user's language.
// invoice_form.go has lookups, a table of rows, money and live totals.
// application.go has a form over several pages, which can be saved as a draft.
//
// The demo has no accounts: whoever can reach it can read and change every record.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the `address` to listen on; port 0 picks a free one")
	db := flag.String("db", "", "the SQLite `file` to keep records in (default: a temporary one, removed on exit)")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // A second signal ends the program at once.
	if err := run(ctx, *addr, *db, os.Stdout); err != nil {
		log.Fatal(err)
	}
}

// run serves until ctx is done, then lets the requests in flight finish.
func run(ctx context.Context, addr, dbPath string, out io.Writer) error {
	if dbPath == "" {
		dir, err := os.MkdirTemp("", "formwork-demo-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(dir)
		dbPath = filepath.Join(dir, "demo.db")
	}
	db, err := openStore(dbPath)
	if err != nil {
		return err
	}
	defer db.Close()

	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return err
	}
	server := &http.Server{
		Handler:           newHandler(db),
		ReadHeaderTimeout: 5 * time.Second,
		ReadTimeout:       time.Minute, // Long enough for an upload on a slow line.
		WriteTimeout:      2 * time.Minute,
		IdleTimeout:       2 * time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	fmt.Fprintf(out, "Formwork demo: http://%s/\n", listener.Addr())

	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), 10*time.Second)
	defer cancel()
	return errors.Join(server.Shutdown(grace), server.Close())
}
