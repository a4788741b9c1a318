//go:build browser

package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/browser"
)

var buildGalleryTailwind = sync.OnceValues(func() ([]byte, error) {
	return exec.Command("npm", "run", "tailwind").CombinedOutput()
})

// serveGallery mounts the gallery as the demo does, and returns its address.
func serveGallery(t *testing.T) string {
	t.Helper()
	browser.NodeModule(t, "bootstrap/package.json")
	if out, err := buildGalleryTailwind(); err != nil {
		t.Fatalf("npm run tailwind: %v\n%s", err, out)
	}
	mux := http.NewServeMux()
	mux.Handle("/gallery/", galleryHandler())
	mux.Handle("/formwork/", form.Assets())
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'")
		mux.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL + "/gallery/"
}

// galleryQueries returns the query of each page that differs on the given axes.
func galleryQueries(keys ...string) []string {
	queries := []string{""}
	for _, axis := range galleryAxes() {
		for _, key := range keys {
			if key != axis.key {
				continue
			}
			var longer []string
			for _, query := range queries {
				for _, value := range axis.values {
					longer = append(longer, strings.TrimPrefix(query+"&"+key+"="+value, "&"))
				}
			}
			queries = longer
		}
	}
	return queries
}

// eachGalleryPage runs check in each theme, on each page that differs on the given axes.
func eachGalleryPage(t *testing.T, keys []string, check func(*testing.T, *browser.Page), options ...browser.Option) {
	t.Helper()
	address := serveGallery(t)
	for _, theme := range galleryQueries("theme") {
		t.Run(theme, func(t *testing.T) {
			p := browser.Open(t, "about:blank", options...)
			for _, query := range galleryQueries(keys...) {
				t.Log(query)
				p.Navigate(address + "?" + theme + "&" + query)
				if p.Count("form") != 1 {
					t.Fatalf("the page has no form: %s", p.Text("body"))
				}
				check(t, p)
			}
		})
	}
}

func TestGalleryHasNoAxeViolations(t *testing.T) {
	// A page takes axe seconds, so one engine judges both schemes' colors.
	axes := []string{"state"}
	if browser.Current() == browser.Chromium {
		axes = append(axes, "scheme")
	}
	// The system is dark throughout, which a light page must withstand.
	eachGalleryPage(t, axes, func(t *testing.T, p *browser.Page) {
		if problems := p.Problems(); len(problems) > 0 {
			t.Errorf("the console has %q", problems)
		}
		for _, violation := range p.Axe() {
			t.Error(violation)
		}
	}, browser.Dark)
}

func TestGalleryIsValidHTML(t *testing.T) {
	serveGallery(t)
	dir, h := t.TempDir(), galleryHandler()
	args := []string{browser.NodeModule(t, "html-validate/bin/html-validate.mjs"), "--preset", "standard"}
	for _, query := range galleryQueries("theme", "state") {
		path := filepath.Join(dir, query+".html")
		if err := os.WriteFile(path, galleryGet(h, "/gallery/?"+query).Body.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
		args = append(args, path)
	}
	if out, err := exec.CommandContext(t.Context(), "node", args...).CombinedOutput(); err != nil {
		t.Errorf("html-validate: %v\n%s", err, out)
	}
}

func TestGalleryFitsANarrowScreen(t *testing.T) {
	eachGalleryPage(t, []string{"state", "dir"}, func(t *testing.T, p *browser.Page) {
		// Long words must break too, but Bootstrap leaves text-break out of its right-to-left stylesheet.
		if p.Count(`link[href$="bootstrap-rtl.css"]`) == 0 {
			p.Exec(`document.querySelectorAll("form :is(label, legend, button, a)").forEach(e => e.append("W".repeat(60)))`)
			// WebKit does not break a word that spans two text nodes, which no parsed label has.
			p.Exec(`document.body.normalize()`)
		}
		if excess := browser.Eval[int](p, `(e => e.scrollWidth - e.clientWidth)(document.documentElement)`); excess > 0 {
			t.Errorf("the page is %d px too wide", excess)
		}
	}, browser.Viewport(320, 640))
}

// galleryOffenders fails t for each element that matches selector but not condition, in which it is e.
func galleryOffenders(t *testing.T, p *browser.Page, fault, selector, condition string) {
	t.Helper()
	if p.Count(selector) == 0 {
		t.Fatalf("nothing matches %s", selector)
	}
	for _, html := range browser.Eval[[]string](p, fmt.Sprintf(
		`[...document.querySelectorAll(%s)].filter(e => !(%s)).map(e => e.outerHTML.slice(0, 200))`, browser.Quote(selector), condition)) {
		t.Errorf("%s: %s", fault, html)
	}
}

func TestThemesHideWhatIsHidden(t *testing.T) {
	eachGalleryPage(t, []string{"state"}, func(t *testing.T, p *browser.Page) {
		galleryOffenders(t, p, "still drawn", "form, form *:not([hidden])",
			`(e.hidden = true, [getComputedStyle(e).display === "none", e.hidden = false][0])`)
	})
}

func TestThemesFollowTheDirectionOfThePage(t *testing.T) {
	eachGalleryPage(t, []string{"state", "dir"}, func(t *testing.T, p *browser.Page) {
		galleryOffenders(t, p, "not left to right",
			"[type=email], [type=url], [type=tel], [type=date], [type=time], [type=datetime-local], [name=month], [name=week]", `getComputedStyle(e).direction === "ltr"`)
		galleryOffenders(t, p, "not just before its label", "[type=checkbox], [type=radio]", `((box, label) => {
			const gap = document.dir === "rtl" ? box.left - label.right : label.left - box.right;
			return gap > 0 && gap < 16 && Math.abs(box.top - label.top) < 8;
		})(e.getBoundingClientRect(), e.labels[0].getBoundingClientRect())`)
	}, browser.Viewport(320, 640))
}

func TestThemesUseOnlyClassesThatTheirStylesheetsHave(t *testing.T) {
	address := serveGallery(t)
	for name, theme := range map[string]form.Theme{
		"default": form.DefaultTheme(), "bootstrap": form.BootstrapTheme(), "tailwind": form.TailwindTheme(),
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Open(t, address+"?theme="+name)
			for _, class := range browser.Eval[[]string](p, `((css, classes) => classes.filter(
				name => !new RegExp(RegExp.escape("." + CSS.escape(name)) + "(?![\\w-])").test(css)
			))([...document.styleSheets[0].cssRules].map(rule => rule.cssText).join(), `+browser.Quote(classesIn(reflect.ValueOf(theme)))+`.match(/\S+/g))`) {
				t.Errorf("%s is unknown", class)
			}
		})
	}
}

