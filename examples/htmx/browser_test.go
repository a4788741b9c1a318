//go:build browser

package main

import (
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }

func open(t *testing.T, version string, options ...browser.Option) *browser.Page {
	t.Helper()
	server := httptest.NewServer(routes(browser.NodeModule(t, "htmx"+version+"/dist/htmx.min.js")))
	t.Cleanup(server.Close)
	return browser.Open(t, server.URL, options...)
}

// eachVersion runs a test with htmx 2 and 4, and fails it if the page is ever reloaded.
func eachVersion(t *testing.T, test func(*testing.T, *browser.Page)) {
	for _, version := range []string{"2", "4"} {
		t.Run("with htmx "+version, func(t *testing.T) {
			p := open(t, version)
			p.Wait(`htmx.version.startsWith("` + version + `.")`)
			p.Exec(`window.swaps = 0;
				for (const type of ["htmx:afterSettle", "htmx:after:settle"]) document.addEventListener(type, () => swaps++)`)
			test(t, p)
			if !browser.Eval[bool](p, `"swaps" in window`) || p.Count("h1") != 1 {
				t.Error("the page was replaced")
			}
			if problems := p.Problems(); len(problems) > 0 {
				t.Errorf("console: %q", problems)
			}
		})
	}
}

// swap runs act, and waits until htmx has settled the answer.
func swap(p *browser.Page, act func()) {
	p.Exec("swaps = 0")
	act()
	p.Wait("swaps")
}

func click(p *browser.Page, selector string) { swap(p, func() { p.Click(selector) }) }

func waitFocus(p *browser.Page, id string) {
	p.Wait("document.activeElement.id === " + browser.Quote(id))
}

func TestErrorsAndConfirmationSwapInPlace(t *testing.T) {
	eachVersion(t, func(t *testing.T, p *browser.Page) {
		p.Type("#booking--email", "ada@example.com")
		p.Type("#booking--guests--0--name", " ") // The browser lets this through.
		click(p, "#booking--book")
		waitFocus(p, "booking__summary")
		p.WaitText("#booking--guests--0--name__error", "ame")
		if got := p.Value("#booking--email"); got != "ada@example.com" {
			t.Errorf("email = %q", got)
		}
		p.Type("#booking--guests--0--name", "Ada")
		swap(p, func() { p.Press(browser.Enter) })
		waitFocus(p, "booked")
	})
}

func TestRowsSwapInPlace(t *testing.T) {
	eachVersion(t, func(t *testing.T, p *browser.Page) {
		p.Type("#booking--guests--0--name", "Ada")
		click(p, "[value=add]") // Though the required email is blank.
		waitFocus(p, "booking--guests--1--name")
		p.Press("Grace")
		click(p, "#booking--guests--0 [value=remove]")
		p.Wait(`document.activeElement.value === "add"`)
		if name := p.Value("#booking--guests--0--name"); name != "Grace" || p.Count("#booking--guests--1, [aria-invalid]") > 0 {
			t.Errorf("the first name is %q in: %s", name, p.Text("main"))
		}
	})
}

func TestScriptFollowsASwappedForm(t *testing.T) {
	eachVersion(t, func(t *testing.T, p *browser.Page) {
		click(p, "[value=add]")
		if p.Visible("#booking--company") || p.Count("form[novalidate]") > 0 {
			t.Error("the conditions were not applied")
		}
		p.Click("#booking--invoice")
		click(p, "[value=add]")
		if !p.Visible("#booking--company:required") {
			t.Error("the company is not asked for")
		}
		p.Type("#booking--email", "ada"+browser.Tab)
		p.WaitText("#booking--email__error", "mail")
	})
}

func TestRefusalLeavesTheForm(t *testing.T) {
	eachVersion(t, func(t *testing.T, p *browser.Page) {
		p.Type("#booking--email", "ada@example.com")
		p.Exec(`document.getElementById("booking--company").value = "x".repeat(20000)`)
		p.Click("[value=add]")
		p.WaitText("#refusal", "limit")
		if got := p.Value("#booking--email"); got != "ada@example.com" {
			t.Errorf("email = %q", got)
		}
	})
}

func TestWorksWithoutJavaScript(t *testing.T) {
	p := open(t, "2", browser.NoScript)
	p.Type("#booking--email", "ada@example.com")
	p.Type("#booking--guests--0--name", "Ada")
	p.Submit("[value=add]")
	p.Type("#booking--guests--1--name", "Grace")
	p.Submit("#booking--book")
	if !strings.HasSuffix(p.URL(), "/booked") || !p.Visible("#booked") {
		t.Errorf("at %s: %s", p.URL(), p.Text("main"))
	}
}
