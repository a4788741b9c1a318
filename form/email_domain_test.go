package form_test

import (
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
)

// Firefox sends the domain as it is typed, where the other engines send punycode.
func TestAnInternationalDomainBindsAlikeFromEveryBrowser(t *testing.T) {
	for _, c := range []struct {
		control     controls.FormControl
		typed, want string
	}{
		{controls.Email("v", "V"), "Kim@bücher.example", "Kim@xn--bcher-kva.example"},
		{controls.Email("v", "V"), "Kim@Example.COM", "Kim@Example.COM"},
		{controls.Email("v", "V").Multiple(), "a@bücher.example, b@example.com", "a@xn--bcher-kva.example,b@example.com"},
		{controls.Email("v", "V"), "josé@bücher.example", ""},
		{controls.Email("v", "V"), "kim@" + strings.Repeat("bücher", 1000), ""},
	} {
		s, _ := postTyped(t, c.control, "en", c.typed)
		if s.Valid() != (c.want != "") || s.Valid() && s.Value().V != c.want {
			t.Errorf("%.40q gives %.40q, %v; want %q", c.typed, s.Value().V, s.Errors(), c.want)
		}
	}
}
