package bench

import (
	"bytes"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/form"
)

const checkoutAction, checkoutToken = "/carts/1742/checkout", "Xq3vT9bLw2mZr8Kd"

// serveCheckout sets the action and the token afresh, as a handler does.
func serveCheckout(f *form.Form[Checkout], w io.Writer, r *http.Request) error {
	s, err := f.Action(checkoutAction).Parse(r)
	if err != nil {
		return err
	}
	return s.Render(form.WithToken(r.Context(), "csrf", checkoutToken), w)
}

func (p *peers) serveCheckout(w io.Writer, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return err
	}
	var checkout taggedCheckout
	if err := p.playground.Decode(&checkout, r.PostForm); err != nil {
		return err
	}
	problems, err := p.validate(&checkout)
	if err != nil {
		return err
	}
	served, err := servedCountries(r.Context())
	if err != nil {
		return err
	}
	return checkoutTempl(checkoutPage{page{r.PostForm, problems}, checkoutAction, checkoutToken, served}).Render(r.Context(), w)
}

func BenchmarkCheckout(b *testing.B) {
	f, p, post := newCheckout(), newPeers(), formPoster(failedCheckout())
	var out bytes.Buffer
	run(b, "formwork", func() error { out.Reset(); return serveCheckout(f, &out, post()) })
	run(b, "playground+templ", func() error { out.Reset(); return p.serveCheckout(&out, post()) })
}

func TestAllGiveTheSameCheckoutPage(t *testing.T) {
	var ours, theirs strings.Builder
	post := formPoster(failedCheckout())
	must(0, serveCheckout(newCheckout(), &ours, post()))
	must(0, newPeers().serveCheckout(&theirs, post()))
	if errors := strings.Count(ours.String(), "aria-invalid"); errors != 2 {
		t.Errorf("Formwork shows %d errors; want 2", errors)
	}
	wantSameMarkup(t, "templ", theirs.String(), ours.String())
}
