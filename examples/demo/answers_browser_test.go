//go:build browser

package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/browser"
)

func answersPage(t *testing.T, theme form.Theme, stylesheet string) string {
	t.Helper()
	type record = map[string]any
	f := form.New[record]("trip",
		controls.Text("name", "Name"),
		controls.TextArea("notes", "Anything else that we should know"),
		controls.Group("home", "Home", controls.Text("city", "City"), controls.Tel("phone", "Phone")),
		controls.Repeat("stops", "Stops",
			controls.Money("fare", "Fare", "EUR"),
			controls.Repeat("sights", "Sights", controls.Text("sight", "Sight")),
		).RowLabel("Stop"),
		controls.Checkbox("insured", "Insured"),
	)
	list, err := f.Theme(theme).Fill(record{
		"name": strings.Repeat("W", 60), "notes": "Two\nlines", "home": record{"phone": "+44 20 7946 0000"},
		"stops": []record{{"fare": "12.50", "sights": []record{{"sight": "Forum"}}}, {}},
	}).AnswerList().HTML()
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf(`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Your trip</title>`+
		`<link rel="stylesheet" href="%s"></head><body><main><h1>Your trip</h1>%s</main></body></html>`, stylesheet, list)
}

func TestAnAnswerListIsValidAccessibleAndFitsANarrowScreen(t *testing.T) {
	gallery := serveGallery(t)
	for name, page := range map[string]string{
		"default":   answersPage(t, form.DefaultTheme(), gallery+"../formwork/formwork.css"),
		"bootstrap": answersPage(t, form.BootstrapTheme(), gallery+"bootstrap-ltr.css"),
		"tailwind":  answersPage(t, form.TailwindTheme(), gallery+"tailwind-ltr.css"),
	} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "page.html")
			if err := os.WriteFile(path, []byte(page), 0o600); err != nil {
				t.Fatal(err)
			}
			validator := browser.NodeModule(t, "html-validate/bin/html-validate.mjs")
			if out, err := exec.CommandContext(t.Context(), "node", validator, "--preset", "standard", path).CombinedOutput(); err != nil {
				t.Errorf("html-validate: %v\n%s", err, out)
			}
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, path) }))
			t.Cleanup(server.Close)
			p := browser.Open(t, server.URL, browser.Viewport(320, 640))
			for _, violation := range p.Axe() {
				t.Error(violation)
			}
			if excess := browser.Eval[int](p, `(e => e.scrollWidth - e.clientWidth)(document.documentElement)`); excess > 0 {
				t.Errorf("the page is %d px too wide", excess)
			}
		})
	}
}
