package form_test

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func mustValidate[T any](t *testing.T, f *form.Form[T], v T) *form.State[T] {
	t.Helper()
	s, err := f.Validate(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	if s.Valid() != (len(s.Errors()) == 0) {
		t.Errorf("Valid is %t with the errors %v", s.Valid(), s.Errors())
	}
	return s
}

// verdictOn returns the code of the error that Validate finds in v, or "".
func verdictOn[V any](t *testing.T, c controls.FormControl, v V) string {
	t.Helper()
	for _, e := range mustValidate(t, singleForm[V](c), single[V]{V: v}).Errors() {
		return e.Code
	}
	return ""
}

func TestValidateJudgesAValueAsItIs(t *testing.T) {
	text, zero := controls.Text("v", "V"), 0
	retired := controls.Option{Value: "old", Disabled: true}
	halfPast := time.Date(2025, time.June, 5, 9, 30, 15, 0, time.UTC)
	for name, c := range map[string]struct{ got, want string }{
		"a good text":                {verdictOn(t, text.Required().MaxLength(3), "abc"), ""},
		"a blank":                    {verdictOn(t, text.Required(), ""), "required"},
		"only spaces":                {verdictOn(t, text.Required(), "  "), "required"},
		"spaces are not trimmed":     {verdictOn(t, text.MaxLength(3), " abc"), "maxlength"},
		"nor around an address":      {verdictOn(t, controls.Email("v", "V"), " a@b.example"), "email"},
		"a line end is not dropped":  {verdictOn(t, text, "a\nb"), "characters"},
		"a text area may have one":   {verdictOn(t, controls.TextArea("v", "V"), "a\r\nb"), ""},
		"bad UTF-8":                  {verdictOn(t, text, "\xff"), "encoding"},
		"addresses in one string":    {verdictOn(t, controls.Email("v", "V").Multiple(), "a@b, nobody"), "email"},
		"a slider is not clamped":    {verdictOn(t, controls.Range("v", "V"), 150), "max"},
		"nor snapped":                {verdictOn(t, controls.Range("v", "V"), 2.5), "step"},
		"a color is not made black":  {verdictOn(t, controls.Color("v", "V"), "red"), "color"},
		"seconds are not dropped":    {verdictOn(t, controls.DateTime("v", "V"), halfPast), "step"},
		"a duration is not wrapped":  {verdictOn(t, controls.Time("v", "V"), 25*time.Hour), "time"},
		"NaN":                        {verdictOn(t, controls.Number("v", "V"), math.NaN()), "number"},
		"a regional number":          {verdictOn(t, text.Number().Max("2"), 1.234), ""},
		"an optional zero is blank":  {verdictOn(t, controls.Integer("v", "V").Min(1), 0), ""},
		"a required zero is not":     {verdictOn(t, controls.Integer("v", "V").Min(1).Required(), 0), "min"},
		"nor one behind a pointer":   {verdictOn(t, controls.Integer("v", "V").Min(1), &zero), "min"},
		"an unchosen zero":           {verdictOn(t, controls.Select("v", "V", optionsOf("1")...).Required(), 0), "required"},
		"an option that is not":      {verdictOn(t, controls.Select("v", "V", optionsOf("a")...), "b"), "option"},
		"a disabled option":          {verdictOn(t, controls.CheckList("v", "V", retired), []string{"old"}), "option"},
		"a repeat counts once":       {verdictOn(t, controls.CheckList("v", "V", optionsOf("a", "b")...).MinCount(2), []string{"a", "a"}), "mincount"},
		"an unticked box":            {verdictOn(t, controls.Checkbox("v", "V").Required(), false), "required"},
		"a read-only field":          {verdictOn(t, text.ReadOnly().MinLength(3), "a"), "minlength"},
		"a disabled field":           {verdictOn(t, text.Disabled().Required(), ""), "required"},
		"a default fills in nothing": {verdictOn(t, text.Default("x").Required(), ""), "required"},
		"too few rows":               {verdictOn(t, controls.Repeat("v", "V", controls.Text("w", "W")).Min(1), []string{}), "mincount"},
		"too many read-only rows":    {verdictOn(t, controls.Repeat("v", "V", controls.Text("w", "W")).Max(1).ReadOnly(), []string{"a", "b"}), "maxcount"},
		"a row's own rule":           {verdictOn(t, controls.Repeat("v", "V", controls.Email("w", "W")), []string{"a@b", "c"}), "email"},
		"a browser's advice":         {verdictOn(t, text.Rule(rules.MinLength(3).BrowserOnly()), "a"), ""},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %q, want %q", name, c.got, c.want)
		}
	}
}

func TestValidateSkipsPasswordsUnboundControlsAndRulesThatNameThem(t *testing.T) {
	type account struct {
		Email, Hint string
		Password    string `validate:"required,min=12"`
		Phrase      string `validate:"eqfield=Password"`
		Reset       string `validate:"required_without=Password"`
	}
	for _, extra := range [][]controls.FormControl{nil, {form.StrictTags()}} {
		f := form.New[account]("f", append(extra,
			controls.Email("email", "Email").Rule(rules.EqualTo("again")),
			controls.Email("again", "Again").Unbound().Required(),
			controls.Checkbox("terms", "Terms").Unbound().Required(),
			controls.Text("hint", "Hint").RequiredWhen("terms", "false"),
			controls.Password("password", "Password").Required().MinLength(12),
			controls.Text("phrase", "Phrase"),
			controls.Text("reset", "Reset"),
		)...)
		for _, hash := range []string{"", "hash"} {
			wantErrors(t, mustValidate(t, f, account{Email: "a@b", Password: hash, Phrase: "other"}), "")
		}
	}
}

