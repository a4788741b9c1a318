//go:build browser

package browser_test

import (
	"fmt"
	"image/png"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }

func serve(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.Header().Set("Content-Security-Policy", "style-src 'self'")
		if _, file, err := r.FormFile("f"); err == nil {
			w.WriteHeader(http.StatusUnprocessableEntity)
			fmt.Fprintf(w, "<p>%s %s %s %s", r.FormValue("a"), r.FormValue("b"), r.FormValue("s"), file.Filename)
			return
		}
		fmt.Fprint(w, `<!doctype html><form method=post enctype=multipart/form-data style="color:red">
			<input id=a name=a value=old><input id=b name=b><input type=file name=f>
			<select name=s><option>x<option value=y>Why</select><button>Go</button></form>
			<script>document.title = "ran"; missing()</script>`)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestFormIsDrivenWithAndWithoutScripts(t *testing.T) {
	for title, options := range map[string][]browser.Option{"ran": nil, "": {browser.NoScript}} {
		p := browser.Open(t, serve(t), options...)
		if got := browser.Eval[string](p, "document.title"); got != title {
			t.Errorf("title = %q, want %q", got, title)
		}
		problems := strings.Join(p.Problems(), "\n")
		if !strings.Contains(problems, "Content Security Policy") || strings.Contains(problems, "missing") != (title == "ran") {
			t.Errorf("problems = %s", problems)
		}
		p.Type("#a", "Né"+browser.Tab)
		if got := p.Focused(); got != "b" {
			t.Errorf("focus is on %q", got)
		}
		p.Insert("#b", "😀")
		p.Choose("select", "Why")
		p.Attach("[type=file]", browser.NodeModule(t, "axe-core/package.json"))
		if status, text := p.Submit("button"), p.Text("p"); status != 422 || text != "Né 😀 y package.json" {
			t.Errorf("got %d %q", status, text)
		}
	}
}

func TestScreenshotHasTheViewportAndScheme(t *testing.T) {
	p := browser.Open(t, serve(t), browser.Dark, browser.Viewport(320, 480))
	p.Wait(`matchMedia("(prefers-color-scheme: dark)").matches`)
	path := filepath.Join(t.TempDir(), "page.png")
	p.Screenshot(path)
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	if size, err := png.DecodeConfig(file); err != nil || size.Width != 320 {
		t.Errorf("got %+v, %v", size, err)
	}
}
