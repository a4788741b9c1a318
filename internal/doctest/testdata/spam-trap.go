package page

import (
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
)

func Check(t *testing.T) {
	if html, _ := contact.Fill(Message{}).HTML(); !regexp.MustCompile(`<fieldset[^>]* hidden`).MatchString(string(html)) {
		t.Errorf("the trap is in view: %s", html)
	}
	for body, want := range map[string]bool{"text=Hello&homepage=": true, "text=Buy&homepage=spam.example": false} {
		r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(body))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		delivered := false
		s, err := receive(r, func(Message) error { delivered = true; return nil })
		if err != nil || !s.Valid() || delivered != want {
			t.Errorf("%s: delivered is %t, with %v, %v", body, delivered, s, err)
		}
	}
}
