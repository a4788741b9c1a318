package form_test

import (
	"context"
	"fmt"
	"html/template"
	"log"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func Example() {
	type Signup struct {
		Email string
		Age   *int // nil when left blank
	}
	signup := form.New[Signup]("signup",
		controls.Email("email", "Email").Required(),
		controls.Integer("age", "Age").Min(18),
		controls.Submit("save", "Sign up"),
	)
	for _, values := range []url.Values{{"age": {"12"}}, {"email": {" ana@example.com "}}} {
		s, err := signup.ParseValues(context.Background(), values)
		if err != nil {
			log.Fatal(err)
		}
		if s.Valid() {
			fmt.Printf("%+v\n", s.Value())
		}
		for _, e := range s.Errors() {
			fmt.Printf("%s: %s\n", e.Field, e.Message)
		}
	}
	// Output:
	// email: Fill in “Email”
	// age: Enter 18 or more for “Age”
	// {Email:ana@example.com Age:<nil>}
}

func ExampleForm_Edit() {
	type User struct {
		ID             int
		Name, Password string
	}
	profile := form.New[User]("profile", controls.Text("name", "Name"), controls.Password("password", "New password"))

	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader("name=Bo&password=&id=1"))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	s, err := profile.Edit(r, User{ID: 7, Name: "Ana", Password: "stored hash"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Value(), s.Changed("name"), s.Changed("password"))
	// Output: {7 Bo stored hash} true false
}

func ExampleForm_Check() {
	type Range struct{ From, To int }
	f := form.New[Range]("range", controls.Integer("from", "From"), controls.Integer("to", "To")).
		Check(func(_ context.Context, r Range) error {
			if r.To < r.From {
				return form.Error{Field: "to", Message: "End after the start"}
			}
			return nil
		})
	s, err := f.ParseValues(context.Background(), url.Values{"from": {"5"}, "to": {"3"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Status(), s.Errors())
	// Output: 422 [End after the start]
}

func ExamplePiece() {
	search := form.New[map[string]any]("search", controls.Search("q", "Find")).Method("GET").Theme(form.Theme{})
	page := template.Must(template.New("").Parse(`{{with .Field "q"}}{{.Label.HTML}} {{.Control.HTML}}{{end}}`))
	if err := page.Execute(os.Stdout, search.Fill(map[string]any{"q": "clocks"})); err != nil {
		log.Fatal(err)
	}
	// Output: <label for="search--q">Find</label> <input type="search" id="search--q" name="q" value="clocks">
}
