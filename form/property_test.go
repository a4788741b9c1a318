package form_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/rules"
)

// hostileText starts and ends with a letter, so that trimming leaves it alone.
func hostileText(random *rand.Rand) string {
	pieces := []string{
		"<", ">", `"`, "'", "&", "&amp;", "&#0;", " ", "=", "`", `\`, "%", "+", ";", "{", "}", "{max}", "</textarea>", "</option>", "<!--", "-->",
		"<script>", `" onfocus="x`, "javascript:", "é", "日本", "😀", "\u202e", "\u00a0", "\t",
	}
	text := "a"
	for range 1 + random.IntN(6) {
		text += pieces[random.IntN(len(pieces))]
	}
	return text + "z"
}

func TestAnyTextStaysText(t *testing.T) {
	// outline lists the page's elements, attributes and texts, with text replaced by a mark.
	outline := func(text string) string {
		option := controls.Option{Value: text, Label: text, Group: text}
		f := form.New[map[string]any]("f",
			controls.Text("a", text).Hint(text).Placeholder(text).Tooltip(text).Class(text).Attr("data-x", text).Rule(rules.MaxLength(0).Message("!{label}")),
			controls.TextArea("b", text), controls.Hidden("c"), controls.Integer("d", text), controls.Checkbox("e", text),
			controls.Select("f", text, option).Placeholder(text), controls.CheckList("g", text, option), controls.Paragraph(text),
			controls.Repeat("h", text, controls.Radios("i", text, option)), controls.Submit("j", text),
		).Action("/" + text)
		values := url.Values{}
		for _, key := range []string{"a", "b", "c", "d", "f", "g", "h.0.i"} {
			values.Set(key, text)
		}
		s, err := f.ParseValues(form.WithToken(t.Context(), text, text), values)
		if err != nil {
			t.Fatal(err)
		}
		s.AddError("b", text)
		s.AddError("", text)
		var out strings.Builder
		for _, n := range domOf(t, s) {
			fmt.Fprintln(&out, n.Data, n.Attr, n.text())
		}
		return strings.ReplaceAll(out.String(), text, "§")
	}
	want, random := outline("aPLAINz"), rand.New(rand.NewPCG(7, 1))
	for range 200 {
		if text := hostileText(random); outline(text) != want {
			t.Fatalf("%q gives\n%s\nwant\n%s", text, outline(text), want)
		}
	}
}

func TestFillRenderAndSubmitReturnsTheValue(t *testing.T) {
	type row struct {
		Note string
		Done bool
	}
	type value struct {
		Text, Area, Hidden, Pick string
		Int                      int64
		Num, Amount              float64
		Day, When, Typed         time.Time
		List                     []string
		Rows                     []row
	}
	random := rand.New(rand.NewPCG(7, 2))
	languages := []language.Tag{language.English, language.BritishEnglish, language.Czech, language.German, language.Arabic, language.Japanese}
	for range 200 {
		texts := []string{hostileText(random) + "1", hostileText(random) + "2", hostileText(random) + "\n3"}
		when := time.Unix(random.Int64N(1e10)-3e9, 0).UTC()
		day := when.Truncate(24 * time.Hour)
		want := value{
			texts[0], "\n " + texts[2] + "\n", texts[2], texts[random.IntN(3)], int64(random.Uint64()),
			random.NormFloat64() * math.Pow10(random.IntN(60)-30), math.Round(random.NormFloat64()*1e9) / 1000, day, when, day,
			texts[random.IntN(3):], []row{{}, {texts[1], true}}[:1+random.IntN(2)],
		}
		f := form.New[value]("f", controls.Text("text", ""), controls.TextArea("area", ""), controls.Hidden("hidden"),
			controls.Select("pick", "", optionsOf(texts...)...), controls.Integer("int", ""), controls.Number("num", ""),
			controls.Text("amount", "").Number(), controls.Date("day", ""), controls.DateTime("when", "").Step(time.Second),
			controls.Text("typed", "").Date(), controls.CheckList("list", "", optionsOf(texts...)...),
			controls.Repeat("rows", "", controls.Text("note", ""), controls.Checkbox("done", "")))
		ctx := form.WithLanguage(t.Context(), languages[random.IntN(len(languages))])
		page := formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", "text/html; charset=utf-8")
			if err := f.Fill(want).Render(ctx, w); err != nil {
				t.Error(err)
			}
		}), "/")
		s, err := f.ParseValues(ctx, page.Values(""))
		if err != nil {
			t.Fatal(err)
		}
		if wantValue(t, s, want); t.Failed() {
			return
		}
	}
}

func TestOneFormServesManyGoroutines(t *testing.T) {
	type userKey struct{}
	define := func() *form.Form[map[string]any] {
		return form.New[map[string]any]("f", controls.Text("name", "Name").MaxLength(3), controls.Text("day", "Day").Date(),
			controls.Select("fixed", "Fixed", optionsOf("0", "1")...), controls.Repeat("rows", "Row", controls.Integer("n", "N")),
			controls.Text("code", "Code").Pattern(`(.)\1`),
			controls.Radios("own", "Own").OptionsFrom(func(ctx context.Context) ([]controls.Option, error) {
				return optionsOf(fmt.Sprint(ctx.Value(userKey{}))), nil
			}))
	}
	languages := []language.Tag{language.English, language.Czech, language.Arabic, language.Russian, language.Chinese}
	serve := func(f *form.Form[map[string]any], i int) string {
		user := fmt.Sprintf("user%d.", i)
		r := postRequest(fmt.Sprintf("name=%s&day=%[1]s&rows.0.n=%[1]s&code=%[1]s&own=%[1]s&fixed=%d", user, i%3))
		ctx := context.WithValue(form.WithLanguage(r.Context(), languages[i%len(languages)]), userKey{}, user)
		s, err := f.Parse(r.WithContext(ctx))
		if err != nil {
			return err.Error()
		}
		page, err := s.HTML()
		return fmt.Sprint(page, err, s.Errors())
	}
	shared, users := define(), regexp.MustCompile(`user\d+\.`)
	var group sync.WaitGroup
	for i := range 64 {
		alone := serve(define(), i)
		group.Go(func() {
			for range 20 {
				got := serve(shared, i)
				if got != alone || len(users.FindAllString(got, -1)) != 5 {
					t.Errorf("got\n%s\nalone it gives\n%s", got, alone)
					return
				}
			}
		})
	}
	group.Wait()
}
