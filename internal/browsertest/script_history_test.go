//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

func (p scriptPage) goElsewhere() {
	p.t.Helper()
	p.Load(func() { p.Exec(`location.assign("/elsewhere")`) })
}

func scriptTrip() *scriptForm {
	return newScriptForm(append(scriptAddress(),
		controls.Checkbox("gift", "Gift"), controls.Text("card", "Card").When("gift").Required(),
	)...)
}

func (p scriptPage) fillTrip() {
	p.t.Helper()
	p.Click("#f--gift")
	p.Type("#f--card", "Hello")
	p.Choose("#f--country", "b")
	p.waitOptions("f--region", "b1 b2 other")
	p.Choose("#f--region", "b2")
	p.waitOptions("f--city", "b21 b22 other")
	p.Choose("#f--city", "b21")
}

func (p scriptPage) wantTrip() {
	p.t.Helper()
	p.waitValue("#f--city", "b21")
	p.waitOptions("f--region", "b1 b2 other")
	p.equal("region", p.Value("#f--region"), "b2")
	p.equal("card", p.Value("#f--card"), "Hello")
	p.want("#f--card__field:not([hidden]) :required:read-write", "!form[novalidate]", "![data-fw-update]:not([hidden])")
}

func scriptStoredPeople() *scriptSite {
	return &scriptSite{
		form: newScriptForm(controls.Repeat("people", "People",
			controls.Text("name", "Name"), controls.Password("pin", "PIN"),
		).Key("id")),
		stored: map[string]any{"people": []map[string]any{{"id": "1", "name": "Ada"}, {"id": "2", "name": "Bob"}}},
	}
}

func TestScriptBackAndForward(t *testing.T) {
	for name, options := range map[string][]browser.Option{"with": nil, "without": {browser.NoBFCache}} {
		t.Run(name+" the bfcache", func(t *testing.T) {
			t.Run("conditional text comes back, shown or hidden", func(t *testing.T) {
				p := openScriptForm(t, scriptTrip(), options...)
				p.Click("#f--gift")
				p.Type("#f--card", "Hello")
				p.goElsewhere()
				p.Back()
				p.waitValue("#f--card:read-write", "Hello")
				p.Click("#f--gift")
				p.Wait(`!document.getElementById("f--gift").checked`)
				p.goElsewhere()
				p.Back()
				p.want("#f--gift:not(:checked)", "#f--card__field[hidden]")
				p.Click("#f--gift")
				p.waitValue("#f--card:read-write", "Hello")
			})
			t.Run("a chain of options comes back, each time", func(t *testing.T) {
				p := openScriptForm(t, scriptTrip(), options...)
				p.fillTrip()
				p.saves()
				p.Back()
				p.wantTrip()
				p.goElsewhere()
				p.Back()
				p.wantTrip()
				p.saves(`"city":"b21"`, `"card":"Hello"`)
			})
			t.Run("Forward brings them back too", func(t *testing.T) {
				site := &scriptSite{form: scriptTrip(), path: "/elsewhere"}
				p := site.open(t, options...)
				p.Load(func() { p.Exec(`location.assign("/")`) })
				p.fillTrip()
				p.Back()
				p.Forward()
				p.wantTrip()
			})
			t.Run("rows keep their own values and keys", func(t *testing.T) {
				p := scriptStoredPeople().open(t, options...)
				p.pressRow("people.0._remove")
				p.Type("#f--people--0--name", "Bobby")
				p.pressRow("people._add")
				p.Press("Cy")
				p.goElsewhere()
				p.Back()
				p.waitValue(named("people.0.id"), "2")
				p.saves(`{"id":"2","name":"Bobby"`, `"name":"Cy"`)
			})
		})
	}
}

func TestScriptRestoring(t *testing.T) {
	t.Run("a reload gives all the old values or none", func(t *testing.T) {
		p := openScriptForm(t, scriptTrip())
		p.fillTrip()
		p.Reload()
		if p.Value("#f--country") == "b" {
			p.wantTrip()
		} else {
			p.waitOptions("f--region", "")
			p.want("#f--card__field[hidden]")
		}
		p.saves()
	})
	t.Run("a reload never gives a row another's values", func(t *testing.T) {
		p := scriptStoredPeople().open(t)
		p.pressRow("people.0._remove")
		p.Type("#f--people--0--name", "Bobby")
		p.Reload()
		p.Wait(`["1 Ada 2 Bob", "2 Bobby"].includes([...document.querySelectorAll("[name^=people]")]
			.filter(e => /id|name/.test(e.name)).sort((a, b) => a.name.localeCompare(b.name)).map(e => e.value).join(" "))`)
	})
	t.Run("options follow a restored value though nothing could be kept", func(t *testing.T) {
		p := openScriptForm(t, scriptTrip(), browser.NoBFCache)
		p.fillTrip()
		p.Exec(`Storage.prototype.setItem = () => { throw new Error("full") }`)
		p.goElsewhere()
		p.Back()
		p.waitOptions("f--region", "b1 b2 other")
	})
	t.Run("passwords and card numbers are never stored", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(
			controls.Password("pin", "PIN"), controls.Text("card", "Card").Attr("autocomplete", "cc-number"),
			controls.Repeat("items", "Items", controls.Text("what", "What")),
		))
		p.Type("#f--pin", "secret")
		p.Type("#f--card", "secret")
		p.pressRow("items._add")
		p.Press("tea")
		p.goElsewhere()
		if kept := browser.Eval[string](p.Page, "JSON.stringify(sessionStorage)"); strings.Contains(kept, "secret") || !strings.Contains(kept, "tea") {
			t.Errorf("kept %s", kept)
		}
	})
	t.Run("autofill is followed, though it gives no focus", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(
			controls.Text("zip", "Zip"), controls.Select("street", "Street").OptionsBy("zip", scriptPlaces), controls.Text("flat", "Flat").When("zip"),
		))
		p.Exec(`const zip = document.getElementById("f--zip"); zip.value = "z"; zip.dispatchEvent(new Event("input", {bubbles: true}))`)
		p.waitOptions("f--street", "z1 z2 other")
		p.want("#f--flat__field:not([hidden])")
	})
}
