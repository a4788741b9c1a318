// Package locale words the built-in messages in a language, and formats their
// parameters for a region.
package locale

import (
	"context"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/internal/numfmt"
	"github.com/formwork/formwork/utils/dateutil"
)

// A Locale is an immutable language and region.
type Locale struct {
	Tag     language.Tag
	Dates   dateutil.Region
	Numbers numfmt.Style

	catalog func() catalog
	grammar language.Tag // whose plural rules the catalog follows
}

// English is the locale of a context that names none.
var English = Of(language.English)

// Of returns the locale for tag. A language without a catalog keeps its
// regional formats and is worded in English.
func Of(tag language.Tag) *Locale {
	l := &Locale{Tag: tag, Dates: dateutil.RegionOf(tag), Numbers: numfmt.StyleOf(tag), grammar: tag}
	base, _, _ := tag.Raw()
	if l.catalog = catalogs[base.String()]; l.catalog == nil {
		l.catalog, l.grammar = catalogs["en"], language.English
	}
	return l
}

type contextKey struct{}

// With returns a context that carries l.
func With(ctx context.Context, l *Locale) context.Context {
	return context.WithValue(ctx, contextKey{}, l)
}

// From returns the locale that ctx carries, or [English].
func From(ctx context.Context) *Locale {
	if l, ok := ctx.Value(contextKey{}).(*Locale); ok {
		return l
	}
	return English
}
