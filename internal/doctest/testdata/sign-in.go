package page

import (
	"context"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

type passwords map[string]string

func (p passwords) Matches(_ context.Context, email, password string) bool {
	return p[email] == password
}

func (p passwords) SetPassword(_ context.Context, email, password string) error {
	p[email] = password
	return nil
}

func post(body string) *http.Request {
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return r
}

func Check(t *testing.T) {
	const ada = "ada@example.com"
	accounts := passwords{ada: "old"}
	for body, want := range map[string]bool{"email=Ada@Example.com&password=old": true, "email=ada@example.com&password=x": false} {
		if s, err := signIn(post(body), accounts); err != nil || s.Valid() != want {
			t.Errorf("%s: got %v, %v", body, s, err)
		}
	}
	for _, tt := range []struct{ body, stored string }{
		{"current=wrong&new=twelve+letters&again=twelve+letters", "old"},
		{"current=old&new=twelve+letters", "old"},
		{"current=old&new=short&again=short", "old"},
		{"current=old&new=twelve+letters&again=twelve+letters", "twelve letters"},
	} {
		if _, err := changePassword(post(tt.body), accounts, ada); err != nil || accounts[ada] != tt.stored {
			t.Errorf("%s: stored %q, %v", tt.body, accounts[ada], err)
		}
	}
}
