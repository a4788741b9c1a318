package form_test

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/formwork/formwork/form"
)

func fetchAsset(method, path, etag string) *httptest.ResponseRecorder {
	r, w := httptest.NewRequest(method, path, nil), httptest.NewRecorder()
	if etag != "" {
		r.Header.Set("If-None-Match", etag)
	}
	form.Assets().ServeHTTP(w, r)
	return w
}

func TestAssetsScriptIsUnder10KBGzipped(t *testing.T) {
	script := fetchAsset(http.MethodGet, "/formwork.js", "").Body.Bytes()
	if !bytes.Contains(script, []byte("data-fw-live")) {
		t.Fatalf("not the script: %.80q", script)
	}
	var packed bytes.Buffer
	zip := gzip.NewWriter(&packed)
	if _, err := zip.Write(script); err != nil {
		t.Fatal(err)
	}
	if err := zip.Close(); err != nil {
		t.Fatal(err)
	}
	t.Logf("%d bytes, %d gzipped", len(script), packed.Len())
	if packed.Len() >= 10_000 {
		t.Errorf("the script is %d bytes gzipped, want under 10,000", packed.Len())
	}
}

func TestAssetsHeaders(t *testing.T) {
	etags := map[string]bool{}
	for name, mediaType := range map[string]string{"formwork.js": "text/javascript", "formwork.css": "text/css"} {
		t.Run(name+" is typed, and revalidated by its ETag", func(t *testing.T) {
			w := fetchAsset(http.MethodGet, "/formwork/"+name, "")
			for header, want := range map[string]string{
				"Content-Type": mediaType + "; charset=utf-8", "X-Content-Type-Options": "nosniff", "Cache-Control": "no-cache",
			} {
				if got := w.Header().Get(header); got != want {
					t.Errorf("%s = %q, want %q", header, got, want)
				}
			}
			etag := w.Header().Get("ETag")
			if etag == "" || etags[etag] {
				t.Errorf("the ETag %q is not the file's own", etag)
			}
			etags[etag] = true
			if again := fetchAsset(http.MethodGet, "/formwork/"+name, etag); again.Code != http.StatusNotModified {
				t.Errorf("with the ETag: status %d, want 304", again.Code)
			}
			if old := fetchAsset(http.MethodGet, "/formwork/"+name, `"old"`); !bytes.Equal(old.Body.Bytes(), w.Body.Bytes()) {
				t.Error("an old ETag does not get the file")
			}
		})
	}
}

func TestAssetsRoutes(t *testing.T) {
	for _, c := range []struct {
		name, method, path string
		status             int
	}{
		{"it can be mounted at the root", http.MethodGet, "/formwork.js", http.StatusOK},
		{"it can be mounted anywhere", http.MethodGet, "/static/v2/formwork.css", http.StatusOK},
		{"a query is ignored", http.MethodGet, "/formwork/formwork.js?v=3", http.StatusOK},
		{"HEAD is answered", http.MethodHead, "/formwork/formwork.js", http.StatusOK},
		{"POST is refused", http.MethodPost, "/formwork/formwork.js", http.StatusMethodNotAllowed},
		{"the folder is not listed", http.MethodGet, "/formwork/", http.StatusNotFound},
		{"the root is not listed", http.MethodGet, "/", http.StatusNotFound},
		{"the parent is not listed", http.MethodGet, "/formwork/..", http.StatusNotFound},
		{"source is not served", http.MethodGet, "/formwork/../assets.go", http.StatusNotFound},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := fetchAsset(c.method, c.path, "")
			if w.Code != c.status {
				t.Errorf("status %d, want %d", w.Code, c.status)
			}
			if allow := w.Header().Get("Allow"); c.status == http.StatusMethodNotAllowed && allow != "GET, HEAD" {
				t.Errorf("Allow = %q", allow)
			}
		})
	}
}
