package form_test

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/rules"
)

// paging serves a form with pages through the README's handler.
type paging[T any] struct {
	form     *form.Form[T]
	stored   *T // nil for Parse
	language language.Tag
	onValid  func(*form.State[T])
	last     *form.State[T]
}

func (p *paging[T]) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	r = r.WithContext(form.WithLanguage(r.Context(), p.language))
	var err error
	if p.stored == nil {
		p.last, err = p.form.Parse(r)
	} else {
		p.last, err = p.form.Edit(r, *p.stored)
	}
	if err != nil {
		http.Error(w, err.Error(), form.StatusOf(err))
		return
	}
	if p.last.Valid() && p.onValid != nil {
		p.onValid(p.last)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(p.last.Status())
	_ = p.last.Render(r.Context(), w)
}

// wantAt checks the page that is shown, and its errors.
func (p *paging[T]) wantAt(t *testing.T, page, errors string) {
	t.Helper()
	if got := errorCodes(p.last); p.last.Page() != page || got != errors || p.last.Valid() {
		t.Fatalf("at page %q with errors %q, valid %v; want %q with %q", p.last.Page(), got, p.last.Valid(), page, errors)
	}
}

type proposal struct {
	Name, Kind, Firm string
	Fee              float64
	News             bool
	Talks            []chore
	Agree            bool
}

var (
	youPage = controls.Page("you", "About you",
		controls.Text("name", "Name").Required().MinLength(2),
		controls.Radios("kind", "Kind", optionsOf("person", "firm")...).Required(),
	)
	firmPage  = controls.Page("firm", "Your firm", controls.Text("firm", "Firm's name").Required()).When("kind", "firm")
	talksPage = controls.Page("talks", "Your talks",
		controls.Text("fee", "Fee").Number(),
		controls.Checkbox("news", "News").Default(true),
		controls.Repeat("talks", "Talk", controls.Text("title", "Title").Required(), controls.Checkbox("done", "Given before")).Min(1),
	)
	reviewPage = controls.Review("review", "Check", controls.Checkbox("agree", "I agree").Required())
)

func proposalForm(pages ...controls.FormControl) *form.Form[proposal] {
	if pages == nil {
		pages = []controls.FormControl{youPage, firmPage, talksPage, reviewPage}
	}
	return form.New[proposal]("apply", append(pages, controls.Submit("send", "Send"), controls.Submit("later", "Later").SkipValidation())...)
}

// toReview fills in a person's proposal as far as the review.
func toReview(t *testing.T, app *paging[proposal]) *formtest.Page {
	t.Helper()
	page := formtest.Open(t, app, "/")
	page.Fill("Name", "Ana")
	page.Tick("PERSON")
	page.Press("Continue")
	page.Fill("Fee", "1,234.5")
	page.Fill("Title", "Clocks")
	page.Enter("Title")
	app.wantAt(t, "review", "")
	return page
}

var anasProposal = proposal{Name: "Ana", Kind: "person", Fee: 1234.5, News: true, Talks: []chore{{Title: "Clocks"}}, Agree: true}

func send(page *formtest.Page) {
	page.Tick("I agree")
	page.Press("Send")
}

func TestPagesLeadToOneValidValue(t *testing.T) {
	app := &paging[proposal]{form: proposalForm()}
	page := formtest.Open(t, app, "/")
	wantEqual(t, app.last.Progress(), form.Progress{Label: "About you", Number: 1, Count: 3, Text: "Page 1 of 3"})
	wantMarkup(t, app.last, "Continue", "Later", "!Back", "!Send", "!autofocus", `!name="fee"`, `!name="news"`, "!accept-charset=\"utf-8\" novalidate")
	page.Press("Continue")
	app.wantAt(t, "you", "name:required kind:required")

	page = toReview(t, app)
	wantMarkup(t, app.last, "Page 3 of 3", "autofocus>Check</h2>", "Clocks", "1,234.5", "Back", "Send", "!Continue", "!Your firm")
	send(page)
	wantValue(t, app.last, anasProposal)
	wantEqual(t, app.last.Pressed(), "send")
}

func TestBackChecksNothingAndLosesNothing(t *testing.T) {
	app := &paging[proposal]{form: proposalForm()}
	page := toReview(t, app)
	page.Press("Back")
	page.Fill("Fee", "12,3,4")
	page.Untick("News")
	page.Press("Add to “Talk”")
	page.Press("Back")
	app.wantAt(t, "you", "")
	page.Press("Continue")
	app.wantAt(t, "talks", "")
	wantEqual(t, []any{page.Value("Fee"), page.Ticked("News"), page.Within("Talk 2").Value("Title")}, []any{"12,3,4", false, ""})
}

