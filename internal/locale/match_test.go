package locale_test

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/internal/locale"
)

func TestTheFirstLanguageOnOfferWinsInAnyRegionalForm(t *testing.T) {
	for _, c := range []struct{ header, offers, want string }{
		{"en-GB,de;q=0.9,en-US;q=0.8", "en de", "en-GB"},
		{"en-GB,de;q=0.9,en-US;q=0.8", "de en", "en-GB"},
		{"de-AT,en;q=0.9,de;q=0.8", "en de", "de-AT"},
		{"pt-PT,es;q=0.9,pt-BR;q=0.8", "es pt-BR", "pt-BR"},
		{"fr,es-MX;q=0.9,de;q=0.8,es;q=0.7", "de es", "es-MX"},
		{"de;q=0.5,en-AU", "de en", "en-AU"},
		{"en-GB,de;q=0.9", "de en-US en-GB", "en-GB"},
		{"zh-TW,en;q=0.9,zh;q=0.8", "zh en", "en"},
		{"zh-HK,en;q=0.9,zh-TW;q=0.8", "en zh-Hans zh-Hant", "zh-Hant-HK"},
		{"nb-NO,en;q=0.9", "en no", "no"},
		{"gsw", "en de", "de"},
		{"*", "de en", "de"},
	} {
		var offered []language.Tag
		for offer := range strings.FieldsSeq(c.offers) {
			offered = append(offered, language.MustParse(offer))
		}
		if got := locale.Match(c.header, offered).String(); got != c.want {
			t.Errorf("%s, offering %s: got %s, want %s", c.header, c.offers, got, c.want)
		}
	}
}
