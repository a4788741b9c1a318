package main

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// galleryForms is every example in one theme.
type galleryForms struct {
	enabled, disabled *form.Form[map[string]any]
	filled, failed    url.Values
}

func newGalleryForms(theme form.Theme) galleryForms {
	var enabled, disabled []controls.FormControl
	var filled, failed []string
	for _, section := range gallerySections() {
		var cs []controls.FormControl
		for _, e := range section.examples {
			cs, filled, failed = append(cs, e.control), append(filled, e.filled), append(failed, e.failed)
		}
		fieldset := controls.Fieldset(section.heading, cs...).Class("gallery-section")
		enabled, disabled = append(enabled, fieldset), append(disabled, fieldset.Disabled())
	}
	// The browser's own checks are off, so that pressing Save shows the theme's errors.
	return galleryForms{
		enabled:  form.New[map[string]any]("gallery", enabled...).Theme(theme).NoValidate(),
		disabled: form.New[map[string]any]("gallery", disabled...).Theme(theme).NoValidate(),
		filled:   galleryValues(filled),
		failed:   galleryValues(failed),
	}
}

func galleryValues(queries []string) url.Values {
	values, err := url.ParseQuery(strings.Join(queries, "&"))
	if err != nil {
		panic("gallery: an example's query is malformed: " + err.Error())
	}
	return values
}

// state returns what r submits, or else the examples in the named state.
func (f galleryForms) state(r *http.Request, name string) (*form.State[map[string]any], error) {
	if r.Method == http.MethodPost || name == "blank" {
		return f.enabled.Parse(r)
	}
	if name == "failed" {
		s, err := f.enabled.ParseValues(r.Context(), f.failed)
		if err == nil {
			s.AddError("", "An error of the whole form has no link")
		}
		return s, err
	}
	s, err := f.enabled.ParseValues(r.Context(), f.filled)
	if err != nil || !s.Valid() {
		return s, err
	}
	value := s.Value()
	value["account"], value["photo"] = "AC-20417", &controls.Upload{Name: "portrait.png"} // Neither can be posted as text.
	value["portrait"] = &controls.Upload{Name: "portrait.png", URL: "/gallery/portrait.png"}
	value["receipts"] = []*controls.Upload{{Name: "taxi.pdf"}, {Name: "hotel.pdf"}}
	if name == "disabled" {
		return f.disabled.Fill(value), nil
	}
	return f.enabled.Fill(value), nil
}
