package form_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

type span struct{ From, To int }

var spanForm = form.New[span]("f", controls.Integer("from", "From").Required(), controls.Integer("to", "To").Max(9),
	controls.Submit("back", "Back").SkipValidation(), controls.Submit("save", "Save"), controls.Submit("more", "More"),
	controls.Submit("off", "Off").Disabled())

func TestWholeFormChecks(t *testing.T) {
	type key struct{}
	calls := 0
	f := spanForm.Check(func(ctx context.Context, s span) error {
		if calls++; s.To >= s.From {
			return nil
		}
		return errors.Join(fmt.Errorf("wrapped: %w", form.Error{Field: "to", Code: "order", Message: "Too early"}),
			&form.Error{Field: "from", Message: "Too late"}, rules.Reject(fmt.Sprint(ctx.Value(key{}))))
	})
	wantErrors(t, mustPost(t, f, "to=1"), "from:required")
	wantEqual(t, calls, 0)
	wantErrors(t, mustPost(t, f, "from=1&to=2"), "")

	r := postRequest("from=2&to=1")
	s := mustParse(t, f, r.WithContext(context.WithValue(r.Context(), key{}, "From the context")))
	wantErrors(t, s, ":custom from:custom to:order")
	wantEqual(t, s.Errors()[0].Message, "From the context")
	wantErrors(t, mustPost(t, spanForm, "from=2&to=1"), "")
}

func TestTheServersFailuresAreNotTheUsers(t *testing.T) {
	cause := errors.New("secret table is locked")
	failing := controls.Select("v", "V").OptionsFrom(func(context.Context) ([]controls.Option, error) { return nil, cause })
	text := controls.Text("v", "V")
	for name, f := range map[string]*form.Form[single[string]]{
		"options": singleForm[string](failing),
		"a rule":  singleForm[string](text.Rule(rules.Func(func(context.Context, string) error { return cause }))),
		"a limit": singleForm[string](text.Rule(rules.PerRequest(func(context.Context) (rules.Rule, error) { return rules.Rule{}, cause }))),
		"a check": singleForm[string](text).Check(func(context.Context, single[string]) error { return errors.Join(form.Error{}, cause) }),
	} {
		s, err := f.Parse(postRequest("v=a"))
		if s != nil || form.StatusOf(err) != http.StatusInternalServerError || !errors.Is(err, cause) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v, %v", name, s, err)
		}
	}
	if _, err := singleForm[string](failing).Parse(getRequest("/")); !errors.Is(err, cause) {
		t.Errorf("a blank form gives %v", err)
	}
	if err := singleForm[string](failing).Fill(single[string]{}).Render(t.Context(), io.Discard); !errors.Is(err, cause) {
		t.Errorf("a filled form gives %v", err)
	}
}

func TestAFunctionMayReturnAnErrorWithItsOwnCode(t *testing.T) {
	taken := rules.Func(func(context.Context, string) error { return form.Error{Code: "taken", Message: "Choose another"} })
	refuses[string](t, controls.Text("v", "V").Rule(taken), "a", "taken")
}

func TestAddError(t *testing.T) {
	s := mustPost(t, spanForm, "from=1")
	wantEqual(t, s.Status(), http.StatusOK)
	s.AddError("gone", "Unknown {label}")
	s.AddError("to", "Second")
	s.AddError("from", "First")
	s.AddError("to", "Third")
	s.AddError("", "Whole")
	wantErrors(t, s, ":custom from:custom to:custom to:custom gone:custom")
	wantEqual(t, s.Status(), http.StatusUnprocessableEntity)
	wantMarkup(t, s, "<li>Whole</li>", `href="#f--from"`, ">First</a>", "Second <br>Third", "<li>Unknown {label}</li>")
}

