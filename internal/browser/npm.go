//go:build browser

package browser

import (
	"os"
	"path/filepath"
	"testing"
)

// NodeModule returns the path of a file under examples/node_modules, such as
// "axe-core/axe.min.js". It fails the test if the file is not there.
func NodeModule(t testing.TB, name string) string {
	t.Helper()
	root, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for !exists(filepath.Join(root, "examples", "package.json")) {
		parent := filepath.Dir(root)
		if parent == root {
			t.Fatal("no examples/package.json above the working directory: run the tests inside the repository")
		}
		root = parent
	}
	path := filepath.Join(root, "examples", "node_modules", filepath.FromSlash(name))
	if !exists(path) {
		t.Fatalf("%s is missing: run `npm ci --prefix examples` in %s", path, root)
	}
	return path
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Axe checks the page as it stands against WCAG 2.2 AA and axe-core's best
// practices, and returns the violations. It needs the page's scripts on.
func (p *Page) Axe() []string {
	p.t.Helper()
	if !Eval[bool](p, `"axe" in window`) {
		source, err := os.ReadFile(NodeModule(p.t, "axe-core/axe.min.js"))
		if err != nil {
			p.t.Fatal(err)
		}
		p.Exec(string(source))
	}
	return Eval[[]string](p, `window.axe.run({
		runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
		resultTypes: ["violations"], preload: false,
	}).then(r => r.violations.flatMap(v => v.nodes.map(n => v.id + ": " + n.html + "\n" + n.failureSummary)))`)
}
