package main

import (
	"context"
	"database/sql"
)

// A querier is the database, or a transaction in it.
type querier interface {
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// A transaction travels in the context, so that a form's rules and lookups query inside it too.
type transaction struct {
	tx *sql.Tx // nil once it has ended: a state keeps its context, and is rendered afterwards
}

type transactionKey struct{}

func openTransaction(ctx context.Context) *sql.Tx {
	if t, ok := ctx.Value(transactionKey{}).(*transaction); ok {
		return t.tx
	}
	return nil
}

// conn returns the transaction that ctx is in, or else the database.
func (s *store) conn(ctx context.Context) querier {
	if tx := openTransaction(ctx); tx != nil {
		return tx
	}
	return s.db
}

// inTransaction commits what do writes, unless it fails. Inside another transaction it joins that one.
func (s *store) inTransaction(ctx context.Context, do func(context.Context) error) error {
	if openTransaction(ctx) != nil {
		return do(ctx)
	}
	tx, err := s.db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	t := &transaction{tx}
	defer func() {
		t.tx = nil
		_ = tx.Rollback() // It does nothing after Commit.
	}()
	if err := do(context.WithValue(ctx, transactionKey{}, t)); err != nil {
		return err
	}
	return tx.Commit()
}

// A submission names one press of a button, however often its request arrives. A site with accounts would add the user.
type submission struct{ path, id string }

// redirectAfter returns where a submission led when it was saved, or "" if it has not been.
func (s *store) redirectAfter(ctx context.Context, sent submission) (location string, err error) {
	err = s.conn(ctx).QueryRowContext(ctx, `SELECT coalesce((SELECT location FROM submissions WHERE path = ? AND id = ?), '')`,
		sent.path, sent.id).Scan(&location)
	return location, err
}

func (s *store) noteSubmission(ctx context.Context, sent submission, location string) error {
	_, err := s.conn(ctx).ExecContext(ctx, `INSERT INTO submissions (path, id, location) VALUES (?, ?, ?)`, sent.path, sent.id, location)
	return err
}
