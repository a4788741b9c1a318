package main

import (
	"math"
	"time"

	"github.com/formwork/formwork/controls"
)

// An Order is what the checkout binds.
type Order struct {
	Name, Email   string
	Items         []Item
	Logo          *controls.Upload // A stored one has no content.
	Billing       Address
	ShipElsewhere bool
	Shipping      *Address // nil for the billing address
	Delivery      string
	Phone         string
	DeliverOn     *time.Time
	Voucher       string
	Tip           float64 // in euros

	// No control is declared for these, so no request can set them.
	ID              int64
	Placed          time.Time
	DiscountPercent int64
}

// An Item is one row of an order.
type Item struct {
	ID       int64
	Product  string
	Quantity int64
	Gift     bool
	Message  string
}

// An Address serves for both billing and shipping.
type Address struct{ Street, City, Postcode, Country, Region string }

// withoutUnused drops the answers to questions that no longer apply. Formwork
// does not bind those, so after Edit they still hold what was stored.
func (o Order) withoutUnused() Order {
	if !o.ShipElsewhere {
		o.Shipping = nil
	}
	items := make([]Item, len(o.Items))
	for i, item := range o.Items {
		if !item.Gift {
			item.Message = ""
		}
		items[i] = item
	}
	o.Items = items
	return o
}

// Cents is the row's price.
func (i Item) Cents() int64 { return i.Quantity * productCoded(i.Product).cents }

func (o Order) itemCents() (sum int64) {
	for _, item := range o.Items {
		sum += item.Cents()
	}
	return sum
}

// DiscountCents is what the voucher takes off.
func (o Order) DiscountCents() int64 { return o.itemCents() * o.DiscountPercent / 100 }

// TipCents is the tip.
func (o Order) TipCents() int64 { return int64(math.Round(o.Tip * 100)) }

// TotalCents is the amount to pay.
func (o Order) TotalCents() int64 { return o.itemCents() - o.DiscountCents() + o.TipCents() }

// ProductLabel is the English name of the product.
func (i Item) ProductLabel() string { return productCoded(i.Product).name }

// DeliveryLabel is the English name of the delivery method.
func (o Order) DeliveryLabel() string { return labelOf(deliveries, o.Delivery) }
