package main

import (
	"context"
	"time"
)

// saveInvoice adds invoice, or replaces the one with its ID.
func (s *store) saveInvoice(ctx context.Context, invoice Invoice) error {
	return s.inTransaction(ctx, func(ctx context.Context) error {
		tx := s.conn(ctx)
		err := tx.QueryRowContext(ctx, `
			INSERT INTO invoices (id, customer_id, issued, due, notes, shipping_cents)
			VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6)
			ON CONFLICT (id) DO UPDATE SET customer_id = ?2, issued = ?3, due = ?4, notes = ?5, shipping_cents = ?6
			RETURNING id`,
			invoice.ID, invoice.Customer, invoice.Issued, invoice.Due, invoice.Notes, invoice.Shipping).Scan(&invoice.ID)
		if err != nil {
			return err
		}
		return saveLines(ctx, tx, invoice)
	})
}

// saveLines updates the lines that the invoice has, adds the new ones and deletes the rest.
func saveLines(ctx context.Context, tx querier, invoice Invoice) error {
	kept := make([]int64, len(invoice.Lines))
	for i, line := range invoice.Lines {
		// Edit binds only the ids of the invoice's own lines.
		err := tx.QueryRowContext(ctx, `
			INSERT INTO invoice_lines (id, invoice_id, position, product_id, quantity, discount_cents)
			VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6)
			ON CONFLICT (id) DO UPDATE SET position = ?3, product_id = ?4, quantity = ?5, discount_cents = ?6
			RETURNING id`,
			line.ID, invoice.ID, i, line.Product, line.Quantity, line.Discount).Scan(&kept[i])
		if err != nil {
			return err
		}
	}
	_, err := tx.ExecContext(ctx, `DELETE FROM invoice_lines WHERE invoice_id = ? AND id NOT IN (SELECT value FROM json_each(?))`,
		invoice.ID, asJSON{kept})
	return err
}

func (s *store) invoice(ctx context.Context, id int64) (v Invoice, err error) {
	err = s.conn(ctx).QueryRowContext(ctx, `
		SELECT id, customer_id, issued, due, notes, shipping_cents,
			(SELECT json_group_array(json_object('ID', id, 'Product', product_id, 'Quantity', quantity,
				'Discount', discount_cents) ORDER BY position)
				FROM invoice_lines WHERE invoice_id = invoices.id)
		FROM invoices WHERE id = ?`, id).
		Scan(&v.ID, &v.Customer, &v.Issued, &v.Due, &v.Notes, &v.Shipping, asJSON{&v.Lines})
	return v, err
}

// An invoiceSummary is one row of the list of invoices.
type invoiceSummary struct {
	ID          int64
	Customer    string
	Issued, Due time.Time
	Totals      totals
}

func (s *store) invoices(ctx context.Context) (listing[invoiceSummary], error) {
	rows, err := s.conn(ctx).QueryContext(ctx, `
		SELECT invoices.id, customers.name, issued, due, shipping_cents,
			(SELECT coalesce(sum(quantity * price_cents - discount_cents), 0)
				FROM invoice_lines JOIN products ON products.id = product_id WHERE invoice_id = invoices.id)
		FROM invoices JOIN customers ON customers.id = customer_id
		ORDER BY invoices.id DESC LIMIT ?`, listLimit+1)
	if err != nil {
		return listing[invoiceSummary]{}, err
	}
	found, err := scanAll(rows, func(row scanner) (v invoiceSummary, err error) {
		err = row.Scan(&v.ID, &v.Customer, &v.Issued, &v.Due, &v.Totals.Shipping, &v.Totals.Goods)
		return v, err
	})
	return newListing(found), err
}
