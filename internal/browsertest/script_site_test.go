//go:build browser

package browsertest

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/browser"
)

type (
	scriptForm  = form.Form[map[string]any]
	scriptState = form.State[map[string]any]
)

// newScriptForm returns a form called "f", so a field's id is "f--NAME".
func newScriptForm(cs ...controls.FormControl) *scriptForm {
	return form.New[map[string]any]("f", append(cs, controls.Submit("save", "Save"))...)
}

func scriptOptions(values ...string) (options []controls.Option) {
	for _, value := range values {
		options = append(options, controls.Option{Value: value, Label: value})
	}
	return options
}

// A scriptSite serves one form through the ordinary handler, under a strict CSP.
type scriptSite struct {
	form *scriptForm
	// The rest is optional.
	path   string                                  // of the page; "/" by default
	css    string                                  // a file that replaces the default stylesheet
	save   func(*scriptState)                      // may add errors
	layout func(*scriptState) []controls.Component // replaces the whole form
	divert func(http.ResponseWriter, string) bool  // sees the script's requests first, and reports whether it answered
	stored map[string]any                          // makes it an edit form
	// library is a file among the npm packages that the page loads first, such as htmx.
	library string
	// cacheControl is the header of that name on every page.
	cacheControl string
	// finish answers a valid submission, in place of a page that shows the value.
	finish http.HandlerFunc

	mu     sync.Mutex
	probes []string
}

func (s *scriptSite) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body) // A cut body fails in Parse.
	r.Body = io.NopCloser(bytes.NewReader(body))
	if r.Header.Get("Sec-Fetch-Mode") != "navigate" && r.Method+r.URL.RawQuery != http.MethodGet {
		probe := strings.TrimSpace(r.Method + " " + r.URL.RequestURI() + " " + string(body))
		s.mu.Lock()
		s.probes = append(s.probes, probe)
		s.mu.Unlock()
		if s.divert != nil && s.divert(w, probe) {
			return
		}
	}
	state, err := s.parse(r)
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	if state.Valid() && s.save != nil {
		s.save(state)
	}
	if state.Valid() && s.finish != nil {
		s.finish(w, r)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	policy := "default-src 'self'"
	if s.css != "" {
		policy += "; img-src data:" // Bootstrap's icons.
	}
	library := ""
	if s.library != "" {
		policy += "; style-src 'self' 'unsafe-inline'" // Turbo's progress bar.
		library = `<script defer src="/library.js"></script>`
	}
	w.Header().Set("Content-Security-Policy", policy)
	if s.cacheControl != "" {
		w.Header().Set("Cache-Control", s.cacheControl)
	}
	w.WriteHeader(state.Status())
	fmt.Fprint(w, `<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="/site.css">`+library+
		`<script defer src="/formwork/formwork.js"></script><main>`)
	if state.Valid() {
		fmt.Fprint(w, `<pre id="saved">`)
		_ = json.NewEncoder(w).Encode(state.Value()) // The test reads what arrives.
		return
	}
	parts := []controls.Component{state}
	if s.layout != nil {
		parts = s.layout(state)
	}
	for _, part := range parts {
		if err := part.Render(r.Context(), w); err != nil {
			fmt.Fprint(w, err)
		}
	}
}

func (s *scriptSite) parse(r *http.Request) (*scriptState, error) {
	s.mu.Lock()
	stored := s.stored
	s.mu.Unlock()
	if stored != nil {
		return s.form.Edit(r, stored)
	}
	return s.form.Parse(r)
}

// store saves value, as another editor would.
func (s *scriptSite) store(value map[string]any) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stored = value
}

type scriptMarkup string

func (m scriptMarkup) Render(_ context.Context, w io.Writer) error {
	_, err := io.WriteString(w, string(m))
	return err
}

// A scriptPage is a tab on a scriptSite. Its test fails on any console error or CSP violation.
type scriptPage struct {
	*browser.Page
	t    *testing.T
	site *scriptSite
}

func (s *scriptSite) open(t *testing.T, options ...browser.Option) scriptPage {
	t.Helper()
	mux := http.NewServeMux()
	mux.Handle("/", s)
	mux.Handle("/favicon.ico", http.NotFoundHandler())
	mux.Handle("/formwork/", form.Assets())
	mux.HandleFunc("/elsewhere", func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, `<!doctype html><html lang="en"><title>Elsewhere</title><main><h1>Elsewhere</h1></main>`)
	})
	mux.HandleFunc("/library.js", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, s.library) })
	mux.HandleFunc("/site.css", func(w http.ResponseWriter, r *http.Request) {
		if s.css == "" {
			http.Redirect(w, r, "/formwork/formwork.css", http.StatusFound)
			return
		}
		http.ServeFile(w, r, s.css)
	})
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	p := scriptPage{browser.Open(t, server.URL+s.path, options...), t, s}
	t.Cleanup(func() {
		if problems := p.Problems(); len(problems) > 0 {
			t.Errorf("console: %q", problems)
		}
	})
	return p
}

