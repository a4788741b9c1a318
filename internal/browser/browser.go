package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// The test binary's one browser. It starts when the first tab is opened.
var (
	lifetime, endLifetime = context.WithCancel(context.Background())
	running               sync.WaitGroup
	shared                = sync.OnceValues(launch)
)

// Main runs the tests, then closes the browser and removes its profile.
// Call it from TestMain.
func Main(m *testing.M) {
	m.Run()
	endLifetime()
	running.Wait()
}

func launch() (context.Context, error) {
	path, err := findChromium()
	if err != nil {
		return nil, err
	}
	// chromedp adds --no-sandbox itself, and only for root.
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.WindowSize(1024, 768),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("lang", "en-US"),
	)
	allocator, release := chromedp.NewExecAllocator(lifetime, options...)
	ctx, closeBrowser := chromedp.NewContext(allocator)
	running.Go(func() {
		<-lifetime.Done()
		closeBrowser()
		release()
	})
	if err := chromedp.Do(ctx); err != nil {
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return ctx, nil
}

func findChromium() (string, error) {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("the browser tests need Chromium: install it so that chromium or google-chrome is on PATH")
}

// NodeModule returns the path of a file under examples/node_modules, such as
// "axe-core/axe.min.js". It fails the test if the file is not there.
func NodeModule(t testing.TB, name string) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for !exists(filepath.Join(dir, "examples", "package.json")) {
		parent := filepath.Dir(dir)
		if parent == dir {
			t.Fatal("no examples/package.json above the working directory: run the tests inside the repository")
		}
		dir = parent
	}
	dir = filepath.Join(dir, "examples")
	path := filepath.Join(dir, "node_modules", filepath.FromSlash(name))
	if !exists(path) {
		t.Fatalf("%s is missing: run `npm ci` in %s", path, dir)
	}
	return path
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
