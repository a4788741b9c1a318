package form_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func TestJSON(t *testing.T) {
	type place struct{ City string }
	type target struct {
		ID    int64
		Name  *string
		On    *bool
		Tags  []string
		Home  *place
		Ship  place
		Rows  []single[int]
		Plain []int
		Level *int
	}
	city := controls.Text("city", "City")
	f := form.New[target]("f", controls.Integer("id", "ID"), controls.Text("name", "Name"), controls.Checkbox("on", "On"),
		controls.CheckList("tags", "Tags", optionsOf("a", "b")...), controls.Group("home", "Home", city),
		controls.Group("ship", "Ship", city).Prefix("ship_"), controls.Repeat("rows", "Rows", controls.Integer("v", "V")),
		controls.Repeat("plain", "Plain", controls.Integer("n", "N")), controls.Range("level", "Level"))
	full := func() target {
		return target{9007199254740993, new("n"), new(true), []string{"a"}, &place{"Brno"}, place{"Cork"}, []single[int]{{1}}, []int{2}, new(50)}
	}
	const body = `{"id":9007199254740993,"name":"n","on":true,"tags":["a"],"home":{"city":"Brno"},"ship":{"city":"Cork"},"rows":[{"v":1}],"plain":[2],"level":50}`

	t.Run("objects, arrays and exact numbers bind", func(t *testing.T) {
		wantValue(t, mustParse(t, f, jsonRequest(body)), full())
		wantValue(t, mustEdit(t, f, jsonRequest(body), target{}), full())
	})
	t.Run("flat keys bind too", func(t *testing.T) {
		wantValue(t, mustParse(t, f, jsonRequest(`{"ship_city":"Cork","rows.0.v":1}`)), target{Ship: place{"Cork"}, Rows: []single[int]{{1}}})
	})
	t.Run("every absent key keeps what is stored, in PATCH too", func(t *testing.T) {
		want := full()
		want.ID = 1
		wantValue(t, mustEdit(t, f, jsonRequest(`{"id":1}`), full()), want)
		wantValue(t, mustEdit(t, f, newRequest(http.MethodPatch, urlencoded, "id=1"), full()), want)
	})
	t.Run("null clears", func(t *testing.T) {
		s := mustEdit(t, f, jsonRequest(`{"id":null,"name":null,"on":null,"tags":null,"home":null,"ship":null,"rows":null,"plain":[],"level":null}`), full())
		wantValue(t, s, target{})
		for _, key := range []string{"id", "name", "on", "tags", "home", "ship", "rows", "plain", "level"} {
			if !s.Changed(key) {
				t.Errorf("%s is not changed", key)
			}
		}
	})
	t.Run("false is not nil", func(t *testing.T) {
		wantValue(t, mustEdit(t, f, jsonRequest(`{"on":false}`), target{}), target{On: new(false)})
	})
	t.Run("a value of the wrong shape is an error on its field", func(t *testing.T) {
		wantErrors(t, mustParse(t, f, jsonRequest(`{"id":true,"name":["n"],"tags":[{}],"home":1,"rows":[1],"plain":{}}`)),
			"id:type name:type tags:type home:type rows:type plain:type")
	})
	t.Run("an object sets only its own group's fields", func(t *testing.T) {
		bare := form.New[target]("f", controls.Text("name", "Name"), controls.Group("ship", "Ship", city).Prefix(""))
		wantValue(t, mustParse(t, bare, jsonRequest(`{"ship":{"city":"Cork","name":"x"}}`)), target{Ship: place{"Cork"}})
	})
	t.Run("numbers are the same in every region", func(t *testing.T) {
		r := jsonRequest(`{"v":1.234}`)
		r = r.WithContext(form.WithLanguage(r.Context(), language.German))
		wantValue(t, mustParse(t, singleForm[float64](controls.Text("v", "V").Number()), r), single[float64]{1.234})
	})
}

func TestProblemDetails(t *testing.T) {
	serve := func(p form.Problem) string {
		w := httptest.NewRecorder()
		p.ServeHTTP(w, getRequest("/"))
		wantEqual(t, w.Code, p.Status)
		wantEqual(t, w.Header().Get("Content-Type"), "application/problem+json")
		return strings.TrimSpace(w.Body.String())
	}
	f := singleForm[int](controls.Integer("v", "Age").Min(18))
	wantEqual(t, serve(mustParse(t, f, jsonRequest(`{"v":3}`)).Problem()),
		`{"type":"about:blank","title":"Unprocessable Entity","status":422,"detail":"There is a problem",`+
			`"errors":[{"field":"v","code":"min","detail":"Enter 18 or more for “Age”","params":{"min":"18"}}]}`)

	_, err := f.Parse(jsonRequest(`{`))
	wantEqual(t, form.ProblemOf(err), form.Problem{Type: "about:blank", Title: "Bad Request", Status: 400, Detail: err.Error()})
	if body := serve(form.ProblemOf(errors.New("secret"))); strings.Contains(body, "secret") {
		t.Errorf("it shows another error's text: %s", body)
	}
}
