package main

import (
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

// Echo checks fetch metadata over https, and its token over plain http.
func TestJoiningAfterAMistake(t *testing.T) {
	for _, origin := range []string{"https://example.com", "http://example.com"} {
		t.Run("from "+origin, func(t *testing.T) {
			page := formtest.Open(t, newApp(), origin)
			page.Fill("Email", "ada@example.com")
			page.Fill("Handle", `Ada "L"`)
			page.Choose("Plan", "A team")
			page.Press("Join")
			if page.Status() != http.StatusUnprocessableEntity || len(page.Errors()) != 3 {
				t.Fatalf("got %d with %q", page.Status(), page.Errors())
			}
			for _, label := range []string{"Handle", "Company", "I accept the terms"} {
				if page.ErrorOn(label) == "" {
					t.Errorf("%s shows no error", label)
				}
			}
			if got := page.Value("Handle"); got != `Ada "L"` {
				t.Errorf("the handle came back as %q", got)
			}

			page.Fill("Handle", "ada")
			page.Fill("Company", "Engines Ltd")
			page.Tick("I accept the terms")
			page.Enter("Handle")
			if page.Location() != "/welcome?handle=ada" || !strings.Contains(page.Body(), "@ada") {
				t.Errorf("got to %s with %q", page.Location(), page.Errors())
			}
		})
	}
}

func TestThePageHasItsOwnMarkup(t *testing.T) {
	page := formtest.Open(t, newApp(), "/")
	for _, want := range []string{
		`<label [^>]*>I accept the <a href="/terms"[^>]*>terms</a></label>`,
		`@</span> ?<input [^>]*maxlength="20" name="handle" pattern="[^"]+" required`,
	} {
		if !regexp.MustCompile(want).MatchString(page.Body()) {
			t.Errorf("no %s in %s", want, page.Body())
		}
	}
	for _, path := range []string{"/terms", assets + "formwork.js", assets + "formwork.css"} {
		if page.Visit(path); page.Status() != http.StatusOK {
			t.Errorf("%s gives %d", path, page.Status())
		}
	}
}

func TestEachResponseHasItsOwnNonce(t *testing.T) {
	app, seen := newApp(), map[string]bool{}
	for range 2 {
		page := formtest.Open(t, app, "/")
		_, policy, _ := strings.Cut(page.Header().Get("Content-Security-Policy"), "'nonce-")
		nonce, _, _ := strings.Cut(policy, "'")
		if tags := strings.Count(page.Body(), `nonce="`+nonce+`"`); nonce == "" || seen[nonce] || tags != 3 {
			t.Errorf("the nonce %q is on %d tags, after %v", nonce, tags, seen)
		}
		seen[nonce] = true
	}
}

func TestAPostWithAnotherVisitorsTokenIsRefused(t *testing.T) {
	app := newApp()
	stolen := formtest.Open(t, app, "http://example.com").Values("Join")
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(stolen.Encode()))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	w := httptest.NewRecorder()
	if app.ServeHTTP(w, r); w.Code != http.StatusForbidden {
		t.Errorf("got %d %s", w.Code, w.Body)
	}
}
