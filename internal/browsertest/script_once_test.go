//go:build browser

package browsertest

import (
	"fmt"
	"net/http"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

// A scriptSaver counts the valid submissions of a form.
type scriptSaver struct {
	scriptPage
	count *atomic.Int32
}

func openScriptSaver(t *testing.T, site *scriptSite, options ...browser.Option) scriptSaver {
	t.Helper()
	count := new(atomic.Int32)
	site.save = func(*scriptState) { count.Add(1) }
	return scriptSaver{site.open(t, options...), count}
}

func (s scriptSaver) wantSaves(want int) {
	s.t.Helper()
	for deadline := time.Now().Add(time.Minute); int(s.count.Load()) < want && time.Now().Before(deadline); {
		time.Sleep(10 * time.Millisecond)
	}
	s.equal("saves", strconv.Itoa(int(s.count.Load())), strconv.Itoa(want))
}

// submitsLetThrough runs steps in the page, where a driver would wait for each submit to end.
// In them, press(id, ms) clicks a button as if ms had passed since the first step.
// It returns for each press whether the script let it through, as in "true,false".
func (s scriptSaver) submitsLetThrough(steps string) string {
	s.t.Helper()
	return browser.Eval[string](s.Page, `(() => {
		const outcomes = [];
		const press = (id, ms) => {
			const event = new SubmitEvent("submit", {bubbles: true, cancelable: true, submitter: document.getElementById("f--" + id)});
			Object.defineProperty(event, "timeStamp", {value: ms});
			// Firefox would send the form for a made-up event, but not for one on a child.
			outcomes.push(document.getElementById("f--name").dispatchEvent(event));
		};
		`+steps+`;
		return outcomes.join();
	})()`)
}

func scriptNote() *scriptForm {
	return newScriptForm(controls.Text("name", "Name"), controls.Submit("export", "Export"))
}

func slowRedirect(w http.ResponseWriter, r *http.Request) {
	time.Sleep(700 * time.Millisecond)
	http.Redirect(w, r, "/elsewhere", http.StatusSeeOther)
}

const pressThrice = `const button = document.getElementById("f--save");
	for (const ms of [0, 150, 300]) setTimeout(() => { button.click(); sessionStorage.disabled = button.disabled }, ms)`

func TestScriptSubmitsOnce(t *testing.T) {
	for name, options := range map[string][]browser.Option{"with": nil, "without": {browser.NoBFCache}} {
		t.Run("three clicks save once, and the form works after Back "+name+" the bfcache", func(t *testing.T) {
			p := openScriptSaver(t, &scriptSite{form: scriptNote(), finish: slowRedirect}, options...)
			p.Type("#f--name", "Ada")
			p.Load(func() { p.Exec(pressThrice) })
			p.wantSaves(1)
			p.equal("disabled", browser.Eval[string](p.Page, "sessionStorage.disabled"), "false")
			p.Back()
			p.Submit("#f--save")
			p.wantSaves(2)
		})
	}
	t.Run("a submit that the page cancelled is no first submit", func(t *testing.T) {
		p := openScriptSaver(t, &scriptSite{form: scriptNote()})
		p.Exec(`addEventListener("submit", event => event.preventDefault(), {once: true})`)
		p.Click("#f--save")
		p.saves()
	})
	t.Run("the form works again after a download", func(t *testing.T) {
		p := openScriptSaver(t, &scriptSite{form: scriptNote(), finish: func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Disposition", "attachment; filename=names.csv")
			fmt.Fprint(w, "name\n")
		}})
		p.Exec(`const button = document.getElementById("f--export");
			const timer = setInterval(() => button.click(), 200);
			window.sent = 0;
			addEventListener("submit", () => ++window.sent === 2 && clearInterval(timer))`)
		p.wantSaves(2)
	})
}

func TestScriptWaitAfterSubmit(t *testing.T) {
	const escape = `document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "Escape", bubbles: true}))`
	const edit = `document.getElementById("f--name").dispatchEvent(new Event("input", {bubbles: true}))`
	for name, c := range map[string]struct{ steps, want string }{
		"it outlasts a slow save, but not forever": {`press("save", 0); press("save", 7000); press("save", 9000)`, "true,false,true"},
		"another button waits out a double click":  {`press("export", 0); press("save", 300); press("save", 1500)`, "true,false,true"},
		"Escape ends it":                       {`press("save", 0); ` + escape + `; press("save", 300)`, "true,true"},
		"an edit ends it":                      {`press("save", 0); ` + edit + `; press("save", 300)`, "true,true"},
		"a download's dialog shortens it":      {`press("save", 0); dispatchEvent(new Event("blur")); press("save", 300); press("save", 1500)`, "true,false,true"},
		"it is short when another tab answers": {`document.forms[0].target = "_blank"; press("save", 0); press("save", 300); press("save", 1500)`, "true,false,true"},
	} {
		t.Run(name, func(t *testing.T) {
			p := openScriptSaver(t, &scriptSite{form: scriptNote()})
			p.equal("let through", p.submitsLetThrough(c.steps), c.want)
		})
	}
	t.Run("Stop ends it, where the browser tells", func(t *testing.T) {
		if browser.Current() != browser.Chromium {
			t.Skip("only Chromium reports that a navigation was stopped")
		}
		p := openScriptSaver(t, &scriptSite{form: scriptNote(), finish: slowRedirect})
		p.Load(func() {
			p.Exec(`const button = document.getElementById("f--save");
				navigation.addEventListener("navigate", () => setTimeout(stop, 100), {once: true});
				navigation.addEventListener("navigateerror", () => setTimeout(() => button.click()), {once: true});
				button.click()`)
		})
		p.want("h1")
	})
}
