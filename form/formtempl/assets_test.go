package formtempl_test

import (
	"testing"

	"github.com/a-h/templ"

	"github.com/formwork/formwork/form/formtempl"
)

func TestAssetTagsTakeTheNonce(t *testing.T) {
	tags := templ.Join(formtempl.Stylesheet("/fw"), formtempl.Script("/fw/"))
	for nonce, want := range map[string]string{
		"":     `<link rel="stylesheet" href="/fw/formwork.css"><script src="/fw/formwork.js" defer></script>`,
		"a+b=": `<link rel="stylesheet" href="/fw/formwork.css" nonce="a+b="><script src="/fw/formwork.js" defer nonce="a+b="></script>`,
	} {
		if got, err := templ.ToGoHTML(templ.WithNonce(t.Context(), nonce), tags); err != nil || string(got) != want {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}
