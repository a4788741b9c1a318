package main

import (
	"cmp"
	"context"
	"embed"
	"encoding/json"
	"fmt"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// Each file maps the demo's English texts to one language. They are model-translated.
//
//go:embed words/*.json
var wordFiles embed.FS

var translations = func() map[language.Tag]map[string]string {
	all := map[language.Tag]map[string]string{}
	for _, o := range offers[1:] { // English is in the source.
		var words map[string]string
		content, err := wordFiles.ReadFile("words/" + o.Tag.String() + ".json")
		if err == nil {
			err = json.Unmarshal(content, &words)
		}
		if err != nil {
			panic(fmt.Errorf("words for %s: %w", o.Tag, err))
		}
		all[o.Tag] = words
	}
	return all
}()

// say returns an English text of the demo in the language of ctx.
func say(ctx context.Context, english string) string {
	return cmp.Or(translations[offerFor(form.LanguageOf(ctx)).Tag][english], english)
}

// translate is the forms' [form.Translator], for their labels, hints, options and own messages.
func translate(ctx context.Context, p form.Phrase) string {
	if p.ID != "" {
		return "" // A built-in message, which is already in the user's language.
	}
	return say(ctx, p.Text)
}

// formatMoney writes cents in the demo's currency.
func formatMoney(ctx context.Context, cents int64) string {
	return controls.FormatMoney(ctx, cents, "EUR")
}
