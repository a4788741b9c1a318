//go:build browser

package browser

import (
	"slices"
	"testing"
)

// A Page is one tab. It closes when its test ends.
type Page struct {
	t        testing.TB
	session  *session
	tab      string
	settings settings
}

type settings struct {
	profile
	width, height int
}

// An Option sets up a tab before it loads its first page.
type Option func(*settings)

// NoScript turns the page's own JavaScript off.
func NoScript(s *settings) { s.noScript = true }

// Dark makes the tab prefer a dark colour scheme.
func Dark(s *settings) { s.dark = true }

// NoBFCache makes Back and Forward build the page anew, where a browser would
// otherwise keep it alive.
func NoBFCache(s *settings) { s.noBFCache = true }

// Viewport sets the size of the tab, in CSS pixels. It is 1024 by 768 otherwise.
func Viewport(width, height int) Option {
	return func(s *settings) { s.width, s.height = width, height }
}

// Open loads url in a tab that shares no cookies with any other.
func Open(t testing.TB, url string, options ...Option) *Page {
	t.Helper()
	if current == "" {
		t.Fatal("call browser.Main from TestMain")
	}
	p := &Page{t: t, settings: settings{width: 1024, height: 768}}
	for _, option := range options {
		option(&p.settings)
	}
	if p.session = idle.take(p.settings.profile); p.session == nil {
		var err error
		p.session, err = startSession(p.settings.profile)
		p.must(err)
	}
	p.tab = p.session.firstTab
	t.Cleanup(p.release)
	p.show(url)
	return p
}

// NewTab loads url in another tab of the same browser, with the same cookies.
func (p *Page) NewTab(url string) *Page {
	p.t.Helper()
	var opened struct{ Handle string }
	p.send(newWindow, object{"type": "tab"}, &opened)
	other := &Page{t: p.t, session: p.session, tab: opened.Handle, settings: p.settings}
	p.t.Cleanup(func() { other.send(closeWindow, nil, nil) })
	other.show(url)
	return other
}

func (p *Page) show(url string) {
	p.t.Helper()
	p.must(p.front().setUpTab(p.settings.width, p.settings.height))
	p.Navigate(url)
}

// release hands the browser on to the next test, unless it may be in a bad state.
func (p *Page) release() {
	s := p.session
	if p.t.Failed() {
		p.t.Logf("in %s", current)
	} else if p.leave() == nil && s.forget() == nil {
		idle.put(s)
		return
	}
	s.workspace.close()
}

// leave ends the page's requests, which would keep its server from closing.
func (p *Page) leave() error {
	if err := p.session.switchTo(p.tab); err != nil {
		return err
	}
	if err := p.session.send(releaseActions, nil, nil); err != nil {
		return err
	}
	if _, err := p.session.takeProblems(); err != nil { // WebKit keeps them with the site.
		return err
	}
	blank := object{"url": p.session.workspace.proxy.blankPage()}
	_, err := p.load(func() error { return p.session.send(navigateTo, blank, nil) })
	return err
}

// Problems returns the console errors, uncaught exceptions and Content
// Security Policy violations so far. It leaves out the browser's notes on
// failed requests, because a form with errors is answered with status 422.
// WebKit reports none while the page's scripts are off.
func (p *Page) Problems() []string {
	p.t.Helper()
	problems, err := p.front().takeProblems()
	p.must(err)
	p.session.problems = append(p.session.problems, problems...)
	return slices.Clone(p.session.problems)
}

// front makes this the current tab of its browser, and returns that.
func (p *Page) front() driver {
	p.t.Helper()
	p.must(p.session.switchTo(p.tab))
	return p.session
}

func (p *Page) send(c command, params object, result any) {
	p.t.Helper()
	p.must(p.front().send(c, params, result))
}

func (p *Page) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}
