package main

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func TestALogoIsKeptWhileTheFormComesBack(t *testing.T) {
	h, db := newSite(t)
	seedOrder(t, db)
	p := formtest.Open(t, h, "/orders/1/edit")
	p.Attach("Logo", formtest.File{Name: "new.png", Content: pngOf(t, maxLogoBytes)})
	p.Press("Remove item 1")
	p.Fill("Voucher code", "FREE")
	p.Press("Save order")
	expect(t, "status", p.Status(), 422)
	p.Fill("Voucher code", "")
	p.Press("Save order")
	p.Visit("/orders/1/logo")
	expect(t, "same file", p.Body() == string(pngOf(t, maxLogoBytes)), true)
	expect(t, "kept files", countRows(t, db, "formwork_uploads"), 1)
}

func TestALogoInAnOlderDatabaseIsShownAndCanBeRemoved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "demo.db")
	script, err := os.ReadFile("testdata/version1-logo.sql")
	if err != nil {
		t.Fatal(err)
	}
	old, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := old.Exec(string(script)); err != nil {
		t.Fatal(err)
	}
	old.Close()

	db, err := openStore(path)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	p := formtest.Open(t, newHandler(db), "/orders/1/edit")
	expect(t, "previewed", strings.Contains(p.Body(), `<img src="/orders/1/logo"`), true)
	p.Tick("Remove logo.png")
	p.Press("Save order")
	expect(t, "location and logos", []any{p.Location(), countRows(t, db, "logos")}, "[/orders/1?saved 0]")
}
