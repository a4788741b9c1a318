//go:build browser

package browser

import (
	"bytes"
	"io"
	"net/http"
	"regexp"
	"slices"
	"strings"
)

// WebKit shows its console to no driver. So the proxy starts each page with a
// script that keeps the problems, in storage that outlasts the page.
const (
	watcherPath = "/watcher.js"
	watcher     = `{
		const keep = (text) => sessionStorage.problems = (sessionStorage.problems ?? "") + text + "\0";
		addEventListener("error", (e) => keep(e.message));
		addEventListener("unhandledrejection", (e) => keep(e.reason));
		addEventListener("securitypolicyviolation", (e) => {
			const askedByTheBrowser = e.blockedURI.endsWith("/favicon.ico");
			if (!askedByTheBrowser) keep("Content Security Policy: " + e.violatedDirective + " " + e.blockedURI);
		});
		console.error = (...parts) => keep(parts.join(" "));
		document.currentScript.remove();
	}`
	takeWatched = `const kept = sessionStorage.problems ?? "";
		delete sessionStorage.problems;
		return kept.split("\0").slice(0, -1)`
)

func (k webKit) takeProblems() ([]string, error) {
	var problems []string
	err := execute(k, takeWatched, &problems)
	return problems, err
}

var (
	doctype      = regexp.MustCompile(`(?i)^(\s*<!doctype[^>]*>)?`)
	nonceSource  = regexp.MustCompile(`'nonce-([^']+)'`)
	scriptSource = regexp.MustCompile(`(default|script)-src `)
)

func isPage(response *http.Response) bool {
	return response.Request.Header.Get("Sec-Fetch-Dest") == "document" &&
		strings.HasPrefix(response.Header.Get("Content-Type"), "text/html") &&
		response.Header.Get("Content-Encoding") == ""
}

// addWatcher puts the script at url in a page, and lets it alone through the page's policy.
func addWatcher(response *http.Response, url string) error {
	defer response.Body.Close()
	page, err := io.ReadAll(response.Body)
	if err != nil {
		return err
	}
	attributes := `src="` + url + `"`
	policies := response.Header["Content-Security-Policy"]
	for i, policy := range policies {
		policies[i] = scriptSource.ReplaceAllString(policy, "${0}"+url+" ")
		if nonce := nonceSource.FindStringSubmatch(policy); nonce != nil {
			attributes += ` nonce="` + nonce[1] + `"`
		}
	}
	page = slices.Insert(page, len(doctype.Find(page)), []byte("<script "+attributes+"></script>")...)
	response.Body = io.NopCloser(bytes.NewReader(page))
	response.Header.Del("Content-Length")
	return nil
}
