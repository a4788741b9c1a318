package main

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/formwork/formwork/form"
)

func galleryGet(h http.Handler, target string) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	h.ServeHTTP(w, httptest.NewRequest(http.MethodGet, target, nil))
	return w
}

func TestGalleryExamplesPassAndFailAsTheySay(t *testing.T) {
	forms := newGalleryForms(form.DefaultTheme())
	s, err := forms.enabled.ParseValues(t.Context(), forms.filled)
	if err != nil {
		t.Fatal(err)
	}
	if !s.Valid() {
		t.Errorf("the filled examples have errors: %v", s.Errors())
	}
	if s, err = forms.enabled.ParseValues(t.Context(), forms.failed); err != nil {
		t.Fatal(err)
	}
	failed := map[string]bool{}
	for _, e := range s.Errors() {
		name, _, _ := strings.Cut(e.Field, ".")
		failed[name] = true
	}
	// A hidden control cannot show an error, and the greeting applies only to a gift.
	failed["source"], failed["greeting"] = true, true
	for _, values := range []url.Values{forms.filled, forms.failed} {
		for key := range values {
			if name, _, _ := strings.Cut(key, "."); !failed[name] {
				t.Errorf("%s does not fail", name)
			}
		}
	}
}

func TestGalleryShowsEveryTypeOfControlInEachState(t *testing.T) {
	h := newGallery(t.TempDir())
	marks := map[string]string{"filled": `value="Amara Okafor"`, "failed": `aria-invalid="true"`, "disabled": `value="save"`, "blank": "<select"}
	for state, mark := range marks {
		w := galleryGet(h, "/gallery/?state="+state)
		if w.Code != http.StatusOK || !strings.Contains(w.Body.String(), mark) {
			t.Fatalf("%s: status %d, and no %s in\n%s", state, w.Code, mark, w.Body)
		}
		for kind := range strings.FieldsSeq("text email password tel url search hidden number range color date time " +
			"datetime-local month week radio checkbox file submit") {
			if !strings.Contains(w.Body.String(), `type="`+kind+`"`) {
				t.Errorf("%s: no control of type %s", state, kind)
			}
		}
	}
}

func TestGallerySaysHowToGetAMissingStylesheet(t *testing.T) {
	modules := t.TempDir()
	h := newGallery(modules)
	for _, kit := range galleryKits() {
		theme, _, _ := strings.Cut(kit.name, "-")
		if body := galleryGet(h, "/gallery/?theme="+theme).Body.String(); !strings.Contains(body, "npm ci") || strings.Contains(body, "<form") {
			t.Errorf("%s without its stylesheet:\n%s", theme, body)
		}
	}
	for _, kit := range galleryKits() {
		path := filepath.Join(modules, kit.file)
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(kit.name), 0o600); err != nil {
			t.Fatal(err)
		}
		theme, dir, _ := strings.Cut(kit.name, "-")
		body := galleryGet(h, "/gallery/?theme="+theme+"&dir="+dir).Body.String()
		if !strings.Contains(body, kit.URL()) || !strings.Contains(body, "<form") {
			t.Errorf("%s with its stylesheet:\n%s", kit.name, body)
		}
		if got := galleryGet(h, kit.URL()).Body.String(); got != kit.name {
			t.Errorf("%s serves %q", kit.URL(), got)
		}
	}
}

func TestGalleryHasNoOtherPages(t *testing.T) {
	h := galleryHandler()
	for _, target := range []string{"/gallery/?theme=x", "/gallery/?state=x", "/gallery/?scheme=x", "/gallery/?dir=x", "/gallery/page.html"} {
		if w := galleryGet(h, target); w.Code != http.StatusNotFound {
			t.Errorf("%s: status %d", target, w.Code)
		}
	}
}

func TestGalleryChecksWhatIsSubmitted(t *testing.T) {
	h, forms := galleryHandler(), newGalleryForms(form.DefaultTheme())
	for status, values := range map[int]url.Values{http.StatusOK: forms.filled, http.StatusUnprocessableEntity: forms.failed} {
		r := httptest.NewRequest(http.MethodPost, "/gallery/", strings.NewReader(values.Encode()))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		w := httptest.NewRecorder()
		h.ServeHTTP(w, r)
		if passed := strings.Contains(w.Body.String(), "Every field passed"); w.Code != status || passed != (status == http.StatusOK) {
			t.Errorf("status %d, want %d; passed: %t", w.Code, status, passed)
		}
	}
}
