package main

import (
	"context"
	"net/http"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A Task is one record of the list.
type Task struct {
	ID      string
	Title   string
	Due     time.Time
	Budget  int64 // in euro cents
	Blocked bool
	Reason  string
	Steps   []string
}

// taskForm is declared once. Each task gets an instance of it.
var taskForm = form.New[Task]("task",
	controls.Text("title", "Title").Required().MinLength(3).MaxLength(80),
	controls.Date("due", "Due").Required().ReadOnlyIf(isMember),
	controls.Money("budget", "Budget", "EUR").Min("0").AllowIf(isManager),
	controls.Checkbox("blocked", "Blocked"),
	controls.Text("reason", "Blocked by").When("blocked").Required().MaxLength(80),
	controls.Repeat("steps", "Steps", controls.Text("text", "To do").Required().MaxLength(80)).
		Max(5).RowLabel("Step").ButtonLabels("Add a step", ""),
	controls.Submit("save", "Save"),
).Live()

type managerKey struct{}

func isManager(ctx context.Context) bool { return ctx.Value(managerKey{}) != nil }
func isMember(ctx context.Context) bool  { return !isManager(ctx) }

// asManager stands in for the middleware that would sign a manager in.
func asManager(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), managerKey{}, true)))
	})
}
