package form_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/rules"
)

type adminKey struct{}

func isAdmin(ctx context.Context) bool    { return ctx.Value(adminKey{}) != nil }
func isNotAdmin(ctx context.Context) bool { return !isAdmin(ctx) }

func asAdmin(r *http.Request) *http.Request {
	return r.WithContext(context.WithValue(r.Context(), adminKey{}, true))
}

// editing serves f for one stored value, which a valid submission replaces.
type editing[T any] struct {
	form   *form.Form[T]
	stored T
	admin  bool
	method string // replaces POST, as hx-patch does
	layout func(*form.State[T]) []form.Piece
	last   *form.State[T]
}

func (e *editing[T]) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if e.admin {
		r = asAdmin(r)
	}
	if r.Method == http.MethodPost && e.method != "" {
		r.Method = e.method
	}
	s, err := e.form.Edit(r, e.stored)
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	if e.last = s; s.Valid() {
		e.stored = s.Value()
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(s.Status())
	if e.layout == nil {
		_ = s.Render(r.Context(), w)
		return
	}
	for _, piece := range e.layout(s) {
		_ = piece.Render(r.Context(), w)
	}
}

type payLine struct {
	ID   int
	Text string
	Cost int
}

type payDetails struct {
	Note   string
	Rating int
}

type employee struct {
	Name    string
	Active  bool
	Salary  int
	Flagged bool
	Tags    []string
	Details *payDetails
	Lines   []payLine
	Reviews []payLine
}

var employeeForm = form.New[employee]("employee",
	controls.Text("name", "Name").Required(),
	controls.Checkbox("active", "Active"),
	controls.Integer("salary", "Salary").Required().Min(1).Default(7).AllowIf(isAdmin),
	controls.Fieldset("Private",
		controls.Checkbox("flagged", "Flagged"),
		controls.CheckList("tags", "Tags", optionsOf("a", "b")...),
	).AllowIf(isAdmin),
	controls.Group("details", "Details", controls.Text("note", "Note"), controls.Integer("rating", "Rating").AllowIf(isAdmin)),
	controls.Repeat("lines", "Lines", controls.Text("text", "Text"), controls.Integer("cost", "Cost").AllowIf(isAdmin)).Key("id"),
	controls.Repeat("reviews", "Reviews", controls.Text("text", "Review")).AllowIf(isAdmin),
	controls.Submit("approve", "Approve").AllowIf(isAdmin),
	controls.Submit("save", "Save"),
).Live().MergeEdits()

// withSecrets returns one employee, but for what only an admin may see.
func withSecrets(r *rand.Rand) employee {
	return employee{
		Name: "Ana", Active: true, Salary: r.IntN(3), Flagged: r.IntN(2) == 0, Tags: []string{"a", "b"}[:r.IntN(3)],
		Details: &payDetails{Note: "n", Rating: r.IntN(3)},
		Lines:   []payLine{{1, "one", r.IntN(3)}, {2, "two", r.IntN(3)}},
		Reviews: []payLine{{Text: "good"}, {Text: "bad"}}[:r.IntN(3)],
	}
}

func randomEmployeeRequest(r *rand.Rand) func() *http.Request {
	pick := func(all []string) (some []string) {
		for _, one := range all {
			if r.IntN(3) == 0 {
				some = append(some, one)
			}
		}
		return some
	}
	method := []string{http.MethodGet, http.MethodPost, http.MethodPost, http.MethodPatch}[r.IntN(4)]
	if r.IntN(3) == 0 {
		body := "{" + strings.Join(pick([]string{
			`"name":""`, `"salary":null`, `"salary":"x"`, `"flagged":true`, `"tags":[]`, `"details":null`, `"details":{"rating":1}`,
			`"lines":[{"id":2,"cost":1},{"id":1,"cost":null},{"cost":4}]`, `"reviews":[]`, `"reviews":7`,
		}), ",") + "}"
		return func() *http.Request { return newRequest(method, "application/json", body) }
	}
	body := "lines.0.id=1&lines.1.id=2&" + strings.Join(pick([]string{
		"name=Bo", "name=", "salary=1", "salary=x", "flagged=on", "tags=b", "details.rating=1", "details.note=", "lines.0.cost=1", "lines.1.text=new",
		"lines.2.cost=9", "reviews=", "reviews.0.text=z", "reviews._add=1", "reviews.0._remove=1", "approve=1", "_validate=salary",
		"_form.base=AQA", "_form.shown=flagged+tags", "_form.editable=flagged+tags+reviews",
	}), "&")
	return func() *http.Request { return newRequest(method, urlencoded, body) }
}

