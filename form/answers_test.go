package form_test

import (
	"context"
	"errors"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// answerLines gives each answer as key|heading|label|text.
func answerLines[T any](s *form.State[T]) string {
	var lines []string
	for _, a := range s.Answers() {
		lines = append(lines, strings.Join([]string{a.Key, a.Heading, a.Label, a.Text}, "|"))
	}
	return strings.Join(lines, "\n")
}

func answerIn[V any](t *testing.T, language string, c controls.FormControl, v V) string {
	t.Helper()
	s, err := singleForm[V](c).Validate(speaking(language), single[V]{V: v})
	if err != nil {
		t.Fatal(err)
	}
	return s.Answers()[0].Text
}

type answeredTrip struct {
	Name, Token, Secret, Firm, Class string
	Business                         bool
	Home                             struct{ City string }
	Stops                            []answeredStop
}

type answeredStop struct {
	Place  string
	Sights []string
}

var answeredTripForm = form.New[answeredTrip]("trip",
	controls.Paragraph("Welcome"),
	controls.Text("name", "Name"),
	controls.Hidden("token"),
	controls.Password("secret", "Secret"),
	controls.Checkbox("business", "Business"),
	controls.Text("firm", "Firm").When("business"),
	controls.Fieldset("Seat", controls.Select("class", "Class", controls.Option{Value: "1", Label: "First"})),
	controls.Group("home", "Home", controls.Text("city", "City")),
	controls.Repeat("stops", "Stops",
		controls.Text("place", "Place"),
		controls.Repeat("sights", "Sights", controls.Text("sight", "Sight")),
	).RowLabel("Stop"),
	controls.Submit("go", "Go"),
)

func TestAnswersAreTheSameHoweverTheStateWasMade(t *testing.T) {
	const body = "name=+Ana+&token=t&secret=s&firm=Acme&class=1&stops.4.place=Rome&stops.4.sights.0.sight=Forum&stops.4.sights.1.sight=Tiber"
	const want = `name||Name|Ana
business||Business|No
class|Seat|Class|First
home.city|Home|City|
stops.0.place|Stops: Stop 1|Place|Rome
stops.0.sights.0.sight|Stops: Stop 1: Sights|Sight|Forum
stops.0.sights.1.sight|Stops: Stop 1: Sights|Sight|Tiber`
	f := answeredTripForm
	parsed := mustPost(t, f, body)
	value := parsed.Value()
	validated, err := f.Validate(t.Context(), value)
	if err != nil {
		t.Fatal(err)
	}
	for name, s := range map[string]*form.State[answeredTrip]{
		"Parse": parsed, "Fill": f.Fill(value), "Validate": validated,
		"Edit, not submitted": mustEdit(t, f, getRequest("/"), value),
		"Edit, untouched":     mustEdit(t, f, postRequest(body), value),
		"Edit, partial":       mustEdit(t, f, jsonRequest(`{"name": "Ana"}`), value),
	} {
		t.Run(name, func(t *testing.T) { wantEqual(t, answerLines(s), want) })
	}
}

func TestAnAnswerReadsAsItsRegionWritesIt(t *testing.T) {
	day := time.Date(2025, time.June, 5, 9, 30, 0, 123e6, time.UTC)
	colors := []controls.Option{{Value: "r", Label: "Red"}, {Value: "g"}}
	load := func(context.Context) ([]controls.Option, error) { return colors, nil }
	for _, c := range []struct{ got, want string }{
		{answerIn(t, "de", controls.Date("v", "V"), day), "05.06.2025"},
		{answerIn(t, "en-GB", controls.Text("v", "V").Date(), day), "05/06/2025"},
		{answerIn(t, "de", controls.Time("v", "V"), day), "09:30"},
		{answerIn(t, "en", controls.Week("v", "V"), day), "week 23 of 2025"},
		{answerIn(t, "de", controls.Date("v", "V"), time.Time{}), ""},
		{answerIn(t, "de", controls.Number("v", "V"), 12345.5), "12.345,5"},
		{answerIn(t, "en", controls.Integer("v", "V"), 1999), "1999"},
		{answerIn(t, "en", controls.Integer("v", "V"), 0), "0"},
		{answerIn(t, "en", controls.Integer("v", "V").Min(1), 0), ""},
		{answerIn(t, "en", controls.Range("v", "V"), 150), "150"},
		{answerIn(t, "en", controls.Color("v", "V"), ""), ""},
		{answerIn(t, "fr", controls.Checkbox("v", "V"), true), "Oui"},
		{answerIn(t, "en", controls.Select("v", "V").OptionsFrom(load), "r"), "Red"},
		{answerIn(t, "en", controls.Select("v", "V").OptionsFrom(load), 0), ""},
		{answerIn(t, "en", controls.CheckList("v", "V", colors...), []string{"r", "g", "retired"}), "Red, g, retired"},
		{answerIn(t, "en", controls.File("v", "V").Multiple(), []*controls.Upload{{Name: "a.pdf"}, {Name: "b.pdf"}}), "a.pdf, b.pdf"},
	} {
		wantEqual(t, c.got, c.want)
	}
}

func TestAnAnswerGivesATimeInTheFormsLocation(t *testing.T) {
	f := singleForm[time.Time](controls.DateTime("v", "V")).Location(time.FixedZone("JST", 9*60*60))
	s, err := f.Validate(speaking("de"), single[time.Time]{V: time.Date(2025, time.June, 5, 23, 0, 0, 0, time.UTC)})
	if err != nil {
		t.Fatal(err)
	}
	wantEqual(t, s.Answers()[0].Text, "06.06.2025 08:00")
}

func TestAnUntouchedAnswerIsTheStoredValueNotTheBrowsers(t *testing.T) {
	s := mustEdit(t, singleForm[string](controls.Color("v", "V")), postRequest(vEquals("#000000")), single[string]{})
	wantEqual(t, s.Answers()[0].Text, "")
}

func TestAnUnreadableAnswerIsGivenAsTyped(t *testing.T) {
	wantEqual(t, submitIn(t, "de", singleForm[float64](controls.Text("v", "V").Number()), "1.5").Answers()[0].Text, "1.5")
}

func TestAnswersLeaveOutWhatTheGivenValueDoesNotHold(t *testing.T) {
	f := form.New[struct{ Tags []string }]("f",
		controls.Checkbox("terms", "Terms").Unbound(),
		controls.Repeat("tags", "Tags", controls.Text("tag", "Tag")).Min(1),
	)
	wantEqual(t, answerLines(f.Fill(struct{ Tags []string }{})), "")
	wantMarkup(t, f.Fill(struct{ Tags []string }{}).AnswerList(), ">Tags</h2>", ">None</p>")
	wantEqual(t, answerLines(mustPost(t, f, "terms=on")), "terms||Terms|Yes")
}

func TestAnswersPassThroughTheTranslator(t *testing.T) {
	f := answeredTripForm.Translate(func(_ context.Context, p form.Phrase) string {
		return map[string]string{"Seat": "Sitz", "Class": "Klasse", "First": "Erste", "No": "Nö"}[p.Text]
	})
	got := answerLines(mustPost(t, f, "class=1"))
	if !strings.Contains(got, "Business|Nö\nclass|Sitz|Klasse|Erste") {
		t.Error(got)
	}
}

func TestTheAnswerListPutsHeadingsBetweenDescriptionLists(t *testing.T) {
	s := answeredTripForm.Theme(form.Theme{}).Fill(answeredTrip{Name: "<b>\nB", Stops: []answeredStop{{Place: "Rome"}}})
	item := func(label, text string) string { return "<div><dt>" + label + "</dt><dd>" + text + "</dd></div>" }
	const blank = "<span>Not answered</span>"
	wantEqual(t, markupOf(t, s.AnswerList()), "<div>"+
		"<dl>"+item("Name", "<bdi>&lt;b&gt;\n<br>B</bdi>")+item("Business", "<bdi>No</bdi>")+"</dl>"+
		"<div><h2>Seat</h2><dl>"+item("Class", blank)+"</dl></div>"+
		"<div><h2>Home</h2><dl>"+item("City", blank)+"</dl></div>"+
		"<div><h2>Stops</h2><div><h3>Stop 1</h3><dl>"+item("Place", "<bdi>Rome</bdi>")+"</dl>"+
		"<div><h4>Sights</h4><p>None</p></div></div></div></div>")
}

func TestTheAnswerListTakesEachClassOfItsTheme(t *testing.T) {
	theme := form.Theme{Answers: form.AnswerClasses{Wrapper: "a", Section: "s", Heading: "h", List: "l", Item: "i", Label: "k", Text: "t", Blank: "b"}}
	wantMarkup(t, answeredTripForm.Theme(theme).Fill(answeredTrip{}).AnswerList(), `<div class="a"><dl class="l"><div class="i"><dt class="k">`,
		`<dd class="t"><span class="b">`, `<div class="s"><h2 class="h">`)
}

func TestAFilledAnswerListTakesItsLanguageAndAccessWhenRendered(t *testing.T) {
	type adminKey struct{}
	isAdmin := func(ctx context.Context) bool { return ctx.Value(adminKey{}) != nil }
	s := singleForm[bool](controls.Checkbox("v", "V").AllowIf(isAdmin)).Fill(single[bool]{V: true})
	var out strings.Builder
	if err := s.AnswerList().Render(context.WithValue(speaking("de"), adminKey{}, true), &out); err != nil || !strings.Contains(out.String(), ">Ja<") {
		t.Errorf("an admin got %q, %v", out.String(), err)
	}
	wantEqual(t, markupOf(t, s.AnswerList()), "")
	wantEqual(t, len(s.Answers()), 0)
}

func TestOptionsThatFailToLoadLeaveValuesAndFailTheList(t *testing.T) {
	down := errors.New("down")
	load := func(context.Context) ([]controls.Option, error) { return nil, down }
	s := singleForm[string](controls.Select("v", "V").OptionsFrom(load)).Fill(single[string]{V: "r"})
	wantEqual(t, s.Answers()[0].Text, "r")
	if _, err := s.AnswerList().HTML(); !errors.Is(err, down) {
		t.Errorf("got %v", err)
	}
}

func TestAnswersFollowTheSubmissionOverTheStoredValue(t *testing.T) {
	body := url.Values{"name": {"Bo"}, "business": {"on"}}.Encode()
	got := answerLines(mustEdit(t, answeredTripForm, postRequest(body), answeredTrip{Name: "Ana", Firm: "Acme"}))
	if !strings.HasPrefix(got, "name||Name|Bo\nbusiness||Business|Yes\nfirm||Firm|Acme") {
		t.Error(got)
	}
}
