package main

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func eachRouter(t *testing.T, test func(*testing.T, http.Handler)) {
	t.Run("under chi", func(t *testing.T) { test(t, newChi()) })
	t.Run("under echo v5", func(t *testing.T) { test(t, newEcho()) })
}

// Echo checks fetch metadata over https, and its token over plain http.
func TestACommentIsPostedAfterAMistake(t *testing.T) {
	eachRouter(t, func(t *testing.T, router http.Handler) {
		for _, origin := range []string{"https://example.com", "http://example.com"} {
			page := formtest.Open(t, router, origin+"/topics/go")
			page.Attach("Attachment", formtest.File{Name: "big.txt", Content: make([]byte, bodyLimit/2+1)})
			page.Press("Post")
			if page.Status() != http.StatusUnprocessableEntity || page.ErrorOn("Comment") == "" || page.ErrorOn("Attachment") == "" {
				t.Fatalf("%s: got %d with %q", origin, page.Status(), page.Errors())
			}
			page.Fill("Comment", "one\ntwo")
			page.Attach("Attachment", formtest.File{Name: "a.txt", Content: []byte("abc")})
			page.Press("Post")
			if want := `Posted "one\ntwo" on go with a.txt (3 bytes)`; page.Body() != want {
				t.Errorf("%s: got %q, want %q", origin, page.Body(), want)
			}
		}
	})
}

func TestAssetsAreServed(t *testing.T) {
	eachRouter(t, func(t *testing.T, router http.Handler) {
		page := formtest.Open(t, router, "/formwork/formwork.css")
		if got := page.Header().Get("Content-Type"); page.Status() != http.StatusOK || !strings.HasPrefix(got, "text/css") {
			t.Errorf("got %d %s", page.Status(), got)
		}
	})
}

func TestRefusalsKeepTheirStatus(t *testing.T) {
	const urlencoded = "application/x-www-form-urlencoded"
	eachRouter(t, func(t *testing.T, router http.Handler) {
		for _, c := range []struct {
			name, contentType, site, body string
			status                        int
			says                          string
		}{
			{"broken JSON is a bad request", "application/json", "same-origin", "{", 400, "JSON"},
			{"another site is forbidden", urlencoded, "cross-site", "text=a", 403, "cross-"},
			{"the router's limit is reported", urlencoded, "same-origin", "text=" + strings.Repeat("a", bodyLimit), 413, "server's"},
			{"CSV is not supported", "text/csv", "same-origin", "a,b", 415, "Content-Type"},
		} {
			t.Run(c.name, func(t *testing.T) {
				r := httptest.NewRequest(http.MethodPost, "/topics/go", strings.NewReader(c.body))
				r.ContentLength = -1 // so that the form, not the router, meets the limit
				r.Header.Set("Content-Type", c.contentType)
				r.Header.Set("Sec-Fetch-Site", c.site)
				w := httptest.NewRecorder()
				if router.ServeHTTP(w, r); w.Code != c.status || !strings.Contains(w.Body.String(), c.says) {
					t.Errorf("got %d %s", w.Code, w.Body)
				}
			})
		}
	})
}

func TestEchoReadsACompressedBody(t *testing.T) {
	for contentType, body := range map[string]string{
		"application/x-www-form-urlencoded": "text=hello", "application/json": `{"text":"hello"}`,
	} {
		var packed bytes.Buffer
		zip := gzip.NewWriter(&packed)
		_, _ = io.WriteString(zip, body)
		zip.Close()
		r := httptest.NewRequest(http.MethodPost, "/topics/go", &packed)
		r.Header = http.Header{"Content-Type": {contentType}, "Content-Encoding": {"gzip"}, "Sec-Fetch-Site": {"same-origin"}}
		w := httptest.NewRecorder()
		newEcho().ServeHTTP(w, r)
		if !strings.HasPrefix(w.Body.String(), `Posted "hello"`) {
			t.Errorf("%s: got %d %s", contentType, w.Code, w.Body)
		}
	}
}