func openScriptForm(t *testing.T, f *scriptForm, options ...browser.Option) scriptPage {
	t.Helper()
	return (&scriptSite{form: f}).open(t, options...)
}

// probes returns the script's requests so far, each as "METHOD URL BODY".
func (p scriptPage) probes() []string {
	p.site.mu.Lock()
	defer p.site.mu.Unlock()
	return slices.Clone(p.site.probes)
}

// leave types into a field and tabs out of it.
func (p scriptPage) leave(selector, text string) {
	p.t.Helper()
	p.Type(selector, text+browser.Tab)
}

// settled runs act, and returns once the script has done all it will do about
// it, so that a test can assert that nothing happened. A page's timers fire in
// order, so one that is longer than the script's outlasts them on any machine.
func (p scriptPage) settled(act func()) {
	p.t.Helper()
	p.Exec(`window.traffic ??= (send => {
		const traffic = {open: 0, events: 0};
		window.fetch = async (...args) => {
			traffic.open++;
			try {
				const response = await send(...args), text = await response.text();
				return Object.assign(response, {text: async () => text});
			} finally { traffic.open--; traffic.events++ }
		};
		return traffic;
	})(fetch)`)
	act()
	browser.Eval[bool](p.Page, `(async () => {
		for (let seen; traffic.open || seen !== traffic.events;) {
			seen = traffic.events;
			for (const ms of [320, 40]) await new Promise(resolve => setTimeout(resolve, ms));
		}
		return true;
	})()`)
}

// redraw runs act, and waits until the script has redrawn the form in the same page.
func (p scriptPage) redraw(act func()) {
	p.t.Helper()
	p.Exec(`window.redrawn = false; addEventListener("formwork:redraw", () => window.redrawn = true, {once: true})`)
	act()
	p.Wait("window.redrawn")
}

// pressRow clicks the button with a key such as "items._add", and waits for its redraw.
func (p scriptPage) pressRow(key string) {
	p.t.Helper()
	p.redraw(func() { p.Click(named(key)) })
}

func named(key string) string { return `[name="` + key + `"]` }

func (p scriptPage) waitValue(selector, value string) {
	p.t.Helper()
	p.Wait("document.querySelector(" + browser.Quote(selector) + ")?.value === " + browser.Quote(value))
}

func (p scriptPage) waitGone(selector string) {
	p.t.Helper()
	p.Wait("!document.querySelector(" + browser.Quote(selector) + ")")
}

// want checks now that each selector matches something or, after "!", nothing.
func (p scriptPage) want(selectors ...string) {
	p.t.Helper()
	for _, selector := range selectors {
		bare, none := strings.CutPrefix(selector, "!")
		if (p.Count(bare) == 0) != none {
			p.t.Errorf("want %s in\n%s", selector, browser.Eval[string](p.Page, "document.body.innerHTML"))
		}
	}
}

func (p scriptPage) equal(what, got, want string) {
	p.t.Helper()
	if got != want {
		p.t.Errorf("%s = %q, want %q", what, got, want)
	}
}

// saves presses Save, and checks that the value's JSON holds each part.
func (p scriptPage) saves(parts ...string) {
	p.t.Helper()
	if status := p.Submit("#f--save"); status != http.StatusOK {
		p.t.Fatalf("status %d: %s", status, p.Text("main"))
	}
	for _, part := range parts {
		if saved := p.Text("#saved"); !strings.Contains(saved, part) {
			p.t.Errorf("saved %s, want %s in it", saved, part)
		}
	}
}

func scriptFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// A scriptGate holds one request back until the test lets it through.
type scriptGate struct {
	reached, opened chan struct{}
	open            func()
}

func newScriptGate() *scriptGate {
	g := &scriptGate{reached: make(chan struct{}, 1), opened: make(chan struct{})}
	g.open = sync.OnceFunc(func() { close(g.opened) })
	return g
}

func (g *scriptGate) holds(text string) func(http.ResponseWriter, string) bool {
	return func(_ http.ResponseWriter, probe string) bool {
		if strings.Contains(probe, text) {
			g.reached <- struct{}{}
			<-g.opened
		}
		return false
	}
}

func (g *scriptGate) wait(t *testing.T) {
	t.Helper()
	t.Cleanup(g.open)
	select {
	case <-g.reached:
	case <-time.After(time.Minute):
		t.Fatal("the request was never sent")
	}
}
