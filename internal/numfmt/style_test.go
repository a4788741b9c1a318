package numfmt

import (
	"fmt"
	"testing"

	"golang.org/x/text/language"
)

func style(tag string) Style { return StyleOf(language.MustParse(tag)) }

func TestStyleOf(t *testing.T) {
	for want, tags := range map[string][]string{
		"1,234,567.5":           {"und", "en", "en-GB", "ja", "zh-Hant-TW", "ar", "ar-EG", "es-MX", "es-419", "ko", "haw"},
		"1.234.567,5":           {"de", "de-DE-1996", "es", "es-AR", "it", "nl", "pt", "pt-BR", "ar-MA", "tr"},
		"1\u00a0234\u00a0567,5": {"cs", "pl", "ru", "pt-PT", "en-ZA", "fr-CA", "de-AT", "sv"},
		"1\u202f234\u202f567,5": {"fr", "fr-CH"},
		"1'234'567.5":           {"de-CH", "it-CH", "de-CH-u-co-phonebk"},
		"12,34,567.5":           {"en-IN", "hi"},
	} {
		for _, name := range tags {
			tag := language.MustParse(name)
			st := StyleOf(tag)
			if got := st.Format("1234567.5"); got != want || st.DecimalMark()+"5" != want[len(want)-2:] {
				t.Errorf("%s writes %q with the mark %q, want %q", name, got, st.DecimalMark(), want)
			}
			if allocs := testing.AllocsPerRun(5, func() { StyleOf(tag) }); allocs != 0 {
				t.Errorf("%s allocates %v times", name, allocs)
			}
		}
	}
}

func Example() {
	german := StyleOf(language.German)
	fmt.Println(german.Parse("1.234,50"))
	fmt.Println(german.Format("-9876543.21"))
	_, err := german.Parse("1.23")
	fmt.Println(err)
	// Output:
	// 1234.50 <nil>
	// -9.876.543,21
	// the separators in the number could be misread
}

func BenchmarkStyleOf(b *testing.B) {
	tag := language.MustParse("pt-BR")
	for b.Loop() {
		StyleOf(tag)
	}
}
