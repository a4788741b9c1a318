//go:build browser

package browsertest

import (
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

// unreadableNumber is text that every engine lets into a number box, and none can read.
const unreadableNumber = "1e"

// stayOnPage marks the page, and returns a check that it is still the one shown.
func (p scriptPage) stayOnPage() (check func()) {
	p.Exec("window.samePage = true")
	return func() {
		p.t.Helper()
		if !browser.Eval[bool](p.Page, "window.samePage === true") {
			p.t.Error("another page was loaded")
		}
	}
}

func (p scriptPage) wantUnreadable(selector string) {
	p.t.Helper()
	if !browser.Eval[bool](p.Page, "document.querySelector("+browser.Quote(selector)+").validity.badInput") {
		p.t.Errorf("what was typed in %s is gone", selector)
	}
}

func TestScriptUnreadableInput(t *testing.T) {
	type typing struct {
		control       controls.FormControl
		text, message string
	}
	cases := map[string]typing{
		"half a number":        {controls.Number("x", "X"), unreadableNumber, "Enter a number"},
		"half a date":          {controls.Date("x", "X"), "03", "date"},
		"half a time":          {controls.Time("x", "X"), "09", "time"},
		"half a date and time": {controls.DateTime("x", "X"), "03", "date and time"},
	}
	if browser.Current() != browser.Chromium { // It drops these characters as they are typed.
		for _, text := range []string{"two", "1,5", "$5"} {
			cases[text] = typing{controls.Number("x", "X"), text, "Enter a number"}
		}
	}
	for name, c := range cases {
		t.Run(name+" gets a message and is not saved", func(t *testing.T) {
			p := openScriptForm(t, newScriptForm(c.control).NoValidate())
			stayed := p.stayOnPage()
			p.Type("#f--x", c.text)
			p.Click("#f--save")
			p.WaitText("#f--x__error", c.message)
			p.WaitText("[aria-live]", c.message)
			p.want("#f--x[aria-invalid=true][aria-describedby~=f--x__error]")
			p.equal("focus", p.Focused(), "f--x")
			p.wantUnreadable("#f--x")
			stayed()
		})
	}
	t.Run("the message goes once the stored value is typed over properly", func(t *testing.T) {
		site := &scriptSite{form: newScriptForm(controls.Integer("a", "A"), controls.Integer("b", "B")).NoValidate(), stored: map[string]any{"a": 4, "b": 5}}
		p := site.open(t)
		p.Type("#f--a", unreadableNumber)
		p.Type("#f--b", unreadableNumber)
		p.Press(browser.Enter)
		p.WaitText("#f--b__error", "whole number")
		p.equal("focus", p.Focused(), "f--a")
		p.Type("#f--a", "2")
		p.Type("#f--b", "3")
		p.waitGone("[id$=__error], [aria-invalid]")
		p.saves(`"a":2`, `"b":3`)
	})
	t.Run("live validation notices half a date, and its removal", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Date("on", "On"), controls.Number("n", "N")).Live())
		p.Type("#f--on", "03")
		p.Type("#f--n", unreadableNumber)
		p.WaitText("#f--on__error", "date")
		p.Focus("#f--save")
		p.WaitText("#f--n__error", "number")
		p.Type("#f--on", "")
		p.Type("#f--n", "")
		p.waitGone("[id$=__error]")
	})
}

func TestScriptUnreadableInputOnOtherPaths(t *testing.T) {
	t.Run("a button that skips validation does not lose it", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Number("n", "N"), controls.Submit("draft", "Draft").SkipValidation()))
		p.Type("#f--n", unreadableNumber)
		p.Click("#f--draft")
		p.WaitText("#f--n__error", "number")
		p.wantUnreadable("#f--n")
	})
	t.Run("it stops Add, but not the removal of its own row", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Repeat("items", "Items", controls.Number("n", "N")).Min(1)))
		p.pressRow("items._add")
		p.Type("#f--items--1--n", unreadableNumber)
		p.Click(named("items._add"))
		p.WaitText("#f--items--1--n__error", "number")
		p.wantUnreadable("#f--items--1--n")
		p.pressRow("items.1._remove")
		p.want("!#f--items--1", "![aria-invalid]")
		p.saves()
	})
	t.Run("it counts as a value in conditions", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Number("n", "N"), controls.Text("unit", "Unit").When("n")))
		p.Type("#f--n", unreadableNumber)
		p.want("#f--unit__field:not([hidden])")
	})
	t.Run("the server refuses it when a script submits without an event", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Number("n", "N")))
		p.Type("#f--n", unreadableNumber)
		p.Load(func() { p.Exec("document.forms[0].submit()") })
		p.WaitText("#f--n__error", "number")
	})
	t.Run("the browser's own message stands in when the server cannot be asked", func(t *testing.T) {
		p := (&scriptSite{form: newScriptForm(controls.Number("n", "N")).NoValidate(), divert: refuse("_validate")}).open(t)
		stayed := p.stayOnPage()
		p.Exec(`addEventListener("invalid", event => window.reported = event.target.id, true)`)
		p.Type("#f--n", unreadableNumber)
		p.Click("#f--save")
		p.Wait(`window.reported === "f--n"`)
		stayed()
	})
}

// refuse fails the script's requests that hold text.
func refuse(text string) func(http.ResponseWriter, string) bool {
	return func(w http.ResponseWriter, probe string) bool {
		if !strings.Contains(probe, text) {
			return false
		}
		w.WriteHeader(http.StatusServiceUnavailable)
		return true
	}
}