// classesIn joins the strings of a theme, and of the structs in it.
func classesIn(value reflect.Value) (classes string) {
	switch value.Kind() {
	case reflect.String:
		classes = value.String()
	case reflect.Struct:
		for _, field := range value.Fields() {
			classes += " " + classesIn(field)
		}
	}
	return classes
}

func TestDefaultStylesheet(t *testing.T) {
	address := serveGallery(t)
	style := func(p *browser.Page, selector, pseudo, property string) string {
		return browser.Eval[string](p, fmt.Sprintf(`getComputedStyle(document.querySelector(%q), %q).getPropertyValue(%q)`, selector, pseudo, property))
	}
	t.Run("it styles only its own classes", func(t *testing.T) {
		p := browser.Open(t, address)
		if foreign := browser.Eval[[]string](p, `(function selectors(rules) {
			return [...rules].flatMap(r => r.selectorText ? r.selectorText.split(/,(?![^(]*\))/) : selectors(r.cssRules));
		})(document.styleSheets[0].cssRules).filter(s => !s.includes(".fw-"))`); len(foreign) > 0 {
			t.Errorf("it has the selectors %q", foreign)
		}
	})
	t.Run("it stays light on a page with no color scheme", func(t *testing.T) {
		p := browser.Open(t, address, browser.Dark)
		p.Exec(`document.documentElement.className = ""`)
		if got := style(p, ".fw-input", "", "background-color"); got != "rgb(255, 255, 255)" {
			t.Errorf("an input's background is %s", got)
		}
	})
	t.Run("it marks required fields and no others", func(t *testing.T) {
		p := browser.Open(t, address)
		for key, want := range map[string]bool{"name": true, "box": true, "visited": true, "terms": true, "phone": false, "open": false} {
			if got := style(p, "[data-fw-field="+key+"] > .fw-label", "::after", "content"); strings.Contains(got, "*") != want {
				t.Errorf("the marker of %s is %s", key, got)
			}
		}
	})
	t.Run("it shows focus", func(t *testing.T) {
		p := browser.Open(t, address+"?state=failed")
		p.Press(browser.Tab)
		galleryOffenders(t, p, "no ring", "form :is(input, select, textarea, button):enabled:not([type=hidden])",
			`!e.checkVisibility() || (e.focus(), getComputedStyle(e).outlineStyle === "solid")`)
	})
	t.Run("its custom properties reach it from the page", func(t *testing.T) {
		p := browser.Open(t, address+"?state=failed")
		for _, c := range []struct{ name, value, selector, pseudo, property string }{
			{"--fw-accent", "rgb(1, 2, 3)", ".fw-box", "", "accent-color"},
			{"--fw-on-accent", "rgb(2, 3, 4)", "[value=save].fw-button", "", "color"},
			{"--fw-error", "rgb(3, 4, 5)", ".fw-error", "", "color"},
			{"--fw-border", "rgb(4, 5, 6)", "[name=account]", "", "border-top-color"},
			{"--fw-surface", "rgb(5, 6, 7)", ".fw-input", "", "background-color"},
			{"--fw-radius", "9px", ".fw-input", "", "border-top-left-radius"},
			{"--fw-gap", "7px", ".fw-field", "", "margin-bottom"},
			{"--fw-required", `"(needed)"`, ".fw-required", "::after", "content"},
		} {
			p.Exec(fmt.Sprintf(`document.documentElement.style.setProperty(%q, %q)`, c.name, c.value))
			if got := style(p, c.selector, c.pseudo, c.property); !strings.HasPrefix(got, c.value) {
				t.Errorf("with %s: %s, %s is %s", c.name, c.value, c.property, got)
			}
		}
	})
}
