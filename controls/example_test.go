package controls_test

import (
	"context"
	"fmt"
	"log"
	"net/url"
	"os"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/htmlbuilder"
)

func Example() {
	age := controls.Integer("age", "Age").Required().Min(18)

	f := form.New[struct{ Age int }]("f", age).Theme(form.Theme{})
	html, err := f.Fill(struct{ Age int }{30}).Field("age").Control().HTML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(html)
	// Output: <input type="number" id="f--age" name="age" required min="18" value="30">
}

func ExampleRepeat() {
	type Item struct {
		Name string
		Qty  int
	}
	order := form.New[struct{ Items []Item }]("order",
		controls.Repeat("items", "Item",
			controls.Text("name", "Name").Required(),
			controls.Integer("qty", "Quantity").Min(1),
		).Min(1),
	)
	s, err := order.ParseValues(context.Background(), url.Values{"items.0.name": {"Clock"}, "items.0.qty": {"2"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Value().Items)
	// Output: [{Clock 2}]
}

// Suggest is a text box with suggestions. Its settings are the words to suggest.
type Suggest struct {
	controls.Base[Suggest, []string]
}

func NewSuggest(name, label string) Suggest {
	return controls.Define[Suggest](name, label, []string(nil))
}

func (s Suggest) Words(words ...string) Suggest { return s.WithSettings(words) }

func (s Suggest) Render(b *htmlbuilder.Builder, v controls.View) {
	list := v.ID() + "__list"
	b.Open("input").Attr("list", list).Attr("value", v.Value())
	v.WriteAttrs(b)
	b.Open("datalist").Attr("id", list)
	for _, word := range s.Settings() {
		b.Open("option").Text(word).Close("option")
	}
	b.Close("datalist")
}

func ExampleBase() {
	f := form.New[map[string]any]("f", NewSuggest("city", "City").Required().Words("Brno")).Theme(form.Theme{})
	if err := f.Fill(nil).Field("city").Control().Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <input list="f--city__list" value="" id="f--city" name="city" required><datalist id="f--city__list"><option>Brno</option></datalist>
}
