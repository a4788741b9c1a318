package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func newInvoiceForm(db *store) *form.Form[Invoice] {
	// priced words an amount that needs the prices of lines.
	priced := func(ctx context.Context, lines []InvoiceLine, amount func(priceList) int64) string {
		prices, err := db.prices(ctx, lines)
		if err != nil {
			slog.ErrorContext(ctx, "cannot read prices", "error", err)
			return "–"
		}
		return formatMoney(ctx, amount(prices))
	}
	ofLine := func(amount func(priceList, InvoiceLine) int64) func(context.Context, InvoiceLine) string {
		return func(ctx context.Context, line InvoiceLine) string {
			if line.Product == 0 {
				return "–"
			}
			return priced(ctx, []InvoiceLine{line}, func(p priceList) int64 { return amount(p, line) })
		}
	}
	ofInvoice := func(amount func(totals) int64) func(context.Context, Invoice) string {
		return func(ctx context.Context, invoice Invoice) string {
			return priced(ctx, invoice.Lines, func(p priceList) int64 { return amount(p.totals(invoice)) })
		}
	}

	return form.New[Invoice]("invoice",
		controls.Lookup("customer", "Customer", db.searchCustomers, db.findCustomers).Required().Placeholder("Search by name or city"),
		controls.Date("issued", "Invoice date").Required(),
		controls.Date("due", "Due date").Required(),
		controls.Repeat("lines", "Lines",
			controls.Lookup("product", "Product", db.searchProducts, db.findProducts).Required().Placeholder("Search the catalogue"),
			controls.Integer("quantity", "Quantity").Required().Min(1).Max(9999).Default(1),
			controls.Output("price", "Unit price", ofLine(priceList.unitPrice)),
			controls.Money("discount", "Discount", "EUR").Min("0").Max("1000000"),
			controls.Output("amount", "Amount", ofLine(priceList.amount)),
		).Table().Reorderable().Key("id").Min(1).Max(50).RowLabel("Line").ButtonLabels("Add a line", "Remove line {number}"),
		controls.TextArea("notes", "Note to the customer").MaxLength(500).Attr("rows", "3").Attr("dir", "auto"),
		controls.Output("subtotal", "Subtotal", ofInvoice(totals.Subtotal)),
		controls.Money("shipping", "Shipping", "EUR").Min("0").Max("10000"),
		controls.Output("vat", "VAT (20%)", ofInvoice(totals.VAT)),
		controls.Output("total", "Total", ofInvoice(totals.Total)),
		controls.Submit("save", "Save invoice"),
	).Check(checkInvoice(db)).MergeEdits().IdentifySubmissions().Live().NoValidate().Translate(translate)
}

// checkInvoice finds the mistakes that no field shows alone.
func checkInvoice(db *store) func(context.Context, Invoice) error {
	return func(ctx context.Context, invoice Invoice) error {
		prices, err := db.prices(ctx, invoice.Lines)
		if err != nil {
			return err
		}
		var mistakes []error
		if invoice.Due.Before(invoice.Issued) {
			mistakes = append(mistakes, form.Error{Field: "due", Message: say(ctx, "Choose a due date on or after the invoice date")})
		}
		for i, line := range invoice.Lines {
			if line.Discount > prices.worth(line) {
				message := say(ctx, "Lower the discount: it is more than the line is worth")
				mistakes = append(mistakes, form.Error{Field: fmt.Sprintf("lines.%d.discount", i), Message: message})
			}
		}
		return errors.Join(mistakes...)
	}
}
