package main

import (
	"context"
	_ "embed"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"
)

// A Customer is a row of schema.sql, in the types that sqlc chooses for pgx.
// The validate tags are what its go_struct_tag overrides add.
type Customer struct {
	ID          pgtype.UUID
	Name        string      `validate:"required,max=100"`
	Email       pgtype.Text `validate:"omitempty,email"`
	Born        pgtype.Date
	Seats       pgtype.Int4 `validate:"omitempty,min=1"`
	CreditLimit pgtype.Numeric
	Newsletter  pgtype.Bool
	Opens       pgtype.Time
	NextCallAt  pgtype.Timestamptz
	SignedAt    pgtype.Timestamp
	Referrer    pgtype.UUID
}

//go:embed schema.sql
var schema string

// A store holds the queries that sqlc would write.
type store struct{ db *pgxpool.Pool }

func openStore(ctx context.Context, url string) (store, error) {
	db, err := pgxpool.New(ctx, url)
	if err != nil {
		return store{}, err
	}
	if _, err := db.Exec(ctx, schema); err != nil {
		db.Close()
		return store{}, err
	}
	return store{db}, nil
}

func (s store) get(ctx context.Context, id pgtype.UUID) (Customer, error) {
	rows, _ := s.db.Query(ctx, `SELECT * FROM customers WHERE id = $1`, id) // The rows carry the error.
	return pgx.CollectOneRow(rows, pgx.RowToStructByPos[Customer])
}

// save adds a customer whose ID is NULL, and updates any other.
func (s store) save(ctx context.Context, c Customer) (id pgtype.UUID, err error) {
	err = s.db.QueryRow(ctx, `
		INSERT INTO customers VALUES (coalesce($1, gen_random_uuid()), $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
		ON CONFLICT (id) DO UPDATE SET name = $2, email = $3, born = $4, seats = $5, credit_limit = $6,
			newsletter = $7, opens = $8, next_call_at = $9, signed_at = $10, referrer = $11
		RETURNING id`,
		c.ID, c.Name, c.Email, c.Born, c.Seats, c.CreditLimit, c.Newsletter, c.Opens, c.NextCallAt, c.SignedAt, c.Referrer,
	).Scan(&id)
	return id, err
}
