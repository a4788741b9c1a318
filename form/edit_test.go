package form_test

import (
	"context"
	"net/http"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/rules"
)

// An editor is the design's handler around Edit, open in a page. It saves nothing.
type editor[T any] struct {
	*formtest.Page
	stored T
	state  *form.State[T] // of the latest request
}

func openEditor[T any](t *testing.T, f *form.Form[T], stored T) *editor[T] {
	t.Helper()
	e := &editor[T]{stored: stored}
	e.Page = formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		e.state = mustEdit(t, f, r, e.stored)
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.WriteHeader(e.state.Status())
		if err := e.state.Render(r.Context(), w); err != nil {
			t.Error(err)
		}
	}), "/")
	return e
}

var saveButton = controls.Submit("save", "Save")

// survives checks that saving an untouched control keeps stored exactly.
func survives[V any](t *testing.T, c controls.FormControl, stored V) {
	t.Helper()
	e := openEditor(t, form.New[single[V]]("f", c, saveButton), single[V]{stored})
	for range 2 { // The second time from the page that the first gave.
		e.Press("Save")
		wantValue(t, e.state, single[V]{stored})
		if e.state.Changed("v") || e.state.Changed("") {
			t.Errorf("%v counts as changed", stored)
		}
	}
}

func TestAnUntouchedFieldKeepsItsValueExactly(t *testing.T) {
	precise := time.Date(2025, 6, 15, 23, 30, 15, 123456000, time.FixedZone("", -5*60*60))
	for _, c := range []controls.FormControl{
		controls.Date("v", "V"), controls.Month("v", "V"), controls.Week("v", "V"), controls.Time("v", "V"), controls.DateTime("v", "V"),
		controls.DateTime("v", "V").Step(time.Millisecond), controls.Text("v", "V").Date(), controls.Text("v", "V").DateTime(), controls.Hidden("v"),
	} {
		survives(t, c, precise)
		survives(t, c, time.Time{})
	}
	for _, text := range []string{" padded ", "two\nlines", "\r\nCRLF\r\n", "bell\a", "nul\x00", "caf\xe9", "\u00a0"} {
		survives(t, controls.Text("v", "V"), text)
		survives(t, controls.TextArea("v", "V"), text)
		survives(t, controls.Hidden("v"), text)
	}
	options := append(optionsOf("a", "b", "1.50"), controls.Option{Value: "old", Disabled: true})
	survives(t, controls.Range("v", "V"), (*int)(nil))
	survives(t, controls.Range("v", "V").Step(10), 37.5)
	survives(t, controls.Range("v", "V").Min(1).Max(5), 0)
	survives(t, controls.Color("v", "V"), "")
	survives(t, controls.Color("v", "V"), "#FF8800")
	survives(t, controls.Checkbox("v", "V"), (*bool)(nil))
	survives(t, controls.Checkbox("v", "V"), "yes")
	survives(t, controls.Integer("v", "V").Min(18), 0)
	survives(t, controls.Number("v", "V"), 0.1+0.2)
	survives(t, controls.Text("v", "V").Number(), 1234567.891)
	survives(t, controls.Date("v", "V"), "not a date")
	survives(t, controls.Text("v", "V"), new(""))
	survives(t, controls.Email("v", "V").Multiple(), " a@b , c@d")
	survives(t, controls.Email("v", "V"), "Kim@bücher.example")
	survives(t, controls.CheckList("v", "V", optionsOf("a", "b\n")...), []string{"b\n", "a"})
	survives(t, controls.Password("v", "V").MinLength(20), "hash")
	survives(t, controls.Select("v", "V", options...), "old")
	survives(t, controls.Select("v", "V", options...), "no longer listed")
	survives(t, controls.Select("v", "V", optionsOf("1.50", "2")...), 1.5)
	survives(t, controls.Select("v", "V", optionsOf("1", "2")...), 0)
	survives(t, controls.Radios("v", "V", optionsOf("yes", "no")...).Required(), true)
	survives(t, controls.Radios("v", "V", options...), "old")
	survives(t, controls.CheckList("v", "V", options...), []string{"old", "b", "gone", "a"})
	survives(t, controls.MultiSelect("v", "V", options...), []string{})
	survives(t, controls.CheckList("v", "V", options...).ReadOnly(), []string{"a"})
	survives(t, controls.Group("v", "V", controls.Checkbox("v", "V")), (*single[bool])(nil))
	survives(t, controls.Repeat("v", "V", controls.Checkbox("v", "V")), []single[bool]{{false}, {true}, {false}})
	survives(t, controls.Repeat("v", "V", controls.Date("v", "V")), []time.Time{precise, precise.Add(1)})
	survives(t, controls.Repeat("v", "V", controls.Text("v", "V").Date().ReadOnly()).Key("v"), []single[time.Time]{{precise}})
	survives(t, controls.Repeat("v", "V", controls.Text("v", "V")).ReadOnly(), []string{"a"})
}

func TestAnOptionalZeroThatBreaksItsRulesIsShownBlank(t *testing.T) {
	age := controls.Integer("v", "V")
	wantMarkup(t, singleForm[int](age.Min(18)).Fill(single[int]{}), `!value="0"`)
	wantMarkup(t, singleForm[int](age.Rule(rules.Min(18).BrowserOnly())).Fill(single[int]{}), `!value="0"`)
	wantMarkup(t, singleForm[int](age).Fill(single[int]{}), `value="0"`)
	wantMarkup(t, singleForm[*int](age.Min(18)).Fill(single[*int]{new(0)}), `value="0"`)
}

