//go:build browser

package browsertest

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

func fruitLookup() controls.LookupControl {
	those := func(keep func(controls.Option) bool) ([]controls.Option, error) {
		fruits := []controls.Option{
			{Value: "1", Label: "Apple", Hint: "Crisp"}, {Value: "2", Label: "Apricot"},
			{Value: "3", Label: "<img src=x> Pear"}, {Value: "4", Label: "April melon", Disabled: true},
		}
		return slices.DeleteFunc(fruits, func(o controls.Option) bool { return !keep(o) }), nil
	}
	search := func(_ context.Context, query string, _ int) ([]controls.Option, error) {
		return those(func(o controls.Option) bool { return strings.Contains(o.Label, query) })
	}
	find := func(_ context.Context, values []string) ([]controls.Option, error) {
		return those(func(o controls.Option) bool { return slices.Contains(values, o.Value) })
	}
	return controls.Lookup("fruit", "Fruit", search, find)
}

// lookUp types into the fruit lookup, and waits for the words that announce its answer.
func (p scriptPage) lookUp(text, outcome string) {
	p.t.Helper()
	p.Type("#f--fruit", text)
	p.WaitText("[data-fw-popup]", outcome)
	p.WaitText("[data-fw-status]", outcome)
}

// wantAccessible gives the bare test page its heading, and runs axe.
func (p scriptPage) wantAccessible() {
	p.t.Helper()
	p.Exec(`document.querySelector("main").insertAdjacentHTML("beforeend", "<h1>Fruit</h1>")`)
	p.equal("violations", fmt.Sprint(p.Axe()), "[]")
}

func TestScriptLookup(t *testing.T) {
	const box = "#f--fruit"
	t.Run("the keyboard chooses a match, and conditions follow", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(fruitLookup().Required(), controls.Text("why", "Why").When("fruit", "2")))
		p.lookUp("Ap", "Matches: 3")
		p.Press(browser.Up + browser.Enter) // It is disabled.
		p.want("[role=combobox][aria-expanded=true]", "#f--why__field[hidden]")
		p.Press(browser.Down + browser.Down)
		p.equal("the active option", p.Text("#"+p.Attr(box, "aria-activedescendant")), "Apricot")
		p.wantAccessible()
		p.Press(browser.Enter)
		p.want("[aria-expanded=false]", "![role=listbox]", "!#f--why__field[hidden]")
		p.equal("the text", p.Value(box), "Apricot")
		p.saves(`"fruit":"2"`)
	})
	t.Run("labels stay text, and the mouse chooses", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(fruitLookup()).Live())
		p.lookUp("Pear", "Matches: 1")
		p.want("!img")
		p.settled(func() { p.Click("[role=option]") })
		p.want(box+":focus", "!#f--fruit__error")
		p.saves(`"fruit":"3"`)
	})
	t.Run("cleared text submits no value, and changed text is an error", func(t *testing.T) {
		p := (&scriptSite{form: newScriptForm(fruitLookup()), stored: map[string]any{"fruit": "1"}}).open(t)
		p.lookUp("Apr", "Matches: 2")
		p.Press(browser.Escape)
		p.equal("the status", fmt.Sprint(p.Submit("#f--save")), "422")
		p.Click(box)
		p.WaitText("[data-fw-popup]", "Apricot")
		p.Type(box, "")
		p.saves(`"fruit":""`)
	})
	t.Run("an overtaken answer is dropped, and a failure is shown", func(t *testing.T) {
		gate := newScriptGate()
		holds := gate.holds("_query=Ap&")
		p := (&scriptSite{form: newScriptForm(fruitLookup()), divert: func(w http.ResponseWriter, probe string) bool {
			if strings.Contains(probe, "_query=lost") {
				fmt.Fprint(w, "Sign in again")
				return true
			}
			return holds(w, probe)
		}}).open(t)
		p.settled(func() {
			p.Type(box, "Ap")
			gate.wait(t)
			p.lookUp("Kiwi", "No matches")
			gate.open()
		})
		p.want("![role=option]")
		p.wantAccessible()
		p.lookUp("lost", "The search failed")
	})
	t.Run("several are gathered, and outlive a redraw", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(fruitLookup().Multiple().Required(), controls.Repeat("rows", "Rows", controls.Text("t", "T"))))
		for _, text := range []string{"Pear", "Apple", "Apric"} {
			p.lookUp(text, "Matches: 1")
			p.Press(browser.Enter)
		}
		p.pressRow("rows._add")
		p.equal("the boxes", fmt.Sprint(p.Count("[data-fw-chosen] :checked")), "3")
		p.Click(`[name=fruit][value="1"]`)
		p.saves(`"fruit":["3","2"]`)
	})
	t.Run("a reset brings back the value with its text", func(t *testing.T) {
		p := (&scriptSite{form: newScriptForm(fruitLookup()), stored: map[string]any{"fruit": "1"}}).open(t)
		p.lookUp("Pear", "Matches: 1")
		p.Press(browser.Enter)
		p.Exec(`document.forms[0].reset()`)
		p.equal("the text", p.Value(box), "Apple")
		p.saves(`"fruit":"1"`)
	})
	t.Run("Back without the bfcache keeps the choice", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(fruitLookup()), browser.NoBFCache)
		p.lookUp("Apple", "Matches: 1")
		p.Press(browser.Down + browser.Tab)
		p.saves(`"fruit":"1"`)
		p.Back()
		p.waitValue(box, "Apple")
	})
	t.Run("without the script, Enter searches though other fields are blank", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(fruitLookup().Required(), controls.Text("name", "Name").Required()), browser.NoScript)
		p.Type(box, "Ap")
		p.equal("the status", fmt.Sprint(p.Load(func() { p.Press(browser.Enter) })), "200")
		p.Click(`[type=radio][value="2"]`)
		p.Type("#f--name", "Ada")
		p.saves(`"fruit":"2"`)
	})
}