func TestChangeReturnsToTheReviewByWayOfWhatBecameNecessary(t *testing.T) {
	app := &paging[proposal]{form: proposalForm()}
	page := toReview(t, app)
	page.Press("Change About you")
	page.Tick("FIRM")
	page.Press("Continue")
	app.wantAt(t, "firm", "")
	page.Fill("Firm's name", "Tick & Tock")
	page.Press("Continue")
	app.wantAt(t, "review", "")

	for _, kind := range []string{"PERSON", "FIRM", "PERSON"} {
		page.Press("Change About you")
		page.Tick(kind)
		page.Press("Continue")
		app.wantAt(t, "review", "")
		wantEqual(t, strings.Contains(page.Body(), "<bdi>Tick &amp; Tock"), kind == "FIRM")
	}
	send(page)
	wantValue(t, app.last, anasProposal)
}

func TestAChangeOfLanguageAltersNoAnswer(t *testing.T) {
	app := &paging[proposal]{form: proposalForm()}
	page := toReview(t, app)
	app.language = language.German
	page.Press("Back")
	wantEqual(t, page.Value("Fee"), "1.234,5")
	page.Press("Weiter")
	app.language = language.English
	send(page)
	wantValue(t, app.last, anasProposal)
}

func TestAnErrorOpensItsPage(t *testing.T) {
	app := &paging[proposal]{form: proposalForm(), onValid: func(s *form.State[proposal]) {
		s.AddError("talks.0.title", "Taken")
		s.AddError("name", "Banned")
	}}
	send(toReview(t, app))
	app.wantAt(t, "you", "name:custom talks.0.title:custom")
	wantMarkup(t, app.last, `href="#apply--name"`, "Your talks: ", "Taken", `!href="#apply--talks`)
}

func TestOnlyThePageSentIsCheckedUntilTheEnd(t *testing.T) {
	var calls []string
	note := func(what string) rules.Rule {
		return rules.Func(func(context.Context, string) error { calls = append(calls, what); return nil })
	}
	app := &paging[map[string]any]{form: form.New[map[string]any]("f",
		controls.Page("a", "A", controls.Text("a", "First").Default("x").Rule(note("a"))),
		controls.Page("b", "B", controls.Text("b", "Second").Default("x").Rule(note("b"))),
		controls.Submit("send", "Send"),
	).Check(func(context.Context, map[string]any) error { calls = append(calls, "whole"); return nil })}
	page := formtest.Open(t, app, "/")
	for _, button := range []string{"Continue", "Back", "Continue", "Send"} {
		page.Press(button)
	}
	wantEqual(t, calls, []string{"a", "a", "a", "b", "whole"})
}

func TestARequestThatNamesNoPageIsCheckedWhole(t *testing.T) {
	f := proposalForm()
	wantValue(t, mustPost(t, f, "name=Ana&kind=person&fee=1234.5&news=on&talks.0.title=Clocks&agree=on"), anasProposal)
	s := mustParse(t, f, jsonRequest(`{"name":"Ana","kind":"firm","talks":[]}`))
	wantErrors(t, s, "firm:required talks:mincount agree:required")
	wantEqual(t, s.Page(), "firm")
	wantEqual(t, mustPost(t, chorePlanForm, "name=a").Page(), "")
}

func TestAPageFromBeforeADeployLeadsToAValidFinish(t *testing.T) {
	renamed := controls.Page("you2", "About you", controls.Text("name", "Name").Required(), controls.Radios("kind", "Kind", optionsOf("person")...))
	newField := controls.Page("firm", "Your firm", controls.Text("firm", "Firm's name").Required())
	newReview := controls.Review("review2", "Check", controls.Checkbox("agree", "I agree").Required())
	for name, c := range map[string]struct {
		pages        []controls.FormControl
		page, errors string
	}{
		"the page that was shown is renamed": {[]controls.FormControl{renamed, talksPage, newReview}, "review2", ""},
		"a required field is added":          {[]controls.FormControl{youPage, newField, talksPage, reviewPage}, "firm", "firm:required"},
		"both":                               {[]controls.FormControl{renamed, newField, talksPage, newReview}, "firm", ""},
	} {
		t.Run(name, func(t *testing.T) {
			app, want := &paging[proposal]{form: proposalForm()}, anasProposal
			page := toReview(t, app)
			app.form = proposalForm(c.pages...)
			send(page)
			app.wantAt(t, c.page, c.errors)
			if c.page == "firm" {
				want.Firm = "Tock"
				page.Fill("Firm's name", want.Firm)
				page.Press("Continue")
				page.Press("Continue")
			}
			page.Press("Send")
			wantValue(t, app.last, want)
		})
	}
}

