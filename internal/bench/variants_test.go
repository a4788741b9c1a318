package bench

import (
	"bytes"
	"context"
	"strconv"
	"strings"
	"testing"

	"github.com/formwork/formwork/form"
)

var german = map[string]string{
	"Email": "E-Mail", "Password": "Passwort", "Confirm": "Bestätigung", "Age": "Alter", "Birthday": "Geburtstag",
	"ZIP": "PLZ", "Country": "Land", "Interests": "Interessen", "Terms": "Bedingungen", "Sign up": "Anmelden",
}

func toGerman(_ context.Context, p form.Phrase) string { return german[p.Text] }

// BenchmarkVariant renders the failed signup form in the ways that a request can change its words and ids.
func BenchmarkVariant(b *testing.B) {
	f, ctx := newSignup(), context.Background()
	var out bytes.Buffer
	render := func(name string, f *form.Form[Signup]) {
		s := must(f.ParseValues(ctx, failedSignup()))
		run(b, name, func() error { out.Reset(); return s.Render(ctx, &out) })
	}
	render("plain", f)
	render("translated", f.Translate(toGerman))
	render("instance", f.Instance("7"))
}

// BenchmarkList renders a page with a small form for each of 200 records.
func BenchmarkList(b *testing.B) {
	f, items := form.New[Item]("item", itemControls("")...), sampleOrder(200).Items
	var out bytes.Buffer
	run(b, "200", func() error {
		out.Reset()
		for i, item := range items {
			if err := f.Instance(strconv.Itoa(i)).Fill(item).Render(context.Background(), &out); err != nil {
				return err
			}
		}
		return nil
	})
}

func TestVariantsDifferOnlyInWordsAndIDs(t *testing.T) {
	markup := func(f *form.Form[Signup]) string {
		return string(must(must(f.ParseValues(t.Context(), failedSignup())).HTML()))
	}
	f := newSignup()
	plain, translated := markup(f), markup(f.Translate(toGerman))
	for english, word := range german {
		if !strings.Contains(translated, ">"+word+"<") {
			t.Errorf("%q is not translated", english)
		}
		translated = strings.ReplaceAll(translated, word, english)
	}
	instance := strings.NewReplacer("signup_-7", "signup", "signup#7", "signup").Replace(markup(f.Instance("7")))
	if translated != plain || instance != plain {
		t.Errorf("plain:\n%s\ntranslated:\n%s\ninstance:\n%s", plain, translated, instance)
	}
}
