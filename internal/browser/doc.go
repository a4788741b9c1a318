// Package browser drives Chromium from tests.
//
// A test package starts with
//
//	func TestMain(m *testing.M) { browser.Main(m) }
//
// and each test opens a tab of its own, with its own cookies:
//
//	p := browser.Open(t, server.URL) // or Open(t, url, browser.NoScript)
//	p.Type("#email", "ada@example.com")
//	status := p.Submit("button")
//	p.Wait(`document.activeElement.id === "summary"`)
//	n := browser.Eval[int](p, `document.forms.length`)
//
// Every step fails the test if it cannot be done. Selectors are CSS, and a
// step waits for its element to appear. With the page's scripts off, all
// steps still work, but the page runs no timers or event listeners.
package browser
