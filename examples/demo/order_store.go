package main

import (
	"context"
	"database/sql"
	"fmt"
	"time"

	"github.com/formwork/formwork/controls"
)

// saveOrder adds o, or replaces the order with its ID, and returns the ID.
// The stored logo stays unless newLogo is set.
func (s *store) saveOrder(ctx context.Context, o Order, newLogo bool) (id int64, err error) {
	err = s.inTransaction(ctx, func(ctx context.Context) error {
		tx := s.conn(ctx)
		err := tx.QueryRowContext(ctx, `
			INSERT INTO orders (id, placed, name, email, billing, shipping, delivery, phone, deliver_on, voucher, tip_cents)
			VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)
			ON CONFLICT (id) DO UPDATE SET name = ?3, email = ?4, billing = ?5, shipping = ?6,
				delivery = ?7, phone = ?8, deliver_on = ?9, voucher = ?10, tip_cents = ?11
			RETURNING id`,
			o.ID, time.Now(), o.Name, o.Email, asJSON{o.Billing}, asJSON{o.Shipping},
			o.Delivery, o.Phone, o.DeliverOn, o.Voucher, o.TipCents()).Scan(&id)
		if err != nil {
			return err
		}
		if err := saveItems(ctx, tx, id, o.Items); err != nil || !newLogo {
			return err
		}
		return logos.save(ctx, tx, id, o.Logo)
	})
	return id, err
}

// saveItems updates the rows that the order has, adds the new ones and deletes the rest.
func saveItems(ctx context.Context, tx querier, orderID int64, items []Item) error {
	kept := make([]int64, len(items))
	for i, item := range items {
		// An id counts only if it is one of this order's.
		err := tx.QueryRowContext(ctx, `
			INSERT INTO items (id, order_id, position, product, quantity, gift, message)
			VALUES ((SELECT id FROM items WHERE id = ?1 AND order_id = ?2), ?2, ?3, ?4, ?5, ?6, ?7)
			ON CONFLICT (id) DO UPDATE SET position = ?3, product = ?4, quantity = ?5, gift = ?6, message = ?7
			RETURNING id`,
			item.ID, orderID, i, item.Product, item.Quantity, item.Gift, item.Message).Scan(&kept[i])
		if err != nil {
			return err
		}
	}
	_, err := tx.ExecContext(ctx, `DELETE FROM items WHERE order_id = ? AND id NOT IN (SELECT value FROM json_each(?))`,
		orderID, asJSON{kept})
	return err
}

// selectOrders reads an order whole in one statement, so never half of an edit.
const selectOrders = `
	SELECT id, placed, orders.name, email, billing, shipping, delivery, phone, deliver_on, voucher,
		tip_cents / 100.0, coalesce(vouchers.percent, 0), logos.name, coalesce(logos.type, ''), coalesce(length(logos.content), 0),
		(SELECT json_group_array(json_object('ID', id, 'Product', product, 'Quantity', quantity,
			'Gift', json(iif(gift, 'true', 'false')), 'Message', message) ORDER BY position)
			FROM items WHERE items.order_id = orders.id)
	FROM orders
	LEFT JOIN vouchers ON vouchers.code = orders.voucher
	LEFT JOIN logos ON logos.order_id = orders.id `

func scanOrder(row scanner) (o Order, err error) {
	var logoName sql.NullString
	var logo controls.Upload
	err = row.Scan(&o.ID, &o.Placed, &o.Name, &o.Email, asJSON{&o.Billing}, asJSON{&o.Shipping}, &o.Delivery, &o.Phone,
		&o.DeliverOn, &o.Voucher, &o.Tip, &o.DiscountPercent, &logoName, &logo.Type, &logo.Size, asJSON{&o.Items})
	o.ShipElsewhere = o.Shipping != nil
	if logoName.Valid {
		logo.Name, logo.URL = logoName.String, fmt.Sprintf("/orders/%d/logo", o.ID)
		o.Logo = &logo // Without its content, it is enough for Edit to show it and keep it.
	}
	return o, err
}

func (s *store) order(ctx context.Context, id int64) (Order, error) {
	return scanOrder(s.conn(ctx).QueryRowContext(ctx, selectOrders+`WHERE id = ?`, id))
}

func (s *store) orders(ctx context.Context) (listing[Order], error) {
	rows, err := s.conn(ctx).QueryContext(ctx, selectOrders+`ORDER BY id DESC LIMIT ?`, listLimit+1)
	if err != nil {
		return listing[Order]{}, err
	}
	found, err := scanAll(rows, scanOrder)
	return newListing(found), err
}

func (s *store) logo(ctx context.Context, orderID int64) (storedFile, error) {
	return logos.load(ctx, s.conn(ctx), orderID)
}

func (s *store) hasVoucher(ctx context.Context, code string) (known bool, err error) {
	err = s.conn(ctx).QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM vouchers WHERE code = ?)`, code).Scan(&known)
	return known, err
}
