package bench

import "net/url"

// A Customer is the workload with many kinds of tag, groups and a list. Formwork and the peers share it.
type Customer struct {
	Name    string   `form:"name" json:"name" validate:"required"`
	Site    string   `form:"site" json:"site" validate:"url"`
	Server  string   `form:"server" json:"server" validate:"ip"`
	Kind    string   `form:"kind" json:"kind" validate:"oneof=person firm charity"`
	VAT     string   `form:"vat" json:"vat" validate:"required_if=Kind firm"`
	Least   int      `form:"least" json:"least" validate:"gte=0"`
	Most    int      `form:"most" json:"most" validate:"gtfield=Least"`
	Home    Place    `form:"home" json:"home"`
	Work    *Place   `form:"work" json:"work"`
	Aliases []string `form:"aliases" json:"aliases" validate:"dive,min=2"`
}

// A Place is an address of a [Customer].
type Place struct {
	Street  string `form:"street" json:"street" validate:"required"`
	City    string `form:"city" json:"city" validate:"required"`
	Zip     string `form:"zip" json:"zip" validate:"required,numeric,len=5"`
	Country string `form:"country" json:"country" validate:"iso3166_1_alpha2"`
}

func validCustomer() url.Values {
	return url.Values{
		"name": {"Clocks & Co"}, "site": {"https://example.com/clocks"}, "server": {"192.0.2.1"},
		"kind": {"firm"}, "vat": {"DE123456789"}, "least": {"1"}, "most": {"5"}, "aliases": {"CC", "Clocks", "C&C"},
		"home.street": {"Am Markt 1"}, "home.city": {"Ulm"}, "home.zip": {"89073"}, "home.country": {"DE"},
		"work.street": {"Werkweg 2"}, "work.city": {"Ulm"}, "work.zip": {"89079"}, "work.country": {"DE"},
	}
}
