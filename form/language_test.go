package form_test

import (
	"context"
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func ExampleWithLanguage() {
	f := form.New[struct{ Price float64 }]("offer", controls.Text("price", "Cena").Number().Max("1000.5"))
	ctx := form.WithLanguage(context.Background(), language.Czech)
	s, _ := f.ParseValues(ctx, url.Values{"price": {"1 234,50"}})
	fmt.Println(strings.ReplaceAll(s.Errors()[0].Message, "\u00a0", " "))
	// Output: Do pole „Cena“ zadejte 1 000,5 nebo méně
}

func speaking(tag string) context.Context {
	return form.WithLanguage(context.Background(), language.MustParse(tag))
}

func submitIn[T any](t *testing.T, tag string, f *form.Form[T], text string) *form.State[T] {
	t.Helper()
	s, err := f.ParseValues(speaking(tag), url.Values{"v": {text}})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

var plainSpaces = strings.NewReplacer("\u00a0", " ", "\u202f", " ")

// messageIn returns the first error for text, with ordinary spaces.
func messageIn[T any](t *testing.T, tag string, f *form.Form[T], text string) string {
	t.Helper()
	for _, e := range submitIn(t, tag, f, text).Errors() {
		return plainSpaces.Replace(e.Message)
	}
	return ""
}

func wantMarkupIn(t *testing.T, tag string, c controls.Component, fragments ...string) {
	t.Helper()
	var out strings.Builder
	if err := c.Render(speaking(tag), &out); err != nil {
		t.Fatal(err)
	}
	for _, fragment := range fragments {
		if !strings.Contains(plainSpaces.Replace(out.String()), fragment) {
			t.Errorf("%s: no %s in\n%s", tag, fragment, &out)
		}
	}
}

func TestOneFormSpeaksEachRequestsLanguage(t *testing.T) {
	f := singleForm[string](controls.Select("v", "V", optionsOf("a")...).Required())
	for tag, words := range map[string][]string{
		"en":    {"Choose an option for “V”", "There is a problem", "Choose…"},
		"de-AT": {"Wählen Sie eine Option für „V“", "Es gibt ein Problem", "Bitte wählen…"},
		"zh-TW": {"请为“V”选择一个选项"},
		"ar":    {"يرجى تحديد خيار في الحقل «V»"},
		"fi":    {"Choose an option for “V”"},
	} {
		wantMarkupIn(t, tag, submitIn(t, tag, f, ""), words...)
	}
	wantEqual(t, form.LanguageOf(t.Context()), language.English)
	wantEqual(t, form.LanguageOf(speaking("cs")), language.Czech)
}

func TestMessagesTakeThePluralFormOfTheirLimit(t *testing.T) {
	for tag, forms := range map[string]map[int]string{
		"cs": {2: "2 znaky", 5: "5 znaků", 22: "22 znaků"},
		"pl": {2: "2 znaki", 12: "12 znaków", 22: "22 znaki"},
		"ru": {3: "3 символа", 11: "11 символов", 21: "21 символ"},
		"ar": {2: "حرفين", 3: "3 أحرف", 11: "11 حرفًا", 100: "100 حرف"},
	} {
		for n, want := range forms {
			if got := messageIn(t, tag, singleForm[string](controls.Text("v", "V").MinLength(n)), "a"); !strings.Contains(got+" ", want+" ") {
				t.Errorf("%s: %q lacks %q", tag, got, want)
			}
		}
	}
}

func TestLimitsAreShownInTheRegionsFormat(t *testing.T) {
	date, number := singleForm[string](controls.Date("v", "V").Min("2016-02-14")), singleForm[string](controls.Number("v", "V").Min(12345.5))
	for tag, want := range map[string][2]string{
		"en-US": {"02/14/2016", "12,345.5"}, "en-GB": {"14/02/2016", "12,345.5"}, "de": {"14.02.2016", "12.345,5"}, "fr": {"14/02/2016", "12 345,5"},
	} {
		for i, got := range []string{messageIn(t, tag, date, "2001-01-01"), messageIn(t, tag, number, "1")} {
			if !strings.Contains(got, want[i]) {
				t.Errorf("%s: %q lacks %q", tag, got, want[i])
			}
		}
	}
	wantEqual(t, submitIn(t, "de", number, "1").Errors()[0].Params()["min"], "12345.5")
}

func TestMatchLanguage(t *testing.T) {
	offered := []language.Tag{language.English, language.Czech, language.BrazilianPortuguese}
	for header, want := range map[string]string{
		"": "en", "ja": "en", "*": "en", "cs": "cs", "ja, cs;q=0.5, en;q=0.1": "cs", "en;q=0.2, cs": "cs", "cs;q=0": "en",
		"en-GB,en;q=0.9": "en-GB", "pt-PT": "pt-BR", "!!, cs": "cs", "cs," + strings.Repeat("a-", 1<<16): "cs",
	} {
		r := getRequest("/")
		r.Header.Set("Accept-Language", header)
		if got := form.MatchLanguage(r, offered...).String(); got != want {
			t.Errorf("%.40q gives %s, want %s", header, got, want)
		}
		wantEqual(t, form.MatchLanguage(r), language.English)
	}
}

func TestTranslate(t *testing.T) {
	t.Run("a message is replaced by its code, on a copy of the form", func(t *testing.T) {
		original := singleForm[string](controls.Text("v", "V").Required().MaxLength(2))
		f := original.Translate(func(_ context.Context, p form.Phrase) string {
			return map[string]string{"maxlength": "{label}: {max} at most"}[p.Code]
		})
		wantEqual(t, messageIn(t, "en", f, "abc"), "V: 2 at most")
		wantEqual(t, messageIn(t, "en", f, ""), "Fill in “V”")
		wantEqual(t, messageIn(t, "en", original, "abc"), "Shorten “V” to 2 characters or fewer")
	})
	t.Run("a language is added, with its plurals", func(t *testing.T) {
		f := singleForm[string](controls.Text("v", "V").MaxLength(1)).Translate(func(ctx context.Context, p form.Phrase) string {
			if form.LanguageOf(ctx) == language.Finnish && p.ID == "maxlength" && p.Count == 1 {
				return "Enintään {max} merkki"
			}
			return ""
		})
		wantEqual(t, messageIn(t, "fi", f, "ab"), "Enintään 1 merkki")
		wantEqual(t, messageIn(t, "en", f, "ab"), "Shorten “V” to 1 character")
	})
	t.Run("labels, hints, options and a rule's own message pass through it", func(t *testing.T) {
		f := form.New[map[string]any]("f",
			controls.Text("v", "Name").Hint("Help").Placeholder("Type").Rule(rules.MinLength(3).Message("Short {label}")),
			controls.Radios("w", "Pick", controls.Option{Value: "a", Label: "Apple"}), controls.Submit("go", "Send"),
		).Translate(func(ctx context.Context, p form.Phrase) string {
			if p.ID != "" {
				return ""
			}
			return form.LanguageOf(ctx).String() + "<" + p.Text
		})
		for _, tag := range []string{"de", "cs"} {
			own := tag + "&lt;"
			wantMarkupIn(t, tag, submitIn(t, tag, f, "a"), own+"Help", own+"Type", own+"Short "+own+"Name", own+"Pick", own+"Apple", own+"Send")
		}
	})
}

func TestRegionalControls(t *testing.T) {
	text := controls.Text("v", "V")
	date, clock := singleForm[time.Time](text.Date().Min("2016-01-01")), singleForm[string](text.Time())
	moment, number := singleForm[time.Time](text.DateTime()), singleForm[float64](text.Number().Max("5000"))
	day := time.Date(2016, time.February, 14, 0, 0, 0, 0, time.UTC)

	t.Run("they read what the region writes", func(t *testing.T) {
		for typed, tag := range map[string]string{
			"2/14/ 2016": "en-US", "14/02/2016": "en-GB", "14. 2. 2016": "cs", " 14.\u00a02.\u00a02016 ": "cs", "２０１６/０２/１４": "ja",
		} {
			wantValue(t, submitIn(t, tag, date, typed), single[time.Time]{day})
		}
		for typed, tag := range map[string]string{"1 234,50": "cs", "1\u00a0234,5": "cs", "1,234.50": "en", "1.234,5": "de", "１２３４.５": "ja"} {
			wantValue(t, submitIn(t, tag, number, typed), single[float64]{1234.5})
		}
		wantValue(t, submitIn(t, "en-US", clock, "3:05 pm"), single[string]{"15:05"})
		wantValue(t, submitIn(t, "cs", moment.Location(time.FixedZone("", 3600)), ""), single[time.Time]{})
		got := submitIn(t, "cs", moment.Location(time.FixedZone("", 3600)), "14. 2. 2016 1:00").Value().V
		wantEqual(t, got.UTC(), day)
	})
	t.Run("what could be misread gets a message that names the cause", func(t *testing.T) {
		for got, want := range map[string]string{
			messageIn(t, "en", number, "1,23"):       "could be misread",
			messageIn(t, "en", number, "abc"):        "like 1,234.50",
			messageIn(t, "en", number, "5,001"):      "5000 or less",
			messageIn(t, "en", date, "2/14/16"):      "four digits",
			messageIn(t, "en", date, "2/30/2016"):    "no such date",
			messageIn(t, "en", date, "14/02/2016"):   "MM/DD/YYYY",
			messageIn(t, "en", date, "12/31/2015"):   "01/01/2016 or later",
			messageIn(t, "en", clock, "14:62"):       "no such time",
			messageIn(t, "en", moment, "02/14/2016"): "Add a time",
		} {
			if !strings.Contains(got, want) {
				t.Errorf("%q lacks %q", got, want)
			}
		}
	})
	t.Run("the hint and stored values are in the same format", func(t *testing.T) {
		wantMarkupIn(t, "en-GB", date.Fill(single[time.Time]{day}), "Format: DD/MM/YYYY", `value="14/02/2016"`)
		wantMarkupIn(t, "de", date.Fill(single[time.Time]{day}), "Format: TT.MM.JJJJ", `value="14.02.2016"`)
		wantMarkupIn(t, "cs", number.Fill(single[float64]{1234.5}), "Například 1 234,50", `value="1 234,5"`)
	})
}
