package numfmt

import (
	"errors"
	"regexp"
	"testing"
)

func TestParse(t *testing.T) {
	t.Run("it reads what has one meaning", func(t *testing.T) {
		for _, c := range []struct{ tag, in, want string }{
			{"en", "1,234.50", "1234.50"},
			{"en", "1,234", "1234"},
			{"en", "1.234", "1.234"},
			{"en", " + 1, 234 . 5 ", "1234.5"},
			{"en", "1 234.5", "1234.5"},
			{"en", ".5", "0.5"},
			{"en", "5.", "5"},
			{"en", "007", "7"},
			{"en", "0.123 456 7", "0.1234567"},
			{"en", "123456789012345678901234567890.10", "123456789012345678901234567890.10"},
			{"cs", "1 234,50", "1234.50"},
			{"cs", "\u22121\u00a0 234\u202f567", "-1234567"},
			{"cs", "1,234", "1.234"},
			{"cs", "1.234,5", "1234.5"},
			{"cs", "1.234.567", "1234567"},
			{"de", "1.234", "1234"},
			{"de", "1,5E-3", "1.5e-3"},
			{"es", "1.234", "1234"},
			{"de-CH", "1’234.5", "1234.5"},
			{"de-CH", "1'234", "1234"},
			{"en-IN", "12,34,567", "1234567"},
			{"en-IN", "1,234,567", "1234567"},
			{"ja", "－１，２３４．５\u3000", "-1234.5"},
			{"ar", "\u061c-١٬٢٣٤٫٥\u200f", "-1234.5"},
			{"ar-MA", "۱٫۵", "1.5"},
		} {
			if got, err := style(c.tag).Parse(c.in); got != c.want || err != nil {
				t.Errorf("%s %q = %q, %v; want %q", c.tag, c.in, got, err, c.want)
			}
		}
	})
	t.Run("it refuses what could be misread", func(t *testing.T) {
		for tag, inputs := range map[string][]string{
			"en":    {"1,23", "1,2345", "0,123", "1234,567", ",123", "1,", "1.234,5", "1.234.567", "1,23,456", "12 50", "1.5 3", "1,234 567", "1'234"},
			"de":    {"1.23", "0.123", ".5", "1,234.5", "1,234,567"},
			"cs":    {"1.234", "1.5", "1 23,5"},
			"de-CH": {"1,234", "1,5"},
			"en-IN": {"1,23", "123,45,678", "1,234,56,789"},
		} {
			for _, in := range inputs {
				if got, err := style(tag).Parse(in); !errors.Is(err, ErrAmbiguous) {
					t.Errorf("%s %q = %q, %v", tag, in, got, err)
				}
			}
		}
	})
	t.Run("it refuses what is not a number", func(t *testing.T) {
		for _, in := range []string{"", " ", "-", ".", ",", "abc", "$5", "5%", "5-", "--5", "1..2", "1/2", "e3", "1e", "1e1.5", "1_000", "NaN", "0x10", "1\xff", "1\x00"} {
			if got, err := (Style{}).Parse(in); !errors.Is(err, ErrSyntax) {
				t.Errorf("%q = %q, %v", in, got, err)
			}
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, s := range []string{"1,234.5", "-1 234,50", "12,34,567", "1'234e-3", "١٬٢٣٤٫٥", "1e999"} {
		f.Add(s)
	}
	syntax := regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$`)
	f.Fuzz(func(t *testing.T, s string) {
		for _, st := range everyStyle() {
			st.Format(s)
			html, err := st.Parse(s)
			if err != nil {
				continue
			}
			if !syntax.MatchString(html) {
				t.Fatalf("%+v reads %q as %q", st, s, html)
			}
			if _, err := st.Parse(st.Format(html)); err != nil {
				t.Fatalf("%+v cannot read its own %q: %v", st, st.Format(html), err)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	czech := style("cs")
	for b.Loop() {
		if _, err := czech.Parse("1 234,50"); err != nil {
			b.Fatal(err)
		}
	}
}
