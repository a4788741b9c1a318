package main

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/form"
)

// The account number has more digits than a float64 holds.
const first = `{"id":1,"email":"ada@example.com","account":9007199254740993,"gift":true,` +
	`"address":{"city":"London","postcode":"W1"},"items":[{"sku":"tea","quantity":2}]}`

func call(h http.Handler, method, path, contentType string, body io.Reader) *httptest.ResponseRecorder {
	r, w := httptest.NewRequest(method, path, body), httptest.NewRecorder()
	r.Header.Set("Content-Type", contentType)
	h.ServeHTTP(w, r)
	return w
}

func send(h http.Handler, method, path, body string) *httptest.ResponseRecorder {
	return call(h, method, path, "application/json", strings.NewReader(body))
}

func withFirst(t *testing.T) http.Handler {
	t.Helper()
	h := newAPI()
	w := send(h, "POST", "/orders", strings.Replace(first, `"id":1`, `"id":99`, 1))
	if w.Code != http.StatusCreated || w.Header().Get("Location") != "/orders/1" || w.Body.String() != first+"\n" {
		t.Fatalf("got %d %v %s", w.Code, w.Header(), w.Body)
	}
	return h
}

func wantStored(t *testing.T, h http.Handler, want string) {
	t.Helper()
	if got := send(h, "GET", "/orders/1", "").Body.String(); got != want+"\n" {
		t.Errorf("stored %s  want %s", got, want)
	}
}

func TestUpdates(t *testing.T) {
	with := func(old, replacement string) string { return strings.Replace(first, old, replacement, 1) }
	for _, c := range []struct{ name, method, body, want string }{
		{"PATCH keeps what it leaves out", "PATCH", `{"address":{"city":" Paris "}}`, with("London", "Paris")},
		{"PATCH clears with null", "PATCH", `{"account":null}`, with("9007199254740993", "null")},
		{"PATCH takes false as a value", "PATCH", `{"gift":false}`, with("true", "false")},
		{"PATCH cannot change the id", "PATCH", `{"id":5,"gift":true}`, first},
		{"PATCH replaces an array", "PATCH", `{"items":[{"sku":"cup","quantity":1}]}`, with(`"tea","quantity":2`, `"cup","quantity":1`)},
		{"PUT clears what it leaves out", "PUT", with(`"account":9007199254740993,"gift":true,`, ""), with(`9007199254740993,"gift":true`, `null,"gift":false`)},
	} {
		t.Run(c.name, func(t *testing.T) {
			h := withFirst(t)
			if w := send(h, c.method, "/orders/1", c.body); w.Code != http.StatusOK {
				t.Errorf("got %d %s", w.Code, w.Body)
			}
			wantStored(t, h, c.want)
		})
	}
}

func wantProblem(t *testing.T, w *httptest.ResponseRecorder, status int, faults string) {
	t.Helper()
	var p form.Problem
	if err := json.Unmarshal(w.Body.Bytes(), &p); err != nil {
		t.Fatalf("%v in %s", err, w.Body)
	}
	var got []string
	for _, e := range p.Errors {
		got = append(got, e.Field+":"+e.Code)
	}
	if w.Code != status || p.Status != status || p.Title == "" || p.Detail == "" || strings.Join(got, " ") != faults ||
		w.Header().Get("Content-Type") != "application/problem+json" {
		t.Errorf("got %d %v %s, want %d with %q", w.Code, w.Header(), w.Body, status, faults)
	}
}

func TestMistakesAreProblemsAndChangeNothing(t *testing.T) {
	for _, c := range []struct {
		name, method, path, body string
		status                   int
		faults                   string
	}{
		{"POST names every field at fault", "POST", "/orders",
			`{"email":"ada","address":{"city":"London"},"items":[{"sku":"tea","quantity":1},{"sku":"gold","quantity":100}]}`,
			422, "email:email address.postcode:required items.1.sku:option items.1.quantity:max"},
		{"PUT needs the whole order", "PUT", "/orders/1", `{"email":"a@b.c","items":[{"sku":"tea","quantity":1}]}`,
			422, "address.city:required address.postcode:required"},
		{"PATCH cannot clear what is required", "PATCH", "/orders/1", `{"email":null,"gift":false}`, 422, "email:required"},
		{"a value must have the right shape", "PATCH", "/orders/1", `{"email":["a@b.c"]}`, 422, "email:type"},
		{"JSON must be whole", "PATCH", "/orders/1", `{"email":`, 400, ""},
		{"JSON must be an object", "PUT", "/orders/1", `[]`, 400, ""},
		{"a body has a limit", "POST", "/orders", strings.Repeat(" ", 64<<10) + first, 413, ""},
		{"an order must exist", "PATCH", "/orders/2", `{}`, 404, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			h := withFirst(t)
			wantProblem(t, send(h, c.method, c.path, c.body), c.status, c.faults)
			wantStored(t, h, first)
		})
	}
	wantProblem(t, call(newAPI(), "POST", "/orders", "text/csv", strings.NewReader("a,b")), 415, "")
}

// interruption is an empty reader that runs a function.
type interruption func()

func (f interruption) Read([]byte) (int, error) {
	f()
	return 0, io.EOF
}

func TestOverlappingUpdatesLoseNothing(t *testing.T) {
	h := withFirst(t)
	slow := io.MultiReader(interruption(func() { send(h, "PATCH", "/orders/1", `{"gift":false}`) }), strings.NewReader(`{"account":1}`))
	wantProblem(t, call(h, "PATCH", "/orders/1", "application/merge-patch+json", slow), 409, "")
	wantStored(t, h, strings.Replace(first, "true", "false", 1))
}
