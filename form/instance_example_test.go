package form_test

import (
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleForm_Instance() {
	type Task struct{ ID, Title string }
	rename := form.New[Task]("rename", controls.Text("title", "Title").Required())

	// This is what the second task's copy of the form sends.
	body := url.Values{"_form": {"rename#2"}, "title": {"Buy oat milk"}}
	r := httptest.NewRequest(http.MethodPost, "/tasks", strings.NewReader(body.Encode()))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")

	fmt.Println(rename.InstanceOf(r))
	for _, task := range []Task{{"1", "Water the plants"}, {"2", "Buy milk"}} {
		s, err := rename.Instance(task.ID).Edit(r, task)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(s.Submitted(), s.Value().Title)
	}
	// Output:
	// 2 true
	// false Water the plants
	// true Buy oat milk
}
