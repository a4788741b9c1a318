package main

import (
	"context"

	"github.com/formwork/formwork/controls"
)

type product struct {
	code, name string
	cents      int64
}

var products = []product{
	{"shirt", "T-shirt", 2000},
	{"mug", "Mug", 1250},
	{"notebook", "Notebook", 800},
}

// productCoded returns the product with a code, or one that costs nothing if it is no longer sold.
func productCoded(code string) product {
	for _, p := range products {
		if p.code == code {
			return p
		}
	}
	return product{code: code, name: code}
}

// productOptions are made for each request, as a price is written in the user's format.
func productOptions(ctx context.Context) ([]controls.Option, error) {
	var options []controls.Option
	for _, p := range products {
		options = append(options, controls.Option{Value: p.code, Label: say(ctx, p.name) + " – " + formatMoney(ctx, p.cents)})
	}
	return options, nil
}

var deliveries = []controls.Option{
	{Value: "post", Label: "Post"},
	{Value: "courier", Label: "Courier"},
}

var countries = []controls.Option{
	{Value: "BE", Label: "Belgium"},
	{Value: "AE", Label: "United Arab Emirates"},
	{Value: "GB", Label: "United Kingdom"},
}

var regions = map[string][]controls.Option{
	"BE": {
		{Value: "BRU", Label: "Brussels"},
		{Value: "VLG", Label: "Flanders"},
		{Value: "WAL", Label: "Wallonia"},
	},
	"AE": {
		{Value: "AZ", Label: "Abu Dhabi"},
		{Value: "AJ", Label: "Ajman"},
		{Value: "DU", Label: "Dubai"},
		{Value: "FU", Label: "Fujairah"},
		{Value: "RK", Label: "Ras Al Khaimah"},
		{Value: "SH", Label: "Sharjah"},
		{Value: "UQ", Label: "Umm Al Quwain"},
	},
	"GB": {
		{Value: "ENG", Label: "England"},
		{Value: "NIR", Label: "Northern Ireland"},
		{Value: "SCT", Label: "Scotland"},
		{Value: "WLS", Label: "Wales"},
	},
}

func regionOptions(_ context.Context, country string) ([]controls.Option, error) {
	return regions[country], nil
}
