//go:build browser

package browser

import (
	"crypto/rand"
	"errors"
	"fmt"
)

// Navigate loads url and returns the status of the response.
func (p *Page) Navigate(url string) int {
	p.t.Helper()
	if url == "about:blank" {
		url = p.session.workspace.proxy.blankPage()
	}
	return p.Load(func() { p.send(navigateTo, object{"url": url}, nil) })
}

// Back presses the browser's Back button, and returns the status of that page.
func (p *Page) Back() int {
	p.t.Helper()
	return p.Load(func() { p.send(goBack, nil, nil) })
}

// Forward presses the browser's Forward button, and returns the status of that page.
func (p *Page) Forward() int {
	p.t.Helper()
	return p.Load(func() { p.send(goForward, nil, nil) })
}

// Reload presses the browser's Reload button, and returns the status of the page.
func (p *Page) Reload() int {
	p.t.Helper()
	return p.Load(func() { p.send(refresh, nil, nil) })
}

// Load calls trigger, waits until the page that it leads to has loaded, and
// returns the status of that page, after redirects. A jump within the page is no load.
func (p *Page) Load(trigger func()) int {
	p.t.Helper()
	p.front()
	status, err := p.load(func() error {
		trigger()
		return p.session.switchTo(p.tab)
	})
	p.must(err)
	// An action ends with a drawn frame, which a new page needs before it takes keys or moves focus.
	pause := object{"type": "none", "id": "clock", "actions": []object{{"type": "pause", "duration": 0}}}
	p.send(performActions, object{"actions": []object{pause}}, nil)
	return status
}

// statusOfNextPage gives null while the page has the mark, is still loading or is about to get focus.
// The proxy adds the status to each response. A blank page has the status 0.
const statusOfNextPage = `
	if (window.pageBeingLeft === %q || location.href === "about:blank" || document.readyState !== "complete") return null;
	const [navigation] = performance.getEntriesByType("navigation");
	const isNew = performance.now() - navigation?.domComplete < 2000;
	if (isNew && !document.hasFocus()) return null;
	return Number(navigation?.serverTiming?.find(entry => entry.name === "status")?.description ?? 0)`

// describePage tells why a form may not have been sent.
const describePage = `const tag = (e) => e?.cloneNode().outerHTML.slice(0, 200);
	return [
		location.href + " is " + document.readyState,
		"focus: " + (document.hasFocus() && tag(document.activeElement)),
		"invalid: " + tag(document.querySelector(":is(input, select, textarea):invalid")),
	].join("\n")`

func (p *Page) load(trigger func() error) (int, error) {
	// A page that comes back from the bfcache has an older mark.
	mark := rand.Text()
	if err := p.session.peek("window.pageBeingLeft = "+Quote(mark), nil); err != nil {
		return 0, err
	}
	if err := trigger(); err != nil {
		return 0, err
	}
	var status *int
	err := poll(func() error {
		if err := p.session.peek(fmt.Sprintf(statusOfNextPage, mark), &status); err != nil || status != nil {
			return err
		}
		return errors.New("none came")
	})
	if err != nil {
		var state string
		_ = p.session.peek(describePage, &state) // It only adds to the report.
		return 0, fmt.Errorf("waiting for a page to load: %w\n%s", err, state)
	}
	return *status, nil
}
