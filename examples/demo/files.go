package main

import (
	"bytes"
	"context"
	"io"
	"mime"
	"net/http"
	"time"

	"github.com/formwork/formwork/controls"
)

// A fileTable holds at most one file for each record, whose id is in the column owner.
type fileTable struct{ name, owner string }

var (
	logos  = fileTable{"logos", "order_id"}
	photos = fileTable{"photos", "application_id"}
)

type storedFile struct {
	name, mediaType string
	content         []byte
}

// save replaces a record's file, or removes it if upload is nil.
func (t fileTable) save(ctx context.Context, db querier, id int64, upload *controls.Upload) error {
	if upload == nil {
		_, err := db.ExecContext(ctx, `DELETE FROM `+t.name+` WHERE `+t.owner+` = ?`, id)
		return err
	}
	file, err := upload.Open()
	if err != nil {
		return err
	}
	defer file.Close()
	content, err := io.ReadAll(file) // The form has held it to its MaxSize.
	if err != nil {
		return err
	}
	_, err = db.ExecContext(ctx, `REPLACE INTO `+t.name+` (`+t.owner+`, name, type, content) VALUES (?, ?, ?, ?)`,
		id, upload.Name, upload.Type, content)
	return err
}

func (t fileTable) load(ctx context.Context, db querier, id int64) (f storedFile, err error) {
	err = db.QueryRowContext(ctx, `SELECT name, type, content FROM `+t.name+` WHERE `+t.owner+` = ?`, id).
		Scan(&f.name, &f.mediaType, &f.content)
	return f, err
}

// download sends a file as an attachment, so that what a user uploaded never runs as a page of this site.
func download(load func(ctx context.Context, id int64) (storedFile, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		file, err := load(r.Context(), pathID(r))
		if err != nil {
			fail(w, r, err)
			return
		}
		w.Header().Set("Content-Type", file.mediaType)
		w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": file.name}))
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(file.content))
	}
}
