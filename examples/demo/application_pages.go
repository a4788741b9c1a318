package main

import (
	"context"
	"net/http"

	"github.com/formwork/formwork/form"
)

// applicationEditor knows nothing of pages: only the request that sends the last one is valid.
func applicationEditor(db *store) editor[Application] {
	save := func(ctx context.Context, s *form.State[Application]) (string, error) {
		application := s.Value().withoutUnused()
		application.Sent = s.Valid()
		err := db.saveApplication(ctx, application, s.Changed("photo"))
		if !application.Sent {
			return "/applications?draft", err
		}
		return "/applications?saved", err
	}
	return editor[Application]{store: db, form: newApplicationForm(db), template: "application.html", save: save}
}

func (a *app) listApplications(w http.ResponseWriter, r *http.Request) {
	found, err := a.store.applications(r.Context())
	if err != nil {
		fail(w, r, err)
		return
	}
	render(w, r, http.StatusOK, "applications.html", struct {
		listing[Application]
		SavedDraft bool
	}{found, r.URL.Query().Has("draft")})
}
