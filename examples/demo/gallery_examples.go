package main

import (
	"context"
	"io"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
)

// A galleryExample is one control, with the query strings that fill it and that make it fail.
type galleryExample struct {
	control        controls.FormControl
	filled, failed string
}

// A gallerySection is the examples under one heading.
type gallerySection struct {
	heading  string
	examples []galleryExample
}

// galleryMarkup is trusted HTML.
type galleryMarkup string

func (m galleryMarkup) Render(_ context.Context, w io.Writer) error {
	_, err := io.WriteString(w, string(m))
	return err
}

func withScheme(address string) string {
	if strings.Contains(address, "://") {
		return address
	}
	return "https://" + address
}

// gallerySections is the one list behind every page of the gallery, and so behind its tests.
func gallerySections() []gallerySection {
	sizes := []controls.Option{{Value: "s", Label: "Small"}, {Value: "m", Label: "Medium"}, {Value: "l", Label: "Large", Disabled: true}}
	days := []controls.Option{{Value: "mon", Label: "Monday"}, {Value: "wed", Label: "Wednesday"}, {Value: "fri", Label: "Friday"}}
	cities := []controls.Option{
		{Value: "lis", Label: "Lisbon", Group: "Europe"}, {Value: "osl", Label: "Oslo", Group: "Europe"},
		{Value: "acc", Label: "Accra", Group: "Africa"}, {Value: "nbo", Label: "Nairobi", Group: "Africa"},
	}
	postage := []controls.Option{
		{Value: "standard", Label: "Standard", Hint: "Three to five working days"},
		{Value: "express", Label: "Express", Hint: "Tomorrow, if you order by noon"},
	}
	airports := func(_ context.Context, city string) ([]controls.Option, error) {
		if city == "" {
			return nil, nil
		}
		return []controls.Option{{Value: "main", Label: "Main airport"}, {Value: "city", Label: "City airfield"}}, nil
	}
	return []gallerySection{
		{"Text", []galleryExample{
			{controls.Text("name", "Full name").Required().Autocomplete("name"), "name=Amara Okafor", ""},
			{controls.Email("email", "Email").Required().Hint("We send the receipt here"), "email=amara@example.com", "email=amara@"},
			{controls.Password("password", "Password").MinLength(12).Autocomplete("new-password"), "", "password=short"},
			{controls.Tel("phone", "Telephone").Pattern(`[+0-9 ]+`), "phone=%2B44 20 7946 0000", "phone=ask me"},
			{controls.URL("site", "Website").Placeholder("https://example.com"), "site=https://example.com/", "site=example"},
			{controls.Search("query", "Search").MinLength(3), "query=blue mugs", "query=b"},
			{controls.TextArea("notes", "Notes").MinLength(10), "notes=Ring twice.%0ALeave it by the door.", "notes=Ring"},
			{controls.Text("account", "Account number").ReadOnly().Default("AC-20417").Hint("This one is read-only"), "", ""},
			{controls.Hidden("source").Default("gallery"), "source=gallery", ""},
		}},
		{"Numbers and colors", []galleryExample{
			{controls.Integer("guests", "Guests").Min(1).Max(12), "guests=4", "guests=40"},
			{controls.Number("weight", "Weight").Min(0).Hint("In kilograms"), "weight=2.5", "weight=heavy"},
			{controls.Range("volume", "Volume").Min(0).Max(10), "volume=7", "volume=11"},
			{controls.Color("color", "Color"), "color=%232a9d8f", "color=teal"},
		}},
		{"Dates and times", []galleryExample{
			{controls.Date("day", "Day").Min("2030-01-01"), "day=2030-06-15", "day=2029-06-15"},
			{controls.Time("time", "Time").Min("09:00"), "time=14:30", "time=06:00"},
			{controls.DateTime("start", "Start").Required(), "start=2030-06-15T14:30", ""},
			{controls.Month("month", "Month").Min("2030-01"), "month=2030-06", "month=2029-06"},
			{controls.Week("week", "Week").Min("2030-W01"), "week=2030-W24", "week=2029-W24"},
		}},
		{"Regional text", []galleryExample{
			{controls.Text("born", "Date of birth").Date(), "born=1990-04-23", "born=31/31/1990"},
			{controls.Text("alarm", "Alarm").Time(), "alarm=07:15", "alarm=25:00"},
			{controls.Text("due", "Deadline").DateTime(), "due=2030-06-15 17:00", "due=soon"},
			{controls.Text("price", "Price").Number().Hint("Before tax"), "price=1250", "price=a lot"},
		}},
		{"Money, units and help with typing", []galleryExample{
			{controls.Money("fee", "Fee", "EUR").Required().Min("0.50"), "fee=1250", "fee=0"},
			{controls.Integer("floor", "Floor area").Min(1).Affix("", "m²"), "floor=85", "floor=0"},
			{controls.Text("shop", "Shop address").Pattern("[a-z]+").Affix("https://", ".example.com").Attr("dir", "ltr"),
				"shop=teapots", "shop=Tea pots"},
			{controls.URL("blog", "Blog").Clean(withScheme).Hint("You can leave out https://"), "blog=example.com", "blog=my blog"},
			{controls.Date("issued", "Passport issue date").Parts().Required(), "issued=2021-03-27", "issued=27&issued=&issued=2021&issued=dmy"},
			{controls.TextArea("bio", "About you").MaxLength(30).Counter(), "bio=Potter in Leeds", "bio=Potter, teacher and keeper of bees in Leeds"},
			{controls.Password("pin", "Passphrase").MinLength(12).Reveal().Autocomplete("new-password"), "", "pin=short"},
			{controls.Radios("post", "Postage", postage...).Required(), "post=standard", ""},
			{controls.CheckList("extras", "Postage to offer", postage...).Inline().MaxCount(1), "extras=express", "extras=standard&extras=express"},
		}},
		{"Choices", []galleryExample{
			{controls.Select("size", "Size", sizes...).Required(), "size=m", ""},
			{controls.Select("city", "City", cities...).Required(), "city=osl", ""},
			{controls.Select("airport", "Airport").OptionsBy("city", airports).Hint("Depends on the city"), "airport=main", "airport=moon"},
			{controls.MultiSelect("stops", "Stops", cities...).MinCount(2).Attr("size", "6"), "stops=lis&stops=osl", "stops=lis"},
			{controls.Radios("box", "Box", sizes...).Required().Hint("Large is sold out"), "box=s", ""},
			{controls.Radios("pickup", "Pick-up day", days...).Inline().Required(), "pickup=wed", ""},
			{controls.Radios("office", "Office", cities...).Inline().Required(), "office=acc", ""},
			{controls.CheckList("visited", "Cities visited", cities...).Required(), "visited=lis&visited=nbo", ""},
			{controls.CheckList("open", "Open days", days...).Inline().MaxCount(2), "open=mon&open=fri", "open=mon&open=wed&open=fri"},
			{controls.Checkbox("gift", "This is a gift"), "gift=true", "gift=maybe"},
			{controls.Text("greeting", "Greeting").When("gift", "true").Required(), "greeting=Happy birthday", ""},
			{controls.Checkbox("terms", "I accept the terms").Required().Hint("You can withdraw at any time").
				RichLabel(galleryMarkup(`I accept the <a href="#top">terms</a>, which are long enough to need a second line on a narrow screen`)),
				"terms=true", ""},
		}},
		{"Files", []galleryExample{
			{controls.File("photo", "Photo").Accept("image/*"), "", "photo=portrait.png"},
			{controls.File("papers", "Papers").Multiple().Hint("Choose as many as you need"), "", "papers=lease.pdf"},
			{controls.File("portrait", "Portrait").Accept("image/*").Rule(rules.MinDimensions(100, 100)).Removable().
				Hint("At least 100 × 100 pixels"), "", "portrait=portrait.png"},
			{controls.File("receipts", "Receipts").Multiple().MaxSize(1 << 20).Removable().Hint("Up to 1 MB each"), "", "receipts=taxi.pdf"},
		}},
		{"Groups and rows", []galleryExample{
			{controls.Group("address", "Address",
				controls.Text("street", "Street").Required(),
				controls.Text("postcode", "Postcode").MaxLength(8),
			).Hint("Where the parcel goes"), "address.street=12 Mill Lane&address.postcode=LS1 4AB", "address.postcode=far too long"},
			{controls.Repeat("items", "Items",
				controls.Text("product", "Product").Required(),
				controls.Integer("quantity", "Quantity").Min(1),
			).Min(1).Max(5).ButtonLabels("Add an item", "Remove item {number}"),
				"items.0.product=Mug&items.0.quantity=2&items.1.product=Teapot&items.1.quantity=1",
				"items.0.product=Mug&items.0.quantity=0&items.1.quantity=1"},
			{controls.Repeat("tags", "Tags", controls.Text("tag", "Tag")).Min(2).Hint("Give two or more"),
				"tags.0.tag=kitchen&tags.1.tag=gifts", "tags.0.tag=kitchen"},
		}},
		galleryRecords(),
		{"Content and buttons", []galleryExample{
			{controls.Paragraph("A paragraph can stand anywhere between fields."), "", ""},
			{controls.Content(galleryMarkup(`<p>So can <strong>your own markup</strong>.</p>`)), "", ""},
			{controls.Submit("save", "Save"), "", ""},
			{controls.Submit("draft", "Save a draft").SkipValidation(), "", ""},
		}},
	}
}
