//go:build browser

package main

import (
	"net/http/httptest"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }

func TestTheScriptRunsUnderTheNoncePolicy(t *testing.T) {
	server := httptest.NewServer(newApp())
	t.Cleanup(server.Close)
	page := browser.Open(t, server.URL)
	page.Wait(`!document.querySelector("[name=company]").checkVisibility()`)

	// Live validation reaches the hand-written field, through the CSRF middleware.
	page.Type("[name=handle]", "Ada")
	page.Focus("[name=email]")
	page.WaitText("#join--handle__error", "Handle")
	page.Type("[name=handle]", "ada")
	page.Type("[name=email]", "ada@example.com")
	page.Wait(`!document.querySelector("[aria-invalid=true]")`)

	page.Click("[value=solo]")
	page.Click("[name=terms]")
	page.Submit("button[name=join]")
	page.WaitText("main", "@ada")
	if problems := page.Problems(); len(problems) > 0 {
		t.Errorf("the browser reports %q", problems)
	}
}
