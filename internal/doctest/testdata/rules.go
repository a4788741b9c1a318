package page

import (
	"net/http"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

// Check tries the promise that a cross-field tag is checked with its own page.
func Check(t *testing.T) {
	type trip struct {
		From time.Time
		To   time.Time `validate:"gtfield=From"`
	}
	paged := form.New[trip]("trip",
		controls.Page("days", "Days", controls.Date("from", "Arrival"), controls.Date("to", "Departure")),
		controls.Review("review", "Review"),
		controls.Submit("save", "Save"),
	)
	page := formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s, err := paged.Parse(r)
		if err == nil {
			err = s.Render(r.Context(), w)
		}
		if err != nil {
			t.Error(err)
		}
	}), "/")
	page.Fill("Arrival", "2030-05-02")
	page.Fill("Departure", "2030-05-01")
	page.Press("Continue")
	if page.ErrorOn("Departure") == "" {
		t.Errorf("got %s", page.Body())
	}
}
