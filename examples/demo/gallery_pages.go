package main

import (
	"net/http"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// galleryBooking is a form with pages, in one theme.
type galleryBooking struct{ enabled, readOnly *form.Form[map[string]any] }

func newGalleryBooking(theme form.Theme) galleryBooking {
	you := controls.Page("you", "About you",
		controls.Text("name", "Full name").Required(),
		controls.Tel("phone", "Phone"),
		controls.Checkbox("company", "I bring guests"),
	).Hint("A page can have a hint")
	guests := controls.Page("guests", "Your guests",
		controls.Repeat("guests", "Guests",
			controls.Text("name", "Name").Required(),
			controls.Integer("age", "Age").Min(0),
		).Min(1).RowLabel("Guest").ButtonLabels("Add a guest", ""),
	).When("company")
	stay := controls.Page("stay", "Your stay",
		controls.Date("arrival", "Arrival").Required(),
		controls.TextArea("wishes", "Wishes"),
	)
	review := controls.Review("review", "Check your answers", controls.Checkbox("terms", "I accept the terms").Required())
	booking := func(pages ...controls.FormControl) *form.Form[map[string]any] {
		return form.New[map[string]any]("gallery", append(pages, controls.Submit("save", "Book"))...).Theme(theme).NoValidate()
	}
	return galleryBooking{
		enabled:  booking(you, guests, stay, review),
		readOnly: booking(you, guests, stay.ReadOnly(), review.Disabled()),
	}
}

// state returns what r submits, or else the first page, a page with errors, or the review.
func (p galleryBooking) state(r *http.Request, name string) (*form.State[map[string]any], error) {
	const (
		you    = "_form.next=next&name=Amara+Okafor&company=on"
		guests = "guests.0.name=Chidi&guests.0.age=9&guests.1.name=Ngozi"
		stay   = "arrival=2030-06-15&wishes=A+quiet+room%0AA+late+breakfast"
	)
	parse := func(f *form.Form[map[string]any], queries ...string) (*form.State[map[string]any], error) {
		return f.ParseValues(r.Context(), galleryValues(queries))
	}
	switch {
	case r.Method == http.MethodPost, name == "blank":
		return p.enabled.Parse(r)
	case name == "failed":
		return parse(p.enabled, "_form.page=guests", you, "guests.0.name=&guests.0.age=-1")
	case name == "disabled":
		return parse(p.readOnly, "_form.page=stay", you, guests)
	}
	return parse(p.enabled, "_form.page=stay", you, guests, stay)
}
