package form_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

// A directory is a table of people that records what a lookup asks of it. Number 4 is not this user's to choose.
type directory struct {
	searches []string
	finds    [][]string
	err      error
}

var directoryPeople = []controls.Option{
	{Value: "1", Label: "Ada Lovelace"},
	{Value: "2", Label: "Adam <b>Smith</b>"},
	{Value: "3", Label: "Grace\n Hopper"},
	{Value: "5", Label: "Retired Ron", Disabled: true},
}

func (d *directory) lookup(name string) controls.LookupControl {
	search := func(_ context.Context, query string, _ int) ([]controls.Option, error) {
		d.searches = append(d.searches, query)
		misses := func(o controls.Option) bool {
			return !strings.Contains(strings.Join(strings.Fields(o.Label), " "), query)
		}
		return slices.DeleteFunc(slices.Clone(directoryPeople), misses), d.err
	}
	find := func(_ context.Context, values []string) ([]controls.Option, error) {
		d.finds = append(d.finds, values)
		return slices.DeleteFunc(slices.Clone(directoryPeople), func(o controls.Option) bool { return !slices.Contains(values, o.Value) }), d.err
	}
	return controls.Lookup(name, "Person", search, find)
}

// editorOf serves f for a stored value, and saves into it.
func editorOf[T any](t *testing.T, f *form.Form[T], stored *T) *formtest.Page {
	t.Helper()
	return formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s, err := f.Edit(r, *stored)
		if err != nil {
			http.Error(w, err.Error(), form.StatusOf(err))
			return
		}
		if s.Valid() {
			*stored = s.Value()
			http.Redirect(w, r, "/?saved", http.StatusSeeOther)
			return
		}
		w.WriteHeader(s.Status())
		if err := s.Render(r.Context(), w); err != nil {
			t.Error(err)
		}
	}), "/")
}

func lookupPage[V any](t *testing.T, c controls.FormControl, stored *single[V]) *formtest.Page {
	t.Helper()
	return editorOf(t, form.New[single[V]]("f", c, controls.Submit("save", "Save")), stored)
}

func TestLookupAcceptsWhatFindReturns(t *testing.T) {
	for body, want := range map[string]string{
		"v=1": "", "v=001": "", "v=": "", "v=4": "v:option", "v=5": "v:option", "v=1+OR+1": "v:option", "v=%ff": "v:option",
		"v=99999999999999999999": "v:option",
	} {
		d := new(directory)
		wantErrors(t, mustPost(t, singleForm[int](d.lookup("v")), body), want)
		for _, value := range slices.Concat(d.finds...) {
			if n, err := strconv.Atoi(value); err != nil || strconv.Itoa(n) != value {
				t.Errorf("%s: find was given %q", body, value)
			}
		}
	}
	d := new(directory)
	wantValue(t, mustParse(t, singleForm[*int](d.lookup("v")), jsonRequest(`{"v":3}`)), single[*int]{new(3)})
	wantValue(t, mustParse(t, singleForm[[]int](d.lookup("v").Multiple()), jsonRequest(`{"v":[3,"1",3]}`)), single[[]int]{[]int{3, 1}})
	wantEqual(t, d.searches, nil)
}

func TestLookupKeepsAStoredValueThatFindRefuses(t *testing.T) {
	stored := single[int]{4}
	p := lookupPage(t, new(directory).lookup("v"), &stored)
	wantEqual(t, p.Chosen("Person"), []string{"4"})
	p.Press("Save")
	wantEqual(t, p.Location(), "/?saved")
	wantEqual(t, stored.V, 4)

	f := singleForm[[]int](new(directory).lookup("v").Multiple())
	wantValue(t, mustEdit(t, f, postRequest("v=4&v=1"), single[[]int]{[]int{4}}), single[[]int]{[]int{4, 1}})
}

func TestLookupFindsOnceForAllRows(t *testing.T) {
	type row struct{ Who int }
	d := new(directory)
	f := singleForm[[]row](controls.Repeat("v", "Rows", d.lookup("who")).Table())
	s := mustEdit(t, f, postRequest("v.0.who=1&v.1.who=3&v.2.who=1&v.3.who=x"), single[[]row]{})
	wantErrors(t, s, "v.3.who:option")
	wantMarkup(t, s, `value="Ada Lovelace"`, `value="Grace Hopper"`)
	wantEqual(t, s.Answers()[0].Text, "Ada Lovelace")
	wantEqual(t, d.finds, [][]string{{"1", "3"}})
}

