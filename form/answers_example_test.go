package form_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleForm_Validate() {
	type Member struct {
		Email string
		Age   int
	}
	f := form.New[Member]("member", controls.Email("email", "Email").Required(), controls.Integer("age", "Age").Min(18))
	s, err := f.Validate(context.Background(), Member{Email: "ana@example.com", Age: 16})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Valid(), s.Errors()[0].Message)
	// Output: false Enter 18 or more for “Age”
}

func ExampleState_Answers() {
	type Order struct {
		Size string
		Gift bool
	}
	f := form.New[Order]("order",
		controls.Radios("size", "Size", controls.Option{Value: "l", Label: "Large"}),
		controls.Checkbox("gift", "Gift wrap"),
	)
	for _, a := range f.Fill(Order{Size: "l"}).Answers() {
		fmt.Printf("%s: %s\n", a.Label, a.Text)
	}
	// Output:
	// Size: Large
	// Gift wrap: No
}

func ExampleState_AnswerList() {
	f := form.New[map[string]any]("guest", controls.Text("name", "Name")).Theme(form.Theme{})
	if err := f.Fill(map[string]any{"name": "Ana"}).AnswerList().Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <div><dl><div><dt>Name</dt><dd><bdi>Ana</bdi></dd></div></dl></div>
}

func ExampleForm_JSONSchema() {
	type Table struct{ Guests int }
	f := form.New[Table]("table", controls.Integer("guests", "Guests").Required().Min(1).Max(8))
	schema, err := f.JSONSchema(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(schema))
	// Output:
	// {
	//   "$schema": "https://json-schema.org/draft/2020-12/schema",
	//   "title": "table",
	//   "type": "object",
	//   "properties": {
	//     "guests": {
	//       "title": "Guests",
	//       "type": "integer",
	//       "minimum": 1,
	//       "maximum": 8
	//     }
	//   },
	//   "required": [
	//     "guests"
	//   ]
	// }
}