// everythingToldOf is all that a client or a log can learn from s.
func everythingToldOf[T any](t *testing.T, s *form.State[T]) string {
	t.Helper()
	problem, err := json.Marshal(s.Problem())
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(s.Status(), s.Valid(), s.Pressed(), s.Changed(""), s, string(problem), markupOf(t, s), s.Answers(), markupOf(t, s.AnswerList()))
}

func TestForbiddenFieldsNeverShowAndNeverChange(t *testing.T) {
	r := rand.New(rand.NewPCG(14, 1))
	for range 800 {
		a, b, request := withSecrets(r), withSecrets(r), randomEmployeeRequest(r)
		s := mustEdit(t, employeeForm, request(), a)
		told := everythingToldOf(t, s)
		if other := everythingToldOf(t, mustEdit(t, employeeForm, request(), b)); told != other {
			t.Fatalf("%+v and %+v can be told apart:\n%s\n%s", a, b, told, other)
		}
		for _, word := range []string{"salary", "flagged", "tags", "rating", "cost", "reviews", "approve", "private"} {
			if strings.Contains(strings.ToLower(told), word) {
				t.Fatalf("%q is in %s", word, told)
			}
		}
		got := s.Value()
		wantEqual(t, []any{got.Salary, got.Flagged, got.Tags, got.Reviews, got.Details.Rating}, []any{a.Salary, a.Flagged, a.Tags, a.Reviews, a.Details.Rating})
		for _, line := range got.Lines {
			wantEqual(t, line.Cost, map[int]int{1: a.Lines[0].Cost, 2: a.Lines[1].Cost}[line.ID])
		}
	}
}

func TestAnAllowedUserSeesAndChangesEverything(t *testing.T) {
	app := &editing[employee]{form: employeeForm, admin: true, stored: employee{Name: "Ana", Salary: 3, Flagged: true, Tags: []string{"a"}, Reviews: []payLine{{Text: "x"}}}}
	page := formtest.Open(t, app, "/")
	page.Fill("Salary", "9")
	page.Untick("Flagged")
	page.Untick("A")
	page.Press("Remove Reviews 1")
	page.Enter("Name")
	wantEqual(t, app.stored, employee{Name: "Ana", Salary: 9})
	wantEqual(t, app.last.Pressed(), "approve")
}

func TestAForbiddenFieldGetsNoDefaultAndEnterSkipsAForbiddenButton(t *testing.T) {
	wantEqual(t, mustParse(t, employeeForm, getRequest("/")).Value(), employee{})
	wantValue(t, mustPost(t, employeeForm, "name=Bo&salary=5"), employee{Name: "Bo"})

	app := &editing[employee]{form: employeeForm, stored: employee{Name: "Ana"}}
	formtest.Open(t, app, "/").Enter("Name")
	wantEqual(t, app.last.Pressed(), "save")
}

func TestWhatThePageDidNotOfferStaysWhenAccessWidens(t *testing.T) {
	type row struct{ Done bool }
	type record struct {
		Name  string
		Box   bool
		Picks []string
		Rows  []row
	}
	inside := []controls.FormControl{
		controls.Checkbox("box", "Box"),
		controls.CheckList("picks", "Picks", optionsOf("a")...),
		controls.Repeat("rows", "Rows", controls.Checkbox("done", "Done")),
	}
	for name, guarded := range map[string]controls.FormControl{
		"forbidden": controls.Fieldset("More", inside...).AllowIf(isAdmin),
		"read-only": controls.Fieldset("More", inside...).ReadOnlyIf(isNotAdmin),
	} {
		t.Run(name, func(t *testing.T) {
			f := form.New[record]("f", controls.Text("name", "Name"), guarded, controls.Submit("save", "Save"))
			app := &editing[record]{form: f, stored: record{"a", true, []string{"a"}, []row{{true}}}}
			page := formtest.Open(t, app, "/")
			page.Fill("Name", "b")
			app.admin = true
			page.Press("Save")
			wantEqual(t, app.stored, record{"b", true, []string{"a"}, []row{{true}}})
		})
	}
}

func TestReadOnlyIfHoldsForEachRequest(t *testing.T) {
	f := singleForm[string](controls.Text("v", "V").Required().ReadOnlyIf(isNotAdmin))
	stored := single[string]{"old"}
	for range 2 { // The second round would meet remembered markup.
		wantMarkup(t, mustEdit(t, f, getRequest("/"), stored), "readonly", "!fw-required")
		wantMarkup(t, mustEdit(t, f, asAdmin(getRequest("/")), stored), "!readonly", "fw-required")
	}
	wantValue(t, mustEdit(t, f, postRequest("v=new"), stored), stored)
	wantValue(t, mustEdit(t, f, asAdmin(postRequest("v=new")), stored), single[string]{"new"})
}

