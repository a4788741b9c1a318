//go:build browser

package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

const addButton = `[name="items._add"]`

// chooseCountry waits for the regions, which without the script takes a button.
func (v visit) chooseCountry(prefix, country, region string) {
	v.t.Helper()
	v.Choose(named(prefix+"country"), country)
	if !v.script {
		expect(v.t, "status of the update", v.press(option("_update", prefix+"region")), 200)
	}
	v.WaitText(named(prefix+"region"), region)
	v.Choose(named(prefix+"region"), region)
}

// pressRowButton waits for the new rows, which the script draws without loading a page.
func (v visit) pressRowButton(button string) {
	v.t.Helper()
	if !v.script {
		expect(v.t, "status", v.press(button), 200)
		return
	}
	v.Exec(`window.redrawn = false; addEventListener("formwork:redraw", () => window.redrawn = true, {once: true})`)
	v.Focus(button)
	v.Press(browser.Enter)
	v.Wait("window.redrawn")
}

func (v visit) fillAddress(prefix, city, country, region string) {
	v.t.Helper()
	v.Insert(named(prefix+"street"), "1 High Street")
	v.Insert(named(prefix+"city"), city)
	v.Insert(named(prefix+"postcode"), "1000")
	v.chooseCountry(prefix, country, region)
}

// fillCheckout enters just what is required.
func (v visit) fillCheckout() {
	v.t.Helper()
	v.Insert(named("name"), "Grace")
	v.Insert(named("email"), "grace@example.com")
	v.Choose(named("items.0.product"), "mug")
	v.fillAddress("billing_", "Cardiff", "GB", "Wales")
	v.tick(option("delivery", "post"))
}

func (v visit) attachLogo(content []byte) {
	v.t.Helper()
	path := filepath.Join(v.t.TempDir(), "mark.png")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		v.t.Fatal(err)
	}
	v.Attach(named("logo"), path)
}

func (v visit) expectLogo(orderID int64, want []byte) {
	v.t.Helper()
	if file, err := v.db.logo(v.t.Context(), orderID); err != nil || !bytes.Equal(file.content, want) {
		v.t.Errorf("the stored logo has %d bytes, want %d; %v", len(file.content), len(want), err)
	}
}

func TestCheckoutInABrowser(t *testing.T) {
	bothWays(t, "/checkout", func(t *testing.T, v visit) {
		expect(t, "static content", v.Text(".fw-static"), "We can print your logo on every item, free of charge.")
		v.fillCheckout()
		v.tick(named("ship_elsewhere"))
		v.fillAddress("shipping_", "Ghent", "GB", "Scotland")
		v.chooseCountry("shipping_", "BE", "Flanders")
		expect(t, "regions of Belgium", v.Count(named("shipping_region")+` option:not([value=""])`), 3)
		v.Insert(named("deliver_on"), "2/14/ 2099")
		v.Insert(named("tip"), "2.50")
		v.Insert(named("voucher"), "FREE")
		v.attachLogo(pngOf(t, 500))
		expect(t, "status", v.press(saveButton), 422)
		v.WaitText(errorAt("voucher"), "do not know")
		v.WaitText(`[data-fw-field=logo]`, "Uploaded: mark.png")

		v.Insert(named("voucher"), "GOPHER10")
		expect(t, "status", v.press(saveButton), 200)
		expect(t, "total", v.Text(".total td"), "€13.75")
		v.WaitText("dl", "02/14/2099")
		o := storedOrder(t, v.db, 2)
		expect(t, "contact", o.Name+" "+o.Email, "Grace grace@example.com")
		expect(t, "billing", o.Billing, "{1 High Street Cardiff 1000 GB WLS}")
		expect(t, "shipping", o.Shipping, "&{1 High Street Ghent 1000 BE VLG}")
		v.expectLogo(2, pngOf(t, 500))
	})
}

