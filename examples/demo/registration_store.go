package main

import (
	"context"
	"errors"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/formwork/formwork/utils/strutil"
)

var errEmailTaken = errors.New("the email address is already registered")

// saveRegistration adds r, or replaces the registration with its ID.
func (s *store) saveRegistration(ctx context.Context, r Registration) error {
	_, err := s.conn(ctx).ExecContext(ctx, `
		INSERT INTO registrations (id, name, email, ticket, workshops, guests, notes, terms, searchable)
		VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
		ON CONFLICT (id) DO UPDATE SET
			name = ?2, email = ?3, ticket = ?4, workshops = ?5, guests = ?6, notes = ?7, terms = ?8, searchable = ?9`,
		r.ID, r.Name, r.Email, r.Ticket, asJSON{r.Workshops}, r.Guests, r.Notes, r.Terms, searchable(r.Name+"\n"+r.Email))
	if e, ok := errors.AsType[*sqlite.Error](err); ok && e.Code() == sqlite3.SQLITE_CONSTRAINT_UNIQUE {
		return errEmailTaken // The table's only UNIQUE column.
	}
	return err
}

const selectRegistrations = `SELECT id, name, email, ticket, workshops, guests, notes, terms FROM registrations `

func scanRegistration(row scanner) (r Registration, err error) {
	err = row.Scan(&r.ID, &r.Name, &r.Email, &r.Ticket, asJSON{&r.Workshops}, &r.Guests, &r.Notes, &r.Terms)
	return r, err
}

func (s *store) registration(ctx context.Context, id int64) (Registration, error) {
	return scanRegistration(s.conn(ctx).QueryRowContext(ctx, selectRegistrations+`WHERE id = ?`, id))
}

// likeEscaper keeps a user's % and _ from being wildcards.
var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func (s *store) findRegistrations(ctx context.Context, q Search) (listing[Registration], error) {
	rows, err := s.conn(ctx).QueryContext(ctx,
		selectRegistrations+`WHERE searchable LIKE ? ESCAPE '\' AND ? IN ('', ticket) ORDER BY id DESC LIMIT ?`,
		"%"+likeEscaper.Replace(searchable(q.Text))+"%", q.Ticket, listLimit+1)
	if err != nil {
		return listing[Registration]{}, err
	}
	found, err := scanAll(rows, scanRegistration)
	return newListing(found), err
}

// searchable lets "capek" find "Čapek": SQLite itself folds only ASCII.
func searchable(text string) string { return strings.ToLower(strutil.RemoveAccents(text)) }
