package main

import (
	"cmp"
	"context"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/message"
	"golang.org/x/text/message/catalog"

	"github.com/formwork/formwork/form"
)

// withXText returns a hook that looks phrases up in an x/text catalog.
func withXText() form.Translator {
	texts := catalog.NewBuilder()
	for tag, entries := range words {
		for id, w := range entries {
			if err := texts.Set(tag, id, plural.Selectf(1, "", plural.One, cmp.Or(w.one, w.other), plural.Other, w.other)); err != nil {
				panic(err)
			}
		}
	}
	return func(ctx context.Context, p form.Phrase) string {
		printer := message.NewPrinter(form.LanguageOf(ctx), message.Catalog(texts))
		// The fallback prints nothing, which keeps what the form would say.
		return printer.Sprintf(message.Key(cmp.Or(p.ID, p.Text), "%.0[2]s"), p.Count, "")
	}
}