func TestUnvisitedPagesKeepWhatIsStoredOrTheirDefaults(t *testing.T) {
	stored := anasProposal
	app := &paging[proposal]{form: proposalForm(), stored: &stored}
	page := formtest.Open(t, app, "/")
	wantMarkup(t, app.last, "!Clocks")
	page.Fill("Name", "B")
	page.Press("Later")
	app.wantAt(t, "you", "")
	want := anasProposal
	want.Name = "B"
	wantEqual(t, []any{app.last.Value(), app.last.Pressed()}, []any{want, "later"})

	app.stored = nil
	formtest.Open(t, app, "/").Press("Later")
	wantEqual(t, app.last.Value(), proposal{News: true})
}

func TestLeavingOutAPageGetsNoDraftPastItsRules(t *testing.T) {
	draft := anasProposal
	draft.Name = "A"
	for _, body := range []string{"_form.page=review&agree=on&send=1", "_form.page=review&_form.visited=you+talks&agree=on&send=1", "agree=on&talks.0.title=x"} {
		s := mustEdit(t, proposalForm(), postRequest(body), draft)
		wantErrors(t, s, "name:minlength")
		wantEqual(t, s.Page(), "you")
	}
}

func TestAPageThatComesToApplyAfterTheLastIsOpened(t *testing.T) {
	app := &paging[proposal]{form: proposalForm(youPage, firmPage)}
	page := formtest.Open(t, app, "/")
	page.Fill("Name", "Ana")
	page.Tick("FIRM")
	page.Press("Send")
	app.wantAt(t, "firm", "")
	page.Press("Back")
	page.Tick("PERSON")
	page.Press("Continue")
	app.wantAt(t, "you", "")
	page.Enter("Name")
	wantValue(t, app.last, proposal{Name: "Ana", Kind: "person"})
}

func TestAFieldThatAnEarlierPageRulesOutIsCarriedUnseen(t *testing.T) {
	app := &paging[proposal]{form: proposalForm(youPage,
		controls.Page("more", "More", controls.Text("firm", "Firm's name").Required().When("kind", "firm"), controls.Checkbox("news", "News")))}
	page := formtest.Open(t, app, "/")
	page.Fill("Name", "Ana")
	page.Tick("FIRM")
	page.Press("Continue")
	wantMarkup(t, app.last, " required", "!data-fw-when")
	page.Fill("Firm's name", "Tock")
	for _, kind := range []string{"PERSON", "FIRM"} {
		page.Press("Back")
		page.Tick(kind)
		page.Press("Continue")
		wantEqual(t, strings.Contains(page.Body(), "s name</label>"), kind == "FIRM")
	}
	wantEqual(t, page.Value("Firm's name"), "Tock")
}

func TestPasswordsAndReadOnlyFieldsNeverTravel(t *testing.T) {
	type account struct{ Code, Name, Password string }
	app := &paging[account]{stored: &account{Code: "stored-code"}, form: form.New[account]("f",
		controls.Page("a", "A", controls.Text("code", "Code").ReadOnly(), controls.Text("name", "Name")),
		controls.Page("b", "B", controls.Password("password", "Password")),
		controls.Submit("send", "Send"),
	)}
	page := formtest.Open(t, app, "/")
	page.Press("Continue")
	wantMarkup(t, app.last, "!stored-code")
	page.Fill("Password", "hunter2")
	page.Press("Back")
	wantMarkup(t, app.last, "!hunter2")
}

func TestLiveValidationStaysOnItsPage(t *testing.T) {
	s := mustPost(t, proposalForm().Live(), "_form.page=talks&_form.visited=you+talks&name=&fee=x&talks.0.title=a&_validate=fee")
	wantErrors(t, s, "fee:number")
	wantEqual(t, s.Page(), "talks")
}

