//go:build browser

package main

import (
	"net/http"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestAnInvoiceIsEditedInTheBrowser(t *testing.T) {
	bothWays(t, "/invoices", func(t *testing.T, v visit) {
		seedInvoice(t, v.db)
		v.Navigate(v.server.URL + "/invoices/1/edit")
		v.Type(named("lines.2.product._query"), "aero oak bench")
		if v.script {
			v.WaitText("[role=option]", "€209.00")
			v.audit()
			v.Press(browser.Down + browser.Enter)
			v.WaitText("#invoice--lines--2--amount", "€1,254.00")
			v.WaitText("#invoice--total", "€5,509.20")
		} else {
			v.Load(func() { v.Press(browser.Enter) })
			v.tick(option("lines.2.product", "23"))
		}
		expect(t, "status", v.press(saveButton), http.StatusOK)
		v.WaitText("td.end", "€5,509.20")
	})
}

func TestAnInvoiceFitsAPhoneInArabic(t *testing.T) {
	v := newVisit(t, "/invoices?lang=ar", true, browser.Viewport(320, 640), browser.Dark)
	seedInvoice(t, v.db)
	v.Navigate(v.server.URL + "/invoices/new")
	expect(t, "status", v.press(saveButton), http.StatusUnprocessableEntity)
	v.audit()
}
