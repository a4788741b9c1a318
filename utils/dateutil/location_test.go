package dateutil_test

import (
	"testing"
	"time"

	"github.com/formwork/formwork/utils/dateutil"
)

func TestInLocation(t *testing.T) {
	for _, c := range []struct{ name, zone, wall, want string }{
		{"an ordinary time keeps its reading", "Asia/Kolkata", "2025-06-01T09:30:00.5Z", "2025-06-01T09:30:00.5+05:30"},
		{"the wall's own zone is ignored", "UTC", "2025-06-01T09:30:00+09:00", "2025-06-01T09:30:00Z"},
		{"a skipped time is refused", "America/New_York", "2025-03-09T02:30:00Z", ""},
		{"the first time after a gap exists", "America/New_York", "2025-03-09T03:00:00Z", "2025-03-09T03:00:00-04:00"},
		{"a skipped day is refused", "Pacific/Apia", "2011-12-30T12:00:00Z", ""},
		{"a repeated time is the earlier in the west", "America/New_York", "2025-11-02T01:30:00Z", "2025-11-02T01:30:00-04:00"},
		{"a repeated time is the earlier in the east", "Europe/Prague", "2025-10-26T02:30:00Z", "2025-10-26T02:30:00+02:00"},
		{"a half-hour change counts", "Australia/Lord_Howe", "2025-04-06T01:45:00Z", "2025-04-06T01:45:00+11:00"},
	} {
		t.Run(c.name, func(t *testing.T) {
			wall, err := time.Parse(time.RFC3339, c.wall)
			if err != nil {
				t.Fatal(err)
			}
			got, ok := dateutil.InLocation(wall, zone(t, c.zone))
			if ok != (c.want != "") || ok && got.Format(time.RFC3339Nano) != c.want {
				t.Errorf("got %v, %v; want %q", got, ok, c.want)
			}
		})
	}
}
