package main

import (
	"database/sql"
	"net/http"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/form/formtest"
)

// newInvoiceSite has a small catalogue, and invoice 1 with lines 1 to 3.
func newInvoiceSite(t *testing.T) (http.Handler, *store) {
	t.Helper()
	h, db := newSite(t)
	seedInvoice(t, db)
	return h, db
}

func seedInvoice(t *testing.T, db *store) {
	t.Helper()
	if err := db.stock(t.Context(), 500); err != nil {
		t.Fatal(err)
	}
	issued := time.Date(2030, 3, 4, 0, 0, 0, 0, time.UTC)
	err := db.saveInvoice(t.Context(), Invoice{
		Customer: 477, Issued: issued, Due: issued.AddDate(0, 0, 30), Shipping: 4500,
		Lines: []InvoiceLine{{Product: 1, Quantity: 4, Discount: 10000}, {Product: 278, Quantity: 4}, {Product: 35, Quantity: 6}},
	})
	if err != nil {
		t.Fatal(err)
	}
}

func storedInvoice(t *testing.T, db *store, id int64) Invoice {
	t.Helper()
	invoice, err := db.invoice(t.Context(), id)
	if err != nil {
		t.Fatal(err)
	}
	return invoice
}

func TestAnInvoiceIsWrittenWithoutTheScript(t *testing.T) {
	h, db := newInvoiceSite(t)
	p := formtest.Open(t, h, "/invoices/new")
	p.Choose("Customer", "Cedar Bakery Ltd, Amsterdam")
	p.Within("Line 1").Choose("Product", "Aero task chair, oak, graphite")
	p.Within("Line 1").Fill("Quantity", "2")
	p.Within("Line 1").Fill("Discount", "12.5")
	p.Press("Add a line")
	expect(t, "the amount", p.Within("Line 1").Output("Amount"), "€585.50")
	p.Within("Line 2").Choose("Product", "Aero desk lamp, steel, graphite")
	p.Fill("Shipping", "10")
	p.Press("Move Line 2 up")
	expect(t, "the total", p.Output("Total"), "€797.40")
	p.Press("Save invoice")

	expect(t, "the page", p.Location(), "/invoices?saved")
	expect(t, "the list has the total", strings.Contains(p.Body(), "€797.40"), true)
	expect(t, "the lines", storedInvoice(t, db, 2).Lines, "[{4 35 1 0} {5 3 2 1250}]")
}

func TestAnEditedInvoiceKeepsItsLinesIDs(t *testing.T) {
	h, db := newInvoiceSite(t)
	p := formtest.Open(t, h, "/invoices/1/edit")
	p.Press("Move Line 1 down")
	p.Press("Remove line 3")
	p.Within("Line 1").Fill("Discount", "9999")
	p.Fill("Due date", "2030-03-03")
	p.Press("Save invoice")
	expect(t, "errors", p.Errors(), "[Choose a due date on or after the invoice date Line 1: Lower the discount: it is more than the line is worth]")
	p.Within("Line 1").Fill("Discount", "")
	p.Fill("Due date", "2030-03-04")
	p.Press("Save invoice")
	expect(t, "the lines", storedInvoice(t, db, 1).Lines, "[{2 278 4 0} {1 1 4 10000}]")
}

func TestWildcardsInASearchAreText(t *testing.T) {
	h, _ := newInvoiceSite(t)
	p := formtest.Open(t, h, "/invoices/new")
	for query, want := range map[string]int{"%": 20, "% bench aero": 1, "_": 0, "a%o": 0, `\`: 0, "'": 0, "ÁERO oak bench": 1} {
		expect(t, "matches for "+query, len(p.Search("Product", query)), want)
	}
}

func TestThePageDoesNotGrowWithTheCatalogue(t *testing.T) {
	small, _ := newInvoiceSite(t)
	large, db := newSite(t)
	p := formtest.Open(t, large, "/invoices/new")
	expect(t, "the rows", []int{countRows(t, db, "customers"), countRows(t, db, "products")}, "[100000 100000]")
	expect(t, "the size", len(p.Body()), len(formtest.Open(t, small, "/invoices/new").Body()))
	expect(t, "the last product", p.Search("Product", "zeno box recycled plum"), "[Zeno storage box, 100% recycled, plum]")
}

func TestADatabaseWithoutInvoicesGainsThem(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.db")
	old, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	firstSchema, _, _ := strings.Cut(schemaSQL, "CREATE TABLE IF NOT EXISTS customers")
	if _, err := old.Exec(firstSchema + `INSERT INTO vouchers VALUES ('OLD', 5);`); err != nil {
		t.Fatal(err)
	}
	old.Close()

	db, err := openStore(path)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	seedInvoice(t, db)
	expect(t, "the rows", []int{countRows(t, db, "vouchers"), countRows(t, db, "invoices")}, "[2 1]")
}
