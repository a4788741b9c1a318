package main

import (
	"html"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/form/formtest"
)

// demoSource returns the code and templates that hold the English texts.
func demoSource(t *testing.T) string {
	var source []byte
	for _, pattern := range []string{"*.go", "*.html", "pages/*.html"} {
		names, _ := filepath.Glob(pattern)
		for _, name := range names {
			content, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			if !strings.HasPrefix(name, "gallery") && !strings.HasSuffix(name, "_test.go") {
				source = append(source, content...)
			}
		}
	}
	return string(source)
}

func TestEveryLanguageHasEveryText(t *testing.T) {
	source, placeholder := demoSource(t), regexp.MustCompile(`\{\w+\}`)
	texts := slices.Collect(maps.Keys(translations[language.Arabic]))
	for _, match := range regexp.MustCompile(`(?:\.T |say\([\w.()]+, |Label: )"([^"]+)"`).FindAllStringSubmatch(source, -1) {
		texts = append(texts, match[1])
	}
	for tag, words := range translations {
		for _, english := range texts {
			if words[english] == "" || !slices.Equal(placeholder.FindAllString(english, -1), placeholder.FindAllString(words[english], -1)) {
				t.Errorf("%s has %q for %q", tag, words[english], english)
			}
		}
		for english := range words {
			if !strings.Contains(source, `"`+english+`"`) {
				t.Errorf("%s translates %q, which is not used", tag, english)
			}
		}
	}
}

// This finds the labels and hints that have no translation at all, as only Arabic makes them stand out.
func TestArabicPagesHaveNoEnglish(t *testing.T) {
	h, db := newSite(t)
	seedRegistration(t, db, "ليلى", "layla@example.com", "student")
	seedOrder(t, db)
	// Markup, users' own text, and names that stay as they are.
	allowed := regexp.MustCompile(`<bdi>[^<]*|<[^>]*>|Formwork|English|Čeština|Deutsch|GOPHER10|Go\b|PNG|JPEG|PDF|logo\.png|[DMY]{2,4}`)
	check := func(p *formtest.Page) {
		text := html.UnescapeString(allowed.ReplaceAllString(p.Body(), " "))
		if english := regexp.MustCompile(`[A-Za-z]+`).FindAllString(text, -1); english != nil {
			t.Errorf("%s says %q", p.Location(), english)
		}
	}
	p := formtest.Open(t, h, "/?lang=ar")
	for _, path := range pagePaths {
		p.Visit(path)
		check(p)
	}
	for path, button := range map[string]string{"/": "حفظ التسجيل", "/checkout": "حفظ الطلب"} {
		p.Visit(path)
		p.Press(button)
		expect(t, "has errors", len(p.Errors()) > 0, true)
		check(p)
	}
}
