package bench

import (
	"context"
	"net/url"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A Checkout is the workload with groups, conditions and loaded options.
type Checkout struct {
	Name, Email string
	Shipping    Address
	Separate    bool
	Billing     Address
	Payment     string
	Card        string
}

// An Address is a group of a [Checkout].
type Address struct{ Street, City, Zip, Country string }

// taggedCheckout is Checkout as the peers need it declared.
type taggedCheckout struct {
	Name     string         `form:"name" validate:"required,max=100"`
	Email    string         `form:"email" validate:"required,email"`
	Shipping taggedAddress  `form:"shipping"`
	Separate bool           `form:"separate"`
	Billing  *taggedAddress `form:"billing" validate:"required_if=Separate true"`
	Payment  string         `form:"payment" validate:"required,oneof=card transfer invoice"`
	Card     string         `form:"card" validate:"required_if=Payment card"`
}

type taggedAddress struct {
	Street  string `form:"street" validate:"required,max=100"`
	City    string `form:"city" validate:"required,max=100"`
	Zip     string `form:"zip" validate:"omitempty,zip"`
	Country string `form:"country" validate:"required,served"`
}

var payments = options("card transfer invoice", "Pay by ")

// servedCountries stands for a query. Both stacks call it in each request.
func servedCountries(context.Context) ([]controls.Option, error) { return countries, nil }

func newCheckout() *form.Form[Checkout] {
	address := []controls.FormControl{
		controls.Text("street", "Street").Required().MaxLength(100),
		controls.Text("city", "City").Required().MaxLength(100),
		controls.Text("zip", "ZIP").Pattern(`[0-9]{5}`),
		controls.Select("country", "Country").Required().OptionsFrom(servedCountries),
	}
	return form.New[Checkout]("checkout",
		controls.Text("name", "Name").Required().MaxLength(100),
		controls.Email("email", "Email").Required(),
		controls.Group("shipping", "Shipping address", address...),
		controls.Checkbox("separate", "Bill another address"),
		controls.Group("billing", "Billing address", address...).When("separate"),
		controls.Radios("payment", "Payment", payments...).Required(),
		controls.Text("card", "Card number").Required().When("payment", "card"),
		controls.Submit("pay", "Pay"),
	)
}

// failedCheckout has two errors.
func failedCheckout() url.Values {
	return url.Values{
		"name": {"Ana O'Neill"}, "email": {"ana.example.com"}, "separate": {"on"}, "payment": {"card"}, "card": {"4111111111111111"},
		"shipping.street": {"12 Quay Street"}, "shipping.city": {"Galway"}, "shipping.zip": {"30301"}, "shipping.country": {"ie"},
		"billing.street": {"4 Mill Lane"}, "billing.city": {"Leeds"}, "billing.zip": {"303"}, "billing.country": {"gb"},
	}
}