func TestButtons(t *testing.T) {
	for body, want := range map[string]string{"from=1": "", "from=1&more=": "more", "from=1&off=off": "", "from=1&save=1": "save"} {
		s := mustPost(t, spanForm, body)
		wantErrors(t, s, "")
		wantEqual(t, s.Pressed(), want)
	}
	for _, body := range []string{"to=10&back=back", "from=1&to=10&save=1&back=1"} {
		s := mustPost(t, spanForm, body)
		if s.Valid() || !s.Submitted() || s.Errors() != nil || s.Status() != http.StatusOK || s.Pressed() != "back" || s.Value().To != 10 {
			t.Errorf("%s gives %v", body, s)
		}
		wantMarkup(t, s, `value="10"`, "formnovalidate", "!aria-invalid")
	}
}

func TestADraftShowsWhatIsNoNumber(t *testing.T) {
	wantMarkup(t, mustPost(t, spanForm, "to=many&back=1").Field("to"), `type="text"`, `value="many"`)
}

func TestARequestThatOnlyValidatesIsNeverValid(t *testing.T) {
	if s := mustPost(t, spanForm, "from=1&_validate=from&save=1"); s.Valid() || s.Errors() != nil {
		t.Errorf("got %v", s)
	}
	wantErrors(t, mustPost(t, spanForm, "from=1&to=10&_validate=to"), "to:max")
	wantEqual(t, errorCodes(mustPost(t, singleForm[any](controls.File("v", "V").Required()), "_validate=x")), "")
}

func TestOptions(t *testing.T) {
	options := append(optionsOf("a", "b"), controls.Option{Value: "old", Disabled: true}, controls.Option{Value: "x\ny"})
	pick, many := controls.Select("v", "V", options...), controls.CheckList("v", "V", options...)
	for _, text := range []string{"c", "old", "A", " a"} {
		refuses[string](t, pick, text, "option")
		refuses[[]string](t, many, text, "option")
	}
	binds(t, pick, "x\r\ny", "x\ny")
	binds(t, many, "x\r\ny", []string{"x\ny"})
	refuses[[]string](t, many.MinCount(2), "a", "mincount")
	wantErrors(t, mustPost(t, singleForm[[]string](many.MaxCount(1)), "v=a&v=b"), "v:maxcount")

	calls := 0
	loaded := controls.Select("v", "V").OptionsFrom(func(context.Context) ([]controls.Option, error) { calls++; return optionsOf("z"), nil })
	s := mustPost(t, singleForm[[]string](controls.Repeat("v", "V", loaded)), "v.0.v=z&v.1.v=a")
	wantErrors(t, s, "v.1.v:option")
	wantMarkup(t, s, `<option value="z" selected>Z`)
	wantEqual(t, calls, 1)
}

func TestConditions(t *testing.T) {
	type target struct {
		Kind, VAT, Office, Phone string
		Gift                     bool
		Rows                     []struct{ Mode, Note string }
	}
	f := form.New[target]("f",
		controls.Text("office", "Office").When("vat").Required(),
		controls.Radios("kind", "Kind", optionsOf("person", "firm")...),
		controls.Fieldset("Firm", controls.Text("vat", "VAT").Required().MaxLength(3)).When("kind", "firm"),
		controls.Checkbox("gift", "Gift"),
		controls.Text("phone", "Phone").RequiredWhen("gift", "true"),
		controls.Repeat("rows", "Rows", controls.Text("mode", "Mode"), controls.Text("note", "Note").Required().When("mode", "x").When("gift", "false")))

	t.Run("what does not apply is neither checked nor bound, but is shown again", func(t *testing.T) {
		s := mustPost(t, f, "kind=person&vat=too+long&office=%00")
		wantValue(t, s, target{Kind: "person"})
		wantMarkup(t, s, `value="too long"`, "novalidate data-fw-validate", "! required")
		wantValue(t, mustEdit(t, f, postRequest("kind=person&vat=new"), target{VAT: "old"}), target{Kind: "person", VAT: "old"})
	})
	t.Run("what applies is checked", func(t *testing.T) {
		wantErrors(t, mustPost(t, f, "kind=firm"), "vat:required")
		wantErrors(t, mustPost(t, f, "kind=firm&vat=1&gift=on"), "office:required phone:required")
	})
	t.Run("a row's conditions look in the row, then around it", func(t *testing.T) {
		wantErrors(t, mustPost(t, f, "rows.0.mode=y&rows.1.mode=x"), "rows.1.note:required")
		wantErrors(t, mustPost(t, f, "rows.0.mode=x&gift=on&phone=1"), "")
	})
	t.Run("the script is not asked to judge what it cannot see", func(t *testing.T) {
		f := form.New[map[string]any]("f", controls.File("cv", "CV"), controls.Text("about", "About").When("cv").Required())
		wantMarkup(t, f.Fill(nil), "data-fw-when", "data-fw-required")
		wantMarkup(t, f.Fill(map[string]any{"cv": &controls.Upload{Name: "a"}}), "!data-fw-when", "!data-fw-required")
	})
	t.Run("two fields may each be required while the other is blank", func(t *testing.T) {
		either := form.New[span]("f", controls.Integer("from", "").RequiredWhen("to", ""), controls.Integer("to", "").RequiredWhen("from", ""))
		wantErrors(t, mustPost(t, either, ""), "from:required to:required")
		wantErrors(t, mustPost(t, either, "to=0"), "")
	})
}

