package main

import (
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestRoutesAnswerUnderAStrictPolicy(t *testing.T) {
	h, _ := newSite(t)
	for request, want := range map[string]int{
		"GET /": 200, "HEAD /": 200, "DELETE /": 405, "GET /nothing": 404, "GET /gallery/": 200,
		"GET /formwork/formwork.css": 200, "GET /formwork/formwork.js": 200, "GET /static/demo.css": 200, "GET /static/": 404,
		"GET /registrations/1/edit": 404, "POST /registrations/0/edit": 404, "GET /registrations/x/edit": 404,
		"GET /orders/1": 404, "GET /orders/99999999999999999999/edit": 404, "GET /orders/1/logo": 404,
		"GET /registrations?q=%zz": 200,
	} {
		method, target, _ := strings.Cut(request, " ")
		w := httptest.NewRecorder()
		h.ServeHTTP(w, httptest.NewRequest(method, target, nil))
		expect(t, request, w.Code, want)
		if policy := w.Header().Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'self';") {
			t.Errorf("%s has the policy %q", request, policy)
		}
	}
}

func TestPostFromAnotherSiteIsRefused(t *testing.T) {
	h, db := newSite(t)
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader("name=A&email=a@example.com&ticket=student&terms=on"))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	r.Header.Set("Sec-Fetch-Site", "cross-site")
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	expect(t, "status", w.Code, http.StatusForbidden)
	expect(t, "records", countRows(t, db, "registrations"), 0)
}

func TestDatabaseFailureIsLoggedButNotShown(t *testing.T) {
	var logged strings.Builder
	defer log.SetOutput(log.Writer())
	log.SetOutput(&logged)

	h, db := newSite(t)
	db.Close()
	w := httptest.NewRecorder()
	h.ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/registrations", nil))
	expect(t, "status", w.Code, http.StatusInternalServerError)
	expect(t, "body", w.Body, "Internal Server Error\n")
	if !strings.Contains(logged.String(), "database is closed") {
		t.Errorf("logged %q", logged.String())
	}
}
