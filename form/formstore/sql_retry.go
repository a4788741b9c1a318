package formstore

import (
	"context"
	"database/sql"
	"errors"
	"math/rand/v2"
	"strings"
	"time"
)

const (
	retryFor     = 10 * time.Second
	longestPause = 50 * time.Millisecond
)

// scan runs a query for one row.
func (d *database) scan(ctx context.Context, query string, args []any, dest ...any) error {
	return retry(ctx, func() error {
		return d.db.QueryRowContext(ctx, d.names.Replace(query), args...).Scan(dest...)
	})
}

// transact runs work in a transaction, perhaps more than once.
func (d *database) transact(ctx context.Context, work func(transaction) error) error {
	return retry(ctx, func() error {
		tx, err := d.db.BeginTx(ctx, nil)
		if err != nil {
			return err
		}
		if err := work(transaction{tx, d.names}); err != nil {
			_ = tx.Rollback() // The first error says why.
			return err
		}
		return tx.Commit()
	})
}

type transaction struct {
	tx    *sql.Tx
	names *strings.Replacer
}

// exec runs a statement, and returns how many rows it changed.
func (t transaction) exec(ctx context.Context, statement string, args ...any) (int64, error) {
	result, err := t.tx.ExecContext(ctx, t.names.Replace(statement), args...)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}

// deleteEntries deletes the entries that meet a condition, and then their
// chunks. In that order it waits for a writer, and so misses none of its chunks.
func (t transaction) deleteEntries(ctx context.Context, condition string, arg any) error {
	rows, err := t.tx.QueryContext(ctx, t.names.Replace(`DELETE FROM {entries} WHERE `+condition+` RETURNING id`), arg)
	if err != nil {
		return err
	}
	defer rows.Close()
	var ids []string
	for rows.Next() {
		var id string
		if err := rows.Scan(&id); err != nil {
			return err
		}
		ids = append(ids, id)
	}
	if err := rows.Err(); err != nil {
		return err
	}
	for _, id := range ids {
		if _, err := t.exec(ctx, `DELETE FROM {chunks} WHERE id = $1`, id); err != nil {
			return err
		}
	}
	return nil
}

// retry repeats attempt for as long as another connection is in its way.
func retry(ctx context.Context, attempt func() error) error {
	deadline := time.Now().Add(retryFor)
	for pause := time.Millisecond; ; pause = min(2*pause, longestPause) {
		err := attempt()
		if err == nil || !isContention(err) || time.Now().After(deadline) {
			return err
		}
		select {
		case <-ctx.Done():
			return errors.Join(err, ctx.Err())
		case <-time.After(rand.N(pause)):
		}
	}
}

// isContention knows the drivers' errors without importing them.
func isContention(err error) bool {
	var postgres interface{ SQLState() string }
	if errors.As(err, &postgres) {
		const serializationFailure, deadlock, uniqueViolation = "40001", "40P01", "23505"
		state := postgres.SQLState()
		return state == serializationFailure || state == deadlock || state == uniqueViolation
	}
	return strings.Contains(err.Error(), "is locked") // SQLite's "database is locked" and "database table is locked"
}
