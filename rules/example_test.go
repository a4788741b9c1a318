package rules_test

import (
	"context"
	"fmt"
	"log"
	"net/url"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

// printErrors submits one value to a form of one control.
func printErrors(c controls.FormControl, key, value string) {
	s, err := form.New[map[string]any]("example", c).ParseValues(context.Background(), url.Values{key: {value}})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range s.Errors() {
		fmt.Printf("%s: %s\n", e.Code, e.Message)
	}
}

func ExampleRule_Message() {
	pin := controls.Text("pin", "PIN").Rule(rules.MinLength(4).Message("A {label} has {min} digits"))
	printErrors(pin, "pin", "12")
	// Output: minlength: A PIN has 4 digits
}

func ExampleFunc() {
	free := rules.Func(func(_ context.Context, name string) error {
		if name == "admin" {
			return rules.Reject("Choose another user name: this one is taken")
		}
		return nil
	})
	printErrors(controls.Text("user", "User name").Rule(free), "user", "admin")
	// Output: custom: Choose another user name: this one is taken
}

func ExamplePerRequest() {
	notBeforeToday := rules.PerRequest(func(context.Context) (rules.Rule, error) {
		return rules.Min(time.Now()), nil
	})
	printErrors(controls.Date("day", "Day").Rule(notBeforeToday.Message("Choose today or later")), "day", "2001-01-01")
	// Output: min: Choose today or later
}
