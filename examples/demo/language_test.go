package main

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func accepting(h http.Handler, languages string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Header.Set("Accept-Language", languages)
		h.ServeHTTP(w, r)
	})
}

var htmlTag = regexp.MustCompile(`<html [^>]*>`)

func TestLanguageIsChosen(t *testing.T) {
	h, _ := newSite(t)
	for _, c := range []struct{ name, header, target, want string }{
		{"English is the default", "", "/", `<html lang="en" dir="ltr">`},
		{"the header decides", "fr, ar-EG;q=0.8, en;q=0.5", "/", `<html lang="ar-EG" dir="rtl">`},
		{"a language without the demo's words is not offered", "ja", "/", `<html lang="en" dir="ltr">`},
		{"the switch beats the header", "de", "/?lang=cs", `<html lang="cs" dir="ltr">`},
		{"the switch keeps the browser's region", "de, en-GB;q=0.5", "/?lang=en", `<html lang="en-GB" dir="ltr">`},
		{"an unknown choice is ignored", "de", "/?lang=xx", `<html lang="de" dir="ltr">`},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := formtest.Open(t, accepting(h, c.header), c.target)
			expect(t, "tag", htmlTag.FindString(p.Body()), c.want)
			p.Visit("/orders")
			expect(t, "tag on the next page", htmlTag.FindString(p.Body()), c.want)
			expect(t, "Vary", p.Header().Get("Vary"), "Accept-Language, Cookie")
		})
	}
}

func TestDatesAndNumbersFollowTheRegion(t *testing.T) {
	h, db := newSite(t)
	seedOrder(t, db)
	for header, want := range map[string][2]string{
		"en-US": {"02/14/2099", "€1,296.60"},
		"en-GB": {"14/02/2099", "€1,296.60"},
		"de":    {"14.02.2099", "1.296,60\u00a0€"},
		"cs":    {"14. 2. 2099", "1\u00a0296,60\u00a0€"},
	} {
		p := formtest.Open(t, accepting(h, header), "/orders/1")
		for _, text := range want {
			expect(t, header+" shows "+text, strings.Contains(p.Body(), text), true)
		}
	}

	p := formtest.Open(t, h, "/orders/1/edit?lang=cs")
	p.Fill("Požadovaný den", "1. 3. 2099")
	p.Fill("Spropitné v eurech", "1 000,50")
	p.Press("Uložit objednávku")
	o := storedOrder(t, db, 1)
	expect(t, "stored", []any{o.DeliverOn.Format("2006-01-02"), o.Tip}, "[2099-03-01 1000.5]")
}
