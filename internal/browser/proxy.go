//go:build browser

package browser

import (
	"bytes"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"sync/atomic"
)

// A proxy carries all of one browser's requests, and refuses those for other machines.
type proxy struct {
	server    *httptest.Server
	sawCookie atomic.Bool
	// watchConsole adds the watcher to each page.
	watchConsole atomic.Bool
}

func newProxy() *proxy {
	p := &proxy{}
	forward := &httputil.ReverseProxy{
		Rewrite:        func(*httputil.ProxyRequest) {},
		Transport:      &http.Transport{DisableKeepAlives: true, DisableCompression: true},
		FlushInterval:  -1,
		ModifyResponse: p.annotate,
		ErrorLog:       log.New(io.Discard, "", 0),
		// The browser sees a broken connection, as it would without a proxy.
		ErrorHandler: func(http.ResponseWriter, *http.Request, error) { panic(http.ErrAbortHandler) },
	}
	p.server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.Method == http.MethodConnect || !isLoopback(r.URL.Hostname()):
			http.Error(w, "The browser tests reach only plain HTTP on this machine.", http.StatusForbidden)
		case r.Host != p.address().String():
			takeBody(r)
			forward.ServeHTTP(w, r)
		case r.URL.Path == watcherPath:
			w.Header().Set("Content-Type", "text/javascript")
			fmt.Fprint(w, watcher)
		default:
			fmt.Fprint(w, "<!doctype html><title>Blank</title>")
		}
	}))
	return p
}

// takeBody reads r's body into memory. net/http closes a body when its response begins, and
// a transport that had yet to see the end of it would then cut that response short.
func takeBody(r *http.Request) {
	body, err := io.ReadAll(r.Body)
	if err != nil {
		panic(http.ErrAbortHandler) // The browser has given up.
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
}

// blankPage stands in for about:blank, which browsers also show for a moment between two pages.
func (p *proxy) blankPage() string { return p.server.URL }

func isLoopback(host string) bool { return host == "localhost" || net.ParseIP(host).IsLoopback() }

func (p *proxy) address() *net.TCPAddr { return p.server.Listener.Addr().(*net.TCPAddr) }

func (p *proxy) annotate(response *http.Response) error {
	header := response.Header
	// WebKit tells a page its status in no other way.
	header.Add("Server-Timing", fmt.Sprintf("status;desc=%d", response.StatusCode))
	// A later test may get the same port, and must not find this file in the cache.
	if header.Get("Last-Modified") != "" && header.Get("Cache-Control") == "" {
		header.Set("Cache-Control", "no-cache")
	}
	if header.Get("Set-Cookie") != "" {
		p.sawCookie.Store(true)
	}
	if p.watchConsole.Load() && isPage(response) {
		return addWatcher(response, p.server.URL+watcherPath)
	}
	return nil
}