func TestValidateRunsTagsOnReadOnlyFieldsAndInRows(t *testing.T) {
	type line struct {
		Qty int `validate:"min=1"`
	}
	type order struct {
		Code  string   `validate:"len=3"`
		From  int      `validate:"ltfield=To"`
		To    int      `validate:"required"`
		Lines []line   `validate:"dive"`
		Tags  []string `validate:"dive,alpha"`
	}
	for _, extra := range [][]controls.FormControl{nil, {form.StrictTags()}} {
		f := form.New[order]("f", append(extra,
			controls.Text("code", "Code").ReadOnly(), controls.Integer("from", "From"), controls.Integer("to", "To"),
			controls.Repeat("lines", "Lines", controls.Integer("qty", "Quantity")).ReadOnly(),
			controls.Repeat("tags", "Tags", controls.Text("tag", "Tag")).ReadOnly(),
		)...)
		var keys []string
		for _, e := range mustValidate(t, f, order{Code: "ab", From: 2, To: 1, Lines: []line{{1}, {-1}}, Tags: []string{"1"}}).Errors() {
			keys = append(keys, e.Field)
		}
		wantEqual(t, strings.Join(keys, " "), "code from lines.1.qty tags.0.tag")
		wantErrors(t, mustValidate(t, f, order{Code: "abc", From: 1, To: 2, Lines: []line{{1}}}), "")
	}
}

func TestValidateFollowsConditionsAndDependentOptions(t *testing.T) {
	type place struct{ Country, City, VAT string }
	cities := func(_ context.Context, country string) ([]controls.Option, error) {
		return optionsOf(country + "1"), nil
	}
	f := form.New[place]("f",
		controls.Select("city", "City").OptionsBy("country", cities),
		controls.Select("country", "Country", optionsOf("de", "us")...),
		controls.Text("vat", "VAT").When("country", "de").Required().MinLength(3),
	)
	wantErrors(t, mustValidate(t, f, place{Country: "us", City: "us1", VAT: "x"}), "")
	wantErrors(t, mustValidate(t, f, place{Country: "de", City: "us1"}), "city:option vat:required")
}

func TestValidateGivesChecksTheValueAndLeavesItAlone(t *testing.T) {
	down := errors.New("down")
	f := singleForm[string](controls.Color("v", "V")).Check(func(_ context.Context, v single[string]) error {
		return map[string]error{"#AABBCC": form.Error{Field: "v", Code: "taken", Message: "Taken"}, "#000000": down}[v.V]
	})
	s := mustValidate(t, f, single[string]{V: "#AABBCC"})
	wantErrors(t, s, "v:taken")
	wantEqual(t, s.Value().V, "#AABBCC")
	wantEqual(t, s.Changed(""), false)
	wantMarkup(t, s, "Taken")
	if _, err := f.Validate(t.Context(), single[string]{V: "#000000"}); !errors.Is(err, down) {
		t.Errorf("got %v", err)
	}
}

func TestValidateHoldsAFileWithoutContentOnlyToRequiredAndCounts(t *testing.T) {
	refuse := rules.Func(func(context.Context, []*controls.Upload) error { return rules.Reject("No") })
	files := controls.File("v", "V").Multiple().Required().MaxCount(2).MaxSize(3).Accept(".pdf").Rule(refuse)
	named := &controls.Upload{Name: "a.exe", Size: 1 << 30}
	wantEqual(t, verdictOn(t, files, []*controls.Upload{}), "required")
	wantEqual(t, verdictOn(t, files, []*controls.Upload{named}), "")
	wantEqual(t, verdictOn(t, files, []*controls.Upload{named, named, named}), "maxcount")

	upload := multipartRequest(bodyPart{"v@a.txt", "too long"})
	sent := mustParse(t, singleForm[*controls.Upload](controls.File("v", "V")), upload).Value().V
	wantEqual(t, verdictOn(t, files, []*controls.Upload{named, sent}), "maxsize")
	wantEqual(t, verdictOn(t, controls.File("v", "V").Accept(".pdf"), sent), "accept")
}

func TestValidateRevealsNothingOfAForbiddenField(t *testing.T) {
	type staff struct {
		Bonus  int `validate:"ltfield=Salary"`
		Salary int `validate:"max=100"`
	}
	nobody := func(context.Context) bool { return false }
	for _, extra := range [][]controls.FormControl{nil, {form.StrictTags()}} {
		f := form.New[staff]("f", append(extra, controls.Integer("bonus", "Bonus"), controls.Integer("salary", "Salary").Min(10).AllowIf(nobody))...)
		for _, salary := range []int{1, 50, 500} {
			s := mustValidate(t, f, staff{Bonus: 20, Salary: salary})
			wantErrors(t, s, "")
			wantEqual(t, answerLines(s), "bonus||Bonus|20")
		}
	}
}
