package form_test

import (
	"context"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func TestDefinitionMistakesNameTheFormTheControlAndTheFix(t *testing.T) {
	type target struct {
		A, B     string
		N        int
		On       bool
		When     time.Time
		Ch       chan int
		List     []string
		Rows     []struct{ A string }
		In, Out  struct{ A string }
		Skipped  string `form:"-"`
		Twin     string
		TWIN     string
		internal string //nolint:unused // A control tries to bind to it.
	}
	type cs = []controls.FormControl
	a := controls.Text("a", "A")
	tests := []struct {
		controls     cs
		control, fix string
	}{
		{cs{a, a}, "a", "repeated: rename"},
		{cs{a, controls.Fieldset("F", a)}, "a", "repeated: rename"},
		{cs{a, controls.Text("A", "A")}, "A", "same field"},
		{cs{controls.Text("first_name", "")}, "first_name", "add a field FirstName"},
		{cs{controls.Text("skipped", "")}, "skipped", "no field"},
		{cs{controls.Text("internal", "")}, "internal", "not exported"},
		{cs{controls.Text("twin", "")}, "twin", "tag only one"},
		{cs{controls.Fieldset("F", a).Prefix("x")}, "#1", "use a Group"},
		{cs{controls.Text("", "")}, "#1", "no name"},
		{cs{controls.Hidden("_form")}, "_form", "reserved"},
		{cs{a, nil}, "#2", "constructor"},
		{cs{controls.TextControl{}}, "#1", "constructor"},
		{cs{(*controls.TextControl)(nil)}, "#1", "constructor"},
		{cs{controls.Text("ch", "")}, "ch", "cannot bind to chan int: use a string"},
		{cs{controls.Text("list", "")}, "list", "cannot bind"},
		{cs{controls.Checkbox("n", "")}, "n", "use bool"},
		{cs{controls.Integer("when", "")}, "when", "use int64"},
		{cs{controls.Integer("on", "")}, "on", "use int64"},
		{cs{controls.Date("n", "")}, "n", "use time.Time"},
		{cs{controls.Email("n", "")}, "n", "use a string"},
		{cs{controls.CheckList("a", "")}, "a", "use []string"},
		{cs{controls.File("a", "")}, "a", "use *controls.Upload"},
		{cs{controls.Group("a", "", a)}, "a", "use a struct"},
		{cs{controls.Repeat("in", "", a)}, "in", "use a slice"},
		{cs{controls.Repeat("rows", "", a).Key("id")}, "rows.id", "no field"},
		{cs{controls.Repeat("rows", "", a).Min(3).Max(2)}, "rows", "above the maximum"},
		{cs{controls.Select("n", "", optionsOf("1", "x")...)}, "n", `option "x" cannot bind`},
		{cs{a.Pattern("(")}, "a", "bad pattern"},
		{cs{a.Pattern("[[:alpha:]]")}, "a", "bad pattern"},
		{cs{a.MaxLength(-1)}, "a", "use 0 or more"},
		{cs{a.MinLength(5).MaxLength(3)}, "a", "swap"},
		{cs{a.Min("1")}, "a", "needs a number, date or time"},
		{cs{a.Date().Step("1")}, "a", "use an int"},
		{cs{controls.Date("when", "").Min("15/06/2025")}, "when", "write it like 2025-06-15"},
		{cs{controls.Date("when", "").Default("soon")}, "when", "HTML's format"},
		{cs{controls.Time("when", "").Step(time.Microsecond)}, "when", "whole milliseconds"},
		{cs{controls.Number("n", "").Min(math.NaN())}, "n", "malformed min"},
		{cs{controls.Number("n", "").Step(math.Inf(1))}, "n", "finite"},
		{cs{controls.Integer("n", "").Step(0)}, "n", "above zero"},
		{cs{controls.Integer("n", "").Max(1).Min(2)}, "n", "above the maximum"},
		{cs{controls.Integer("n", "").Rule(rules.Integer().BrowserOnly())}, "n", "remove BrowserOnly"},
		{cs{controls.Password("a", "").Default("x")}, "a", "never rendered"},
		{cs{a.Attr("maxlength", "3")}, "a", "so that the server knows"},
		{cs{a.Attr("onclick", "f()")}, "a", "script file"},
		{cs{a.Attr("a b", "")}, "a", "not an attribute name"},
		{cs{a.Rule(rules.EqualTo("z"))}, "a", "correct the name"},
		{cs{a.Rule(rules.MaxSize(1))}, "a", "use it on a File"},
		{cs{a.Rule(rules.Func(func(context.Context, []int) error { return nil }))}, "a", "does not fit"},
		{cs{a.When("on", "maybe"), controls.Checkbox("on", "")}, "a", `use "true" or "false"`},
		{cs{a.When("b", "z"), controls.Select("b", "", optionsOf("x")...)}, "a", "not an option"},
		{cs{a.When("b"), controls.Text("b", "").When("a")}, "a", "depends on itself"},
		{cs{controls.Group("in", "", a).Prefix(""), controls.Group("out", "", a).Prefix("")}, "out.a", `collides with that of "in.a"`},
		{cs{controls.Repeat("rows", "", a), controls.Group("in", "", a).Prefix("rows.0.")}, "in.a", "among the rows"},
	}
	for _, tt := range tests {
		t.Run(tt.control+" "+tt.fix, func(t *testing.T) {
			f, err := form.Build[target]("broken", tt.controls...)
			if f != nil || err == nil {
				t.Fatal("the form was built")
			}
			if want := fmt.Sprintf(`form "broken": control %q: `, tt.control); !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), tt.fix) {
				t.Errorf("got %v; want %s and %q", err, want, tt.fix)
			}
		})
	}
}

