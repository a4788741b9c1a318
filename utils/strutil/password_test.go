package strutil_test

import (
	"cmp"
	"strings"
	"testing"
	"unicode"

	"github.com/formwork/formwork/utils/strutil"
)

func TestPassword(t *testing.T) {
	t.Run("every class is present, at any length", func(t *testing.T) {
		for _, opts := range []strutil.PasswordOptions{{}, {Length: 3}, {Length: 4, Symbol: true}, {Length: 1024, Symbol: true}} {
			for range 100 {
				p, err := strutil.Password(opts)
				if err != nil || len(p) != cmp.Or(opts.Length, 16) || !strings.ContainsFunc(p, unicode.IsDigit) ||
					!strings.ContainsFunc(p, unicode.IsUpper) || !strings.ContainsFunc(p, unicode.IsLower) ||
					strings.ContainsAny(p, "!#$%*+-=?@_") != opts.Symbol {
					t.Fatalf("%+v gives %q, %v", opts, p, err)
				}
			}
		}
	})
	t.Run("passwords differ", func(t *testing.T) {
		a, _ := strutil.Password(strutil.PasswordOptions{})
		if b, _ := strutil.Password(strutil.PasswordOptions{}); a == b {
			t.Errorf("got %q twice", a)
		}
	})
	t.Run("an impossible length is an error", func(t *testing.T) {
		for _, opts := range []strutil.PasswordOptions{{Length: -1}, {Length: 2}, {Length: 3, Symbol: true}, {Length: 1025}} {
			if _, err := strutil.Password(opts); err == nil {
				t.Errorf("%+v is accepted", opts)
			}
		}
	})
}
