package rules_test

import (
	"context"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/go-playground/validator/v10"
	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func ExampleTag() {
	f := form.New[struct{ Phone string }]("contact", controls.Tel("phone", "Phone").Rule(rules.Tag("e164")))
	s, _ := f.ParseValues(context.Background(), url.Values{"phone": {"555 0123"}})
	fmt.Println(s.Errors()[0].Code)
	fmt.Println(s.Errors()[0].Message)
	// Output:
	// e164
	// Enter a phone number with its country code, like +14155550123, for “Phone”
}

func TestTagChecksTheNaturalValueAndSaysWhatToDo(t *testing.T) {
	text, integer := controls.Text("v", "V"), controls.Text("v", "V").Rule(rules.Integer())
	date := text.Rule(rules.Date())
	for _, test := range []struct {
		on                            controls.TextControl
		tag, good, bad, code, message string
	}{
		{text, "iban", "gb82 WEST 1234 5698 7654 32", "GB82WEST12345698765433", "iban", "Enter a value like DE89 3704 0044 0532 0130 00 for “V”"},
		{text, "uuid4", "0f8fad5b-d9cb-469f-a165-70867728950e", "x", "uuid4", "Enter “V” in UUID v4 format"},
		{text, "email,min=9", "ada@ex.org", "a@b.cd", "minlength", "Use at least 9 characters for “V”"},
		{text, "lt=2", "a", "ab", "maxlength", "Shorten “V” to 1 character"},
		{text, "len=2", "ab", "abc", "len", "Use exactly 2 characters for “V”"},
		{text, "oneof=a 'b c'", "b c", "b", "oneof", "Enter one of these for “V”: a, b c"},
		{text, "ne=root", "ada", "root", "ne", "Enter something other than root for “V”"},
		{text, "excludesall=0x2C0x7C", "ab", "a|b", "excludesall", "Remove “|” from “V”"},
		{text, "ipv4|ipv6", "::1", "x", "ipv4|ipv6", "Check “V”: this value is not accepted"},
		{text, "country_code", "CZ", "XX", "country_code", "Enter a value like DE for “V”"},
		{text, "url", "ftp://example.com", "JavaScript:alert(1)", "url", "Enter a web address like https://example.com for “V”"},
		{text, "datetime=02.01.2006", "01.02.2025", "x", "datetime", "Enter a value like 15.06.2025 for “V”"},
		{text, "mongodb", "507f1f77bcf86cd799439011", "x", "mongodb", "Check “V”: this value is not accepted"},
		{text, "required,alpha", "a", "", "required", "Fill in “V”"},
		{text, "alpha", "", "1", "alpha", "Use only the letters A to Z in “V”"},
		{integer, "required,lte=10000", "0", "10001", "max", "Enter 10,000 or less for “V”"},
		{integer, "omitempty,gt=0", "", "0", "gt", "Enter more than 0 for “V”"},
		{date, "gt", "9000-01-01", "2001-01-01", "gt", "Enter a date in the future for “V”"},
	} {
		t.Run(test.tag+" refuses "+test.bad, func(t *testing.T) {
			f := formOf(test.on.Rule(rules.Tag(test.tag)))
			if failure, _ := try(t, f, test.good); failure.Code != "" {
				t.Errorf("%q: %v", test.good, failure)
			}
			if failure, _ := try(t, f, test.bad); failure.Code != test.code || failure.Message != test.message {
				t.Errorf("got %s: %s", failure.Code, failure.Message)
			}
		})
	}
}

func TestTagMistakesAreFoundAtDefinition(t *testing.T) {
	text, boxes := controls.Text("v", "V"), controls.CheckList("v", "V", controls.Option{Value: "a", Label: "A"})
	for fix, c := range map[string]controls.FormControl{
		"give one":               text.Rule(rules.Tag("")),
		`no tag "emial"`:         text.Rule(rules.Tag("emial")),
		"correct its parameter":  text.Rule(rules.Tag("email,min=x")),
		"len=y":                  text.Rule(rules.Tag("alpha|len=y")),
		"extra comma":            text.Rule(rules.Tag("email,")),
		"remove the space":       text.Rule(rules.Tag("email, min=1")),
		"rules.EqualTo":          text.Rule(rules.Tag("eqfield=Other")),
		"RequiredWhen":           text.Rule(rules.Tag("required_with=Other")),
		"dive needs a slice":     text.Rule(rules.Tag("dive,email")),
		"cannot check a int64":   controls.Integer("v", "V").Rule(rules.Tag("e164")),
		"put dive before it":     boxes.Rule(rules.Tag("email")),
		"max=z":                  boxes.Rule(rules.Tag("dive,max=z")),
		"the struct's validate ": controls.Repeat("v", "V", text).Rule(rules.Tag("min=1")),
	} {
		if _, err := form.Build[map[string]any]("f", c); err == nil || !strings.Contains(err.Error(), fix) {
			t.Errorf("want a mention of %q, got %v", fix, err)
		}
	}
}

func TestTagUsesTheApplicationsValidatorWithTheRequestsContext(t *testing.T) {
	type takenKey struct{}
	v := validator.New()
	// The assertion would panic if New tried the validation without a request.
	free := func(ctx context.Context, fl validator.FieldLevel) bool {
		return fl.Field().String() != ctx.Value(takenKey{}).(string)
	}
	if err := v.RegisterValidationCtx("free", free); err != nil {
		t.Fatal(err)
	}
	f := form.New[map[string]any]("f", form.UseValidator(v),
		controls.Text("a", "A").Rule(rules.Tag("free")),
		controls.Text("b", "B").Rule(rules.Tag("free").Message("{label} is taken")),
		controls.Text("c", "C").Rule(rules.Tag("iban")),
		controls.Email("d", "D").Multiple().Rule(rules.Tag("dive,endswith=.org")))
	values := url.Values{"a": {"ada"}, "b": {"ada"}, "c": {"NO9386011117947"}, "d": {"a@b.org,a@b.com"}}

	s, err := f.ParseValues(form.WithLanguage(context.WithValue(t.Context(), takenKey{}, "ada"), language.German), values)
	if err != nil {
		t.Fatal(err)
	}
	got := ""
	for _, e := range s.Errors() {
		got += e.Code + ": " + e.Message + "\n"
	}
	if want := "free: Prüfen Sie „A“: Dieser Wert wird nicht angenommen\nfree: B is taken\nendswith: Beenden Sie „D“ mit „.org“\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if _, err := f.ParseValues(t.Context(), values); form.StatusOf(err) != 500 {
		t.Errorf("a validation that panics gave %v, want status 500", err)
	}
}
