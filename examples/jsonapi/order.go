package main

import (
	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type order struct {
	ID      int     `json:"id"` // no control writes it, so no client can
	Email   string  `json:"email"`
	Account *int64  `json:"account"`
	Gift    bool    `json:"gift"`
	Address address `json:"address"`
	Items   []item  `json:"items"`
}

type address struct {
	City     string `json:"city"`
	Postcode string `json:"postcode"`
}

type item struct {
	SKU      string `json:"sku"`
	Quantity int    `json:"quantity"`
}

// A group reads an object, and a list of rows reads an array.
var orderForm = form.New[order]("order",
	controls.Email("email", "Email").Required(),
	controls.Integer("account", "Account number").Min(1),
	controls.Checkbox("gift", "Gift"),
	controls.Group("address", "Address",
		controls.Text("city", "City").Required().MaxLength(100),
		controls.Text("postcode", "Postcode").Required().MaxLength(10),
	),
	controls.Repeat("items", "Item",
		controls.Select("sku", "Product",
			controls.Option{Value: "tea", Label: "Tea"},
			controls.Option{Value: "cup", Label: "Cup"},
		).Required(),
		controls.Integer("quantity", "Quantity").Required().Min(1).Max(99),
	).Min(1).Max(20),
).Limits(form.Limits{Body: 64 << 10})
