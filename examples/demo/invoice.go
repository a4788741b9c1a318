package main

import "time"

// An Invoice bills one customer for some products. Amounts are in euro cents.
type Invoice struct {
	ID       int64
	Customer int64
	Issued   time.Time
	Due      time.Time
	Lines    []InvoiceLine
	Notes    string
	Shipping int64
}

// An InvoiceLine is some number of one product.
type InvoiceLine struct {
	ID       int64
	Product  int64
	Quantity int64
	Discount int64 // off the whole line
}

// A priceList gives the price of one of each product.
type priceList map[int64]int64

func (p priceList) unitPrice(line InvoiceLine) int64 { return p[line.Product] }

func (p priceList) worth(line InvoiceLine) int64 { return line.Quantity * p.unitPrice(line) }

// amount is never negative, even for a line that is half filled in.
func (p priceList) amount(line InvoiceLine) int64 { return max(0, p.worth(line)-line.Discount) }

func (p priceList) totals(invoice Invoice) totals {
	t := totals{Shipping: invoice.Shipping}
	for _, line := range invoice.Lines {
		t.Goods += p.amount(line)
	}
	return t
}

const vatPercent = 20

// totals are the sums at the foot of an invoice.
type totals struct{ Goods, Shipping int64 }

// Subtotal is the sum of the lines.
func (t totals) Subtotal() int64 { return t.Goods }

// VAT is rounded half up, once for the whole invoice.
func (t totals) VAT() int64 { return ((t.Goods+t.Shipping)*vatPercent + 50) / 100 }

// Total is what the customer pays.
func (t totals) Total() int64 { return t.Goods + t.Shipping + t.VAT() }
