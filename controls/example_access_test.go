package controls_test

import (
	"context"
	"fmt"
	"log"
	"net/url"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleIntegerControl_AllowIf() {
	type roleKey struct{}
	isAdmin := func(ctx context.Context) bool { return ctx.Value(roleKey{}) == "admin" }

	type Employee struct {
		Name   string
		Salary int
	}
	employee := form.New[Employee]("employee",
		controls.Text("name", "Name"),
		controls.Integer("salary", "Salary").AllowIf(isAdmin),
	)
	for _, role := range []string{"admin", "clerk"} {
		ctx := context.WithValue(context.Background(), roleKey{}, role)
		s, err := employee.ParseValues(ctx, url.Values{"name": {"Ada"}, "salary": {"5000"}})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(role, s.Field("salary").Shown(), s.Value())
	}
	// Output:
	// admin true {Ada 5000}
	// clerk false {Ada 0}
}

func ExampleTextControl_ReadOnlyIf() {
	type roleKey struct{}
	isGuest := func(ctx context.Context) bool { return ctx.Value(roleKey{}) == nil }

	type Task struct{ Owner string }
	task := form.New[Task]("task", controls.Text("owner", "Owner").Default("nobody").ReadOnlyIf(isGuest))

	s, err := task.ParseValues(context.Background(), url.Values{"owner": {"me"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Field("owner").Shown(), s.Value().Owner)
	// Output: true nobody
}
