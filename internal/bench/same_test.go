package bench

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/form"
)

func must[V any](value V, err error) V {
	if err != nil {
		panic(err)
	}
	return value
}

func TestAllGiveTheSameStruct(t *testing.T) {
	s := must(newSignup().ParseValues(t.Context(), validSignup()))
	if !s.Valid() || len(s.Value().Interests) != 3 || len(s.Value().Bio) != 200 {
		t.Fatalf("Formwork gives %v", s)
	}
	if got, problems := parseByHand(validSignup()); len(problems) > 0 || !reflect.DeepEqual(got, s.Value()) {
		t.Errorf("the floor gives %+v, %v; Formwork gives %+v", got, problems, s.Value())
	}
	p := newPeers()
	for name, parse := range map[string]parser{"schema": p.withSchema, "playground": p.withPlayground} {
		got, problems, err := parse(validSignup())
		if err != nil || len(problems) > 0 || !reflect.DeepEqual(Signup(got), s.Value()) {
			t.Errorf("%s gives %+v, %v, %v; Formwork gives %+v", name, got, problems, err, s.Value())
		}
	}
}

func TestAllGiveTheSameErrorsAndMarkup(t *testing.T) {
	s := must(newSignup().ParseValues(t.Context(), failedSignup()))
	var want []problem
	for _, e := range s.Errors() {
		want = append(want, problem{e.Field, e.Message})
	}
	_, problems, err := newPeers().withSchema(failedSignup())
	if err != nil || len(want) != 4 || !slices.Equal(problems, want) {
		t.Fatalf("the peers give %v, %v; Formwork gives %v", problems, err, want)
	}

	if _, byHand := parseByHand(failedSignup()); !slices.Equal(byHand, want) {
		t.Errorf("the floor gives %v; Formwork gives %v", byHand, want)
	}

	var ours, fromTempl, fromTemplate bytes.Buffer
	data := page{failedSignup(), problems}
	for _, err := range []error{
		s.Render(t.Context(), &ours), signupTempl(data).Render(t.Context(), &fromTempl), signupTemplate.Execute(&fromTemplate, data),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	wantSameMarkup(t, "templ", fromTempl.String(), ours.String())
	wantSameMarkup(t, "html/template", fromTemplate.String(), ours.String())
	wantSameMarkup(t, "the floor", string(renderByHand(nil, data)), ours.String())
}

func wantSameMarkup(t *testing.T, peer, theirs, ours string) {
	t.Helper()
	got, want := outline(theirs), outline(ours)
	for i := range got {
		if got[i] != want[i] {
			t.Errorf("%s gives %s where Formwork gives %s", peer, got[i], want[i])
			return
		}
	}
}

// outline lists every element, attribute and text, ignoring spacing and how each is escaped.
func outline(markup string) (lines []string) {
	for n := range must(html.Parse(strings.NewReader(markup))).Descendants() {
		if text := strings.TrimSpace(n.Data); text != "" {
			lines = append(lines, fmt.Sprint(text, n.Attr))
		}
	}
	return append(lines, "the end")
}

func TestAllocations(t *testing.T) {
	f, valid, ctx := newSignup(), validSignup(), t.Context()
	if n := testing.AllocsPerRun(100, func() { must(f.ParseValues(ctx, valid)) }); n > 10 {
		t.Errorf("ParseValues allocates %v times; want at most 10", n)
	}
	s := must(f.ParseValues(ctx, failedSignup()))
	var out bytes.Buffer
	if n := testing.AllocsPerRun(100, func() { out.Reset(); must(0, s.Render(ctx, &out)) }); n > 2 {
		t.Errorf("Render allocates %v times; want at most 2", n)
	}
}

func TestAFlatFormPaysNoMemoryForFeaturesThatItLacks(t *testing.T) {
	const sizeClass = 384
	if size := reflect.TypeFor[form.State[struct{ V string }]]().Size(); size > sizeClass {
		t.Errorf("a State of one text takes %d bytes; want at most %d: put rarely used state in submission.extras", size, sizeClass)
	}
}

func TestRowsAndTranslationsAreReplayed(t *testing.T) {
	var out bytes.Buffer
	ctx := t.Context()
	rows := must(newOrder().ParseValues(ctx, sampleOrder(orderRows).values(dottedKey)))
	if n := testing.AllocsPerRun(100, func() { out.Reset(); must(0, rows.Render(ctx, &out)) }); n > orderRows {
		t.Errorf("rendering %d rows allocates %v times; want at most once for each", orderRows, n)
	}
	translated := must(newSignup().Translate(toGerman).ParseValues(ctx, failedSignup()))
	if n := testing.AllocsPerRun(100, func() { out.Reset(); must(0, translated.Render(ctx, &out)) }); n > 2 {
		t.Errorf("rendering with a hook allocates %v times; want at most 2", n)
	}
}
