//go:build browser

package browser

import (
	"errors"
	"os"
	"strings"
)

var chromiumNames = []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"}

type chromium struct {
	webDriver
	profile profile
}

func startChromium(w *workspace, p profile) (driver, error) {
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--lang=en-US", "--hide-scrollbars",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run",
		"--proxy-server=" + w.proxy.address().String(), "--proxy-bypass-list=<-loopback>",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium does not start as root with it.
	}
	if p.noBFCache {
		args = append(args, "--disable-back-forward-cache")
	}
	wanted := capabilities()
	wanted["goog:chromeOptions"] = object{"binary": findProgram(chromiumNames), "args": args}
	wanted["goog:loggingPrefs"] = object{"browser": "WARNING"}
	session, err := startWebDriver(w, "chromedriver", nil, wanted)
	return chromium{session, p}, err
}

func (c chromium) devTools(method string, params object) error {
	return c.send(command{method: "POST", path: "/goog/cdp/execute"}, object{"cmd": method, "params": orEmpty(params)}, nil)
}

func (c chromium) setUpTab(width, height int) error {
	scheme := "light"
	if c.profile.dark {
		scheme = "dark"
	}
	return errors.Join(
		c.devTools("Emulation.setFocusEmulationEnabled", object{"enabled": true}),
		c.devTools("Emulation.setScriptExecutionDisabled", object{"value": c.profile.noScript}),
		c.devTools("Emulation.setEmulatedMedia", object{"features": []object{{"name": "prefers-color-scheme", "value": scheme}}}),
		c.devTools("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}),
	)
}

func (c chromium) peek(script string, result any) error { return execute(c, script, result) }

func (c chromium) insertText(text string) error {
	return c.devTools("Input.insertText", object{"text": text})
}

func (c chromium) takeProblems() ([]string, error) {
	// The driver reads the console's events only while it talks to the page.
	if err := execute(c, "", nil); err != nil {
		return nil, err
	}
	var entries []struct{ Level, Source, Message string }
	err := c.send(command{method: "POST", path: "/se/log"}, object{"type": "browser"}, &entries)
	var problems []string
	for _, entry := range entries {
		isError := entry.Level == "SEVERE" && entry.Source != "network"
		if isError || strings.Contains(entry.Message, "Content Security Policy") {
			problems = append(problems, entry.Message)
		}
	}
	return problems, err
}

func (c chromium) forgetCookies() error { return c.devTools("Network.clearBrowserCookies", nil) }
