//go:build browser

package main

import (
	"net/http/httptest"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }

// A visit is one tab on a demo of its own, with a registration and an order stored.
type visit struct {
	*browser.Page
	t      *testing.T
	server *httptest.Server
	db     *store
	script bool
}

// newVisit opens path. The test fails if the console has an error or a CSP violation at its end.
func newVisit(t *testing.T, path string, script bool, options ...browser.Option) visit {
	t.Helper()
	h, db := newSite(t)
	seedRegistration(t, db, "Ada Lovelace", "ada@example.com", "standard")
	seedOrder(t, db)
	server := httptest.NewServer(h)
	t.Cleanup(server.Close)
	if !script {
		options = append(options, browser.NoScript)
	}
	p := browser.Open(t, server.URL+path, options...)
	t.Cleanup(func() { expect(t, "console", p.Problems(), "[]") })
	return visit{p, t, server, db, script}
}

// bothWays runs a test with JavaScript on and off.
func bothWays(t *testing.T, path string, test func(*testing.T, visit)) {
	t.Run("with JavaScript", func(t *testing.T) { test(t, newVisit(t, path, true)) })
	t.Run("without JavaScript", func(t *testing.T) { test(t, newVisit(t, path, false)) })
}

func named(key string) string      { return `[name="` + key + `"]` }
func option(key, is string) string { return named(key) + `[value="` + is + `"]` }
func errorAt(key string) string    { return `[data-fw-field="` + key + `"] .fw-error` }

const (
	saveButton   = `.fw-buttons [value=save]`
	errorSummary = `.fw-summary`
)

// press submits by the keyboard, as a live message may move a button from under the mouse.
func (v visit) press(button string) (status int) {
	v.t.Helper()
	v.Focus(button)
	return v.Load(func() { v.Press(browser.Enter) })
}

// tick toggles a checkbox or picks a radio button by the keyboard.
func (v visit) tick(box string) {
	v.t.Helper()
	v.Focus(box)
	v.Press(" ")
}

func (v visit) waitGone(selector string) {
	v.t.Helper()
	v.Wait("!document.querySelector(" + browser.Quote(selector) + ")")
}

func (v visit) waitFocus(selector string) {
	v.t.Helper()
	v.Wait("document.activeElement.matches(" + browser.Quote(selector) + ")")
}

// audit checks the page as it stands against WCAG 2.2 AA, and for sideways scrolling.
func (v visit) audit() {
	v.t.Helper()
	for _, violation := range v.Axe() {
		v.t.Errorf("%s: %s", v.URL(), violation)
	}
	if browser.Eval[bool](v.Page, `document.documentElement.scrollWidth > document.documentElement.clientWidth`) {
		v.t.Errorf("%s scrolls sideways", v.URL())
	}
}

func TestEveryPageIsAccessible(t *testing.T) {
	for _, c := range []struct {
		name, lang string
		options    []browser.Option
	}{
		{"in English", "en", nil},
		{"in Arabic, dark and narrow", "ar", []browser.Option{browser.Dark, browser.Viewport(320, 640)}},
	} {
		t.Run(c.name, func(t *testing.T) {
			v := newVisit(t, "/?lang="+c.lang, true, c.options...)
			for _, path := range pagePaths {
				v.Navigate(v.server.URL + path)
				v.audit()
			}
			for _, path := range []string{"/", "/checkout"} {
				v.Navigate(v.server.URL + path)
				// Unlike a button, submit skips the browser's own checks.
				expect(t, "status", v.Load(func() { v.Exec(`document.forms[0].submit()`) }), 422)
				v.audit()
			}
		})
	}
}

func TestLanguageSwitchInABrowser(t *testing.T) {
	bothWays(t, "/registrations?q=ada", func(t *testing.T, v visit) {
		for _, c := range [][3]string{{"cs", "ltr", "Účastníci"}, {"de", "ltr", "Teilnehmende"}, {"ar", "rtl", "المشاركون"}} {
			v.Submit(".languages [lang=" + c[0] + "]")
			expect(t, "page", [3]string{v.Attr("html", "lang"), v.Attr("html", "dir"), v.Text("h1")}, c)
			expect(t, "search", v.Value(named("q")), "ada")
		}

		v.Submit(`.sections [href="/"]`)
		nameX, _ := v.Centre(named("name"))
		emailX, _ := v.Centre(named("email"))
		expect(t, "the first field is on the right", nameX > emailX, true)
		v.Submit(saveButton)
		v.WaitText(errorAt("name"), "الاسم الكامل")
	})
}

func TestGalleryIsLinked(t *testing.T) {
	v := newVisit(t, "/", true)
	expect(t, "status", v.Submit(`.sections [href="/gallery/"]`), 200)
	expect(t, "forms", v.Count("form.fw-form"), 1)
}
