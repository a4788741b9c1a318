//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

func TestACounterFollowsTypingAndCutsNothingOff(t *testing.T) {
	p := openScriptForm(t, newScriptForm(
		controls.TextArea("bio", "Bio").MaxLength(5).Counter(),
		controls.Repeat("rows", "Rows", controls.Text("cell", "Cell")),
	))
	const counter = "#f--bio__counter"
	p.WaitText(counter, "5 characters left")
	p.Type("#f--bio", "abcd")
	p.WaitText(counter, "1 character left")
	p.Paste("efg")
	p.WaitText(counter, "2 characters too many")
	p.WaitText("[aria-live=polite]", "2 characters too many")

	p.pressRow("rows._add")
	p.WaitText(counter, "2 characters too many")
	p.Submit("[name=save]:not([hidden])")
	if got := p.Value("#f--bio"); got != "abcdefg" || !p.Visible("#f--bio__error") {
		t.Errorf("the box holds %q, and the page says %q", got, p.Text("main"))
	}
}

func TestRevealShowsAPasswordUntilTheFormIsSent(t *testing.T) {
	p := openScriptForm(t, newScriptForm(controls.Password("secret", "Password").Reveal()))
	const button = "#f--secret__reveal"
	want := func(inputType, text string) {
		t.Helper()
		p.WaitText(button, text)
		if got, name := p.Attr("#f--secret", "type"), p.Attr(button, "aria-label"); got != inputType || name != text+" “Password”" {
			t.Errorf("the box is a %s, and the button is called %q", got, name)
		}
	}
	p.Type("#f--secret", "hunter2")
	p.Click(button)
	want("text", "Hide")
	p.Focus(button)
	p.Press(browser.Enter)
	want("password", "Show")

	p.Click(button)
	p.Exec(`document.forms[0].addEventListener("submit", event => event.preventDefault())`)
	p.Click("[name=save]")
	want("password", "Show")
	if got := p.Value("#f--secret"); got != "hunter2" {
		t.Errorf("the box holds %q", got)
	}
}

func TestAddonsWorkWithoutTheScript(t *testing.T) {
	p := openScriptForm(t, newScriptForm(
		controls.URL("site", "Site").MaxLength(30).Clean(func(text string) string { return "https://" + text }),
		controls.Money("price", "Price", "USD"),
		controls.Date("born", "Born").Parts().Required(),
		controls.TextArea("bio", "Bio").MaxLength(5).Counter(),
		controls.Password("secret", "Password").Reveal(),
	), browser.NoScript)
	if p.Visible("#f--secret__reveal") || p.Text("#f--bio__counter") != "Up to 5 characters" {
		t.Errorf("the page says %q", p.Text("main"))
	}
	p.Type("#f--site", "example.com")
	p.Type("#f--price", "$1,200.5")
	p.Type("#f--born", "March"+browser.Tab+"27"+browser.Tab+"2007")
	p.Submit("[name=save]")
	for _, want := range []string{`"https://example.com"`, `"1200.50"`, `"2007-03-27T`} {
		if saved := p.Text("#saved"); !strings.Contains(saved, want) {
			t.Errorf("no %s in %s", want, saved)
		}
	}
}

func TestPartsAreCheckedLiveAsOneFieldAndDriveConditions(t *testing.T) {
	p := openScriptForm(t, newScriptForm(
		controls.Date("born", "Born").Parts(),
		controls.Text("place", "Place").When("born"),
		controls.Money("price", "Price", "EUR"),
	).Live())
	if p.Visible("#f--place") {
		t.Error("blank parts count as an answer")
	}
	p.settled(func() { p.Type("#f--born", "3"+browser.Tab+"27"+browser.Tab) })
	if len(p.probes()) > 0 || !p.Visible("#f--place") {
		t.Errorf("between the boxes, the script sent %q and the page says %q", p.probes(), p.Text("main"))
	}
	p.Press(browser.Tab)
	p.WaitText("#f--born__error", "Add the year to “Born”")
	if p.Count("[aria-invalid]") != 1 || p.Attr("#f--born__year", "aria-invalid") != "true" {
		t.Error("the year is not the only box that is marked")
	}
	p.Type("#f--born__year", "2007")
	p.waitGone("#f--born__error")

	p.leave("#f--price", "1.005")
	p.WaitText("#f--price__error", "Round “Price” to the nearest 0.01")
	if got := p.Attr("#f--price", "aria-describedby"); got != "f--price__affix f--price__error" {
		t.Errorf("the price is described by %q", got)
	}
}

func TestLiveValidationMovesTheMarkWhenAnotherPartIsAtFault(t *testing.T) {
	p := openScriptForm(t, newScriptForm(controls.Date("born", "Born").Parts()).Live())
	p.Type("#f--born__day", "27"+browser.Tab+"2007"+browser.Tab)
	p.WaitText("#f--born__error", "Add the month to “Born”")
	p.Type("#f--born", "Feb")
	p.waitGone("#f--born__error")
	p.leave("#f--born__year", "x")
	p.Wait(`document.querySelector("[aria-invalid]")?.id === "f--born__year"`)
}

func TestAddonsKeepTheirTextsWhenRowsChange(t *testing.T) {
	p := openScriptForm(t, newScriptForm(controls.Repeat("rows", "Rows",
		controls.Date("born", "Born").Parts(),
		controls.TextArea("bio", "Bio").MaxLength(5).Counter(),
		controls.Password("secret", "Password").Reveal(),
	).Min(1)))
	p.pressRow("rows._add")
	p.Type("#f--rows--1--born", "3"+browser.Tab+"27"+browser.Tab+"20")
	p.Type("#f--rows--1--bio", "ab")
	p.Type("#f--rows--1--secret", "hunter2")
	p.pressRow("rows.0._remove")

	p.WaitText("#f--rows--0--bio__counter", "3 characters left")
	p.Click("#f--rows--0--secret__reveal")
	p.WaitText("#f--rows--0--secret__reveal", "Hide")
	got := browser.Eval[string](p.Page, `[...document.querySelectorAll("input[type=text]")].map(box => box.value).join()`)
	if got != "3,27,20,hunter2" {
		t.Errorf("the boxes hold %q", got)
	}
}
