package form

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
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
	const longestHeader = 512 // Parsing a long one takes more than linear time.
	header := strings.Join(r.Header.Values("Accept-Language"), ",")
	entries := slices.DeleteFunc(strings.Split(header[:min(len(header), longestHeader)], ","), func(entry string) bool {
		_, _, err := language.ParseAcceptLanguage(entry)
		return err != nil // One bad entry would spoil all.
	})
	wanted, _, _ := language.ParseAcceptLanguage(strings.Join(entries, ","))
	_, i, confidence := language.NewMatcher(offered).Match(wanted...)
	if confidence == language.No {
		return offered[0]
	}
	base, script, region := offered[i].Raw()
	for _, w := range wanted {
		if wantedBase, _, wantedRegion := w.Raw(); wantedBase == base && region == (language.Region{}) && wantedRegion != region {
			if tag, err := language.Compose(base, script, wantedRegion); err == nil {
				return tag
			}
		}
	}
	return offered[i]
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

func (e *env) translate(p Phrase) string {
	if e.translator != nil {
		if text := e.translator(e.subject.Context, p); text != "" {
			return text
		}
	}
	return p.Text
}

// own translates text that the application declared.
func (e *env) own(text string) string {
	if e.translator == nil || text == "" {
		return text
	}
	return e.translate(Phrase{Text: text})
}

// say words a built-in message that is not an error.
func (e *env) say(m *locale.Message) string {
	if e.translator == nil && len(m.Params) == 0 {
		return e.subject.Locale.Template(m)
	}
	return e.word(&decl.Failure{Message: *m}, "")
}

// words is env as a decl.Words. On env itself these methods would show in State's API.
type words env

func (w *words) Own(text string) string       { return (*env)(w).own(text) }
func (w *words) Say(m *locale.Message) string { return (*env)(w).say(m) }

// word returns the message for a failure of the control called label.
func (e *env) word(f *decl.Failure, label string) string {
	if f.Text != "" {
		return f.Text
	}
	phrase := Phrase{Text: f.Template, Count: f.Count}
	if f.Template == "" {
		phrase.ID, phrase.Code, phrase.Text = f.ID, f.Code, e.subject.Locale.Template(&f.Message)
	}
	return locale.Expand(e.translate(phrase), func(name string) (string, bool) {
		for _, p := range f.Params {
			if p.Name == name && p.Kind == locale.Label {
				return e.own(p.Value), true
			} else if p.Name == name {
				return e.subject.Locale.Format(p, (*words)(e)), true
			}
		}
		if name == "label" {
			return e.own(label), true
		}
		return "", false
	})
}
