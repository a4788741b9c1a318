package main

import (
	"net/http"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A Search narrows the list of registrations. The zero Search finds all.
type Search struct {
	Text   string `form:"q"`
	Ticket string
}

var searchForm = form.New[Search]("search",
	controls.Search("q", "Name or email").MaxLength(100),
	controls.Select("ticket", "Ticket", tickets...).Placeholder("Any"),
	controls.Submit("find", "Search"),
).Method(http.MethodGet).Translate(translate)

func (a *app) listRegistrations(w http.ResponseWriter, r *http.Request) {
	s, err := searchForm.Parse(r)
	if err != nil {
		fail(w, r, err)
		return
	}
	data := struct {
		Form  *form.State[Search]
		Found listing[Registration]
	}{Form: s}
	if s.Valid() || !s.Submitted() {
		if data.Found, err = a.store.findRegistrations(r.Context(), s.Value()); err != nil {
			fail(w, r, err)
			return
		}
	}
	render(w, r, s.Status(), "registrations.html", data)
}