func TestAStoredZeroThatIsNoOptionIsNoChoice(t *testing.T) {
	loaded := controls.Radios("v", "V").OptionsFrom(func(context.Context) ([]controls.Option, error) { return optionsOf("1"), nil })
	for _, c := range []controls.RadiosControl{controls.Radios("v", "V", optionsOf("1")...), loaded} {
		wantErrors(t, mustEdit(t, singleForm[int](c.Required()), postRequest("_form=f"), single[int]{}), "v:required")
	}
}

func TestASlidersOwnValueIsBoundWhenNothingIsThereToKeep(t *testing.T) {
	type sound struct {
		Name   string
		Volume int
	}
	volume := controls.Range("volume", "Volume").Min(10).Max(90)
	f := singleForm[*sound](controls.Group("v", "V", controls.Text("name", "Name"), volume))
	wantValue(t, mustEdit(t, f, postRequest("v.name=a&v.volume=50"), single[*sound]{}), single[*sound]{&sound{"a", 50}})
	wantValue(t, mustEdit(t, f, postRequest("v.name=&v.volume=50"), single[*sound]{}), single[*sound]{})
	type Sound sound
	type embedding struct{ *Sound }
	wantValue(t, mustEdit(t, form.New[embedding]("f", volume, controls.Text("name", "")), postRequest("volume=50&name=a"), embedding{}), embedding{&Sound{"a", 50}})
	wantValue(t, mustEdit(t, form.New[sound]("f", volume), jsonRequest(`{"volume":50}`), sound{}), sound{Volume: 50})
}

func TestEditing(t *testing.T) {
	type address struct{ City, Note string }
	type account struct {
		Name, Role, Token, Password string
		Age                         *int
		News                        bool
		Tags                        []string
		Home                        *address
	}
	stored := func() account {
		return account{"Ana", "user", "t", "hash", new(7), true, []string{"a"}, &address{"Brno", "undeclared"}}
	}
	var seen account
	f := form.New[account]("f", controls.Text("name", "Name").Required(), controls.Text("role", "Role").ReadOnly(), controls.Hidden("token"),
		controls.Password("password", "Password"), controls.Password("confirm", "Confirm").Unbound().Rule(rules.EqualTo("password")),
		controls.Integer("age", "Age"), controls.Checkbox("news", "News"), controls.CheckList("tags", "Tags", optionsOf("a", "b")...),
		controls.Group("home", "Home", controls.Text("city", "City")),
	).Check(func(_ context.Context, a account) error { seen = a; return nil })
	changes := func(s *form.State[account]) (keys []string) {
		for _, key := range []string{"name", "role", "token", "password", "age", "news", "tags", "home", "home.city"} {
			if s.Changed(key) {
				keys = append(keys, key)
			}
		}
		return keys
	}

	t.Run("the caller's value is never changed", func(t *testing.T) {
		current := stored()
		s := mustEdit(t, f, postRequest("name=Bo&role=admin&token=u&password=p&confirm=p&age=8&tags=b&home.city=Cork"), current)
		wantValue(t, s, account{"Bo", "user", "u", "p", new(8), false, []string{"b"}, &address{"Cork", "undeclared"}})
		wantEqual(t, changes(s), []string{"name", "token", "password", "age", "news", "tags", "home", "home.city"})
		wantEqual(t, []bool{s.Changed("Password"), s.Changed("Role"), s.Changed("unknown")}, []bool{true, false, false})
		wantEqual(t, current, stored())
	})
	t.Run("an absent single value is kept, and absent boxes are cleared", func(t *testing.T) {
		want := stored()
		want.News, want.Tags = false, nil
		wantValue(t, mustEdit(t, f, postRequest("_form=f"), stored()), want)
	})
	t.Run("another spelling is no change", func(t *testing.T) {
		wantEqual(t, changes(mustEdit(t, f, postRequest("name=+Ana+&age=007&news=1&tags=a&password="), stored())), nil)
	})
	t.Run("no check sees a kept password", func(t *testing.T) {
		wantEqual(t, mustEdit(t, f, postRequest("password=&confirm="), stored()).Value().Password, "hash")
		wantEqual(t, seen.Password, "")
		wantValue(t, mustEdit(t, f, jsonRequest(`{"password":null}`), stored()), stored())
		wantErrors(t, mustEdit(t, f, postRequest("password=&confirm=hash"), stored()), "confirm:equal")
	})
	t.Run("a new password needs its confirmation", func(t *testing.T) {
		wantErrors(t, mustEdit(t, f, jsonRequest(`{"password":"p"}`), stored()), "confirm:equal")
	})
	t.Run("a required field cannot stay blank by being left out", func(t *testing.T) {
		wantErrors(t, mustEdit(t, f, jsonRequest(`{"age":1}`), account{}), "name:required")
	})
	t.Run("a required password always refuses blank", func(t *testing.T) {
		login := singleForm[string](controls.Password("v", "V").Required())
		for _, body := range []string{"v=", "_form=f"} {
			wantErrors(t, mustEdit(t, login, postRequest(body), single[string]{"hash"}), "v:required")
		}
	})
}
