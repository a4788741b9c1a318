package htmlvalue_test

import (
	"cmp"
	"testing"

	"github.com/formwork/formwork/internal/htmlvalue"
)

// The values are what Chromium 156 held after each domain was typed; "" where it refused.
func TestEmailDomainsAreConvertedAsChromiumDoes(t *testing.T) {
	for domain, want := range map[string]string{
		"bücher.example": "xn--bcher-kva.example", "BÜCHER.Example": "xn--bcher-kva.example", "Straße.Example": "strasse.example",
		"例え。example": "xn--r8jz45g.example", "ςσ.example": "xn--4xaa.example", "a\u200db.example": "ab.example",
		"نامه\u200cای.ir": "xn--mgba3gch31f.ir", "😀.example": "xn--e28h.example", "ｅxample.com": "example.com", "ẞ.de": "ss.de",
		"xn--bcher-kva.ü": "xn--bcher-kva.xn--tda", "u\u0308.de": "xn--tda.de",
		"ü_a.example": "", "ü-.example": "", "ab--ü.example": "", "ü.ab--c.example": "", "ü..a": "", "ü.example.": "",
		"1א.example": "", "ü a.de": "",
	} {
		if got := htmlvalue.EmailToASCII("Kim@" + domain); got != "Kim@"+cmp.Or(want, domain) {
			t.Errorf("%q became %q, want %q", domain, got, want)
		}
	}
}
