package numfmt

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

func everyStyle() []Style {
	var styles []Style
	for _, tag := range []string{"en", "de", "es", "cs", "pl", "fr", "de-CH", "it-CH", "en-IN"} {
		styles = append(styles, style(tag))
	}
	return styles
}

func TestFormat(t *testing.T) {
	t.Run("it groups digits and keeps the fraction", func(t *testing.T) {
		for _, c := range []struct{ tag, in, want string }{
			{"en", "-123", "-123"},
			{"en", "0001234.500", "1,234.500"},
			{"en", "-.5", "-0.5"},
			{"en", "1.5e+6", "1,500,000"},
			{"de", "1.50E-3", "0,00150"},
			{"de", "1.5e999999999", "1,5e999999999"},
			{"es", "1234", "1234"},
			{"es", "12345", "12.345"},
			{"en-IN", "123456789", "12,34,56,789"},
		} {
			if got := style(c.tag).Format(c.in); got != c.want {
				t.Errorf("%s %q = %q, want %q", c.tag, c.in, got, c.want)
			}
		}
	})
	t.Run("text that is not a number comes back unchanged", func(t *testing.T) {
		for _, in := range []string{"", "-", "abc", "1000e", "1000,5", "1000.2.3", "+1000"} {
			if got := style("de").Format(in); got != in {
				t.Errorf("%q = %q", in, got)
			}
		}
	})
	t.Run("what it writes parses back to the same number", func(t *testing.T) {
		r := rand.New(rand.NewPCG(1, 2))
		for range 2000 {
			html := fmt.Sprint(int64(r.Uint64()) >> r.IntN(64))
			if r.IntN(2) == 0 {
				html += fmt.Sprintf(".%0*d", 1+r.IntN(6), r.IntN(1000))
			}
			if r.IntN(4) == 0 {
				html += fmt.Sprintf("e%d", r.IntN(81)-40)
			}
			want, _ := new(big.Rat).SetString(html)
			for _, st := range everyStyle() {
				back, err := st.Parse(st.Format(html))
				if got, ok := new(big.Rat).SetString(back); err != nil || !ok || got.Cmp(want) != 0 {
					t.Fatalf("%+v writes %s as %q, which reads as %q, %v", st, html, st.Format(html), back, err)
				}
			}
		}
	})
}