func TestCheckoutRowsInABrowser(t *testing.T) {
	bothWays(t, "/checkout", func(t *testing.T, v visit) {
		expect(t, "remove buttons at the minimum", v.Count("[value=remove]"), 0)
		v.Insert(named("email"), "half-typed@")
		for range 3 {
			v.pressRowButton(addButton)
		}
		expect(t, "rows, add buttons and errors", []int{v.Count(".fw-row"), v.Count(addButton), v.Count(".fw-error")}, "[4 0 0]")
		v.Insert(named("items.3.quantity"), "7")
		v.pressRowButton(named("items.1._remove"))
		v.pressRowButton(named("items.1._remove"))
		expect(t, "typed", v.Value(named("email"))+v.Value(named("items.1.quantity")), "half-typed@7")

		v.fillCheckout()
		v.Choose(named("items.1.product"), "shirt")
		v.tick(named("items.1.gift"))
		v.Insert(named("items.1.message"), "\u200b") // Only the server sees that this is blank.
		expect(t, "status", v.press(saveButton), 422)
		expect(t, "errors, and those in the second row", []int{v.Count(".fw-error"), v.Count(errorAt("items.1.message"))}, "[1 1]")

		v.Insert(named("items.1.message"), "Enjoy")
		v.Load(func() { v.Press(browser.Enter) }) // It must save, not remove a row.
		expect(t, "items", storedOrder(t, v.db, 2).Items, "[{4 mug 1 false } {5 shirt 7 true Enjoy}]")
	})
}

func TestCheckoutConditionsInABrowser(t *testing.T) {
	bothWays(t, "/checkout", func(t *testing.T, v visit) {
		v.fillCheckout()
		for box, field := range map[string]string{"items.0.gift": "items.0.message", "ship_elsewhere": "shipping_city"} {
			expect(t, field+" shown at first", v.Visible(named(field)), !v.script)
			v.tick(named(box))
			v.Insert(named(field), "Changed my mind")
			v.tick(named(box))
			expect(t, field+" shown at last", v.Visible(named(field)), !v.script)
		}

		v.tick(option("delivery", "courier"))
		if v.script { // The browser itself asks for the phone.
			v.Focus(saveButton)
			v.Press(browser.Enter)
			v.waitFocus(named("phone") + ":invalid")
		} else {
			expect(t, "status", v.press(saveButton), 422)
			expect(t, "errors", v.Text(errorSummary+" ul"), "Fill in “Phone”")
		}

		v.tick(option("delivery", "post"))
		expect(t, "status", v.press(saveButton), 200)
		o := storedOrder(t, v.db, 2)
		expect(t, "shipping and items", []any{o.Shipping, o.Items}, "[<nil> [{4 mug 1 false }]]")
	})
}

func TestCheckoutRefusesBadFilesInABrowser(t *testing.T) {
	bothWays(t, "/orders/1/edit", func(t *testing.T, v visit) {
		v.Insert(named("name"), "Still here")
		for message, content := range map[string][]byte{"too large": pngOf(t, maxLogoBytes+1), "was taken for": []byte("plain text")} {
			v.attachLogo(content)
			if refusedAtOnce := v.script && message == "too large"; !refusedAtOnce {
				expect(t, "status", v.press(saveButton), 422)
			}
			v.WaitText(errorAt("logo"), message)
			expect(t, "name", v.Value(named("name")), "Still here")
		}
		v.expectLogo(1, pngOf(t, 200))
	})
}

func TestEditingAnOrderInABrowser(t *testing.T) {
	bothWays(t, "/orders", func(t *testing.T, v visit) {
		v.Submit("tbody a")
		v.Submit(`[href="/orders/1/edit"]`)
		v.WaitText(`[data-fw-field=logo]`, "logo.png")
		v.pressRowButton(named("items.1._remove"))
		v.Insert(named("items.1.quantity"), "9")
		expect(t, "status", v.press(saveButton), 200)
		expect(t, "items", storedOrder(t, v.db, 1).Items, "[{1 shirt 1 false } {3 notebook 9 true For Charles}]")
		v.expectLogo(1, pngOf(t, 200))
	})
}

func TestCheckoutIsCheckedLive(t *testing.T) {
	v := newVisit(t, "/orders/1/edit", true)
	v.attachLogo(pngOf(t, 500))
	v.Type(named("voucher"), "FREE"+browser.Tab+"12")
	v.WaitText(errorAt("voucher"), "do not know")
	v.WaitText("[aria-live]", "do not know")
	v.Press("3")
	expect(t, "the tip, typed across the answer", v.Value(named("tip")), "123")

	v.Type(named("voucher"), "gopher10"+browser.Tab)
	v.waitGone(errorAt("voucher"))
	expect(t, "the stored tip", storedOrder(t, v.db, 1).Tip, 1234.5)
	v.expectLogo(1, pngOf(t, 200))

	// With the network failing, the form still submits, and with the chosen file.
	v.Exec(`window.fetch = () => (window.asked = true, Promise.reject(new TypeError("offline")))`)
	v.Type(named("tip"), "5"+browser.Tab)
	v.Wait("window.asked")
	v.press(saveButton)
	expect(t, "saved", strings.HasSuffix(v.URL(), "/orders/1?saved"), true)
	v.expectLogo(1, pngOf(t, 500))
}
