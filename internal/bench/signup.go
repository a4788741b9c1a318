// Package bench measures Formwork beside the stacks that it replaces. It is a
// module of its own, so that the peers stay out of users' builds. Run `make bench`.
package bench

import (
	"fmt"
	"net/url"
	"strings"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

// Signup is the workload's result.
type Signup struct {
	Name      string
	Email     string
	Password  string
	Confirm   string
	Age       int
	Website   string
	Birthday  time.Time
	Zip       string
	Country   string
	Interests []string
	Bio       string
	Terms     bool
}

var (
	countries = options("ar at au be br ca ch cz de dk es fi fr gb ie it jp nl pl us", "Country ")
	interests = options("art books cooking film games music sport travel", "All about ")
)

func options(values, labelPrefix string) (list []controls.Option) {
	for value := range strings.FieldsSeq(values) {
		list = append(list, controls.Option{Value: value, Label: labelPrefix + value})
	}
	return list
}

func newSignup() *form.Form[Signup] {
	return form.New[Signup]("signup",
		controls.Text("name", "Name").Required().MaxLength(100),
		controls.Email("email", "Email").Required(),
		controls.Password("password", "Password").Required().MinLength(8),
		controls.Password("confirm", "Confirm").Rule(rules.EqualTo("password")),
		controls.Integer("age", "Age").Min(18).Max(120),
		controls.URL("website", "Website"),
		controls.Date("birthday", "Birthday"),
		controls.Text("zip", "ZIP").Pattern(`[0-9]{5}`),
		controls.Select("country", "Country", countries...),
		controls.CheckList("interests", "Interests", interests...),
		controls.TextArea("bio", "Bio").MaxLength(500),
		controls.Checkbox("terms", "Terms").Required(),
		controls.Submit("save", "Sign up"),
	)
}

func validSignup() url.Values {
	return url.Values{
		"name": {"Ana O'Neill"}, "email": {"ana@example.com"}, "password": {"blue cup on shelf"}, "confirm": {"blue cup on shelf"},
		"age": {"34"}, "website": {"https://example.com/ana"}, "birthday": {"1992-04-17"}, "zip": {"30301"},
		"country": {"ie"}, "interests": {"books", "music", "travel"}, "terms": {"on"},
		"bio": {fmt.Sprintf("%.200s", strings.Repeat("I mend old clocks, and write about it. ", 6))},
	}
}

// failedSignup has four errors.
func failedSignup() url.Values {
	v := validSignup()
	v["name"], v["email"], v["age"], v["zip"] = []string{""}, []string{"ana.example.com"}, []string{"12"}, []string{"303"}
	return v
}
