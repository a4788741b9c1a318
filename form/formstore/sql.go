package formstore

import (
	"cmp"
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"time"
)

// SQL returns a store that keeps entries in a SQLite or PostgreSQL database,
// whose driver the application imports. It creates two tables unless they exist.
// ctx covers only that: the store works for as long as db is open.
//
// The store takes a connection for one short statement or transaction at a time.
// A form opens kept files during Parse and Edit, so if you call those inside a
// transaction, give the store a [sql.DB] of its own: a pool whose connections
// are all in such transactions would wait for itself.
func SQL(ctx context.Context, db *sql.DB, options ...Option) (*Store, error) {
	s, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	if db == nil {
		return nil, errors.New("formstore: the database is nil: pass one from sql.Open")
	}
	table := cmp.Or(s.table, "formwork_uploads")
	d := &database{db: db, names: strings.NewReplacer(
		"{entries}", `"`+table+`"`,
		"{chunks}", `"`+table+`_chunks"`,
		"{index}", `"`+table+`_by_expiry"`,
	)}
	if err := d.createTables(ctx); err != nil {
		return nil, fmt.Errorf("formstore: creating the table %s: %w", table, err)
	}
	return newStore(ctx, d, s)
}

// A database is the backend of SQL. Its statements mean the same to SQLite and
// PostgreSQL. Their parameters first appear in order, as some drivers number them so.
type database struct {
	db    *sql.DB
	names *strings.Replacer
}

// A draft is an entry with no name, whose expiry moves on with each chunk.
// Times are Unix milliseconds.
var schema = []string{
	`CREATE TABLE IF NOT EXISTS {entries} (
		version INTEGER NOT NULL,
		id      TEXT PRIMARY KEY,
		name    TEXT UNIQUE,
		size    BIGINT NOT NULL,
		expires BIGINT NOT NULL)`,
	`CREATE INDEX IF NOT EXISTS {index} ON {entries} (expires)`,
	`CREATE TABLE IF NOT EXISTS {chunks} (
		id      TEXT NOT NULL,
		start   BIGINT NOT NULL,
		content BYTEA NOT NULL,
		PRIMARY KEY (id, start))`,
}

func (d *database) createTables(ctx context.Context) error {
	// A role that may not create tables can use those that were made for it.
	if d.hasTables(ctx) {
		return nil
	}
	err := d.transact(ctx, func(tx transaction) error {
		for _, statement := range schema {
			if _, err := tx.exec(ctx, statement); err != nil {
				return err
			}
		}
		return nil
	})
	// In PostgreSQL, IF NOT EXISTS fails when another process is creating the same table.
	if err != nil && !d.hasTables(ctx) {
		return err
	}
	return nil
}

func (d *database) hasTables(ctx context.Context) bool {
	var none int
	return d.scan(ctx, `SELECT count(*) FROM {entries}, {chunks} WHERE 1 = 0`, nil, &none) == nil
}

func (d *database) create(ctx context.Context, name string, expires time.Time) (draft, error) {
	row := &rowDraft{database: d, id: rand.Text(), name: name, expires: expires}
	return row, d.transact(ctx, func(tx transaction) error {
		_, err := tx.exec(ctx, `INSERT INTO {entries} (version, id, size, expires) VALUES ($1, $2, 0, $3)`,
			formatVersion, row.id, draftDeadline())
		return err
	})
}

func (d *database) open(ctx context.Context, name string) (io.ReadCloser, error) {
	r := &chunkReader{database: d, ctx: ctx}
	var version int
	err := d.scan(ctx, `SELECT version, id, size FROM {entries} WHERE name = $1 AND expires > $2`,
		[]any{name, time.Now().UnixMilli()}, &version, &r.id, &r.size)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil, fs.ErrNotExist
	case err != nil:
		return nil, err
	case version != formatVersion:
		return nil, unknownVersion(version)
	}
	return r, nil
}

func (d *database) remove(ctx context.Context, name string) error {
	return d.transact(ctx, func(tx transaction) error { return tx.deleteEntries(ctx, `name = $1`, name) })
}

func (d *database) sweep(ctx context.Context) (usage, error) {
	for {
		used, err := d.measure(ctx)
		now := time.Now()
		if err != nil || used.entries == 0 || used.nextExpiry.After(now) {
			return used, err
		}
		// A few at a time, so that SQLite's other writers get their turn.
		err = d.transact(ctx, func(tx transaction) error {
			const oldest = `expires <= $1 AND id IN (SELECT id FROM {entries} ORDER BY expires LIMIT 16)`
			return tx.deleteEntries(ctx, oldest, now.UnixMilli())
		})
		if err != nil {
			return used, err
		}
	}
}

func (d *database) measure(ctx context.Context) (usage, error) {
	const query = `SELECT count(*), CAST(coalesce(sum(size), 0) AS BIGINT), coalesce(min(expires), 0) FROM {entries}`
	var used usage
	var next int64
	err := d.scan(ctx, query, nil, &used.entries, &used.bytes, &next)
	used.nextExpiry = time.UnixMilli(next)
	return used, err
}
