package main

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnswers(t *testing.T) {
	const good = "email=ada@example.com&guests.0.name=Ada"
	for _, c := range []struct {
		name, body string
		htmx       bool
		status     int
		starts     string
	}{
		{"errors come in a whole page", "email=x", false, http.StatusUnprocessableEntity, "<!DOCTYPE"},
		{"errors come to htmx in the form alone", "email=x", true, http.StatusUnprocessableEntity, "<form"},
		{"a booking redirects", good, false, http.StatusSeeOther, ""},
		{"a booking is confirmed to htmx in place", good, true, http.StatusOK, `<p id="booked"`},
		{"a live check books nothing", good + "&_validate=email", false, http.StatusOK, "<!DOCTYPE"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r, w := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(c.body)), httptest.NewRecorder()
			r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
			if c.htmx {
				r.Header.Set("HX-Request", "true")
			}
			routes("").ServeHTTP(w, r)
			if w.Code != c.status || !strings.HasPrefix(w.Body.String(), c.starts) || w.Header().Get("Vary") != "HX-Request" {
				t.Errorf("got %d %v %.80q", w.Code, w.Header(), w.Body)
			}
		})
	}
}

func TestMissingScriptSaysWhatToDo(t *testing.T) {
	err := serve("127.0.0.1:0", filepath.Join(t.TempDir(), "htmx.js"))
	if err == nil || !strings.Contains(err.Error(), "npm ci") {
		t.Errorf("got %v", err)
	}
}
