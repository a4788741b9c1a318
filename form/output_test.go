package form_test

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/rules"
)

type billLine struct{ ID, Qty, Price int }

type bill struct {
	Discount int
	Lines    []*billLine
}

func billForm(change func(controls.RepeatControl) controls.RepeatControl) *form.Form[bill] {
	lines := controls.Repeat("lines", "Lines",
		controls.Integer("qty", "Quantity").Required().Min(1).Default(1),
		controls.Integer("price", "Price").Default(5).Hint("Before tax"),
		controls.Output("amount", "Amount", func(_ context.Context, l billLine) string { return strconv.Itoa(l.Qty * l.Price) }),
	).RowLabel("Line").Min(1)
	if change != nil {
		lines = change(lines)
	}
	return form.New[bill]("f", lines,
		controls.Integer("discount", "Discount").Max(50),
		controls.Output("total", "Total", func(_ context.Context, b bill) string {
			total := -b.Discount
			for _, l := range b.Lines {
				total += l.Qty * l.Price
			}
			return strconv.Itoa(total)
		}),
		controls.Submit("save", "Save"),
	)
}

func wantOutputs(t *testing.T, c controls.Component, want string) {
	t.Helper()
	var texts []string
	for _, n := range domOf(t, c) {
		if n.Data == "output" {
			texts = append(texts, n.text())
		}
	}
	wantEqual(t, strings.Join(texts, " "), want)
}

func TestOutputFollowsTheValue(t *testing.T) {
	f, stored := billForm(nil), bill{1, []*billLine{{7, 2, 10}, {8, 3, 100}}}
	wantOutputs(t, mustParse(t, f, getRequest("/")), "5 5")
	wantOutputs(t, mustEdit(t, f, getRequest("/"), stored), "20 300 319")
	wantOutputs(t, f.Fill(stored), "20 300 319")
	wantOutputs(t, f.Fill(stored).Field("lines.1.amount"), "300")
	wantOutputs(t, f.Fill(bill{}), "5 5")
	wantOutputs(t, mustPost(t, f, "lines.0.qty=4&lines.0.price=2&lines._add=add"), "8 5 13")
	wantOutputs(t, mustEdit(t, f, jsonRequest(`{"discount":20}`), stored), "20 300 300")
	answers := f.Fill(stored).Answers()
	wantEqual(t, answers[len(answers)-1].Text, "319")
}

func TestOutputSeesFieldsWithErrorsAsZero(t *testing.T) {
	f := billForm(func(r controls.RepeatControl) controls.RepeatControl { return r.Key("id") })
	stored := bill{1, []*billLine{{7, 2, 10}, {8, 3, 100}}}
	const rest = "&lines.0.id=7&lines.0.price=10&lines.1.id=8&lines.1.qty=3&lines.1.price=100&discount=51"
	for _, qty := range []string{"", "-4", "many"} {
		for _, signal := range []string{"", "&_validate=", "&_update="} {
			s := mustEdit(t, f, postRequest("lines.0.qty="+qty+rest+signal), stored)
			wantOutputs(t, s, "0 300 300")
		}
	}
	s := mustEdit(t, f, getRequest("/"), stored)
	s.AddError("lines.1.price", "Too dear")
	wantOutputs(t, s, "20 0 19")
	wantEqual(t, s.Value(), bill{1, []*billLine{{7, 2, 10}, {8, 3, 100}}})
}

func TestOutputRunsNoneOfTheApplicationsRulesOnARedraw(t *testing.T) {
	costly := rules.Func(func(context.Context, string) error {
		t.Error("the rule ran")
		return nil
	})
	echo := controls.Output("echo", "Echo", func(_ context.Context, v map[string]any) string { return fmt.Sprint(v["v"]) })
	s := mustPost(t, form.New[map[string]any]("f", controls.Text("v", "V").Rule(costly), echo), "v=<i>&_update=")
	wantOutputs(t, s, "<i>")
}

func TestOutputNeverSeesAStoredPassword(t *testing.T) {
	echo := controls.Output("echo", "Echo", func(_ context.Context, v single[string]) string { return v.V })
	wantOutputs(t, form.New[single[string]]("f", controls.Password("v", "V"), echo).Fill(single[string]{"hash"}), "")
}

func TestOutputIsNeverBound(t *testing.T) {
	f := singleForm[string](controls.Output("v", "V", func(_ context.Context, v single[string]) string { return v.V }))
	wantValue(t, mustPost(t, f, "v=x"), single[string]{})
	wantValue(t, mustParse(t, f, jsonRequest(`{"v":{"a":1}}`)), single[string]{})
}

func TestOutputOfAnotherTypeIsAMistake(t *testing.T) {
	ofBill := controls.Output("o", "O", func(context.Context, bill) string { return "" })
	ofLine := controls.Output("o", "O", func(context.Context, billLine) string { return "" })
	for want, c := range map[string]controls.FormControl{
		"make it take form_test.bill":      ofLine,
		"make it take *form_test.billLine": controls.Repeat("lines", "Lines", ofBill),
		"remove Unbound":                   controls.Repeat("lines", "Lines", ofLine).Unbound(),
		"is nil":                           controls.Output[bill]("o", "O", nil),
	} {
		if _, err := form.Build[bill]("f", c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestNoOutputOrCheckSeesAStoredPasswordInAListThatDoesNotApply(t *testing.T) {
	type login struct{ Name, Password string }
	type team struct {
		Open   bool
		Logins []login
	}
	var checked team
	f := form.New[team]("f", controls.Checkbox("open", "Open"),
		controls.Repeat("logins", "Logins", controls.Text("name", "Name"), controls.Password("password", "Password")).Min(2).When("open"),
		controls.Output("all", "All", func(_ context.Context, v team) string { return fmt.Sprint(v) }),
	).Check(func(_ context.Context, v team) error {
		checked = v
		return nil
	})
	stored := team{Logins: []login{{"Ada", "hash"}}}
	wantMarkup(t, mustEdit(t, f, getRequest("/"), stored), "{false [{Ada }]}")
	wantValue(t, mustEdit(t, f, postRequest("logins.0.name=Bo"), stored), team{Logins: []login{{"Ada", "hash"}}})
	wantEqual(t, checked, team{Logins: []login{{Name: "Ada"}}})
}

func TestNoOutputSeesAStoredPasswordThatStaysUnbound(t *testing.T) {
	type login struct {
		ID             int
		Change         bool
		Name, Password string
	}
	type team struct{ Logins []login }
	f := form.New[team]("f", controls.Repeat("logins", "Login",
		controls.Text("name", "Name"), controls.Checkbox("change", "Change"), controls.Password("password", "Password").When("change"),
	).Key("id"), controls.Output("all", "All", func(_ context.Context, v team) string { return fmt.Sprint(v) }), saveButton)
	stored := team{[]login{{ID: 1, Name: "Ada", Password: "hash"}}}
	wantMarkup(t, mustEdit(t, f, postRequest("logins.0.id=1&logins.0.password=typed&_update="), stored), "{1 false Ada }", "!hash")

	app := &editing[team]{form: f.MergeEdits(), stored: stored}
	page := formtest.Open(t, app, "/")
	page.Press("Remove Login 1")
	app.stored = team{[]login{{ID: 1, Name: "Bo", Password: "hash"}}}
	page.Press("Save")
	wantErrors(t, app.last, "logins:conflict")
	wantMarkup(t, app.last, "!hash")
}
