// Package browser drives Chromium, Firefox and WebKitGTK from tests that have
// the build tag "browser".
//
// A test package starts with
//
//	func TestMain(m *testing.M) { browser.Main(m) }
//
// which runs its tests once in each engine that is installed. To pick engines,
// set FORMWORK_BROWSERS to some of "chromium,firefox,webkit".
//
// Each test opens a page of its own, with its own cookies:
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
//
// A browser passes from test to test, but two pages that are open at once need
// two browsers. So give each page of a loop a subtest, which closes it.
// Browsers reach plain HTTP on this machine, and nothing else.
package browser
