package browser

import (
	"context"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// patience bounds one step. It is long because only a failing test uses it up.
const patience = 45 * time.Second

// A Page is one tab. It closes when its test ends.
type Page struct {
	t   testing.TB
	ctx context.Context

	mu       sync.Mutex
	problems []string
	flushed  chan struct{}
}

// An Option sets up a tab before it loads its first page.
type Option func(*Page)

// NoScript turns the page's own JavaScript off.
func NoScript(p *Page) {
	p.t.Helper()
	call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
}

// Dark makes the tab prefer a dark colour scheme.
func Dark(p *Page) {
	p.t.Helper()
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}},
	})
}

// Viewport sets the size of the tab, in CSS pixels.
func Viewport(width, height int64) Option {
	return func(p *Page) {
		p.t.Helper()
		Run(p, chromedp.EmulateViewport(width, height))
	}
}

// Open loads url in a new tab that shares no cookies or cache with any other.
func Open(t testing.TB, url string, options ...Option) *Page {
	t.Helper()
	parent, err := shared()
	if err != nil {
		t.Fatal(err)
	}
	ctx, closeTab := chromedp.NewContext(parent, chromedp.WithNewBrowserContext())
	t.Cleanup(closeTab)
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("opening a tab: %v", err)
	}
	p := &Page{t: t, ctx: ctx, flushed: make(chan struct{}, 1)}
	messages := chromedp.Console(ctx)
	go func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			p.record(m)
		}
	}()
	// Without this, only the frontmost tab gets focus and blur events.
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	for _, option := range options {
		option(p)
	}
	p.Navigate(url)
	return p
}

// Navigate loads url and returns the status of the response.
func (p *Page) Navigate(url string) int {
	p.t.Helper()
	return p.Load(func() { Run(p, chromedp.Navigate(url)) })
}

// Load calls trigger, waits until the page that it leads to has loaded, and
// returns the status of that page, after redirects.
func (p *Page) Load(trigger func()) int {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	response, err := chromedp.RunResponse(ctx, chromedp.Func(func(context.Context, *chromedp.Target) error {
		trigger()
		return nil
	}))
	if err != nil {
		p.t.Fatalf("waiting for a page to load: %v", err)
	}
	if response == nil {
		return 0 // about:blank, or a jump within the page
	}
	return int(response.Status)
}

// Screenshot writes a PNG of the whole page to path.
func (p *Page) Screenshot(path string) {
	p.t.Helper()
	if err := os.WriteFile(path, Run(p, chromedp.FullScreenshot(100)), 0o644); err != nil {
		p.t.Fatal(err)
	}
}

const flushMark = "browser: flush"

// Problems returns the console errors, uncaught exceptions and Content
// Security Policy violations so far. It leaves out the browser's notes on
// failed requests, because a form with errors is answered with status 422.
func (p *Page) Problems() []string {
	p.t.Helper()
	// Messages arrive in order, so all earlier ones are in once this one is.
	p.Exec(`console.debug(` + Quote(flushMark) + `)`)
	select {
	case <-p.flushed:
	case <-time.After(patience):
		p.t.Fatal("the console does not answer")
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.Clone(p.problems)
}

func (p *Page) record(m chromedp.ConsoleMessage) {
	switch {
	case m.Text == flushMark:
		p.flushed <- struct{}{}
	case m.Source == "network":
	case m.Type == chromedp.ConsoleError, m.IsException(), strings.Contains(m.Text, "Content Security Policy"):
		p.mu.Lock()
		defer p.mu.Unlock()
		p.problems = append(p.problems, m.String())
	}
}

// Run runs any chromedp action in the tab and returns its result.
func Run[T any](p *Page, action chromedp.Action[T]) T {
	p.t.Helper()
	result, err := try(p, action)
	if err != nil {
		p.t.Fatal(err)
	}
	return result
}

func try[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func call[P, R any](p *Page, command cdp.Command[P, R], params P) {
	p.t.Helper()
	Run(p, func(ctx context.Context, tab *chromedp.Target) (R, error) {
		return cdp.Call(ctx, tab, command, params)
	})
}