func TestDependentOptions(t *testing.T) {
	type target struct{ Country, Region string }
	var asked []string
	f := form.New[target]("f", controls.Select("region", "Region").OptionsBy("country", func(_ context.Context, country string) ([]controls.Option, error) {
		asked = append(asked, country)
		return optionsOf(country + "-1"), nil
	}), controls.Select("country", "Country", optionsOf("cz", "ie")...))

	wantErrors(t, mustPost(t, f, "country=cz&region=cz-1"), "")
	wantErrors(t, mustPost(t, f, "country=ie&region=cz-1"), "region:option")
	wantErrors(t, mustPost(t, f, "country=forged&region=forged-1"), "region:option country:option")
	wantEqual(t, asked, []string{"cz", "ie"})

	stored := target{"cz", "cz-retired"}
	wantValue(t, mustEdit(t, f, postRequest("country=cz&region=cz-retired"), stored), stored)
	wantErrors(t, mustEdit(t, f, jsonRequest(`{"country":"ie"}`), stored), "region:option")

	byZip := form.New[map[string]any]("f", controls.Text("zip", "").Pattern(`\d+`),
		controls.Select("city", "").OptionsBy("zip", func(context.Context, string) ([]controls.Option, error) { return nil, errors.New("unchecked") }))
	mustPost(t, byZip, "zip=forged&_update=city")

	s := mustPost(t, f, "country=ie&region=cz-1&_update=region")
	if s.Valid() || s.Errors() != nil {
		t.Errorf("the update button gives %v", s)
	}
	wantMarkup(t, s, `value="ie-1"`, "!cz-1")
}

func TestPasswordsAreNeverRenderedOrLogged(t *testing.T) {
	type target struct{ Name, Password string }
	f := form.New[target]("login", controls.Text("name", "Name").MaxLength(1), controls.Password("password", "Password"))
	for _, s := range []*form.State[target]{mustPost(t, f, "name=Ana&password=hunter2"), f.Fill(target{"Ana", "hunter2"})} {
		var out bytes.Buffer
		fmt.Fprintf(&out, "%v %+v %#v %s %+v", s, s, s, s, *s)
		slog.New(slog.NewJSONHandler(&out, nil)).Info("", "state", s)
		slog.New(slog.NewTextHandler(&out, nil)).Info("", "state", s)
		out.WriteString(markupOf(t, s))
		if got := out.String(); strings.Contains(got, "hunter2") || !strings.Contains(got, "state.fields.name=Ana") {
			t.Errorf("got %s", got)
		}
	}
	wantEqual(t, fmt.Sprint(mustPost(t, f, "name=Ana")), `login{name="Ana" password="[hidden]"} name:maxlength`)
}
