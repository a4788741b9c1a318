package formtest

import (
	"bytes"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"
)

const maxRedirects = 20 // as in browsers

// A Page is a browser tab, or a part of one from [Page.Within]. It always shows
// the latest response. Use it only from the goroutine that runs the test.
type Page struct {
	tab   *tab
	scope []string
}

type tab struct {
	t       testing.TB
	handler http.Handler
	jar     *cookiejar.Jar

	url      *url.URL // of the document
	location string
	status   int
	header   http.Header
	body     string
	doc      *document
}

// A navigation is a request that replaces the page.
type navigation struct {
	method      string
	url         *url.URL
	contentType string
	body        []byte
}

// Open loads target from h in a new tab, which keeps cookies and follows
// redirects. Nothing reaches the network.
//
// A path is taken to be on https://example.com. Give a whole URL for another
// origin: over plain http, browsers send neither secure cookies nor Sec-Fetch
// headers. To add a header to every request, wrap h.
func Open(t testing.TB, h http.Handler, target string) *Page {
	t.Helper()
	jar, _ := cookiejar.New(nil) // It never fails.
	p := &Page{tab: &tab{t: t, handler: h, jar: jar, url: &url.URL{Scheme: "https", Host: "example.com", Path: "/"}}}
	p.Visit(target)
	return p
}

// Visit loads target, which may be relative, as if typed into the address bar.
func (p *Page) Visit(target string) {
	p.tab.t.Helper()
	p.tab.navigate(navigation{method: http.MethodGet, url: p.tab.resolve(p.tab.url, target)}, nil)
}

// Within returns the part of the page inside the group or row with the given
// legend or row heading, or inside the form with the given name, id or ARIA label. Calls chain.
// The part shares p's tab, and is looked up afresh after each page load.
func (p *Page) Within(name string) *Page {
	p.tab.t.Helper()
	part := &Page{tab: p.tab, scope: append(slices.Clip(p.scope), name)}
	part.root()
	return part
}

// Status returns the status of the latest response, after any redirects.
func (p *Page) Status() int { return p.tab.status }

// Location returns the page's path and query, such as "/thanks?id=1". A redirect
// to another host is not followed: Location is then its whole URL, and
// [Page.Status] the redirect's.
func (p *Page) Location() string { return p.tab.location }

// Header returns the header of the latest response.
func (p *Page) Header() http.Header { return p.tab.header }

// Body returns the whole body of the latest response.
func (p *Page) Body() string { return p.tab.body }

func (b *tab) resolve(base *url.URL, ref string) *url.URL {
	b.t.Helper()
	u, err := base.Parse(strings.TrimSpace(ref))
	if err != nil {
		b.t.Fatalf("formtest: %v", err)
	}
	if u.Scheme != "http" && u.Scheme != "https" || u.Host == "" {
		b.t.Fatalf("formtest: cannot load %q: it is not an http or https URL", ref)
	}
	u.Fragment, u.RawFragment = "", ""
	u.RawQuery = escapeQuery(u.RawQuery)
	if u.Path == "" {
		u.Path = "/"
	}
	return u
}

// escapeQuery escapes what may stand in an address but not in a request line.
func escapeQuery(query string) string {
	return escape(query, func(c byte) bool { return ' ' < c && c < 0x7f && !strings.ContainsRune(`"'<>`, rune(c)) })
}

// navigate makes a request and follows its redirects. from is the page that
// started it, or nil for the address bar.
func (b *tab) navigate(n navigation, from *url.URL) {
	b.t.Helper()
	for range maxRedirects + 1 {
		w := httptest.NewRecorder()
		b.handler.ServeHTTP(w, b.request(n, from))
		response := w.Result()
		response.Body.Close()
		b.jar.SetCookies(n.url, response.Cookies())
		next := response.Header.Get("Location")
		switch response.StatusCode {
		case http.StatusMovedPermanently, http.StatusFound, http.StatusSeeOther:
			n = navigation{method: http.MethodGet, url: n.url}
		case http.StatusTemporaryRedirect, http.StatusPermanentRedirect:
		case http.StatusNoContent, http.StatusResetContent:
			if b.doc != nil { // The browser stays on its page.
				b.status, b.header = response.StatusCode, response.Header
				return
			}
			fallthrough
		default:
			next = ""
		}
		if next == "" {
			b.show(n.url, response, w.Body.String())
			return
		}
		to := b.resolve(n.url, next)
		if to.Hostname() != n.url.Hostname() {
			b.show(n.url, response, w.Body.String())
			b.location = to.String()
			return
		}
		n.url = to
	}
	b.t.Fatalf("formtest: more than %d redirects, the last to %s", maxRedirects, n.url.RequestURI())
}

func (b *tab) show(u *url.URL, response *http.Response, body string) {
	b.t.Helper()
	doc, err := parseDocument(body)
	if err != nil {
		b.t.Fatalf("formtest: reading %s: %v", u.RequestURI(), err)
	}
	b.url, b.location, b.status, b.header, b.body, b.doc = u, u.RequestURI(), response.StatusCode, response.Header, body, doc
}

func (b *tab) request(n navigation, from *url.URL) *http.Request {
	r := httptest.NewRequestWithContext(b.t.Context(), n.method, origin(n.url)+n.url.RequestURI(), bytes.NewReader(n.body))
	r.URL.Scheme, r.URL.Host, r.RequestURI = "", "", n.url.RequestURI() // as a server sees it
	r.Header.Set("Accept", "text/html,*/*;q=0.8")
	for _, c := range b.jar.Cookies(n.url) {
		r.AddCookie(c)
	}
	site := "none"
	if from != nil {
		referer := origin(from) + from.RequestURI()
		if site = "same-origin"; origin(from) != origin(n.url) {
			site, referer = "cross-site", origin(from)+"/"
		}
		r.Header.Set("Referer", referer)
		if n.method == http.MethodPost {
			r.Header.Set("Origin", origin(from))
			r.Header.Set("Content-Type", n.contentType)
		}
	}
	if n.url.Scheme == "https" || slices.Contains([]string{"localhost", "127.0.0.1", "::1"}, n.url.Hostname()) {
		r.Header.Set("Sec-Fetch-Site", site)
		r.Header.Set("Sec-Fetch-Mode", "navigate")
		r.Header.Set("Sec-Fetch-Dest", "document")
	}
	return r
}

func origin(u *url.URL) string { return u.Scheme + "://" + u.Host }
