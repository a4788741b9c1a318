package main

import (
	"context"
	"database/sql"
	"database/sql/driver"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"

	_ "modernc.org/sqlite" // The driver, in pure Go.

	"github.com/formwork/formwork/form/formstore"
)

//go:embed schema.sql
var schemaSQL string

// A store keeps the records in SQLite. It is safe for concurrent use.
// Asking for a record that is not there gives [sql.ErrNoRows].
type store struct {
	db *sql.DB
	// uploads keeps files while their form comes back, in tables of its own in the same database. It
	// has its own connections, as a form opens kept files while a transaction may hold the one of db.
	uploads   *formstore.Store
	uploadsDB *sql.DB
}

// openStore opens the database at path, and creates it if need be.
func openStore(path string) (*store, error) {
	const options = "?_time_format=sqlite&_pragma=busy_timeout(5000)&_pragma=foreign_keys(on)" +
		"&_pragma=journal_mode(wal)&_pragma=synchronous(normal)"
	source := "file:" + url.PathEscape(path) + options
	// A transaction takes the write lock as it begins, so nobody changes what it has read.
	db, err := sql.Open("sqlite", source+"&_txlock=immediate")
	if err != nil {
		return nil, err
	}
	// SQLite takes one writer at a time. With one connection, requests queue instead of failing as busy.
	db.SetMaxOpenConns(1)
	if _, err := db.Exec(schemaSQL); err != nil {
		return nil, errors.Join(fmt.Errorf("database %s: %w", path, err), db.Close())
	}
	s := &store{db: db}
	if s.uploadsDB, err = sql.Open("sqlite", source); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	s.uploadsDB.SetMaxOpenConns(1)
	if s.uploads, err = formstore.SQL(context.Background(), s.uploadsDB, formstore.MaxBytes(200<<20)); err != nil {
		return nil, errors.Join(fmt.Errorf("database %s: %w", path, err), s.Close())
	}
	return s, nil
}

func (s *store) Close() error { return errors.Join(s.uploadsDB.Close(), s.db.Close()) }

// listLimit is the most records that a page lists.
const listLimit = 50

// A listing is the newest records that a query found.
type listing[T any] struct {
	Records []T
	More    bool // there are older ones too
}

// newListing takes up to listLimit+1 records, where the last only shows that there are more.
func newListing[T any](records []T) listing[T] {
	return listing[T]{Records: records[:min(len(records), listLimit)], More: len(records) > listLimit}
}

// A scanner is a [sql.Row] or [sql.Rows].
type scanner interface{ Scan(dest ...any) error }

// scanAll reads and closes rows.
func scanAll[T any](rows *sql.Rows, scan func(scanner) (T, error)) ([]T, error) {
	defer rows.Close()
	var records []T
	for rows.Next() {
		record, err := scan(rows)
		if err != nil {
			return nil, err
		}
		records = append(records, record)
	}
	return records, rows.Err()
}

// asJSON keeps a list or struct in one text column. To scan, give it a pointer.
type asJSON struct{ v any }

func (j asJSON) Value() (driver.Value, error) {
	text, err := json.Marshal(j.v)
	return string(text), err
}

func (j asJSON) Scan(src any) error {
	text, ok := src.(string)
	if !ok {
		return fmt.Errorf("a JSON column holds a %T", src)
	}
	return json.Unmarshal([]byte(text), j.v)
}
