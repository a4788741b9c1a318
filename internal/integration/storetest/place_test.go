package storetest_test

import (
	"context"
	"database/sql"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	_ "github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite"

	"github.com/formwork/formwork/form/formstore"
)

// A place is where a store is, in terms that another process can be given.
type place struct {
	Driver string // "" for a folder
	Source string
	Table  string
}

// connect returns a store, and its database if it has one.
func (p place) connect(ctx context.Context, options ...formstore.Option) (*formstore.Store, *sql.DB, error) {
	if p.Driver == "" {
		store, err := formstore.Dir(p.Source, options...)
		return store, nil, err
	}
	db, err := sql.Open(p.Driver, p.Source)
	if err != nil {
		return nil, nil, err
	}
	store, err := formstore.SQL(ctx, db, append(options, formstore.Table(p.Table))...)
	return store, db, err
}

// open returns a store that shares nothing in this process with any other.
func (p place) open(t *testing.T, options ...formstore.Option) *formstore.Store {
	t.Helper()
	store, db, err := p.connect(t.Context(), options...)
	must(t, err)
	if db != nil {
		t.Cleanup(func() { db.Close() })
	}
	return store
}

// bytesHeld looks behind the store. For a folder it counts the files' headers too.
func (p place) bytesHeld(t *testing.T) (total int64) {
	t.Helper()
	if p.Driver == "" {
		must(t, filepath.WalkDir(p.Source, func(path string, _ fs.DirEntry, err error) error {
			if info, err := os.Stat(path); err == nil && !info.IsDir() {
				total += info.Size()
			}
			return err
		}))
		return total
	}
	source := p.Source
	if p.Driver == "sqlite" {
		source += "?_pragma=busy_timeout(5000)"
	}
	db, err := sql.Open(p.Driver, source)
	must(t, err)
	defer db.Close()
	must(t, db.QueryRow(`SELECT coalesce(sum(length(content)), 0) FROM `+p.Table+`_chunks`).Scan(&total))
	return total
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
