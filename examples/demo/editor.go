package main

import (
	"context"
	"errors"
	"log/slog"
	"net/http"

	"github.com/formwork/formwork/form"
)

// saveForLater names the button that saves a draft, in a form that has one.
const saveForLater = "later"

// An editor is the handler of every form that saves. With MergeEdits it undoes
// nobody's changes, and with IdentifySubmissions it saves a repeated request once.
type editor[T any] struct {
	store    *store
	form     *form.Form[T]
	template string
	// load returns the record to edit, given the {id} in the path. It is nil for a blank form.
	load func(ctx context.Context, id int64) (T, error)
	// save returns where to redirect. If it fails with a [form.Error], the form comes back with that.
	save func(ctx context.Context, s *form.State[T]) (location string, err error)
}

// editing returns an editor of the records that load gives.
func (e editor[T]) editing(load func(ctx context.Context, id int64) (T, error)) editor[T] {
	e.load = load
	return e
}

func (e editor[T]) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// This reading is outside the transaction, so that a slow upload holds no lock.
	s, err := e.read(r)
	if err != nil {
		fail(w, r, err)
		return
	}
	defer s.Close()

	var location string
	if isReadyToSave(s) || len(s.Errors()) > 0 { // A repeat can conflict with what it saved itself.
		err = e.store.inTransaction(r.Context(), func(ctx context.Context) (err error) {
			s, location, err = e.saveOnce(r.WithContext(ctx), s)
			return err
		})
	}
	if mistake, ok := errors.AsType[form.Error](err); ok {
		s.AddError(mistake.Field, mistake.Message)
	} else if err != nil {
		fail(w, r, err)
		return
	}
	if location != "" {
		http.Redirect(w, r, location, http.StatusSeeOther)
		return
	}
	render(w, r, s.Status(), e.template, s)
	// The page has asked for the file again. A client that hangs up is not worth a line.
	if err := s.StoreError(); err != nil && r.Context().Err() == nil {
		slog.ErrorContext(r.Context(), "keeping an upload", "error", err)
	}
}

func (e editor[T]) read(r *http.Request) (*form.State[T], error) {
	if e.load == nil {
		return e.form.Parse(r)
	}
	stored, err := e.load(r.Context(), pathID(r))
	if err != nil {
		return nil, err
	}
	return e.form.Edit(r, stored)
}

// saveOnce runs in the transaction. It returns where to redirect, or else "" and the state to show.
func (e editor[T]) saveOnce(r *http.Request, s *form.State[T]) (_ *form.State[T], location string, err error) {
	ctx, sent := r.Context(), submission{r.URL.Path, s.SubmissionID()}
	if location, err = e.store.redirectAfter(ctx, sent); err != nil || location != "" || !isReadyToSave(s) {
		return s, location, err
	}
	if e.load != nil { // Load and Edit again, now that nobody else can change the record.
		if s, err = e.read(r); err != nil || !isReadyToSave(s) {
			return s, "", err
		}
	}
	if location, err = e.save(ctx, s); err != nil {
		return s, "", err
	}
	return s, location, e.store.noteSubmission(ctx, sent, location)
}

// isReadyToSave also holds for a draft, which may be incomplete.
func isReadyToSave[T any](s *form.State[T]) bool {
	return s.Valid() || s.Pressed() == saveForLater && s.CheckDraft()
}
