//go:build browser

package browsertest

import (
	"net/http"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

const turbo = "@hotwired/turbo/dist/turbo.es2017-umd.js"

// besideEachLibrary runs a test on a site whose form htmx 2, htmx 4 or Turbo drives.
func besideEachLibrary(t *testing.T, f *scriptForm, test func(*testing.T, *scriptSite)) {
	swapped := f.Attr("hx-post", "/").Attr("hx-select", "form").Attr("hx-swap", "outerHTML")
	for name, site := range map[string]*scriptSite{
		"htmx 2": {form: swapped, library: "htmx2/dist/htmx.min.js"},
		"htmx 4": {form: swapped, library: "htmx4/dist/htmx.min.js"},
		"Turbo":  {form: f, library: turbo},
	} {
		t.Run("beside "+name, func(t *testing.T) {
			site.library = browser.NodeModule(t, site.library)
			test(t, site)
		})
	}
}

func scriptBasket() *scriptForm {
	return newScriptForm(controls.Number("n", "N"), controls.Repeat("items", "Items",
		controls.Checkbox("gift", "Gift"), controls.Text("card", "Card").When("gift"),
	)).NoValidate()
}

func TestScriptLeavesRowsToLibraries(t *testing.T) {
	besideEachLibrary(t, scriptBasket(), func(t *testing.T, site *scriptSite) {
		p := site.open(t)
		stayed := p.stayOnPage()
		p.Exec(`window.redraws = 0; addEventListener("formwork:redraw", () => window.redraws++)`)
		for _, row := range []string{"0", "1"} {
			p.Click(named("items._add"))
			p.Wait(`document.getElementById("f--items--` + row + `--card__field")?.hidden && !document.querySelector(".htmx-added, .htmx-settling")`)
		}
		if redraws := browser.Eval[int](p.Page, "window.redraws"); redraws != 0 || len(p.probes()) != 2 {
			t.Errorf("%d redraws by the script, and the requests %q", redraws, p.probes())
		}
		stayed()
	})
	t.Run("a form that Turbo is told to leave is redrawn by the script", func(t *testing.T) {
		p := (&scriptSite{form: scriptBasket().Attr("data-turbo", "false"), library: browser.NodeModule(t, turbo)}).open(t)
		p.pressRow("items._add")
		p.want("#f--items--0")
	})
}

func TestScriptStopsUnreadableInputBesideLibraries(t *testing.T) {
	besideEachLibrary(t, scriptBasket(), func(t *testing.T, site *scriptSite) {
		p := openScriptSaver(t, site)
		p.Type("#f--n", unreadableNumber)
		p.Click("#f--save")
		p.WaitText("#f--n__error", "number")
		p.wantUnreadable("#f--n")
		if len(p.probes()) != 1 {
			t.Errorf("requests = %q", p.probes())
		}
	})
}

func TestScriptSubmitsOnceBesideLibraries(t *testing.T) {
	besideEachLibrary(t, scriptBasket(), func(t *testing.T, site *scriptSite) {
		site.finish = func(w http.ResponseWriter, _ *http.Request) {
			time.Sleep(500 * time.Millisecond)
			w.WriteHeader(http.StatusNoContent) // The form stays, so a queued repeat would be sent.
		}
		p := openScriptSaver(t, site)
		p.Exec(`window.ended = 0;
			for (const type of ["htmx:afterRequest", "htmx:finally:request", "turbo:submit-end"]) addEventListener(type, () => window.ended++);
			document.forms[0].requestSubmit();
			setTimeout(() => document.forms[0].requestSubmit(), 50)`)
		p.settled(func() { p.Wait("window.ended") })
		p.wantSaves(1)
		p.Click("#f--save")
		p.Wait("window.ended === 2")
		p.wantSaves(2)
	})
}

func TestScriptInTurbosCopyOfAPage(t *testing.T) {
	p := (&scriptSite{form: scriptTrip(), library: browser.NodeModule(t, turbo), layout: func(s *scriptState) []controls.Component {
		return []controls.Component{s, scriptMarkup(`<a id="away" href="/?other">Away</a>`)}
	}}).open(t)
	p.fillTrip()
	p.Click("#away")
	p.waitValue("#f--country", "")
	p.Exec("history.back()")
	p.wantTrip()
	p.Choose("#f--country", "a")
	p.waitOptions("f--region", "a1 a2 other")
}
