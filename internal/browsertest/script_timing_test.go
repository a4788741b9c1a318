//go:build browser

package browsertest

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
)

func TestScriptLiveTiming(t *testing.T) {
	t.Run("an answer that a later one overtook is dropped", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{form: scriptSignup(), divert: gate.holds("name=root")}).open(t)
		p.settled(func() {
			p.leave("#f--name", "root")
			gate.wait(t)
			p.leave("#f--name", "x")
			p.WaitText("#f--name__error", "3")
			gate.open()
		})
		if got := p.Text("#f--name__error"); strings.Contains(got, "taken") {
			t.Errorf("error = %q", got)
		}
	})
	t.Run("an answer for text that has changed since is dropped", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{form: scriptSignup(), divert: gate.holds("name=root&")}).open(t)
		p.settled(func() {
			p.leave("#f--name", "root")
			gate.wait(t)
			p.Type("#f--name", "rooted")
			gate.open()
		})
		p.want("!#f--name__error")
	})
	t.Run("a slow answer is not lost by moving on", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{form: scriptSignup(), divert: gate.holds("_validate=name")}).open(t)
		p.leave("#f--name", "root")
		gate.wait(t)
		p.Type("#f--email", "half")
		gate.open()
		p.WaitText("#f--name__error", "taken")
		p.want("!#f--email__error")
	})
	t.Run("a message waits for a click to end", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{form: scriptSignup(), divert: gate.holds("_validate=name")}).open(t)
		p.leave("#f--name", "root")
		gate.wait(t)
		p.Type("#f--email", "x")
		x, y := p.Centre("#f--save")
		p.settled(func() {
			p.MouseDown("#f--save")
			gate.open()
			p.Wait(`performance.getEntriesByType("resource").some(e => e.initiatorType === "fetch")`)
		})
		if nowX, nowY := p.Centre("#f--save"); nowX != x || nowY != y {
			t.Fatalf("the button moved from %v to %v", y, nowY)
		}
		if status := p.Load(p.MouseUp); status != http.StatusUnprocessableEntity {
			t.Errorf("status %d", status)
		}
	})
	t.Run("no check races a submit", func(t *testing.T) {
		p := openScriptForm(t, scriptSignup())
		p.Exec(`addEventListener("submit", event => event.preventDefault())`)
		p.settled(func() {
			p.Type("#f--name", "root")
			p.Click("#f--save")
		})
		p.equal("requests", strings.Join(p.probes(), "\n"), "")
	})
}

func TestScriptLiveFailures(t *testing.T) {
	const clean = `<form id="f__form"><input id="f--email"></form>`
	for name, answer := range map[string]func(http.ResponseWriter){
		"a dropped connection": func(http.ResponseWriter) { panic(http.ErrAbortHandler) },
		"a server error": func(w http.ResponseWriter) {
			w.WriteHeader(http.StatusInternalServerError)
			fmt.Fprint(w, clean)
		},
		"a redirect": func(w http.ResponseWriter) {
			w.Header().Set("Location", "/")
			w.WriteHeader(http.StatusSeeOther)
		},
		"a page without the form": func(w http.ResponseWriter) { fmt.Fprint(w, "<h1>Sign in</h1>") },
	} {
		t.Run(name+" changes nothing", func(t *testing.T) {
			p := (&scriptSite{
				form: newScriptForm(controls.Email("email", "Email")).Live(),
				divert: func(w http.ResponseWriter, probe string) bool {
					if !strings.Contains(probe, "lost") {
						return false
					}
					answer(w)
					return true
				},
			}).open(t)
			p.leave("#f--email", "x")
			p.WaitText("#f--email__error", "")
			p.settled(func() { p.leave("#f--email", "lost@example.com") })
			p.want("#f--email__error")
			p.leave("#f--email", "ada@example.com")
			p.waitGone("#f--email__error")
			p.saves("ada@example.com")
		})
	}
}
