package main

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/form/formtest"
)

func fillAddress(p *formtest.Page, city, country, region string) {
	p.Fill("Street and number", "1 High Street")
	p.Fill("City", city)
	p.Fill("Postcode", "1000")
	p.Choose("Country", country)
	p.Press("Update the options for “Region”")
	p.Choose("Region", region)
}

// filledCheckout returns a checkout with just what is required.
func filledCheckout(t *testing.T, h http.Handler) *formtest.Page {
	p := formtest.Open(t, h, "/checkout")
	p.Fill("Full name", "Ada")
	p.Fill("Email", "ada@example.com")
	p.Choose("Product", "Mug – €12.50")
	fillAddress(p.Within("Billing address"), "Cardiff", "United Kingdom", "Wales")
	p.Choose("Delivery method", "Post")
	return p
}

func TestCheckoutSavesEveryPart(t *testing.T) {
	h, db := newSite(t)
	p, logo := filledCheckout(t, h), pngOf(t, maxLogoBytes)
	p.Press("Add an item")
	second := p.Within("Item 2")
	second.Choose("Product", "T-shirt – €20.00")
	second.Fill("Quantity", "2")
	second.Tick("Wrap as a gift")
	second.Fill("Gift message", "Enjoy")
	p.Tick("Ship to a different address")
	fillAddress(p.Within("Shipping address"), "Ghent", "Belgium", "Flanders")
	p.Fill("Preferred day", "2/14/2099")
	p.Fill("Voucher code", "gopher10")
	p.Fill("Tip in euros", "1,000.07")
	p.Attach("Logo", formtest.File{Name: "Můj znak.PNG", Content: logo})
	p.Press("Save order")

	expect(t, "location", p.Location(), "/orders/1?saved")
	for _, text := range []string{"Enjoy", "Flanders", "Wales", "02/14/2099", "−€5.25", "€1,047.32", "Můj znak.PNG"} {
		expect(t, "shows "+text, strings.Contains(p.Body(), text), true)
	}
	o := storedOrder(t, db, 1)
	expect(t, "items", o.Items, "[{1 mug 1 false } {2 shirt 2 true Enjoy}]")
	expect(t, "billing", o.Billing, "{1 High Street Cardiff 1000 GB WLS}")
	expect(t, "shipping", o.Shipping, "&{1 High Street Ghent 1000 BE VLG}")

	p.Visit("/orders/1/logo")
	expect(t, "same file", p.Body() == string(logo), true)
	expect(t, "type", p.Header().Get("Content-Type"), "image/png")
	expect(t, "disposition", p.Header().Get("Content-Disposition"), "attachment; filename*=utf-8''M%C5%AFj%20znak.PNG")
}

func TestCheckoutBlamesTheRightField(t *testing.T) {
	h, db := newSite(t)
	attach := func(content []byte) func(*formtest.Page) {
		return func(p *formtest.Page) { p.Attach("Logo", formtest.File{Name: "logo.png", Content: content}) }
	}
	for _, c := range []struct {
		name, field, message string
		spoil                func(*formtest.Page)
	}{
		{"a gift needs a message", "Gift message", "Fill in", func(p *formtest.Page) { p.Tick("Wrap as a gift") }},
		{"a courier needs a phone", "Phone", "Fill in", func(p *formtest.Page) { p.Choose("Delivery method", "Courier") }},
		{"a voucher must exist", "Voucher code", "do not know", func(p *formtest.Page) { p.Fill("Voucher code", "FREE") }},
		{"a day cannot be past", "Preferred day", "or a later one", func(p *formtest.Page) { p.Fill("Preferred day", "1/2/2001") }},
		{"a tip cannot be misread", "Tip in euros", "misread", func(p *formtest.Page) { p.Fill("Tip in euros", "1,23") }},
		{"a logo is judged by content", "Logo", "was taken for HTML", attach([]byte("<html>not a picture"))},
		{"a logo has a largest size", "Logo", "too large", attach(pngOf(t, maxLogoBytes+1))},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := filledCheckout(t, h)
			c.spoil(p)
			p.Press("Save order")
			if got := p.ErrorOn(c.field); !strings.Contains(got, c.message) || len(p.Errors()) != 1 {
				t.Errorf("error on the field = %q, of %q", got, p.Errors())
			}
			expect(t, "name", p.Value("Full name"), "Ada")
		})
	}
	t.Run("a region must be in its country", func(t *testing.T) {
		p := filledCheckout(t, h)
		p.Within("Billing address").Choose("Country", "Belgium")
		p.Press("Save order")
		expect(t, "errors", p.Errors(), "[Billing address: Choose one of the options offered for “Region”]")
	})
	expect(t, "orders", countRows(t, db, "orders"), 0)
}