func TestAConditionOnAForbiddenFieldIsJudgedByTheServer(t *testing.T) {
	type account struct{ Plan, Seats, Reason string }
	f := form.New[account]("f",
		controls.Text("plan", "Plan").AllowIf(isAdmin),
		controls.Text("seats", "Seats").Required().When("plan", "team"),
		controls.Text("reason", "Reason").RequiredWhen("plan", "team"),
	)
	wantMarkup(t, mustEdit(t, f, getRequest("/"), account{Plan: "team"}), "Seats", `data-fw-required="[]"`, "!plan", "!team")
	wantMarkup(t, mustEdit(t, f, getRequest("/"), account{Plan: "solo"}), "!Seats", "!data-fw-required", "!plan")
	wantMarkup(t, mustEdit(t, f, asAdmin(getRequest("/")), account{Plan: "solo"}), "Seats", "data-fw-when")
	wantErrors(t, mustEdit(t, f, postRequest("plan=solo&seats=&reason="), account{Plan: "team"}), "seats:required reason:required")
}

func TestPiecesOfAForbiddenFieldAreEmpty(t *testing.T) {
	s := mustEdit(t, employeeForm, getRequest("/"), employee{Salary: 5, Reviews: []payLine{{Text: "x"}}})
	for _, key := range []string{"salary", "reviews", "reviews.0.text", "reviews.9.text"} {
		field := s.Field(key)
		wantEqual(t, markupOf(t, field)+markupOf(t, field.Label())+markupOf(t, field.Control())+markupOf(t, field.AddButton()), "")
		if _, err := field.View(t.Context()); err == nil || field.Shown() || len(field.Rows()) > 0 {
			t.Errorf("%s has a view or rows, or is shown", key)
		}
	}
	wantEqual(t, s.Field("name").Shown(), true)
}

func TestAFilledStateTakesAccessFromEachRender(t *testing.T) {
	s := employeeForm.Fill(employee{Salary: 4242})
	render := func(c controls.Component, admin bool) {
		r := getRequest("/")
		if admin {
			r = asAdmin(r)
		}
		var out strings.Builder
		if err := c.Render(r.Context(), &out); err != nil || strings.Contains(out.String(), "4242") != admin {
			t.Errorf("for admin %v: %v\n%s", admin, err, out.String())
		}
	}
	var renders sync.WaitGroup
	for i := range 16 {
		renders.Go(func() { render(s, i%2 == 0) })
	}
	renders.Wait()
	render(s.Field("salary"), true)
	render(s.Field("salary"), false)
}

func TestAccessMistakesNameTheFix(t *testing.T) {
	noOptions := func(context.Context, string) ([]controls.Option, error) { return nil, nil }
	secret := controls.Text("a", "A").AllowIf(isAdmin)
	for fix, cs := range map[string][]controls.FormControl{
		"its EqualTo would reveal":   {secret, controls.Text("b", "B").Rule(rules.EqualTo("a"))},
		"its OptionsBy would reveal": {secret, controls.Select("b", "B").OptionsBy("a", noOptions).AllowIf(isNotAdmin)},
		"give the list a Key":        {controls.Repeat("rows", "Rows", secret)},
		"its Key must always exist":  {controls.Repeat("rows", "Rows", secret).Key("a")},
		"AllowIf has a nil":          {secret.AllowIf(nil)},
		"ReadOnlyIf has a nil":       {secret.ReadOnlyIf(nil)},
	} {
		if _, err := form.Build[map[string]any]("f", cs...); err == nil || !strings.Contains(err.Error(), fix) {
			t.Errorf("got %v; want %q", err, fix)
		}
	}
	if _, err := form.Build[map[string]any]("f", secret, controls.Text("b", "B").Rule(rules.EqualTo("a")).AllowIf(isAdmin)); err != nil {
		t.Error(err)
	}
}

func TestRulesThatLookAlikeStillRevealNothing(t *testing.T) {
	type pair struct{ A, B string }
	var roles []func(context.Context) bool
	for _, allowed := range []bool{false, true} {
		roles = append(roles, func(context.Context) bool { return allowed })
	}
	f := form.New[pair]("f", controls.Text("a", "A").AllowIf(roles[0]), controls.Text("b", "B").Rule(rules.EqualTo("a")).AllowIf(roles[1]))
	wantValue(t, mustEdit(t, f, postRequest(url.Values{"b": {"guess"}}.Encode()), pair{A: "secret"}), pair{"secret", "guess"})
}
