package main

import (
	"bytes"
	"embed"
	"html/template"
	"log"
	"net/http"
	"slices"

	"github.com/formwork/formwork/form"
)

//go:embed page.html page.css
var files embed.FS

var page = template.Must(template.ParseFS(files, "page.html"))

func routes(tasks *store) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/{$}", list(tasks))
	mux.Handle("/manager", asManager(list(tasks)))
	mux.Handle("GET /page.css", http.FileServerFS(files))
	mux.Handle("GET /formwork/", form.Assets())
	return mux
}

// list shows every task in its own instance of the form, and saves the one that was submitted.
func list(store *store) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		tasks := store.all()
		// The id is the client's word, so it counts only among the tasks that this user may change.
		id, submitted := taskForm.InstanceOf(r)
		if submitted && !slices.ContainsFunc(tasks, func(t Task) bool { return t.ID == id }) {
			http.Error(w, "There is no such task.", http.StatusNotFound)
			return
		}

		states, status := make([]*form.State[Task], len(tasks)), http.StatusOK
		for i, task := range tasks {
			s, err := taskForm.Instance(task.ID).Edit(r, task)
			if err != nil {
				http.Error(w, err.Error(), form.StatusOf(err))
				return
			}
			if s.Valid() {
				store.save(s.Value())
				http.Redirect(w, r, r.URL.Path+"?saved="+task.ID, http.StatusSeeOther)
				return
			}
			states[i], status = s, max(status, s.Status())
		}
		render(w, r, status, states)
	}
}

func render(w http.ResponseWriter, r *http.Request, status int, states []*form.State[Task]) {
	data := struct {
		Tasks     []*form.State[Task]
		IsManager bool
		SavedID   string
	}{Tasks: states, IsManager: isManager(r.Context())}
	if r.Method == http.MethodGet { // The next submission goes to the same address.
		data.SavedID = r.URL.Query().Get("saved")
	}
	var out bytes.Buffer
	if err := page.Execute(&out, data); err != nil {
		log.Print(err)
		http.Error(w, http.StatusText(http.StatusInternalServerError), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = out.WriteTo(w) // It fails only when the client has gone.
}
