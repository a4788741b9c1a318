package main

import (
	"net/http"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func TestAMistakeIsShownAndCanBeCorrected(t *testing.T) {
	page := formtest.Open(t, http.HandlerFunc(handle), "/")
	page.Fill("Email", "ana@example.com")
	page.Press("Sign up")
	if page.Status() != http.StatusUnprocessableEntity || page.ErrorOn("I accept the terms") == "" {
		t.Fatalf("got status %d and errors %q", page.Status(), page.Errors())
	}
	page.Tick("I accept the terms")
	page.Press("Sign up")
	if got := page.Body(); got != "Welcome, ana@example.com\n" {
		t.Errorf("got %q", got)
	}
}
