//go:build browser

package browser

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

var firefoxNames = []string{"firefox-esr", "firefox"}

type firefox struct{ *marionette }

func firefoxPreferences(w *workspace, p profile) object {
	preferences := object{
		"marionette.port":    0,
		"javascript.enabled": !p.noScript,

		"network.proxy.type":                                      1,
		"network.proxy.http":                                      "127.0.0.1",
		"network.proxy.http_port":                                 w.proxy.address().Port,
		"network.proxy.ssl":                                       "127.0.0.1",
		"network.proxy.ssl_port":                                  w.proxy.address().Port,
		"network.proxy.allow_hijacking_localhost":                 true,
		"network.proxy.testing_localhost_is_secure_when_hijacked": true,
		"network.proxy.failover_direct":                           false,
		"network.proxy.allow_bypass":                              false,
		"network.dns.disabled":                                    true,
		"network.trr.mode":                                        5,
		"network.captive-portal-service.enabled":                  false,
		"network.connectivity-service.enabled":                    false,
		"datareporting.healthreport.uploadEnabled":                false,
		"extensions.update.enabled":                               false,

		// One process for all pages, and nothing done ahead of time.
		"fission.autostart":                        false,
		"dom.ipc.processCount":                     1,
		"dom.ipc.keepProcessesAlive.web":           1,
		"dom.ipc.processPrelaunch.enabled":         false,
		"browser.newtabpage.enabled":               false,
		"browser.newtab.preload":                   false,
		"browser.chrome.site_icons":                false,
		"browser.cache.disk.enable":                false,
		"browser.formfill.enable":                  false,
		"places.history.enabled":                   false,
		"general.smoothScroll":                     false,
		"ui.prefersReducedMotion":                  1,
		"dom.confirm_repost.testing.always_accept": true,
		// A new page takes input at once.
		"nglayout.initialpaint.delay":                  0,
		"dom.input_events.security.minNumTicks":        0,
		"dom.input_events.security.minTimeElapsedInMS": 0,
		// Back must not skip a page that the test has not touched.
		"browser.navigation.requireUserInteraction": false,
	}
	if p.dark {
		preferences["ui.systemUsesDarkTheme"] = 1
		preferences["layout.css.prefers-color-scheme.content-override"] = 0
	}
	if p.noBFCache {
		preferences["browser.sessionhistory.max_total_viewers"] = 0
	}
	return preferences
}

func startFirefox(w *workspace, p profile) (driver, error) {
	var lines strings.Builder
	for name, value := range firefoxPreferences(w, p) {
		fmt.Fprintf(&lines, "user_pref(%q, %#v);\n", name, value)
	}
	if err := os.WriteFile(filepath.Join(w.home, "user.js"), []byte(lines.String()), 0o600); err != nil {
		return nil, err
	}
	env := []string{"MOZ_HEADLESS_WIDTH=1600", "MOZ_HEADLESS_HEIGHT=1200", "MOZ_CRASHREPORTER_DISABLE=1"}
	err := w.run(env, findProgram(firefoxNames),
		"--headless", "--marionette", "--remote-allow-system-access", "--no-remote", "--profile", w.home)
	if err != nil {
		return nil, err
	}
	var f firefox
	err = poll(func() error {
		port, err := os.ReadFile(filepath.Join(w.home, "MarionetteActivePort"))
		if err == nil {
			f.marionette, err = dialMarionette("127.0.0.1:" + strings.TrimSpace(string(port)))
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	w.stops = append(w.stops, func() { f.conn.Close() })
	return f, f.send(newSession, capabilities(), nil)
}

// inWindow runs a script in Firefox's own window, rather than in the page.
func (f firefox) inWindow(script string, result any) error {
	setContext := command{marionette: "Marionette:SetContext"}
	return errors.Join(
		f.send(setContext, object{"value": "chrome"}, nil),
		execute(f, script, result),
		f.send(setContext, object{"value": "content"}, nil),
	)
}

// The window has a least width, so it is the tab that is sized.
func (f firefox) setUpTab(width, height int) error {
	return f.inWindow(fmt.Sprintf(`const tab = gBrowser.selectedBrowser;
		tab.style.width = tab.style.minWidth = tab.style.maxWidth = "%dpx";
		tab.style.height = tab.style.minHeight = tab.style.maxHeight = "%dpx";
		tab.focus()`, width, height), nil)
}

func (f firefox) peek(script string, result any) error { return execute(f, script, result) }

func (f firefox) insertText(text string) error { return insertByCommand(f, text) }

// takeConsole runs with Firefox's privileges, in the process of the page.
const takeConsole = `
	const calls = Cc["@mozilla.org/consoleAPI-storage;1"].getService(Ci.nsIConsoleAPIStorage);
	const isFromPage = m => m instanceof Ci.nsIScriptError && m.innerWindowID && !m.isFromChromeContext;
	const isError = m => !(m.flags & (m.warningFlag | m.infoFlag));
	const problems = [
		...Services.console.getMessageArray().filter(isFromPage).filter(isError).map(m => m.message),
		...calls.getEvents().filter(e => e.level === "error" && !e.chromeContext).map(e => e.arguments.join(" ")),
	];
	Services.console.reset();
	calls.clearEvents();
	return problems`

func (f firefox) takeProblems() ([]string, error) {
	var problems []string
	err := f.send(executeScript, object{"script": takeConsole, "args": []string{}, "sandbox": "system"}, &problems)
	return problems, err
}

func (f firefox) forgetCookies() error { return f.inWindow(`Services.cookies.removeAll()`, nil) }
