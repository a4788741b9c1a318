package main

import (
	"context"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

// addressControls serve in two groups. Controls are immutable, so they can be shared.
var addressControls = []controls.FormControl{
	controls.Text("street", "Street and number").Required().MaxLength(200).Attr("dir", "auto"),
	controls.Text("city", "City").Required().MaxLength(100),
	controls.Text("postcode", "Postcode").RequiredWhen("country", "BE", "GB").MaxLength(10),
	controls.Select("country", "Country", countries...).Required(),
	controls.Select("region", "Region").OptionsBy("country", regionOptions).Required(),
}

const maxLogoBytes = 2 << 20

// newCheckoutForm is called once, at start-up. It is a function because a rule needs the database.
func newCheckoutForm(db *store) *form.Form[Order] {
	// Only the server can check this, and live validation asks it.
	knownVoucher := rules.Func(func(ctx context.Context, code string) error {
		known, err := db.hasVoucher(ctx, code)
		if err == nil && !known {
			return rules.Reject(say(ctx, "Check the voucher code: we do not know this one"))
		}
		return err
	})

	return form.New[Order]("checkout",
		// A Fieldset is only visual: its controls bind straight to the Order.
		controls.Fieldset("Contact",
			controls.Text("name", "Full name").Required().MaxLength(100).Autocomplete("name").Attr("dir", "auto"),
			controls.Email("email", "Email").Required().MaxLength(254).Autocomplete("email"),
		).Class("columns"),

		// The Key keeps each row's database id with it as rows come and go.
		controls.Repeat("items", "Items",
			controls.Select("product", "Product").OptionsFrom(productOptions).Required(),
			controls.Integer("quantity", "Quantity").Required().Min(1).Max(20).Default(1),
			controls.Checkbox("gift", "Wrap as a gift"),
			controls.Text("message", "Gift message").When("gift", "true").Required().MaxLength(100).
				Hint("Only for a gift.").Attr("dir", "auto"),
		).Key("id").Min(1).Max(4).RowLabel("Item").ButtonLabels("Add an item", "Remove item {number}"),

		controls.Paragraph("We can print your logo on every item, free of charge."),
		controls.File("logo", "Logo").Accept(".png", ".jpg", ".pdf").MaxSize(maxLogoBytes).Removable().
			Hint("Optional. PNG, JPEG or PDF, up to 2 MB."),

		controls.Group("billing", "Billing address", addressControls...).Prefix("billing_").Class("columns"),
		controls.Checkbox("ship_elsewhere", "Ship to a different address"),
		controls.Group("shipping", "Shipping address", addressControls...).Prefix("shipping_").Class("columns").
			When("ship_elsewhere", "true").Hint("Only if it differs from the billing address."),

		controls.Fieldset("Delivery",
			controls.Radios("delivery", "Delivery method", deliveries...).Required().Inline(),
			controls.Tel("phone", "Phone").RequiredWhen("delivery", "courier").MaxLength(30).Autocomplete("tel").
				Hint("Needed only for the courier."),
			controls.Text("deliver_on", "Preferred day").Date(),
		),

		controls.Fieldset("Extras",
			controls.Text("voucher", "Voucher code").MaxLength(20).Rule(knownVoucher).Hint("Optional. Try GOPHER10."),
			controls.Text("tip", "Tip in euros").Number().Min("0").Max("5000").Step(0.01),
		),
		controls.Submit("save", "Save order"),
	).Check(checkDeliveryDay).KeepUploads(db.uploads).MergeEdits().IdentifySubmissions().Live().Translate(translate)
}

// checkDeliveryDay looks at the whole order, so that an old one can still be edited after its day has passed.
func checkDeliveryDay(ctx context.Context, o Order) error {
	placed := o.Placed
	if placed.IsZero() {
		placed = time.Now()
	}
	year, month, day := placed.Local().Date()
	if o.DeliverOn != nil && o.DeliverOn.Before(time.Date(year, month, day, 0, 0, 0, 0, time.UTC)) {
		return form.Error{Field: "deliver_on", Message: say(ctx, "Choose the day of the order or a later one")}
	}
	return nil
}
