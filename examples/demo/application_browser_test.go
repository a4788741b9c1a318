//go:build browser

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

const (
	continueButton = `.fw-buttons [name="_form.next"]`
	sendButton     = `.fw-buttons [name=send]`
)

func TestEveryPageOfAnApplicationIsAccessible(t *testing.T) {
	v := newVisit(t, "/applications?lang=ar", true, browser.Dark, browser.Viewport(320, 640))
	seedApplication(t, v.db)
	v.Navigate(v.server.URL + "/applications/1/edit")
	for range 4 {
		v.press(continueButton)
		v.waitFocus(".fw-page-heading")
		v.audit()
	}
	v.tick(named("recording"))
	v.press(sendButton)
	expect(t, "sent", storedApplication(t, v.db).Sent, true)
	v.audit()
}

// serveVariable makes the test's program run the demo instead, so that a test can kill it.
const serveVariable = "FORMWORK_TEST_SERVE_DEMO"

func init() {
	if os.Getenv(serveVariable) != "" {
		main()
		os.Exit(0)
	}
}

// spawnDemo runs the demo in a process of its own, and returns its host and port.
func spawnDemo(t *testing.T, addr, dbPath string) (host string, kill func()) {
	t.Helper()
	demo := exec.Command(os.Args[0], "-addr", addr, "-db", dbPath)
	demo.Env, demo.Stderr = append(os.Environ(), serveVariable+"=1"), os.Stderr
	out, err := demo.StdoutPipe()
	if err == nil {
		err = demo.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	kill = sync.OnceFunc(func() {
		_ = demo.Process.Kill()
		_ = demo.Wait() // It reports the kill.
	})
	t.Cleanup(kill)
	if _, err := fmt.Fscanf(out, "Formwork demo: http://%s", &host); err != nil {
		t.Fatal(err)
	}
	return strings.TrimSuffix(host, "/"), kill
}

func TestARestartBetweenPagesGoesUnnoticed(t *testing.T) {
	for name, options := range map[string][]browser.Option{"with JavaScript": nil, "without JavaScript": {browser.NoScript}} {
		t.Run(name, func(t *testing.T) {
			dbPath, photo := filepath.Join(t.TempDir(), "demo.db"), filepath.Join(t.TempDir(), "grace.png")
			if err := os.WriteFile(photo, pngOf(t, 300), 0o600); err != nil {
				t.Fatal(err)
			}
			host, kill := spawnDemo(t, "127.0.0.1:0", dbPath)
			v := visit{Page: browser.Open(t, "http://"+host+"/applications/new", options...), t: t}
			restartAndPress := func(button string) {
				kill()
				_, kill = spawnDemo(t, host, dbPath)
				expect(t, "status", v.press(button), 200)
			}
			v.Insert(named("name"), "Grace Hopper")
			v.Insert(named("email"), "grace@example.com")
			v.tick(option("speaks_for", "self"))
			restartAndPress(continueButton)
			v.Insert(named("bio"), "I find moths.")
			v.Attach(named("photo"), photo)
			restartAndPress(continueButton)
			v.Insert(named("talks.0.title"), "Compilers")
			v.tick(option("talks.0.length", "long"))
			restartAndPress(continueButton)
			v.tick(named("recording"))
			restartAndPress(sendButton)

			db, err := openStore(dbPath)
			if err != nil {
				t.Fatal(err)
			}
			defer db.Close()
			a := storedApplication(t, db)
			expect(t, "stored", []any{a.Sent, a.Name, a.Bio, a.Photo != nil, a.Talks}, "[true Grace Hopper I find moths. true [{1 Compilers long }]]")
		})
	}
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
	expect(t, "status", v.press(saveButton), 422)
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
