package main

import (
	"context"
	_ "embed"
	"strconv"
	"strings"

	"github.com/formwork/formwork/controls"
)

// catalogueSize is how many made-up customers the demo has, and how many products.
const catalogueSize = 100_000

var (
	//go:embed catalogue_customers.sql
	stockCustomersSQL string
	//go:embed catalogue_products.sql
	stockProductsSQL string
)

// stockCatalogue fills the tables of customers and products, if they are empty.
// It waits for the first invoice, so that the demo starts at once.
func (s *store) stockCatalogue(ctx context.Context) error {
	return s.stock(ctx, catalogueSize)
}

func (s *store) stock(ctx context.Context, size int) error {
	return s.inTransaction(ctx, func(ctx context.Context) error {
		tx := s.conn(ctx)
		var stocked bool
		if err := tx.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM products)`).Scan(&stocked); err != nil || stocked {
			return err
		}
		for _, statement := range []string{stockCustomersSQL, stockProductsSQL} {
			if _, err := tx.ExecContext(ctx, statement, size); err != nil {
				return err
			}
		}
		return nil
	})
}

const (
	selectCustomers = `SELECT id, name, NULL FROM customers `
	selectProducts  = `SELECT id, name, price_cents FROM products `
	withIDs         = `WHERE id IN (SELECT value FROM json_each(?))`
)

func (s *store) searchCustomers(ctx context.Context, query string, limit int) ([]controls.Option, error) {
	where, args := withEveryWord(query)
	return s.options(ctx, selectCustomers+where+` ORDER BY id LIMIT ?`, append(args, limit)...)
}

func (s *store) findCustomers(ctx context.Context, ids []string) ([]controls.Option, error) {
	return s.options(ctx, selectCustomers+withIDs, asJSON{ids})
}

func (s *store) searchProducts(ctx context.Context, query string, limit int) ([]controls.Option, error) {
	where, args := withEveryWord(query)
	return s.options(ctx, selectProducts+where+` ORDER BY id LIMIT ?`, append(args, limit)...)
}

func (s *store) findProducts(ctx context.Context, ids []string) ([]controls.Option, error) {
	return s.options(ctx, selectProducts+withIDs, asJSON{ids})
}

// withEveryWord returns a WHERE clause for the names that hold each word of query, and its arguments.
func withEveryWord(query string) (where string, args []any) {
	for word := range strings.FieldsSeq(searchable(query)) {
		args = append(args, "%"+likeEscaper.Replace(word)+"%")
	}
	return `WHERE true` + strings.Repeat(` AND name LIKE ? ESCAPE '\'`, len(args)), args
}

// options runs a query for ids, names and prices, which may be null.
func (s *store) options(ctx context.Context, query string, args ...any) ([]controls.Option, error) {
	rows, err := s.conn(ctx).QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	return scanAll(rows, func(row scanner) (o controls.Option, err error) {
		var price *int64
		if err = row.Scan(&o.Value, &o.Label, &price); price != nil {
			o.Hint = formatMoney(ctx, *price)
		}
		return o, err
	})
}

// prices returns the prices of the products on lines.
func (s *store) prices(ctx context.Context, lines []InvoiceLine) (prices priceList, err error) {
	ids := make([]string, len(lines))
	for i, line := range lines {
		ids[i] = strconv.FormatInt(line.Product, 10)
	}
	err = s.conn(ctx).QueryRowContext(ctx, `SELECT json_group_object(id, price_cents) FROM products `+withIDs, asJSON{ids}).
		Scan(asJSON{&prices})
	return prices, err
}
