package surface

import (
	"slices"
	"strings"
	"testing"
)

// layers is the layout of docs/architecture.md. A package may depend only on those in earlier layers.
var layers = [][]string{
	{"internal/markup"},
	{"htmlbuilder", "internal/opaque", "internal/fingerprint", "internal/pattern/ucd", "internal/pgtest", "internal/surface"},
	{"utils/strutil"},
	{"utils/dateutil", "utils/maputil"},
	{"internal/request", "internal/filetype", "internal/imagesize", "internal/keptfile", "internal/htmlvalue", "internal/pattern", "internal/numfmt"},
	{"internal/locale", "internal/money"},
	{"internal/decl"},
	{"internal/bind"},
	{"internal/tags"},
	{"rules"},
	{"controls"},
	{"internal/derive"},
	{"internal/plan"},
	{"internal/submission"},
	{"internal/render", "internal/jsonschema"},
	{"form"},
	{"form/formecho", "form/formtempl", "form/formtest", "form/formstore"},
	{"internal/browser", "internal/browsertest", "internal/paritytest", "internal/doctest", "internal/tagtest"},
}

func layerOf(name string) int {
	return slices.IndexFunc(layers, func(layer []string) bool { return slices.Contains(layer, name) })
}

func TestPackagesImportOnlyFromEarlierLayers(t *testing.T) {
	for path, p := range packages(t) {
		name, ours := strings.CutPrefix(path, module)
		if !ours {
			continue
		}
		if layerOf(name) < 0 {
			t.Errorf("%s has no place in the layout: add it to layers and to docs/architecture.md", name)
			continue
		}
		for _, dep := range p.Deps {
			if other, ours := strings.CutPrefix(dep, module); ours && layerOf(other) >= layerOf(name) {
				t.Errorf("%s depends on %s", name, other)
			}
			isFramework := strings.Contains(dep, "labstack/echo") || strings.Contains(dep, "a-h/templ")
			if isFramework && layerOf(name) <= layerOf("form") {
				t.Errorf("%s depends on %s, which only adapters may", name, dep)
			}
		}
	}
}
