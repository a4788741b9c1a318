package bench

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"strconv"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// parseAndRender is a request's work, for values that must be valid.
func parseAndRender[T any](f *form.Form[T], values url.Values, render bool) func() error {
	return func() error {
		s, err := f.ParseValues(context.Background(), values)
		switch {
		case err != nil:
			return err
		case !s.Valid():
			return fmt.Errorf("not valid: %v", s.Errors())
		case render:
			return s.Render(context.Background(), io.Discard)
		}
		return nil
	}
}

func BenchmarkRows(b *testing.B) {
	type item struct {
		Name  string
		Qty   int
		Price float64
	}
	f := form.New[struct{ Items []item }]("order", controls.Repeat("items", "Item",
		controls.Text("name", "Name").Required(), controls.Integer("qty", "Quantity").Min(1), controls.Number("price", "Price").Step(0.01)))
	for _, rows := range []int{100, 1000} {
		values := url.Values{}
		for i := range rows {
			key := "items." + strconv.Itoa(i)
			values[key+".name"], values[key+".qty"], values[key+".price"] = []string{"Clock"}, []string{"2"}, []string{"19.99"}
		}
		run(b, strconv.Itoa(rows), parseAndRender(f, values, true))
	}
}

// BenchmarkOptions chooses a tenth of the options.
func BenchmarkOptions(b *testing.B) {
	for _, count := range []int{1000, 10000} {
		options, values := make([]controls.Option, count), url.Values{}
		for i := range options {
			options[i] = controls.Option{Value: fmt.Sprintf("v%05d", i), Label: fmt.Sprintf("Option %05d", i)}
			if i%10 == 0 {
				values.Add("many", options[i].Value)
			}
		}
		f := form.New[struct{ Many []string }]("pick", controls.MultiSelect("many", "Many", options...))
		run(b, strconv.Itoa(count), parseAndRender(f, values, true))
	}
}

// BenchmarkOther parses a form of one field, to show what each kind of check costs.
func BenchmarkOther(b *testing.B) {
	for _, tt := range []struct {
		name    string
		control controls.FormControl
		value   string
	}{
		{"text", controls.Text("v", "V"), "plain"},
		{"decimal-step", controls.Number("v", "V").Min(0.05).Step(0.01), "1234567.89"},
		{"datetime-step", controls.DateTime("v", "V"), "2025-06-15T09:30"},
		{"regional-date", controls.Text("v", "V").Date(), "2/14/2016"},
		{"unicode-pattern", controls.Text("v", "V").Pattern(`[\p{L}\p{M} '\-]+`), "Nguyễn Thị Hà"},
		{"lookahead-pattern", controls.Text("v", "V").Pattern(`(?=.*\d)(?=.*[A-Z]).{8,}`), "Maple2024"},
		{"backreference", controls.Text("v", "V").Pattern(`(['"]).*\1`), `"quoted"`},
		{"ascii-url", controls.URL("v", "V"), "https://example.com/a/b?q=1"},
		{"international-url", controls.URL("v", "V"), "https://bücher.example/straße"},
	} {
		run(b, tt.name, parseAndRender(form.New[struct{ V string }]("one", tt.control), url.Values{"v": {tt.value}}, false))
	}
}
