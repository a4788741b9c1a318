//go:build browser

package browsertest

import (
	"fmt"
	"net/http"
	"regexp"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/internal/browser"
)

const (
	continueButton = `.fw-buttons [name="_form.next"]`
	backButton     = `[name="_form.back"]`
	pageHeading    = ".fw-page-heading"
)

func pagedForm(t *testing.T) *scriptForm {
	t.Helper()
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return newScriptForm(
		controls.Page("you", "You", controls.Text("name", "Name").Required(), controls.Checkbox("firm", "I run a firm")),
		controls.Page("firm", "Firm", controls.Text("vat", "VAT number").Required()).When("firm"),
		controls.Page("order", "Order",
			controls.Text("code", "Code").MinLength(3),
			fruitLookup(),
			controls.File("note", "Note"),
			controls.Repeat("items", "Items", controls.Text("title", "Title").Required()),
		),
		controls.Review("review", "Review"),
	).KeepUploads(store).Live()
}

func withAndWithoutTheScript(t *testing.T, test func(t *testing.T, options ...browser.Option)) {
	t.Run("with the script", func(t *testing.T) { test(t) })
	t.Run("without the script", func(t *testing.T) { test(t, browser.NoScript) })
}

// activate presses a button by the keyboard, as a live message may move it from under the mouse.
func (p scriptPage) activate(button string) {
	p.t.Helper()
	p.Focus(button)
	p.Press(browser.Enter)
}

// turnTo presses Enter on a field or button, and waits until the heading of the next page has focus.
func (p scriptPage) turnTo(heading, pressed string) {
	p.t.Helper()
	p.activate(pressed)
	p.Wait(fmt.Sprintf(`document.activeElement.matches(%q) && document.activeElement.textContent === %q &&
		document.readyState === "complete" && !document.querySelector(".htmx-added, .htmx-settling")`, pageHeading, heading))
}

func (p scriptPage) wantPage(heading string) {
	p.t.Helper()
	p.equal("the page", p.Text(pageHeading), heading)
}

func TestPagesInTwoTabsDoNotMix(t *testing.T) {
	withAndWithoutTheScript(t, func(t *testing.T, options ...browser.Option) {
		ann := openScriptForm(t, pagedForm(t), options...)
		bob := scriptPage{ann.NewTab(ann.URL()), t, ann.site}
		// It keeps to the keyboard and expects no focus, as WebKit's second tab takes no click and no autofocus.
		enter := func(p scriptPage, pressed string) { p.Load(func() { p.activate(pressed) }) }
		ann.Insert("#f--name", "Ann")
		ann.Press(browser.Tab + " ")
		enter(ann, "#f--name")
		bob.Insert("#f--name", "Bob")
		enter(bob, "#f--name")
		ann.Insert("#f--vat", "A1")
		enter(ann, "#f--vat")
		bob.Attach("#f--note", scriptFile(t, "bob.txt", "Bob's"))
		for _, pressed := range []string{"#f--code", "#f--save"} {
			enter(bob, pressed)
			enter(ann, pressed)
		}
		for p, want := range map[scriptPage]string{
			ann: `"firm":true.*"name":"Ann","note":null,"vat":"A1"`,
			bob: `"firm":false.*"name":"Bob".*bob\.txt`,
		} {
			if saved := p.Text("#saved"); !regexp.MustCompile(want).MatchString(saved) {
				t.Errorf("saved %s, want %s", saved, want)
			}
		}
	})
}

func TestPagesFollowTheBrowsersBackAndReload(t *testing.T) {
	withAndWithoutTheScript(t, func(t *testing.T, options ...browser.Option) {
		site := &scriptSite{form: pagedForm(t), cacheControl: "private, no-cache"}
		p := site.open(t, append(options, browser.NoBFCache)...)
		p.Insert("#f--name", "Ann")
		p.turnTo("Order", continueButton)
		p.Insert("#f--code", "first")
		p.turnTo("Review", continueButton)
		p.Back()
		p.wantPage("Order")
		p.waitValue("#f--code", "first")
		p.Insert("#f--code", "second")
		p.Attach("#f--note", scriptFile(t, "ann.txt", "Ann's"))
		p.turnTo("Review", continueButton)
		p.Reload()
		p.wantPage("Review")
		p.saves(`"name":"Ann"`, `"code":"second"`, "ann.txt")
	})
}

