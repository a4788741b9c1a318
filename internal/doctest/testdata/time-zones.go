package page

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/formwork/formwork/form"
)

func Check(t *testing.T) {
	tokyo := time.FixedZone("Tokyo", 9*60*60)
	stored := Meeting{Starts: time.Date(2030, 5, 1, 0, 0, 0, 0, time.UTC)}
	shown, err := editMeeting(httptest.NewRequest(http.MethodGet, "/", nil), stored, tokyo)
	if err != nil {
		t.Fatal(err)
	}
	if html, _ := shown.HTML(); !strings.Contains(string(html), "2030-05-01T09:00") {
		t.Errorf("shown as %s", html)
	}
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader("starts=2030-05-01T10:00"))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if s, err := editMeeting(r, stored, tokyo); err != nil || !s.Value().Starts.Equal(stored.Starts.Add(time.Hour)) {
		t.Errorf("got %v, %v", s, err)
	}

	east := time.FixedZone("East", 48*60*60) // Far enough that midnight cannot change a verdict.
	ctx := context.WithValue(t.Context(), zoneKey{}, east)
	settings := form.New[map[string]any]("settings", zoneName, arrival)
	for _, tt := range []struct {
		zone   string
		day    time.Time
		errors int
	}{
		{"Europe/Prague", time.Now().In(east).AddDate(0, 0, 1), 0},
		{"Europe/Atlantis", time.Now().UTC(), 2},
	} {
		s, err := settings.ParseValues(ctx, url.Values{"zone": {tt.zone}, "arrival": {tt.day.Format(time.DateOnly)}})
		if err != nil || len(s.Errors()) != tt.errors {
			t.Errorf("%v: got %v, %v", tt, s, err)
		}
	}
}
