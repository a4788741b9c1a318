package submission

import (
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// Phrase has the fields of form.Phrase, which documents them.
type Phrase struct {
	ID, Code, Text string
	Count          int
}

// SummaryHeading heads the list of errors.
var SummaryHeading = &locale.Message{ID: "text.summary"}

func (e *Env) translate(p Phrase) string {
	if e.Translate != nil {
		if text := e.Translate(e.Context(), p); text != "" {
			return text
		}
	}
	return p.Text
}

// Locale returns the request's language and region.
func (e *Env) Locale() *locale.Locale { return e.subject.Locale }

// Own translates text that the application declared.
func (e *Env) Own(text string) string {
	if e.Translate == nil || text == "" {
		return text
	}
	return e.translate(Phrase{Text: text})
}

// Say words a built-in message that is not an error.
func (e *Env) Say(m *locale.Message) string {
	if e.Translate == nil && len(m.Params) == 0 {
		return e.subject.Locale.Template(m)
	}
	return e.Word(&decl.Failure{Message: *m}, "")
}

// Word returns the message for a failure of the control called label.
func (e *Env) Word(f *decl.Failure, label string) string {
	if f.Text != "" {
		return f.Text
	}
	phrase := Phrase{Text: f.Template, Count: f.Count}
	if f.Template == "" {
		phrase.ID, phrase.Code, phrase.Text = f.ID, f.Code, e.subject.Locale.Template(&f.Message)
	}
	return locale.Expand(e.translate(phrase), func(name string) (string, bool) {
		for _, p := range f.Params {
			if p.Name == name {
				return e.formatParam(p), true
			}
		}
		if name == "label" {
			return e.Own(label), true
		}
		return "", false
	})
}

func (e *Env) formatParam(p locale.Param) string {
	if p.Kind == locale.Label {
		return e.Own(p.Value)
	}
	return e.subject.Locale.Format(p, e)
}
