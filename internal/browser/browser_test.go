//go:build browser

package browser_test

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }

func serve(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.Header().Set("Content-Security-Policy", "style-src 'self'")
		if r.URL.Path == "/login" {
			http.SetCookie(w, &http.Cookie{Name: "user", Value: "ada"})
		}
		if _, file, err := r.FormFile("f"); err == nil {
			w.WriteHeader(http.StatusUnprocessableEntity)
			fmt.Fprintf(w, "<p>%s %s %s %s", r.FormValue("a"), r.FormValue("b"), r.FormValue("s"), file.Filename)
			return
		}
		fmt.Fprint(w, `<!doctype html><form method=post enctype=multipart/form-data style="color:red">
			<input id=a name=a value=old><input id=b name=b><input type=file name=f>
			<select name=s><option>x<option value=y>Why</select><button>Go</button></form>
			<script>document.title = "ran"; missing()</script><noscript><p id=off>Off</noscript>`)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestFormIsDrivenWithAndWithoutScripts(t *testing.T) {
	for title, options := range map[string][]browser.Option{"ran": nil, "": {browser.NoScript}} {
		p := browser.Open(t, serve(t), options...)
		if got := browser.Eval[string](p, "document.title"); got != title {
			t.Errorf("title = %q, want %q", got, title)
		}
		if shown := p.Visible("#off"); shown != (title == "") {
			t.Errorf("noscript is shown: %v", shown)
		}
		problems := strings.Join(p.Problems(), "\n")
		seesPolicy := title == "ran" || browser.Current() != browser.WebKit
		if strings.Contains(problems, "style-src") != seesPolicy || strings.Contains(problems, "missing") != (title == "ran") {
			t.Errorf("problems = %s", problems)
		}
		p.Type("#a", "Né"+browser.Tab)
		if got := p.Focused(); got != "b" {
			t.Errorf("focus is on %q", got)
		}
		p.Insert("#b", "😀")
		p.Choose("select", "Why")
		p.Attach("[type=file]", browser.NodeModule(t, "axe-core/package.json"))
		if status, text := p.Submit("button"), p.Text("p"); status != 422 || text != "Né 😀 y package.json" {
			t.Errorf("got %d %q", status, text)
		}
	}
}

func TestScreenshotHasTheViewportAndScheme(t *testing.T) {
	p := browser.Open(t, serve(t), browser.Dark, browser.Viewport(320, 480))
	p.Wait(`matchMedia("(prefers-color-scheme: dark)").matches && innerWidth === 320 && innerHeight === 480`)
	p.Exec(`document.body.style.cssText = "margin: 0; height: 1000px; border-bottom: 9px solid red"`)
	path := filepath.Join(t.TempDir(), "page.png")
	p.Screenshot(path)
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	picture, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	if size, last := picture.Bounds().Size(), picture.At(9, 1005); size != image.Pt(320, 1009) || last != (color.RGBA{255, 0, 0, 255}) {
		t.Errorf("the picture is %v, and ends in %v", size, last)
	}
}

func TestHistoryKeepsAPageAliveOnlyInTheBFCache(t *testing.T) {
	for kept, options := range map[bool][]browser.Option{true: nil, false: {browser.NoBFCache}} {
		t.Run(fmt.Sprint("kept: ", kept), func(t *testing.T) {
			site := serve(t)
			p := browser.Open(t, site+"/first", options...)
			p.Type("#a", "typed")
			p.Exec("window.alive = true")
			p.Navigate(site + "/second")
			if status, alive := p.Back(), browser.Eval[bool](p, "!!window.alive"); status != 200 || alive != kept {
				t.Errorf("after Back, the status is %d and the page is alive: %v", status, alive)
			}
			p.Wait(`document.querySelector("#a").value === "typed"`)
			p.Forward()
			p.Exec("window.alive = true")
			p.Reload()
			if p.URL() != site+"/second" || browser.Eval[bool](p, "!!window.alive") {
				t.Errorf("%s was not reloaded", p.URL())
			}
		})
	}
}

func TestTabsShareCookiesAndTestsDoNot(t *testing.T) {
	site := serve(t)
	t.Run("two tabs", func(t *testing.T) {
		first := browser.Open(t, site+"/login")
		second := first.NewTab(site)
		first.Type("#a", "one")
		second.Type("#a", "two")
		if got := first.Value("#a") + " " + second.Value("#a") + " " + browser.Eval[string](second, "document.cookie"); got != "one two user=ada" {
			t.Errorf("got %q", got)
		}
	})
	t.Run("the next test", func(t *testing.T) {
		if got := browser.Eval[string](browser.Open(t, site), "document.cookie"); got != "" {
			t.Errorf("it has the cookie %q", got)
		}
	})
}

func TestKeysAndClicksAreTheUsersOwn(t *testing.T) {
	p := browser.Open(t, serve(t))
	p.Exec(`window.seen = [];
		for (const type of ["focusout", "change", "dblclick"]) document.addEventListener(type, e => e.isTrusted && seen.push(type + " " + e.target.id));
		console.error("noted")`)
	p.Type("#b", "Ac@_"+browser.Left+browser.Delete+browser.Home+"<"+browser.End+">"+browser.ShiftTab)
	p.DoubleClick("#a")
	p.Wait(`seen.includes("dblclick a")`)
	if got := p.Value("#b") + browser.Eval[string](p, "seen.slice(0, 2).join()"); got != "<Ac@>change b,focusout b" {
		t.Errorf("got %q", got)
	}
	if problems := strings.Join(p.Problems(), "\n"); !strings.Contains(problems, "noted") {
		t.Errorf("problems = %s", problems)
	}
}

func TestAxeFindsAnUnlabelledControl(t *testing.T) {
	if got := strings.Join(browser.Open(t, serve(t)).Axe(), "\n"); !strings.Contains(got, `label: <input id="a"`) {
		t.Errorf("violations = %s", got)
	}
}
