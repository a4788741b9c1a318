package main

import (
	"cmp"
	"context"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"

	"github.com/formwork/formwork/form"
)

// withGoI18n returns a hook that looks phrases up in a go-i18n bundle.
func withGoI18n() form.Translator {
	bundle := i18n.NewBundle(language.English)
	for tag, entries := range words {
		for id, w := range entries {
			bundle.MustAddMessages(tag, &i18n.Message{ID: id, One: cmp.Or(w.one, w.other), Other: w.other})
		}
	}
	return func(ctx context.Context, p form.Phrase) string {
		localizer := i18n.NewLocalizer(bundle, form.LanguageOf(ctx).String())
		text, err := localizer.Localize(&i18n.LocalizeConfig{MessageID: cmp.Or(p.ID, p.Text), PluralCount: p.Count})
		if err != nil {
			return "" // Keep what the form would say.
		}
		return text
	}
}
