//go:build browser

package browser

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
)

// An object is a JSON object in a command.
type object = map[string]any

// A command is one of WebDriver's, with the name that Marionette gives it.
type command struct{ method, path, marionette string }

var (
	newSession     = command{"POST", "/session", "WebDriver:NewSession"}
	navigateTo     = command{"POST", "/url", "WebDriver:Navigate"}
	goBack         = command{"POST", "/back", "WebDriver:Back"}
	goForward      = command{"POST", "/forward", "WebDriver:Forward"}
	refresh        = command{"POST", "/refresh", "WebDriver:Refresh"}
	executeScript  = command{"POST", "/execute/sync", "WebDriver:ExecuteScript"}
	performActions = command{"POST", "/actions", "WebDriver:PerformActions"}
	releaseActions = command{"DELETE", "/actions", "WebDriver:ReleaseActions"}
	findElement    = command{"POST", "/element", "WebDriver:FindElement"}
	sendKeys       = command{"POST", "/element/{id}/value", "WebDriver:ElementSendKeys"}
	takeScreenshot = command{"GET", "/screenshot", "WebDriver:TakeScreenshot"}
	currentWindow  = command{"GET", "/window", "WebDriver:GetWindowHandle"}
	newWindow      = command{"POST", "/window/new", "WebDriver:NewWindow"}
	switchWindow   = command{"POST", "/window", "WebDriver:SwitchToWindow"}
	closeWindow    = command{"DELETE", "/window", "WebDriver:CloseWindow"}
)

// A connection sends commands to a browser. Each result is decoded into result, unless that is nil.
type connection interface {
	send(c command, params object, result any) error
}

// A driver is a running browser, with the steps that WebDriver has no command for.
// They act on the current tab.
type driver interface {
	connection
	// peek runs a script that may be repeated, at a time when the page may be on its way out.
	peek(script string, result any) error
	// setUpTab gives the tab focus, and a viewport of this size.
	setUpTab(width, height int) error
	// insertText enters text as one edit by the user.
	insertText(text string) error
	// takeProblems returns the console's errors since the last call.
	takeProblems() ([]string, error)
	// forgetCookies fails if only a new browser would be free of them.
	forgetCookies() error
}

// capabilities are those that every session has. Pages wait for their own
// loads, so that a test can act while one is under way.
func capabilities() object {
	return object{"pageLoadStrategy": "none", "timeouts": object{"script": patience.Milliseconds()}}
}

func execute(c connection, script string, result any) error {
	return c.send(executeScript, object{"script": script, "args": []string{}}, result)
}

// insertByCommand counts as the user's edit in Firefox and WebKit, but not in Chromium.
func insertByCommand(c connection, text string) error {
	return execute(c, `document.execCommand("insertText", false, `+Quote(text)+`)`, nil)
}

// A webDriver speaks W3C WebDriver over HTTP.
type webDriver struct{ url string }

var driverClient = &http.Client{Timeout: 2 * patience, Transport: &http.Transport{}}

// startWebDriver runs a WebDriver server, and opens a session with it.
func startWebDriver(w *workspace, program string, env []string, wanted object) (webDriver, error) {
	port, err := freePort()
	if err != nil {
		return webDriver{}, err
	}
	if err := w.run(env, program, fmt.Sprint("--port=", port)); err != nil {
		return webDriver{}, err
	}
	server := webDriver{fmt.Sprint("http://127.0.0.1:", port)}
	if err := poll(func() error { return server.send(command{method: "GET", path: "/status"}, nil, nil) }); err != nil {
		return webDriver{}, err
	}
	var session struct{ SessionID string }
	err = server.send(newSession, object{"capabilities": object{"alwaysMatch": wanted}}, &session)
	return webDriver{server.url + "/session/" + session.SessionID}, err
}

func (d webDriver) send(c command, params object, result any) error {
	var body bytes.Buffer
	if c.method == http.MethodPost {
		if err := json.NewEncoder(&body).Encode(orEmpty(params)); err != nil {
			return err
		}
	}
	id, _ := params["id"].(string)
	request, err := http.NewRequest(c.method, d.url+strings.Replace(c.path, "{id}", id, 1), &body)
	if err != nil {
		return err
	}
	response, err := driverClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var answer struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
		return fmt.Errorf("%s: %w", c.path, err)
	}
	if response.StatusCode != http.StatusOK {
		return refusal(c.path, answer.Value)
	}
	return decode(answer.Value, result)
}

func orEmpty(params object) object {
	if params == nil {
		return object{}
	}
	return params
}

func decode(value json.RawMessage, result any) error {
	if result == nil {
		return nil
	}
	return json.Unmarshal(value, result)
}

func refusal(name string, details json.RawMessage) error {
	var e struct{ Error, Message string }
	if json.Unmarshal(details, &e) != nil {
		return fmt.Errorf("%s: %s", name, details)
	}
	return fmt.Errorf("%s: %s: %s", name, e.Error, e.Message)
}
