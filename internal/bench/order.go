package bench

import (
	"net/url"
	"strconv"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// An Order is the workload with rows.
type Order struct {
	Items []Item `json:"items"`
}

// An Item is one row of an [Order].
type Item struct {
	Name  string  `json:"name"`
	Qty   int     `json:"qty"`
	Price float64 `json:"price"`
}

// taggedOrder is Order as the peers need it declared.
type taggedOrder struct {
	Items []taggedItem `json:"items" form:"items" validate:"dive"`
}

type taggedItem struct {
	Name  string  `json:"name" form:"name" validate:"required,max=100"`
	Qty   int     `json:"qty" form:"qty" validate:"min=1,max=99"`
	Price float64 `json:"price" form:"price" validate:"min=0"`
}

// itemControls returns the controls of a row, with names that start with prefix.
func itemControls(prefix string) []controls.FormControl {
	return []controls.FormControl{
		controls.Text(prefix+"name", "Name").Required().MaxLength(100),
		controls.Integer(prefix+"qty", "Quantity").Min(1).Max(99),
		controls.Number(prefix+"price", "Price").Min(0),
	}
}

func newOrder() *form.Form[Order] {
	return form.New[Order]("order", controls.Repeat("items", "Item", itemControls("")...))
}

func newOrderTable() *form.Form[Order] {
	return form.New[Order]("order", controls.Repeat("items", "Item", itemControls("")...).Table())
}

// newFlatOrder has the fields of so many rows, without the rows. Its keys are [flatKey]'s.
func newFlatOrder(rows int) *form.Form[map[string]any] {
	var all []controls.FormControl
	for i := range rows {
		all = append(all, itemControls(flatKey(strconv.Itoa(i)))...)
	}
	return form.New[map[string]any]("order", all...)
}

func sampleOrder(rows int) (order Order) {
	for i := range rows {
		order.Items = append(order.Items, Item{Name: "Clock " + strconv.Itoa(i), Qty: 1 + i%9, Price: 19.75 + float64(i)})
	}
	return order
}

// These spell the start of a row's keys. Each library gets its own spelling.
func dottedKey(index string) string    { return "items." + index + "." }
func bracketedKey(index string) string { return "items[" + index + "]." }
func flatKey(index string) string      { return "item" + index }

func (o Order) values(prefixOf func(index string) string) url.Values {
	values := url.Values{}
	for i, item := range o.Items {
		prefix := prefixOf(strconv.Itoa(i))
		values.Set(prefix+"name", item.Name)
		values.Set(prefix+"qty", strconv.Itoa(item.Qty))
		values.Set(prefix+"price", strconv.FormatFloat(item.Price, 'f', -1, 64))
	}
	return values
}
