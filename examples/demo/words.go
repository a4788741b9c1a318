package main

import (
	"cmp"
	"context"
	"embed"
	"encoding/json"
	"fmt"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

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

// formatMoney writes euro cents with the region's marks, and with the digits 0 to 9 as the forms do.
func formatMoney(ctx context.Context, cents int64) string {
	tag := form.LanguageOf(ctx)
	if latin, err := tag.SetTypeForKey("nu", "latn"); err == nil {
		tag = latin
	}
	amount := message.NewPrinter(tag).Sprintf("%.2f", float64(cents)/100)
	return strings.Replace(say(ctx, "€{amount}"), "{amount}", amount, 1)
}