func TestEditingAnOrder(t *testing.T) {
	edit := func(t *testing.T) (*formtest.Page, *store) {
		h, db := newSite(t)
		seedOrder(t, db)
		return formtest.Open(t, h, "/orders/1/edit"), db
	}
	save := func(t *testing.T, p *formtest.Page) {
		t.Helper()
		p.Press("Save order")
		if p.Location() != "/orders/1?saved" {
			t.Fatalf("not saved: %d %q", p.Status(), p.Errors())
		}
	}

	t.Run("saving it untouched changes nothing, even after its day", func(t *testing.T) {
		p, db := edit(t)
		past := time.Date(2001, 1, 9, 0, 0, 0, 0, time.UTC)
		if _, err := db.db.Exec(`UPDATE orders SET placed = ?, deliver_on = ?`, past.AddDate(0, 0, -7), past); err != nil {
			t.Fatal(err)
		}
		before := storedOrder(t, db, 1)
		p.Visit("/orders/1/edit")
		save(t, p)
		if after := storedOrder(t, db, 1); !reflect.DeepEqual(before, after) {
			t.Errorf("%+v became %+v", before, after)
		}
	})

	t.Run("rows keep their ids and the file stays", func(t *testing.T) {
		p, db := edit(t)
		p.Press("Remove item 2")
		p.Press("Add an item")
		p.Within("Item 3").Choose("Product", "Mug – €12.50")
		save(t, p)
		expect(t, "items", storedOrder(t, db, 1).Items, "[{1 shirt 1 false } {3 notebook 3 true For Charles} {4 mug 1 false }]")
		file, err := db.logo(t.Context(), 1)
		expect(t, "same file", err == nil && bytes.Equal(file.content, pngOf(t, 200)), true)
	})

	t.Run("a new file of the same name replaces the stored one", func(t *testing.T) {
		p, db := edit(t)
		p.Attach("Logo", formtest.File{Name: "logo.png", Content: pngOf(t, 300)})
		save(t, p)
		file, err := db.logo(t.Context(), 1)
		expect(t, "size", []any{len(file.content), err}, "[300 <nil>]")
	})

	t.Run("answers that no longer apply are dropped", func(t *testing.T) {
		p, db := edit(t)
		p.Untick("Ship to a different address")
		p.Within("Item 3").Untick("Wrap as a gift")
		save(t, p)
		o := storedOrder(t, db, 1)
		expect(t, "shipping and last item", []any{o.Shipping, o.Items[2]}, "[<nil> {3 notebook 3 false }]")
	})
}

func TestAnOrderCannotTakeAnothersRow(t *testing.T) {
	h, db := newSite(t)
	seedOrder(t, db)
	before, values := storedOrder(t, db, 1).Items, filledCheckout(t, h).Values("Save order")
	values.Set("items.0.id", "1")
	for _, path := range []string{"/checkout", "/orders/2/edit"} {
		r := httptest.NewRequest(http.MethodPost, path, strings.NewReader(values.Encode()))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		w := httptest.NewRecorder()
		h.ServeHTTP(w, r)
		expect(t, "location", w.Header().Get("Location"), "/orders/2?saved")
		expect(t, "the first order's items", storedOrder(t, db, 1).Items, before)
		expect(t, "the second order's items", len(storedOrder(t, db, 2).Items), 1)
	}
}