func TestAPageCanBeLaidOutPieceByPiece(t *testing.T) {
	s := mustPost(t, proposalForm(), "_form.page=you&name=Ana&kind=person&_form.next=1")
	var markup string
	for _, piece := range []controls.Component{s.Start(), s.Heading(), s.Field("name"), s.Field("news"), s.Rest(), s.Buttons(), s.End()} {
		markup += markupOf(t, piece)
	}
	for text, want := range map[string]int{"Page 2 of 3": 1, `name="name"`: 1, `name="news"`: 1, `name="fee"`: 1, ">Back<": 1, ">Later<": 1, ">Send<": 0, ">Name<": 0} {
		if got := strings.Count(markup, text); got != want {
			t.Errorf("%s is there %d times, want %d, in\n%s", text, got, want, markup)
		}
	}
}

func TestAForbiddenPageIsSkippedAndNeverNamed(t *testing.T) {
	app := &paging[proposal]{form: proposalForm(youPage, controls.Page("secret", "Secret", controls.Text("firm", "Firm").Required()).AllowIf(isAdmin), talksPage, reviewPage)}
	page := toReview(t, app)
	wantMarkup(t, app.last, "Page 3 of 3", "!ecret")
	wantMarkup(t, mustPost(t, app.form, page.Values("Back").Encode()+"&_form.change=secret"), "!ecret")
}

type panicky struct {
	controls.Base[panicky, struct{}]
}

func (panicky) Render(*htmlbuilder.Builder, controls.View) {}

func (panicky) Parse(_ context.Context, sent []string) (string, error) {
	if len(sent) != 2 {
		return "", rules.Reject("Give both")
	}
	return sent[0] + ":" + sent[1], nil
}

func (panicky) Format(_ context.Context, value string) []string {
	return strings.Split(value, ":")[:2]
}

func TestAForgedCarriedValueStillMeetsItsControl(t *testing.T) {
	f := form.New[single[string]]("f", controls.Page("a", "A", controls.Define[panicky]("v", "V", struct{}{})), controls.Page("b", "B"))
	wantValue(t, mustPost(t, f, "_form.page=b&_form.value.v=1:2"), single[string]{"1:2"})
	wantErrors(t, mustPost(t, f, "_form.page=b&_form.value.v=1"), "v:custom")
}

func TestPageMistakesNameTheFix(t *testing.T) {
	text, password := controls.Text("a", "A"), controls.Password("p", "P")
	first, last := controls.Page("1", "One", text), controls.Page("2", "Two")
	for fix, cs := range map[string][]controls.FormControl{
		"move it into a Page":         {last, text},
		"move it to the top":          {controls.Fieldset("F", first)},
		"rename one":                  {last, last},
		"needs a name":                {controls.Page("", "One")},
		"put it after every Page":     {controls.Review("r", "R"), first},
		"give it no When":             {first, controls.Review("r", "R").When("a")},
		"put it inside the Review":    {controls.Page("1", "One", password), controls.Review("r", "R")},
		"a last page that has no":     {first, controls.Page("2", "Two", password).When("a")},
		"to an earlier page":          {last.When("a"), first},
		"the user has not reached":    {first.When("a")},
		`"b": it depends on "a", whi`: {controls.Page("0", "Zero", controls.Text("b", "B").Rule(rules.EqualTo("a"))), first},
	} {
		if _, err := form.Build[map[string]any]("f", cs...); err == nil || !strings.Contains(err.Error(), fix) {
			t.Errorf("got %v; want %q", err, fix)
		}
	}
	_, err := form.New[map[string]any]("f", controls.Page("1", "One", controls.File("cv", "CV"))).Parse(getRequest("/"))
	wantRefusal(t, err, http.StatusInternalServerError, "KeepUploads")
}

func ExampleState_Page() {
	apply := form.New[map[string]any]("apply",
		controls.Page("you", "About you", controls.Text("name", "Name").Required(), controls.Checkbox("firm", "I run a firm")),
		controls.Page("firm", "Your firm", controls.Text("vat", "VAT number")).When("firm"),
		controls.Review("review", "Check your answers"),
		controls.Submit("send", "Send"),
	)
	// What the first page sends when Continue is pressed.
	s, err := apply.ParseValues(context.Background(), url.Values{"_form.page": {"you"}, "_form.next": {"next"}, "name": {"Ana"}})
	if err != nil {
		panic(err)
	}
	fmt.Println(s.Page(), "-", s.Progress().Text, "- valid:", s.Valid())
	// Output: review - Page 2 of 2 - valid: false
}
