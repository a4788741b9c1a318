package page

import (
	"net/url"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/form"
)

func Check(t *testing.T) {
	for tag, want := range map[string][2]string{"de": {"Afghanistan", "Ägypten"}, "tlh": {"Afghanistan", "Åland Islands"}} {
		options, _ := countryOptions(form.WithLanguage(t.Context(), language.MustParse(tag)))
		if len(options) < 249 || len(options) > 250 || [2]string{options[0].Label, options[1].Label} != want {
			t.Errorf("%s has %d countries, from %v", tag, len(options), options[:2])
		}
	}
	address := form.New[struct{ Country string }]("address", country)
	for code, want := range map[string]bool{"CZ": true, "DD": false, "EU": false} {
		if s, err := address.ParseValues(t.Context(), url.Values{"country": {code}}); err != nil || s.Valid() != want {
			t.Errorf("%s: got %v, %v", code, s, err)
		}
	}
}
