package main

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

// send posts values, or with none gets the page.
func send(h http.Handler, path string, values url.Values) *httptest.ResponseRecorder {
	r := httptest.NewRequest(http.MethodGet, path, nil)
	if values != nil {
		r = httptest.NewRequest(http.MethodPost, path, strings.NewReader(values.Encode()))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

// answersFor returns answers for the form of the 42nd task, with the name that the page gives it.
func answersFor(h http.Handler, title string) url.Values {
	names := regexp.MustCompile(`name="_form" value="([^"]+)"`).FindAllStringSubmatch(send(h, "/", nil).Body.String(), -1)
	return url.Values{"_form": {names[41][1]}, "title": {title}, "due": {"2031-05-06"}, "budget": {"9"}}
}

func TestEveryIdIsUniqueAndOnlyTheFormSentHasErrors(t *testing.T) {
	h := routes(newStore(taskCount))
	w := send(h, "/manager", answersFor(h, "x"))
	body, seen := w.Body.String(), map[string]bool{}
	for _, id := range regexp.MustCompile(` id="[^"]*"`).FindAllString(body, -1) {
		if seen[id] {
			t.Errorf("%s is repeated", id)
		}
		seen[id] = true
	}
	forms, invalid := strings.Count(body, "<form"), strings.Count(body, `aria-invalid="true"`)
	if w.Code != http.StatusUnprocessableEntity || forms != taskCount || invalid != 1 {
		t.Errorf("status %d, with %d forms and %d invalid fields", w.Code, forms, invalid)
	}
}

func TestASubmissionChangesOneTaskAsFarAsItsUserMay(t *testing.T) {
	for _, path := range []string{"/", "/manager"} {
		tasks := newStore(taskCount)
		h, want, manager := routes(tasks), tasks.all(), path == "/manager"
		want[41].Title = "Sweep up"
		if manager {
			want[41].Budget, want[41].Due = 900, want[0].Due.AddDate(1, 4, 5)
		}
		w := send(h, path, answersFor(h, "Sweep up"))
		if got := tasks.all(); w.Header().Get("Location") != path+"?saved=42" || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: status %d, and the task is %+v, want %+v", path, w.Code, got[41], want[41])
		}
		if shown := strings.Contains(send(h, path, nil).Body.String(), "123.45"); shown != manager {
			t.Errorf("%s shows a budget: %t", path, shown)
		}
	}
}

func TestATaskThatIsNotListedIsNotFound(t *testing.T) {
	answers := answersFor(routes(newStore(taskCount)), "Sweep up")
	if w := send(routes(newStore(3)), "/", answers); w.Code != http.StatusNotFound {
		t.Errorf("status %d", w.Code)
	}
}

func BenchmarkList(b *testing.B) {
	h := routes(newStore(taskCount))
	for name, values := range map[string]url.Values{"get": nil, "post": answersFor(h, "x")} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				send(h, "/manager", values)
			}
		})
	}
}