func TestTheScriptWorksInsideAPage(t *testing.T) {
	p := openScriptForm(t, pagedForm(t), browser.NoBFCache)
	p.Insert("#f--name", "Ann")
	p.turnTo("Order", "#f--name")
	stayed := p.stayOnPage()
	p.leave("#f--code", "x")
	p.WaitText("#f--code__error", "3")
	p.leave("#f--code", "xyz")
	p.waitGone("#f--code__error")
	p.lookUp("Apric", "Matches: 1")
	p.Press(browser.Enter)
	p.Attach("#f--note", scriptFile(t, "ann.txt", "Ann's"))
	p.redraw(func() { p.activate(named("items._add")) })
	p.equal("focus", p.Focused(), "f--items--0--title")
	p.Press("Pears")
	stayed()

	p.turnTo("You", backButton)
	p.turnTo("Order", continueButton)
	p.equal("the lookup", p.Value("#f--fruit"), "Apricot")
	p.WaitText("#f--note__field", "ann.txt")
	p.redraw(func() { p.activate(named("items._add")) })
	p.Press("Plums")
	p.turnTo("Review", "#f--fruit")

	p.Back() // To a page that arrived with one row.
	p.waitValue("#f--items--1--title", "Plums")
	p.turnTo("Review", continueButton)
	p.wantAccessible()
	p.saves(`"name":"Ann"`, `"code":"xyz"`, `"fruit":"2"`, "ann.txt", `[{"title":"Pears"},{"title":"Plums"}]`)
}

func TestRowsAndLookupsWorkInsideAPageWithoutTheScript(t *testing.T) {
	p := openScriptForm(t, pagedForm(t), browser.NoScript)
	p.Insert("#f--name", "Ann")
	p.turnTo("Order", "#f--name")
	p.Attach("#f--note", scriptFile(t, "ann.txt", "Ann's"))
	p.Submit(named("items._add"))
	p.Insert("#f--items--0--title", "Pears")
	p.Insert("#f--fruit", "Ap")
	p.Load(func() { p.Press(browser.Enter) }) // It searches, and does not continue.
	p.Click(`[name=fruit][value="2"]`)
	p.turnTo("Review", continueButton)
	p.turnTo("You", `[name="_form.change"][value=you]`)
	p.Insert("#f--name", "Anna")
	p.turnTo("Review", "#f--name")
	p.saves(`"name":"Anna"`, `"fruit":"2"`, "ann.txt", `[{"title":"Pears"}]`)
}

func TestPagesTurnBesideLibraries(t *testing.T) {
	besideEachLibrary(t, pagedForm(t), func(t *testing.T, site *scriptSite) {
		saved := make(chan string, 1)
		site.save = func(s *form.State[map[string]any]) {
			v := s.Value()
			note, _ := v["note"].(*controls.Upload)
			saved <- fmt.Sprintln(v["name"], v["items"], note != nil)
		}
		site.finish = func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) }
		p := site.open(t)
		stayed := p.stayOnPage()
		p.Insert("#f--name", "Ann")
		p.turnTo("Order", "#f--name")
		p.Attach("#f--note", scriptFile(t, "ann.txt", "Ann's"))
		p.activate(named("items._add"))
		p.Wait(`document.activeElement.id === "f--items--0--title" && !document.querySelector(".htmx-added, .htmx-settling")`)
		p.turnTo("You", backButton) // Though the row's title is required.
		p.turnTo("Order", continueButton)
		p.Insert("#f--items--0--title", "Pears")
		p.turnTo("Review", continueButton)
		p.Exec(`for (const type of ["htmx:afterRequest", "htmx:finally:request", "turbo:submit-end"]) addEventListener(type, () => window.ended = true)`)
		p.activate("#f--save")
		p.Wait("window.ended")
		stayed()
		select {
		case got := <-saved:
			p.equal("saved", got, "Ann [map[title:Pears]] true\n")
		default:
			t.Error("nothing was saved")
		}
	})
}
