//go:build browser

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestEveryPageOfAnApplicationIsAccessible(t *testing.T) {
	v := newVisit(t, "/applications?lang=ar", true, browser.Dark, browser.Viewport(320, 640))
	seedApplication(t, v.db)
	v.Navigate(v.server.URL + "/applications/1/edit")
	for range 4 {
		v.press(`.fw-buttons [name="_form.next"]`)
		v.waitFocus(".fw-page-heading")
		v.audit()
	}
	v.tick(named("recording"))
	v.press(`.fw-buttons [name=send]`)
	expect(t, "sent", storedApplication(t, v.db).Sent, true)
	v.audit()
}

func TestRowsRedrawnInPlaceStillMerge(t *testing.T) {
	v := newVisit(t, "/orders/1/edit", true)
	v.Exec(`window.redraws = 0; addEventListener("formwork:redraw", () => window.redraws++)`)
	v.Insert(named("items.1.quantity"), "9")

	other := storedOrder(t, v.db, 1)
	other.Phone, other.Items[1].Quantity, other.Items[2].Quantity = "123", 5, 6
	if _, err := v.db.saveOrder(t.Context(), other, false); err != nil {
		t.Fatal(err)
	}

	v.Focus(named("items.0._remove"))
	v.Press(browser.Enter)
	v.Wait("window.redraws === 1")
	expect(t, "shown", []string{v.Value(named("phone")), v.Value(named("items.0.quantity")), v.Value(named("items.1.quantity"))}, "[123 9 6]")
	v.WaitText(errorAt("items.0.quantity"), "5")
	v.press(saveButton)
	o := storedOrder(t, v.db, 1)
	expect(t, "stored", []any{o.Phone, o.Items}, "[123 [{2 mug 9 false } {3 notebook 6 true For Charles}]]")
}

func TestGalleryPagesAreAccessibleAndValid(t *testing.T) {
	address, dir := serveGallery(t), t.TempDir()
	args := []string{browser.NodeModule(t, "html-validate/bin/html-validate.mjs"), "--preset", "standard"}
	p := browser.Open(t, "about:blank", browser.Viewport(320, 640))
	looks := []string{"scheme=light&dir=ltr", "scheme=dark&dir=rtl"}
	for i, query := range galleryQueries("theme", "state") {
		query = "form=pages&" + query + "&" + looks[i%len(looks)]
		p.Navigate(address + "?" + query)
		expect(t, query, []any{p.Count("form h2[aria-describedby]"), p.Axe(), p.Problems()}, "[1 [] []]")
		expect(t, query+" is too wide by", browser.Eval[int](p, `(e => e.scrollWidth - e.clientWidth)(document.documentElement)`), 0)

		path := filepath.Join(dir, query+".html")
		if err := os.WriteFile(path, galleryGet(galleryHandler(), "/gallery/?"+query).Body.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
		args = append(args, path)
	}
	if out, err := exec.CommandContext(t.Context(), "node", args...).CombinedOutput(); err != nil {
		t.Errorf("html-validate: %v\n%s", err, out)
	}
}
