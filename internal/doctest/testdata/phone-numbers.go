package page

import (
	"net/url"
	"testing"

	"github.com/formwork/formwork/form"
)

func Check(t *testing.T) {
	contact := form.New[struct{ Phone string }]("contact", phone)
	for typed, want := range map[string]string{"020 7946 0000": "+442079460000", "+44 (0)20 7946 0000": "+442079460000", "ask me": ""} {
		s, err := contact.ParseValues(t.Context(), url.Values{"phone": {typed}})
		if err != nil || s.Valid() != (want != "") || s.Value().Phone != want {
			t.Errorf("%q: got %v, %v", typed, s, err)
		}
	}
}
