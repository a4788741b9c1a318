//go:build browser

package paritytest

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

//go:embed page.js
var script string

// An observation is the browser's verdict on a form, and what it would submit.
type observation struct {
	Valid, Multipart bool
	Flags            []string
	Entries          []entry
}

// An entry is a text, or a file whose content is its name.
type entry struct {
	Name, Value string
	File        bool
}

func (e entry) writeTo(w *multipart.Writer) error {
	if !e.File {
		return w.WriteField(e.Name, e.Value)
	}
	part, err := w.CreateFormFile(e.Name, e.Value)
	if err == nil {
		_, err = io.WriteString(part, e.Value)
	}
	return err
}

// sent returns the control's values, separated by spaces.
func (o observation) sent() string {
	var values []string
	for _, e := range o.Entries {
		if e.Name == key {
			values = append(values, e.Value)
		}
	}
	return strings.Join(values, " ")
}

// A sheet is a page of forms, open in the browser.
type sheet struct{ page *browser.Page }

func openSheet(t *testing.T) sheet {
	t.Helper()
	return sheet{browser.Open(t, "about:blank")}
}

func (s sheet) load(forms []string) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		fmt.Fprintf(w, `<!doctype html><html lang="en"><title>Parity</title><script>%s</script>%s`, script, strings.Join(forms, "\n"))
	}))
	defer server.Close()
	s.page.Navigate(server.URL)
}

// enter returns for each subject the untouched form, and then one observation a value.
func (s sheet) enter(subjects []subject) [][]observation {
	scripted := make([][]string, len(subjects))
	for i, sub := range subjects {
		if !sub.typed {
			scripted[i] = sub.values
		}
	}
	list, _ := json.Marshal(scripted) // Strings always encode.
	seen := browser.Eval[[][]observation](s.page,
		string(list)+`.map((values, i) => [observe(i), ...(values ?? []).map(v => set(i, v))])`)
	for i, sub := range subjects {
		if sub.typed {
			for _, value := range sub.values {
				seen[i] = append(seen[i], s.typeIn(i, value))
			}
		}
	}
	return seen
}

func (s sheet) typeIn(index int, value string) observation {
	s.page.Exec(fmt.Sprintf("empty(%d)", index))
	s.page.Paste(value)
	return browser.Eval[observation](s.page, fmt.Sprintf("observe(%d)", index))
}
