package form_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

// A visitor is all that a request can change in a form's markup.
type visitor struct {
	name, instance               string
	language                     language.Tag
	translates, sees, edits, big bool
	body                         url.Values
}

type visitorKey struct{}

func visitorOf(ctx context.Context) visitor {
	v, _ := ctx.Value(visitorKey{}).(visitor)
	return v
}

func visitedControls() []controls.FormControl {
	sizes := []controls.Option{{Value: "s", Label: "Small", Group: "Light", Hint: "Fits"}, {Value: "l", Label: "Large"}}
	for i := range 20 {
		sizes = append(sizes, controls.Option{Value: fmt.Sprint(i), Label: fmt.Sprint("Size ", i), Group: []string{"Odd", ""}[min(i/11, 1)]})
	}
	own := func(ctx context.Context) ([]controls.Option, error) {
		return []controls.Option{{Value: visitorOf(ctx).name, Label: visitorOf(ctx).name}}, nil
	}
	limit := rules.PerRequest(func(ctx context.Context) (rules.Rule, error) {
		if visitorOf(ctx).big {
			return rules.Required(), nil
		}
		return rules.MaxLength(3), nil
	})
	return []controls.FormControl{
		controls.Checkbox("gift", "Gift").AllowIf(func(ctx context.Context) bool { return visitorOf(ctx).sees }),
		controls.Text("note", "Note").Required().When("gift").Hint("For the card").Placeholder("Dear"),
		controls.Text("code", "Code").Required().ReadOnlyIf(func(ctx context.Context) bool { return !visitorOf(ctx).edits }),
		controls.Text("limited", "Limited").Rule(limit),
		controls.Integer("weight", "Weight").Affix("about", "kg"),
		controls.Money("price", "Price", "EUR"),
		controls.Text("due", "Due").Date(),
		controls.Month("month", "Month"),
		controls.TextArea("story", "Story").MaxLength(9).Counter(),
		controls.Radios("size", "Size", sizes...).Required(),
		controls.Select("box", "Box", sizes...).OptionsFrom(own),
		controls.Select("pick", "Pick", sizes...),
		controls.Group("to", "To", controls.Email("email", "Email").Required()).When("size", "l"),
		controls.Submit("go", "Go"),
	}
}

func newVisitedForm() *form.Form[map[string]any] {
	return form.New[map[string]any]("visit", append(visitedControls(),
		controls.Repeat("rows", "Row", visitedControls()...).Key("id"),
		controls.Repeat("lines", "Line", visitedControls()...).Key("id").Table(),
	)...)
}

func (v visitor) page(t *testing.T, f *form.Form[map[string]any]) string {
	t.Helper()
	if v.translates {
		f = f.Translate(func(ctx context.Context, p form.Phrase) string { return visitorOf(ctx).name + p.Text })
	}
	if v.body.Set("_form", "visit"); v.instance != "" {
		f = f.Instance(v.instance)
		v.body.Set("_form", "visit#"+v.instance)
	}
	ctx := form.WithLanguage(context.WithValue(t.Context(), visitorKey{}, v), v.language)
	r := httptest.NewRequestWithContext(ctx, http.MethodPost, "/", strings.NewReader(v.body.Encode()))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	s, err := f.Parse(r)
	if err != nil {
		t.Fatal(err)
	}
	page, err := s.HTML()
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func randomVisitor(random *rand.Rand, number int) visitor {
	toss := func() bool { return random.IntN(2) == 0 }
	v := visitor{
		name: fmt.Sprintf("<v%d>", number), instance: []string{"", "", "a", "b"}[random.IntN(4)],
		language:   []language.Tag{language.English, language.German, language.Japanese}[random.IntN(3)],
		translates: toss(), sees: toss(), edits: toss(), big: toss(), body: url.Values{},
	}
	for _, prefix := range []string{"", "rows.0.", "rows.1.", "lines.0.", "lines.1."} {
		for _, pair := range strings.Fields("gift=on note=hi code=7 limited=long weight=x price=2 due=x month=2025-06 size=l size=6 size=17 box=s pick=7 to.email=x") {
			if key, text, _ := strings.Cut(pair, "="); toss() {
				v.body.Set(prefix+key, text)
			}
		}
	}
	if random.IntN(4) == 0 {
		v.body.Set("rows._add", "add")
	}
	return v
}

func TestAPageOwesNothingToEarlierRequests(t *testing.T) {
	random, shared := rand.New(rand.NewPCG(1, 2)), newVisitedForm()
	for i := range 80 {
		v := randomVisitor(random, i)
		if got, want := v.page(t, shared), v.page(t, newVisitedForm()); got != want {
			t.Fatalf("after others, %+v gets\n%s\nand on a fresh form\n%s", v, got, want)
		}
	}
}

func TestALongListShowsEachOptionOnceWhicheverIsChosen(t *testing.T) {
	var options []controls.Option
	for i := range 40 {
		options = append(options, controls.Option{Value: fmt.Sprint(i), Label: fmt.Sprint("No. ", i), Group: []string{"", "A", "B"}[i/15], Disabled: i == 37})
	}
	load := func(context.Context) ([]controls.Option, error) { return options, nil }
	type choices struct{ One, Boxes string }
	declared := form.New[choices]("f", controls.Select("one", "One", options...), controls.Radios("boxes", "Boxes", options...))
	loaded := form.New[choices]("f", controls.Select("one", "One").OptionsFrom(load), controls.Radios("boxes", "Boxes").OptionsFrom(load))
	for _, option := range options {
		stored := choices{option.Value, option.Value}
		got, err := declared.Fill(stored).HTML()
		want, wantErr := loaded.Fill(stored).HTML()
		if err != nil || wantErr != nil || got != want {
			t.Fatalf("declared options give %s, %v; loaded ones %s, %v", got, err, want, wantErr)
		}
	}
}
