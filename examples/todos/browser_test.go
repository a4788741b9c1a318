//go:build browser

package main

import (
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }

func TestTheScriptChangesOnlyTheCopyInUse(t *testing.T) {
	tasks := newStore(taskCount)
	server := httptest.NewServer(routes(tasks))
	t.Cleanup(server.Close)
	p := browser.Open(t, server.URL+"/manager")
	// wantOnlyIn waits until the tasks with a match for selector are just those given.
	wantOnlyIn := func(sections, selector string) {
		t.Helper()
		p.Wait(`[...document.querySelectorAll(` + browser.Quote(selector) + `)].map(e => e.closest("section").id).join() === ` + browser.Quote(sections))
	}

	p.Insert("#task7 [name=title]", "x")
	p.Press(browser.Tab)
	wantOnlyIn("task7", "[aria-invalid=true]")
	p.Click("#task150 [name=blocked]")
	wantOnlyIn("task150", "[data-fw-field=reason]:not([hidden])")
	p.Insert("#task150 [name=reason]", "Rain")
	p.Focus(`#task150 [name="steps._add"]`)
	p.Press(browser.Enter)
	wantOnlyIn("task150", ".fw-row :focus")
	p.Press("Wait")
	if title := p.Value("#task7 [name=title]"); title != "x" {
		t.Errorf("after another copy's redraw the title is %q", title)
	}
	if violations := p.Axe(); len(violations) > 0 {
		t.Errorf("axe: %q", violations)
	}

	p.Load(func() { p.Press(browser.Enter) })
	wantOnlyIn("task150", "h2 small:focus")
	if got := tasks.all(); got[149].Reason != "Rain" || !slices.Equal(got[149].Steps, []string{"Wait"}) || got[6].Title == "x" {
		t.Errorf("stored %+v and %+v", got[149], got[6])
	}
	if problems := p.Problems(); len(problems) > 0 {
		t.Errorf("console: %q", problems)
	}
}
