package main

import (
	"context"
	"database/sql"
	"fmt"

	"github.com/formwork/formwork/controls"
)

// saveApplication adds a, or replaces the application with its ID. The stored photo stays unless newPhoto is set.
func (s *store) saveApplication(ctx context.Context, a Application, newPhoto bool) error {
	return s.inTransaction(ctx, func(ctx context.Context) error {
		tx := s.conn(ctx)
		err := tx.QueryRowContext(ctx, `
			INSERT INTO applications (id, sent, name, email, speaks_for, bio, company, website, recording)
			VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
			ON CONFLICT (id) DO UPDATE SET
				sent = ?2, name = ?3, email = ?4, speaks_for = ?5, bio = ?6, company = ?7, website = ?8, recording = ?9
			RETURNING id`,
			a.ID, a.Sent, a.Name, a.Email, a.SpeaksFor, a.Bio, a.Company, a.Website, a.Recording).Scan(&a.ID)
		if err != nil {
			return err
		}
		if err := saveTalks(ctx, tx, a); err != nil || !newPhoto {
			return err
		}
		return photos.save(ctx, tx, a.ID, a.Photo)
	})
}

// saveTalks updates the talks that the application has, adds the new ones and deletes the rest.
func saveTalks(ctx context.Context, tx querier, a Application) error {
	kept := make([]int64, len(a.Talks))
	for i, talk := range a.Talks {
		// An id counts only if it is one of this application's.
		err := tx.QueryRowContext(ctx, `
			INSERT INTO talks (id, application_id, position, title, length, abstract)
			VALUES ((SELECT id FROM talks WHERE id = ?1 AND application_id = ?2), ?2, ?3, ?4, ?5, ?6)
			ON CONFLICT (id) DO UPDATE SET position = ?3, title = ?4, length = ?5, abstract = ?6
			RETURNING id`,
			talk.ID, a.ID, i, talk.Title, talk.Length, talk.Abstract).Scan(&kept[i])
		if err != nil {
			return err
		}
	}
	_, err := tx.ExecContext(ctx, `DELETE FROM talks WHERE application_id = ? AND id NOT IN (SELECT value FROM json_each(?))`,
		a.ID, asJSON{kept})
	return err
}

const selectApplications = `
	SELECT id, sent, applications.name, email, speaks_for, bio, company, website, recording,
		photos.name, coalesce(photos.type, ''), coalesce(length(photos.content), 0),
		(SELECT json_group_array(json_object('ID', id, 'Title', title, 'Length', length, 'Abstract', abstract) ORDER BY position)
			FROM talks WHERE application_id = applications.id)
	FROM applications LEFT JOIN photos ON photos.application_id = applications.id `

func scanApplication(row scanner) (a Application, err error) {
	var photoName sql.NullString
	var photo controls.Upload
	err = row.Scan(&a.ID, &a.Sent, &a.Name, &a.Email, &a.SpeaksFor, &a.Bio, &a.Company, &a.Website, &a.Recording,
		&photoName, &photo.Type, &photo.Size, asJSON{&a.Talks})
	if photoName.Valid {
		photo.Name, photo.URL = photoName.String, fmt.Sprintf("/applications/%d/photo", a.ID)
		a.Photo = &photo
	}
	return a, err
}

func (s *store) application(ctx context.Context, id int64) (Application, error) {
	return scanApplication(s.conn(ctx).QueryRowContext(ctx, selectApplications+`WHERE id = ?`, id))
}

func (s *store) applications(ctx context.Context) (listing[Application], error) {
	rows, err := s.conn(ctx).QueryContext(ctx, selectApplications+`ORDER BY id DESC LIMIT ?`, listLimit+1)
	if err != nil {
		return listing[Application]{}, err
	}
	found, err := scanAll(rows, scanApplication)
	return newListing(found), err
}

func (s *store) photo(ctx context.Context, applicationID int64) (storedFile, error) {
	return photos.load(ctx, s.conn(ctx), applicationID)
}