func TestLookupBoundsWhatItFinds(t *testing.T) {
	d, values := new(directory), url.Values{}
	for i := range 10_000 {
		values.Add("v", strconv.Itoa(i+1))
	}
	s := mustPost(t, singleForm[[]int](d.lookup("v").Multiple()), values.Encode())
	wantErrors(t, s, "v:maxcount")
	if boxes := strings.Count(markupOf(t, s), "checkbox"); len(d.finds) != 1 || len(d.finds[0]) != 500 || boxes != 500 {
		t.Errorf("%d calls of find, and %d boxes", len(d.finds), boxes)
	}
}

func TestLookupShowsAtMostTwentyMatches(t *testing.T) {
	ignoresLimit := func(context.Context, string, int) (all []controls.Option, _ error) {
		for i := range 5000 {
			all = append(all, controls.Option{Value: strconv.Itoa(i + 1)})
		}
		return all, nil
	}
	c := controls.Lookup("v", "Person", ignoresLimit, func(context.Context, []string) ([]controls.Option, error) { return nil, nil })
	p := lookupPage(t, c, new(single[int]))
	if got := p.Search("Person", ""); len(got) != 20 || !strings.Contains(p.Body(), "The first 20 matches") {
		t.Errorf("got %q", got)
	}
}

func TestLookupWithoutTheScript(t *testing.T) {
	open := func(t *testing.T, id int) (*formtest.Page, *single[int]) {
		stored := &single[int]{id}
		return lookupPage(t, new(directory).lookup("v"), stored), stored
	}
	t.Run("a search offers radio buttons, whose labels are text", func(t *testing.T) {
		p, stored := open(t, 3)
		wantEqual(t, p.Search("Person", " Ada "), []string{"Ada Lovelace", "Adam <b>Smith</b>"})
		wantEqual(t, p.Status(), http.StatusOK)
		p.Tick("Adam <b>Smith</b>")
		p.Press("Save")
		wantEqual(t, stored.V, 2)
		wantEqual(t, p.Value("Person"), "Adam <b>Smith</b>")
	})
	t.Run("an untouched label keeps its record, through a search too", func(t *testing.T) {
		p, stored := open(t, 3)
		p.Press("Search")
		p.Press("Save")
		p.Press("Save")
		wantEqual(t, []any{p.Status(), stored.V}, []any{http.StatusOK, 3})
	})
	t.Run("cleared text clears the value", func(t *testing.T) {
		p, stored := open(t, 3)
		p.Fill("Person", "")
		p.Press("Save")
		wantEqual(t, stored.V, 0)
	})
	t.Run("text that was never resolved is an error that offers its matches", func(t *testing.T) {
		p, stored := open(t, 3)
		p.Fill("Person", "Love")
		for range 2 {
			p.Press("Save")
			wantEqual(t, p.ErrorOn("Person"), "Choose one of the matches for “Person”: typing alone chooses nothing")
			wantEqual(t, []any{p.Value("Person"), stored.V}, []any{"Love", 3})
		}
		p.Tick("Ada Lovelace")
		p.Press("Save")
		wantEqual(t, stored.V, 1)
	})
	t.Run("Enter searches for new text, and otherwise saves", func(t *testing.T) {
		p, stored := open(t, 0)
		p.Fill("Person", "Grace")
		p.Enter("Person")
		wantEqual(t, p.Errors(), nil)
		p.Tick("Grace Hopper")
		p.Enter("Grace Hopper")
		wantEqual(t, stored.V, 3)
	})
	t.Run("a match for a blank search can be chosen", func(t *testing.T) {
		p, stored := open(t, 3)
		p.Search("Person", "")
		p.Tick("Ada Lovelace")
		p.Press("Save")
		wantEqual(t, stored.V, 1)
	})
	t.Run("several are gathered over searches, and unticked to remove them", func(t *testing.T) {
		stored := &single[[]int]{[]int{2}}
		p := lookupPage(t, new(directory).lookup("v").Multiple(), stored)
		p.Choose("Person", "Grace Hopper", "Ada Lovelace")
		p.Press("Save")
		wantEqual(t, stored.V, []int{3, 1})
		p.Fill("Person", "Adam")
		p.Press("Save")
		wantEqual(t, p.Status(), http.StatusUnprocessableEntity)
		p.Choose("Person")
		p.Press("Save")
		wantEqual(t, stored.V, nil)
	})
	t.Run("a GET form works the same", func(t *testing.T) {
		var stored single[int]
		p := editorOf(t, form.New[single[int]]("f", new(directory).lookup("v"), controls.Submit("go", "Go")).Method("GET"), &stored)
		p.Choose("Person", "Grace Hopper")
		p.Press("Go")
		wantEqual(t, stored.V, 3)
	})
}