func TestMistakesPanicInNewAndInChainedCalls(t *testing.T) {
	f := singleForm[string](controls.Password("v", "V"))
	for want, define := range map[string]func(){
		"no field":         func() { form.New[struct{}]("f", controls.Text("v", "V")) },
		"use a struct":     func() { form.New[int]("f") },
		"give it a name":   func() { form.New[struct{}]("") },
		"no method":        func() { f.Method("PUT") },
		"cannot travel":    func() { f.Method("GET") },
		"https://example":  func() { f.TrustOrigins("example.com") },
		"Formwork's":       func() { f.Attr("ACTION", "/") },
		"has a nil":        func() { f.Check(nil) },
		"not an attribute": func() { f.Attr("<", "") },
	} {
		t.Run(want, func(t *testing.T) {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("the panic is %s", got)
				}
			}()
			define()
		})
	}
}

func TestChainedCallsLeaveTheOriginalAlone(t *testing.T) {
	base := controls.Text("v", "V").MinLength(1).MaxLength(9).Pattern(".*").Class("a")
	digits, letters := base.Pattern(`\d+`).Class("b"), base.Pattern(`[a-z]+`).Required()
	wantErrors(t, mustPost(t, singleForm[string](digits), "v=12"), "")
	wantErrors(t, mustPost(t, singleForm[string](letters), "v=ab"), "")
	plain := singleForm[string](base)
	wantErrors(t, mustPost(t, plain, "v="), "")
	wantMarkup(t, plain.Fill(single[string]{}), `class="fw-input a"`, "!novalidate")
	wantMarkup(t, plain.NoValidate().Action("/to").Attr("class", "wide").Fill(single[string]{}), "novalidate", `action="/to"`, `"fw-form wide"`)
	wantMarkup(t, plain.Fill(single[string]{}), "!novalidate", "!action")
}

func TestCallsChainInAnyOrder(t *testing.T) {
	one := controls.Integer("v", "V").Min(1).Step(2).Required().Hint("h")
	other := controls.Integer("v", "V").Hint("h").Required().Step(2).Min(1)
	wantEqual(t, markupOf(t, mustPost(t, singleForm[int](one), "v=4")), markupOf(t, mustPost(t, singleForm[int](other), "v=4")))
}
