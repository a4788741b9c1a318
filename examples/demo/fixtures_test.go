package main

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"net/http"
	"path/filepath"
	"testing"
	"time"
)

// newSite returns the demo on an empty database of its own.
func newSite(t *testing.T) (http.Handler, *store) {
	t.Helper()
	db, err := openStore(filepath.Join(t.TempDir(), "demo.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	return newHandler(db), db
}

// expect compares values as they print, so that "[a b]" can stand for a slice.
func expect(t *testing.T, what string, got, want any) {
	t.Helper()
	if got, want := fmt.Sprint(got), fmt.Sprint(want); got != want {
		t.Errorf("%s = %q, want %q", what, got, want)
	}
}

func countRows(t *testing.T, db *store, table string) (n int) {
	t.Helper()
	if err := db.db.QueryRow(`SELECT count(*) FROM ` + table).Scan(&n); err != nil {
		t.Fatal(err)
	}
	return n
}

func seedRegistration(t *testing.T, db *store, name, email, ticket string) {
	t.Helper()
	if err := db.saveRegistration(t.Context(), Registration{Name: name, Email: email, Ticket: ticket, Terms: true}); err != nil {
		t.Fatal(err)
	}
}

// seedOrder stores an order with every part filled in. In an empty database it is order 1, with items 1 to 3.
func seedOrder(t *testing.T, db *store) {
	t.Helper()
	id, err := db.saveOrder(t.Context(), Order{
		Name: "Ada Lovelace", Email: "ada@example.com",
		Items: []Item{
			{Product: "shirt", Quantity: 1},
			{Product: "mug", Quantity: 2},
			{Product: "notebook", Quantity: 3, Gift: true, Message: "For Charles"},
		},
		Billing:  Address{"12 St James's Square", "London", "SW1Y 4JH", "GB", "ENG"},
		Shipping: &Address{"Grote Markt 1", "Antwerp", "2000", "BE", "VLG"},
		Delivery: "courier", Phone: "+44 20 7946 0000", DeliverOn: new(time.Date(2099, 2, 14, 0, 0, 0, 0, time.UTC)),
		Voucher: "GOPHER10", Tip: 1234.5,
	}, false)
	if err == nil {
		_, err = db.db.Exec(`INSERT INTO logos VALUES (?, 'logo.png', 'image/png', ?)`, id, pngOf(t, 200))
	}
	if err != nil {
		t.Fatal(err)
	}
}

func storedOrder(t *testing.T, db *store, id int64) Order {
	t.Helper()
	o, err := db.order(t.Context(), id)
	if err != nil {
		t.Fatalf("order %d: %v", id, err)
	}
	return o
}

// pngOf returns a PNG, padded to size bytes.
func pngOf(t *testing.T, size int) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := png.Encode(&out, image.NewGray(image.Rect(0, 0, 2, 2))); err != nil {
		t.Fatal(err)
	}
	return append(out.Bytes(), make([]byte, size-out.Len())...)
}

// pagePaths is every page, once there is a registration and an order.
var pagePaths = []string{
	"/", "/registrations?saved", "/registrations?q=nobody", "/registrations/1/edit",
	"/checkout", "/orders", "/orders/1?saved", "/orders/1/edit", "/orders/99",
	"/applications?draft", "/applications/new",
}