func TestScriptTableAndOutputs(t *testing.T) {
	echo := func(_ context.Context, row map[string]any) string { return fmt.Sprint(row["fruit"], "×", row["qty"]) }
	f := newScriptForm(controls.Repeat("rows", "Row",
		fruitLookup(), controls.Integer("qty", "Quantity").Max(9), controls.Output("echo", "Echo", echo),
	).Table().Reorderable().Min(2))

	t.Run("outputs follow typing and choosing, in a row that has moved too", func(t *testing.T) {
		p := openScriptForm(t, f)
		p.Type("#f--rows--1--qty", "3")
		p.WaitText("#f--rows--1--echo", "×3")
		p.Type("#f--rows--1--fruit", "Appl")
		p.pressRow("rows.1._up")
		p.want(named("rows.0._down") + ":focus")
		p.WaitText("[data-fw-status]", "Moved to position 1 of 2")
		p.equal("the search text", p.Value("#f--rows--0--fruit"), "Appl")
		p.equal("the output", p.Text("#f--rows--0--echo"), "<nil>×3")
		p.Click("#f--rows--0--fruit")
		p.Click("[role=option]")
		p.WaitText("#f--rows--0--echo", "1×3")
		p.Type("#f--rows--0--qty", "10")
		p.WaitText("#f--rows--0--echo", "1×<nil>")
		p.want("![aria-invalid]")
	})
	t.Run("an error keeps its row in line", func(t *testing.T) {
		p := openScriptForm(t, f.Live())
		p.leave("#f--rows--0--qty", "10")
		p.WaitText("#f--rows--0--qty__error", "9")
		_, fruit := p.Centre("#f--rows--0--fruit")
		_, qty := p.Centre("#f--rows--0--qty")
		p.equal("the quantity's height", fmt.Sprint(qty), fmt.Sprint(fruit))
	})
	t.Run("rows stack on a narrow screen", func(t *testing.T) {
		p := openScriptForm(t, f, browser.Viewport(360, 640))
		p.equal("the lefts", browser.Eval[string](p.Page,
			`String(new Set([...document.querySelectorAll("td .fw-input")].map(e => e.getBoundingClientRect().left)).size)`), "1")
	})
}
