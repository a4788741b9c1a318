package bench

import (
	"strings"

	"github.com/formwork/formwork/controls"
)

// A checkoutPage is what the peer's checkout template shows.
type checkoutPage struct {
	page
	Action, Token string
	Countries     []controls.Option
}

type checkoutField struct {
	field
	ID, Group, When string
	Conditional     bool
}

func (p checkoutPage) field(name string) checkoutField {
	f := checkoutFields[name]
	f.Value = p.Values.Get(name)
	for _, problem := range p.Problems {
		if problem.Field == name {
			f.Error = problem.Message
		}
	}
	return f
}

var checkoutFields = func() map[string]checkoutField {
	all := map[string]checkoutField{}
	add := func(f checkoutField) {
		f.ID = "checkout--" + strings.ReplaceAll(f.Name, ".", "--")
		all[f.Name] = f
	}
	add(checkoutField{field: field{Name: "name", Label: "Name", Type: "text", Required: true, MaxLength: "100"}})
	add(checkoutField{field: field{Name: "email", Label: "Email", Type: "email", Required: true}})
	add(checkoutField{field: field{Name: "card", Label: "Card number", Type: "text", Required: true}, When: `[["payment","card"]]`, Conditional: true})
	for group, label := range map[string]string{"shipping": "Shipping address", "billing": "Billing address"} {
		for _, f := range []field{
			{Name: "street", Label: "Street", Type: "text", Required: true, MaxLength: "100"},
			{Name: "city", Label: "City", Type: "text", Required: true, MaxLength: "100"},
			{Name: "zip", Label: "ZIP", Type: "text", Pattern: "[0-9]{5}"},
			{Name: "country", Label: "Country", Required: true},
		} {
			f.Name = group + "." + f.Name
			add(checkoutField{field: f, Group: label, Conditional: group == "billing"})
		}
	}
	return all
}()
