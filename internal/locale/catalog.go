package locale

import (
	"embed"
	"encoding/json"
	"sync"

	"golang.org/x/text/feature/plural"
)

// A catalog file maps message IDs to templates. "id#one", "id#few" and so on
// are the CLDR plural forms of "id", which itself is the form "other".
//
//go:embed messages/*.json
var files embed.FS

type catalog map[string]string

// catalogs has an entry for each file, which is read when first used.
var catalogs = func() map[string]func() catalog {
	loaders := map[string]func() catalog{}
	for _, lang := range []string{"ar", "cs", "de", "en", "es", "fr", "it", "ja", "nl", "pl", "pt", "ru", "zh"} {
		loaders[lang] = sync.OnceValue(func() catalog { return load(lang) })
	}
	return loaders
}()

func load(lang string) catalog {
	var c catalog
	data, err := files.ReadFile("messages/" + lang + ".json")
	if err == nil {
		err = json.Unmarshal(data, &c)
	}
	if err != nil {
		panic(err) // The files are embedded, and a test reads each.
	}
	return c
}

var formSuffixes = [...]string{
	plural.Zero: "#zero", plural.One: "#one", plural.Two: "#two", plural.Few: "#few", plural.Many: "#many",
}

// Template returns the wording of m, with its placeholders unfilled.
func (l *Locale) Template(m *Message) string {
	c := l.catalog()
	if m.Counted {
		form := plural.Cardinal.MatchPlural(l.grammar, m.Count, 0, 0, 0, 0)
		if form != plural.Other {
			if template, ok := c[m.ID+formSuffixes[form]]; ok {
				return template
			}
		}
	}
	return c[m.ID]
}