func TestLookupKeepsTextThroughARedraw(t *testing.T) {
	d := new(directory)
	s := mustPost(t, singleForm[int](d.lookup("v")), "v=&v._query=Gra&_update=")
	wantMarkup(t, s, `value="Gra"`, "!aria-invalid")
	wantErrors(t, mustPost(t, singleForm[int](d.lookup("v")), "v=&v._query=Gra&_validate=v"), "v:option")
	wantEqual(t, d.searches, nil)
}

func TestLookupNeverSearchesWhatTheUserCannotChange(t *testing.T) {
	type value struct {
		V  int
		On bool
	}
	d := new(directory)
	answer := func(yes bool) func(context.Context) bool { return func(context.Context) bool { return yes } }
	for name, c := range map[string]controls.FormControl{
		"read-only": d.lookup("v").ReadOnly(), "disabled": d.lookup("v").Disabled(), "idle": d.lookup("v").When("on"),
		"forbidden": d.lookup("v").AllowIf(answer(false)), "read-only now": d.lookup("v").ReadOnlyIf(answer(true)),
		"in a locked group": controls.Fieldset("", d.lookup("v")).ReadOnly(),
	} {
		f := form.New[value]("f", controls.Checkbox("on", "On"), c)
		s := mustEdit(t, f, postRequest("v=1&v._query=Ad&v._search=search"), value{V: 3})
		if markup := markupOf(t, s); len(d.searches) > 0 || s.Valid() || s.Value().V != 3 || strings.Contains(markup, "Smith") {
			t.Errorf("%s: searched for %q, and shows %s", name, d.searches, markup)
		}
	}
}

func TestLookupFailureIsTheServers(t *testing.T) {
	d := &directory{err: errors.New("database is down")}
	for _, body := range []string{"v=1", "v._query=a&v._search="} {
		_, err := singleForm[int](d.lookup("v")).Parse(postRequest(body))
		wantRefusal(t, err, http.StatusInternalServerError, "could not handle")
	}
}

func TestLookupDrivesConditionsByOneSpelling(t *testing.T) {
	f := form.New[struct {
		Why string
		V   int
	}]("f", controls.Text("why", "Why").Required().When("v", "1"), new(directory).lookup("v").Default("3"))
	wantErrors(t, mustPost(t, f, "v=01"), "why:required")
	wantMarkup(t, mustParse(t, f, getRequest("/")), `value="Grace Hopper"`)
}

func TestLookupMistakes(t *testing.T) {
	d := new(directory)
	for want, c := range map[string]controls.FormControl{
		"is nil":           controls.Lookup("v", "V", nil, nil),
		"several defaults": d.lookup("v").Default("1", "2"),
		"does not fit":     d.lookup("v").Default("one"),
		"cannot bind":      d.lookup("v").Multiple(),
		"rename it":        controls.Fieldset("", d.lookup("v"), controls.Text("v._query", "Q").Unbound()),
	} {
		if _, err := form.Build[single[int]]("f", c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLookupsAndOutputsOverSeveralPages(t *testing.T) {
	type value struct {
		Name string
		V    int
	}
	var stored value
	echo := controls.Output("echo", "Echo", func(_ context.Context, v value) string { return fmt.Sprint(v.Name, v.V) })
	p := editorOf(t, form.New[value]("f",
		controls.Page("one", "One", controls.Text("name", "Name")),
		controls.Page("two", "Two", new(directory).lookup("v"), echo),
		controls.Review("review", "Review"),
		controls.Submit("save", "Save"),
	), &stored)
	p.Fill("Name", "No. ")
	p.Enter("Name")
	p.Fill("Person", "Grace")
	p.Press("Back")
	p.Press("Continue")
	wantEqual(t, []any{p.Value("Person"), p.Errors()}, []any{"Grace", []string(nil)})
	p.Enter("Person")
	wantEqual(t, p.Errors(), nil)
	p.Press("Continue")
	wantEqual(t, len(p.Errors()), 1)
	p.Tick("Grace Hopper")
	p.Press("Continue")
	if body := p.Body(); !strings.Contains(body, "Grace Hopper") || !strings.Contains(body, "No.3") {
		t.Errorf("the review is %s", body)
	}
	p.Press("Save")
	wantEqual(t, stored, value{"No.", 3})
}
