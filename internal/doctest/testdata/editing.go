package page

import (
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func Check(t *testing.T) {
	type record struct {
		Name, Note string
		Active     bool
		Tags       []string
	}
	const formData = "application/x-www-form-urlencoded"
	edit := form.New[record]("record",
		controls.Text("name", "Name"),
		controls.Text("note", "Note"),
		controls.Checkbox("active", "Active"),
		controls.Repeat("tags", "Tags", controls.Text("tag", "Tag")),
	)
	for _, tt := range []struct {
		method, mediaType, body string
		clears                  bool
	}{
		{"POST", formData, "name=Ben", true},
		{"PUT", formData, "name=Ben", true},
		{"PATCH", formData, "name=Ben", false},
		{"PUT", "application/json", `{"name": "Ben"}`, false},
	} {
		r := httptest.NewRequest(tt.method, "/", strings.NewReader(tt.body))
		r.Header.Set("Content-Type", tt.mediaType)
		s, err := edit.Edit(r, record{Name: "Ana", Note: "stays", Active: true, Tags: []string{"a"}})
		if err != nil {
			t.Fatal(err)
		}
		if got := s.Value(); got.Name != "Ben" || got.Note != "stays" || got.Active == tt.clears || (len(got.Tags) == 0) != tt.clears {
			t.Errorf("%v: got %+v", tt, got)
		}
	}
}
