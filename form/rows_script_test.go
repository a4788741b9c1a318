package form_test

import (
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func TestARedrawTellsTheScriptWhatHappenedToRows(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Repeat("items", "Items", controls.Text("what", "What")).RowLabel("Item"))
	marks := regexp.MustCompile(`data-fw-(was|announce)="[^"]*"`)
	for pressed, want := range map[string]string{
		"items._add":      `data-fw-was="" data-fw-announce="Item 4 added"`,
		"items.1._remove": `data-fw-was="2" data-fw-announce="Item 2 removed"`,
		"items.2._remove": `data-fw-announce="Item 3 removed"`,
		"save":            ``,
	} {
		t.Run(pressed, func(t *testing.T) {
			s, err := f.ParseValues(t.Context(), url.Values{"items.0.what": {"a"}, "items.1.what": {"b"}, "items.2.what": {"c"}, pressed: {"x"}})
			if err != nil {
				t.Fatal(err)
			}
			page, err := s.HTML()
			if got := strings.Join(marks.FindAllString(string(page), -1), " "); err != nil || got != want {
				t.Errorf("got %s, %v; want %s", got, err, want)
			}
		})
	}
}
