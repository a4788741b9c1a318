package form

import (
	"context"
	"net/http"
	"strings"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/submission"
)

// WithLanguage returns a context in which forms speak tag's language and use its
// region's formats. Without one, and for a language that is not built in, they speak English.
func WithLanguage(ctx context.Context, tag language.Tag) context.Context {
	return locale.With(ctx, locale.Of(tag))
}

// LanguageOf returns the language that [WithLanguage] put in ctx, or English.
func LanguageOf(ctx context.Context) language.Tag { return locale.From(ctx).Tag }

// MatchLanguage picks the one of offered that r's Accept-Language header prefers,
// or else the first; English when none is offered. An offer without a region takes
// the user's, so that "en" gives a user in Britain British dates.
func MatchLanguage(r *http.Request, offered ...language.Tag) language.Tag {
	if len(offered) == 0 {
		return language.English
	}
	return locale.Match(strings.Join(r.Header.Values("Accept-Language"), ","), offered)
}

// A Phrase is something that a form is about to say.
type Phrase struct {
	// ID names a built-in message: its code, perhaps with a variant, as in
	// "required.checkbox". Words that are not errors have IDs like "text.summary".
	// It is "" for text that the application declared: a label, hint, option or rule's message.
	ID string
	// Code is the error code of a built-in message, and otherwise "".
	Code string
	// Text is what the form would say. Its placeholders, such as {label} and {max}, are not filled yet.
	Text string
	// Count is the number that chooses a plural form, or 0.
	Count int
}

// A Translator returns what to say for p in the language of ctx, which [LanguageOf]
// gives, or "" to keep p.Text. The result may use p.Text's placeholders.
type Translator func(ctx context.Context, p Phrase) string

func (t Translator) forSubmission() func(context.Context, submission.Phrase) string {
	if t == nil {
		return nil
	}
	return func(ctx context.Context, p submission.Phrase) string { return t(ctx, Phrase(p)) }
}
