package form_test

import (
	"context"
	"database/sql"
	"fmt"
	"net/url"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/go-playground/validator/v10/non-standard/validators"
	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleStrictTags() {
	type Signup struct {
		Password string `schema:"password" validate:"min=8"`
		PerPage  int    `schema:"per,default:20"`
	}
	f := form.FromStruct[Signup]("signup", form.StrictTags())

	s, _ := f.ParseValues(context.Background(), url.Values{"password": {""}})
	fmt.Println(s.Errors()[0].Message, s.Value().PerPage)
	// Output: Fill in “Password” 20
}

func ExampleDerived() {
	type Customer struct {
		ID   int64
		Name string `validate:"min=2"`
		Born sql.NullTime
	}
	f := form.New[Customer]("customer", form.Derived("name", "born"), controls.Submit("save", "Save"))

	s, _ := f.ParseValues(context.Background(), url.Values{"name": {"Ada"}, "born": {"1815-12-10"}, "id": {"7"}})
	fmt.Println(s.Valid(), s.Value().Born.Time.Year(), s.Value().ID)
	// Output: true 1815 0
}

// validatorWith returns a validator that has fn as the validation called name.
func validatorWith(t *testing.T, name string, fn validator.Func, runsOnNil ...bool) controls.FormControl {
	t.Helper()
	v := validator.New()
	if err := v.RegisterValidation(name, fn, runsOnNil...); err != nil {
		t.Fatal(err)
	}
	return form.UseValidator(v)
}

func TestABlankMeetsStrictTags(t *testing.T) {
	type value struct {
		Name  string `schema:"name" validate:"min=8"`
		Plan  string `schema:"plan" validate:"oneof=a b"`
		Seats int    `schema:"seats" validate:"min=1,max=8"`
		Note  string `schema:"note" validate:"max=8"`
	}
	const blank, errors = "name=&plan=&seats=&note=", "name:required plan:required seats:required"
	wantErrors(t, mustPost(t, form.FromStruct[value]("f"), blank), "")
	wantErrors(t, mustPost(t, form.New[value]("f", append(textControls("name", "plan", "seats", "note"), form.StrictTags())...), blank), errors)

	derived := form.FromStruct[value]("f", form.StrictTags())
	wantErrors(t, mustPost(t, derived, blank), errors)
	wantEqual(t, derivedControls(t, derived), []string{
		"name text required minlength=8", "plan select required", "seats number required min=1 max=8", "note text maxlength=8",
	})
	t.Run("as does a stored value that the request leaves out", func(t *testing.T) {
		wantErrors(t, mustEdit(t, derived, jsonRequest(`{"note":"a"}`), value{Name: "short", Plan: "a", Seats: 1}), "name:minlength")
	})
}

func TestStrictMessages(t *testing.T) {
	type value struct {
		Count int    `schema:"count" validate:"required"`
		Bio   string `schema:"bio" validate:"notblank"`
		Site  string `schema:"site" validate:"omitempty,url"`
	}
	f := form.FromStruct[value]("f", form.StrictTags(), validatorWith(t, "notblank", validators.NotBlank))
	s := mustPost(t, f, "count=0&bio=&site=javascript:alert(1)")
	wantErrors(t, s, "count:required bio:notblank site:url")
	if zero := s.Errors()[0].Message; !strings.Contains(zero, "0") {
		t.Errorf("a typed 0 is told %q", zero)
	}
	wantEqual(t, s.Errors()[1].Message, "Fill in “Bio”")
}

func TestCustomValidationsUnderStrictTags(t *testing.T) {
	type line struct {
		Qty *int `schema:"qty" validate:"spy"`
	}
	type order struct {
		Lines []line `schema:"lines" validate:"dive"`
	}
	var seen string
	spy := func(fl validator.FieldLevel) bool {
		seen = fmt.Sprint(fl.Top().Type().Name(), " ", fl.Parent().Type().Name(), " ", fl.FieldName(), " ", fl.StructFieldName())
		return fl.Field().Kind() != reflect.Pointer
	}
	f := form.FromStruct[order]("f", form.StrictTags(), validatorWith(t, "spy", spy, true))
	wantErrors(t, mustPost(t, f, "lines.0.qty="), "lines.0.qty:spy")
	wantEqual(t, seen, "order line Qty Qty")

	t.Run("a panic is the server's, unless a field that failed to bind may have caused it", func(t *testing.T) {
		type value struct {
			A *int `schema:"a"`
			B int  `schema:"b" validate:"reads"`
		}
		reads := func(fl validator.FieldLevel) bool { return fl.Parent().Field(0).Elem().Int() > 0 }
		f := form.FromStruct[value]("f", form.StrictTags(), validatorWith(t, "reads", reads))
		wantErrors(t, mustPost(t, f, "a=x"), "a:integer")
		_, err := f.Parse(postRequest("a="))
		wantEqual(t, form.StatusOf(err), 500)
	})
}

func TestARequiredPointerToBool(t *testing.T) {
	type value struct {
		Member *bool `schema:"member" validate:"required"`
	}
	wantErrors(t, mustPost(t, form.FromStruct[value]("f"), "member=false"), "member:required")

	f := form.FromStruct[value]("f", form.StrictTags())
	wantValue(t, mustPost(t, f, "member=false"), value{new(false)})
	wantValue(t, mustPost(t, f, "member=on"), value{new(true)})
	wantValue(t, mustParse(t, f, jsonRequest(`{"member":false}`)), value{new(false)})
	wantErrors(t, mustPost(t, f, ""), "member:required")
	wantEqual(t, derivedControls(t, f), []string{"member radio required value=true", "member radio required value=false"})

	german := getRequest("/")
	german = german.WithContext(form.WithLanguage(german.Context(), language.German))
	wantMarkup(t, mustParse(t, f, german), "Ja", "Nein")

	box := form.New[value]("f", form.StrictTags(), controls.Checkbox("member", "Member"))
	wantValue(t, mustPost(t, box, ""), value{new(false)})
}

func TestADefaultFillsAnAbsentKeyUnderStrictTags(t *testing.T) {
	type value struct {
		Per  int      `schema:"per,default:20" validate:"min=1"`
		Sort string   `schema:"sort,default:name"`
		Gift bool     `schema:"gift,default:true"`
		Tags []string `schema:"tags,default:a" validate:"dive,oneof=a b"`
	}
	wantValue(t, mustPost(t, form.FromStruct[value]("f"), ""), value{})

	f := form.FromStruct[value]("f", form.StrictTags(), controls.Select("sort", "Sort", optionsOf("name", "date")...))
	wantValue(t, mustPost(t, f, ""), value{Per: 20, Sort: "name"})
	wantValue(t, mustParse(t, f, jsonRequest(`{"per":5}`)), value{Per: 5, Sort: "name"})
	wantValue(t, mustEdit(t, f, postRequest("per=5"), value{Per: 1}), value{Per: 5})
	wantValue(t, mustPost(t, form.New[value]("f", form.StrictTags(), controls.Integer("per", "Per")), ""), value{Per: 20})
}

func TestAStrictPasswordMayBeLeftBlankUnderEdit(t *testing.T) {
	type account struct {
		Name     string `schema:"name" validate:"nefield=Password"`
		Password string `schema:"password" validate:"required,min=8"`
		Confirm  string `schema:"confirm" validate:"required,eqfield=Password"`
	}
	stored := account{Password: "hash"}
	derived := form.FromStruct[account]("f", form.StrictTags())
	declared := form.New[account]("f", form.StrictTags(), controls.Text("name", "N"), controls.Password("password", "P"), controls.Password("confirm", "C"))
	for _, f := range []*form.Form[account]{derived, declared} {
		wantErrors(t, mustPost(t, f, "name=a&password=&confirm="), "password:required confirm:required")
		wantValue(t, mustEdit(t, f, postRequest("name=&password=&confirm="), stored), stored)
		wantErrors(t, mustEdit(t, f, postRequest("password=short&confirm=short"), stored), "password:minlength")
		for _, body := range []string{"password=long+enough&confirm=", "password=&confirm=hash"} {
			if errors := errorCodes(mustEdit(t, f, postRequest(body), stored)); !strings.Contains(errors, "confirm:") {
				t.Errorf("%s gives %q", body, errors)
			}
		}
	}
	wantMarkup(t, mustParse(t, derived, getRequest("/")), " required")
	wantMarkup(t, mustEdit(t, derived, getRequest("/"), stored), "!required") // Nor a mark, nor a word to the script.
	wantMarkup(t, mustParse(t, derived, getRequest("/")), " required", "fw-required")
}

func TestStrictTagsSpareWhatTheUserCannotChange(t *testing.T) {
	type value struct {
		Firm                        bool
		Hidden, Locked, Conditional string `validate:"min=3"`
		Limit                       int
		Bid                         int `validate:"ltefield=Limit,ne=7"`
	}
	never, always := func(context.Context) bool { return false }, func(context.Context) bool { return true }
	f := form.New[value]("f", form.StrictTags(), controls.Checkbox("firm", ""),
		controls.Text("hidden", "").AllowIf(never), controls.Text("locked", "").ReadOnlyIf(always), controls.Text("conditional", "").When("firm"),
		controls.Integer("limit", "").AllowIf(never), controls.Integer("bid", ""))
	wantErrors(t, mustEdit(t, f, postRequest("bid=9"), value{Limit: 5}), "")
	wantErrors(t, mustEdit(t, f, postRequest("bid=7&firm=on"), value{Limit: 5}), "conditional:required bid:ne")
}

func TestStrictTagsLookInsideNullTypes(t *testing.T) {
	type value struct {
		Kind sql.NullString `schema:"kind" validate:"max=3"`
		Note sql.NullString `schema:"note" validate:"required_if=Kind odd,omitempty,alpha"`
		From sql.NullTime   `schema:"from"`
		To   time.Time      `schema:"to" validate:"omitempty,gtfield=From"`
		OK   sql.NullBool   `schema:"ok" validate:"required"`
	}
	wantPosts(t, form.FromStruct[value]("f", form.StrictTags()), map[string]string{
		"":                              "kind:required ok:required",
		"kind=a&ok=false&to=2025-01-01": "",
		"kind=odd&ok=true":              "note:required",
		"kind=long&ok=true&note=1":      "kind:maxlength note:alpha",
		"kind=a&ok=1&from=2025-01-02&to=2025-01-01": "to:gtfield",
	})
}

func TestAnUnreadableTagBesideStrictOnesIsADefinitionMistake(t *testing.T) {
	type value struct {
		Name  string `validate:"min=2"`
		Other string `validate:"nonsense"`
	}
	_, err := form.Build[value]("f", form.StrictTags(), controls.Text("name", "Name"))
	if err == nil || !strings.Contains(err.Error(), `cannot read the tag "nonsense" of Other`) {
		t.Errorf("got %v", err)
	}
}

func TestDerived(t *testing.T) {
	type address struct {
		City string `validate:"min=2"`
		Zip  string
	}
	type value struct {
		FullName string `validate:"min=2"`
		Nick     string `validate:"min=2"`
		Admin    bool
		Home     address
		Work     *address
		Stops    []address
	}
	t.Run("only the named fields get controls, in their place, and only their tags are strict", func(t *testing.T) {
		f := form.New[value]("f", controls.Text("nick", "Nick"), controls.Fieldset("You", form.Derived("full_name")))
		wantEqual(t, derivedControls(t, f), []string{"nick text", "full_name text required minlength=2"})
		wantPosts(t, f, map[string]string{"": "full_name:required", "full_name=😀": "full_name:minlength"})
		wantValue(t, mustPost(t, f, "full_name=Ada&admin=on"), value{FullName: "Ada"})
	})
	t.Run("it reaches into structs and rows", func(t *testing.T) {
		f := form.New[value]("f", form.Derived("home", "work.zip"), controls.Repeat("stops", "Stops", form.Derived("city")).Min(1))
		wantEqual(t, derivedControls(t, f), []string{
			"home.City text required minlength=2", "home.Zip text", "work.zip text", "stops.0.city text required minlength=2",
		})
		wantErrors(t, mustPost(t, f, "stops.0.city=😀"), "home.City:required stops.0.city:minlength")
	})
	t.Run("it adds to FromStruct", func(t *testing.T) {
		type tagged struct {
			A string `schema:"a" validate:"min=2"`
			B string `schema:"b" validate:"min=2"`
			C string `validate:"min=2"`
		}
		wantErrors(t, mustPost(t, form.FromStruct[tagged]("f", form.Derived("b", "c")), ""), "b:required c:required")
	})
	t.Run("a mistake names its fix", func(t *testing.T) {
		for fix, c := range map[string]controls.FormControl{
			`"typo"`: form.Derived("typo"), "names no field": form.Derived(), "repeated": form.Derived("nick", "nick"),
			"only its own name": form.Derived("nick.first"), "remove Unbound": controls.Group("x", "X", form.Derived("nick")).Unbound(),
		} {
			if _, err := form.Build[value]("f", c); err == nil || !strings.Contains(err.Error(), fix) {
				t.Errorf("want a mention of %s, got %v", fix, err)
			}
		}
		if _, err := form.Build[map[string]any]("f", form.Derived("a")); err == nil || !strings.Contains(err.Error(), "needs a struct") {
			t.Errorf("got %v", err)
		}
	})
}

func TestStrictTagsOverPages(t *testing.T) {
	type value struct {
		Kind string `validate:"oneof=person firm"`
		VAT  string `validate:"min=3"`
		Name string `validate:"min=2"`
	}
	f := form.New[value]("f",
		controls.Page("you", "You", form.Derived("kind")),
		controls.Page("firm", "Firm", form.Derived("vat")).When("kind", "firm"),
		controls.Page("last", "Last", form.Derived("name")),
		controls.Submit("send", "Send"))
	wantPosts(t, f, map[string]string{"kind=person&name=Ada": "", "kind=firm&name=😀": "vat:required name:minlength"})

	s, err := f.Validate(t.Context(), value{Kind: "person", Name: "😀"})
	if err != nil {
		t.Fatal(err)
	}
	wantErrors(t, s, "name:minlength")
}
