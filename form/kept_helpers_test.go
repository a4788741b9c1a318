package form_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"net/http"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

var errStoreDown = errors.New("the store is down")

// A watchedStore holds entries in memory, counts its calls, and fails the one that it is told to.
type watchedStore struct {
	entries                         map[string][]byte
	puts, opens                     int
	expires                         time.Time
	failsPut, failsOpen, failsToEnd bool
}

func newWatchedStore() *watchedStore { return &watchedStore{entries: map[string][]byte{}} }

func (w *watchedStore) Put(_ context.Context, key string, content io.Reader, expires time.Time) (err error) {
	w.puts, w.expires = w.puts+1, expires
	if w.entries[key], err = io.ReadAll(content); w.failsPut {
		return errStoreDown
	}
	return err
}

func (w *watchedStore) Open(_ context.Context, key string) (io.ReadCloser, error) {
	w.opens++
	entry, found := w.entries[key]
	switch {
	case w.failsOpen:
		return nil, errStoreDown
	case !found:
		return nil, fs.ErrNotExist
	case w.failsToEnd:
		return io.NopCloser(io.MultiReader(bytes.NewReader(entry[:len(entry)-1]), iotest.ErrReader(errStoreDown))), nil
	}
	return io.NopCloser(bytes.NewReader(entry)), nil
}

func (w *watchedStore) Delete(_ context.Context, key string) error {
	delete(w.entries, key)
	return nil
}

// A filing has a required name, so that a submission without one comes back.
type filing struct {
	Name, Title string
	CV          *controls.Upload
	Docs        []*controls.Upload
	Rows        []struct{ Doc *controls.Upload }
}

var (
	cvControl   = controls.File("cv", "CV")
	docsControl = controls.File("docs", "Docs").Multiple()
)

func filingForm(cs ...controls.FormControl) *form.Form[filing] {
	return form.New[filing]("f", append(cs, controls.Text("name", "Name").Required(), controls.Submit("save", "Save"))...)
}

// A filingPage is a page served by the README's handler, and the latest state behind it.
type filingPage struct {
	*formtest.Page
	t     *testing.T
	state *form.State[filing]
}

func openFiling(t *testing.T, f *form.Form[filing], stored ...filing) *filingPage {
	t.Helper()
	p := &filingPage{t: t}
	p.Page = formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if len(stored) > 0 {
			p.state = mustEdit(t, f, r, stored[0])
		} else {
			p.state = mustParse(t, f, r)
		}
		if !p.state.Valid() {
			w.WriteHeader(p.state.Status())
			_, _ = io.WriteString(w, markupOf(t, p.state))
		}
	}), "/")
	return p
}

// textFile has its own name as its content.
func textFile(name string) formtest.File { return formtest.File{Name: name, Content: []byte(name)} }

// comeBack submits without the name, and checks the other errors.
func (p *filingPage) comeBack(errors string) {
	p.t.Helper()
	p.Press("Save")
	wantErrors(p.t, p.state, strings.TrimSpace(errors+" name:required"))
}

func (p *filingPage) save() filing {
	p.t.Helper()
	p.Fill("Name", "Ada")
	p.Press("Save")
	wantErrors(p.t, p.state, "")
	return p.state.Value()
}

// contents lists each upload's content or, for a stored one, its name in brackets.
func contents(t *testing.T, uploads ...*controls.Upload) string {
	t.Helper()
	var all []string
	for _, u := range uploads {
		if u == nil {
			all = append(all, "nil")
		} else if r, err := u.Open(); err != nil {
			all = append(all, "["+u.Name+"]")
		} else if content, err := io.ReadAll(r); err != nil {
			t.Fatal(err)
		} else {
			all = append(all, string(content))
		}
	}
	return strings.Join(all, " ")
}

// keptKeysIn renders c, and returns the keys that the page carries.
func keptKeysIn(t *testing.T, c controls.Component) (keys []string) {
	t.Helper()
	for _, n := range domOf(t, c) {
		if strings.HasSuffix(n.attr("name"), "._kept") {
			keys = append(keys, n.attr("value"))
		}
	}
	return keys
}

// keepOne has f keep one file, and returns its key.
func keepOne(t *testing.T, f *form.Form[filing], parts ...bodyPart) string {
	t.Helper()
	keys := keptKeysIn(t, mustParse(t, f, multipartRequest(parts...)))
	if len(keys) != 1 {
		t.Fatalf("the page carries %q", keys)
	}
	return keys[0]
}
