//go:build browser

package imagesize_test

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/formwork/formwork/internal/browser"
	"github.com/formwork/formwork/internal/imagesize"
)

func TestMain(m *testing.M) { browser.Main(m) }

// isMisshown lists where WebKitGTK differs from Chromium and Firefox: it turns neither PNG nor AVIF.
func isMisshown(name string) bool {
	return browser.Current() == browser.WebKit && slices.Contains([]string{"turned-64x96.png", "turned-64x96.avif", "cropped-40x80.avif"}, name)
}

func TestBrowsersShowPicturesAtTheirMeasuredSize(t *testing.T) {
	server := httptest.NewServer(http.FileServer(http.Dir("testdata")))
	defer server.Close()
	p, compared := browser.Open(t, server.URL), 0
	for name, content := range samples(t) {
		shown := browser.Eval[imagesize.Size](p, `new Promise(resolve => {
			const picture = new Image();
			picture.onload = picture.onerror = () => resolve({Width: picture.naturalWidth, Height: picture.naturalHeight});
			picture.src = `+browser.Quote(name)+`;
		})`)
		if shown == (imagesize.Size{}) { // This engine does not know the format.
			continue
		}
		compared++
		if size, _ := measure(content); size != shown && !isMisshown(name) {
			t.Errorf("%s measures %v, and is shown at %v", name, size, shown)
		}
	}
	if compared < 10 {
		t.Errorf("only %d pictures were shown", compared)
	}
}
