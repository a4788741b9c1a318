package form_test

import (
	"context"
	"io"
	"math"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

type kitchenRow struct {
	ID   int
	Name string
	Subs []int
}

// A kitchenSink is the value of a form with every control.
type kitchenSink struct {
	Text, Search, Tel, Password, URL, Area, Color, Hidden, Pick, Radio, Region, Extra, Locked string
	Emails, Many, List                                                                        []string
	Int                                                                                       *int8
	Num, Slider, Amount                                                                       *float64
	Date, Month, Week, Clock, When, Typed                                                     *time.Time
	Box                                                                                       bool
	File                                                                                      *controls.Upload
	Home                                                                                      *struct{ City string }
	Rows                                                                                      []kitchenRow
}

var kitchenForm = form.New[kitchenSink]("k",
	controls.Text("text", "Text").Required().MaxLength(5), controls.Search("search", "Search").MinLength(2),
	controls.Tel("tel", "Tel").Pattern(`[0-9+ -]+`), controls.Password("password", "Password").MinLength(3),
	controls.Password("confirm", "Confirm").Unbound().Rule(rules.EqualTo("password")),
	controls.Email("emails", "Emails").Multiple(), controls.URL("url", "URL"), controls.TextArea("area", "Area").MaxLength(9),
	controls.Color("color", "Color"), controls.Hidden("hidden"), controls.Text("locked", "Locked").ReadOnly(),
	controls.Integer("int", "Int").Min(1).Step(2), controls.Number("num", "Num").Min(0).Max(9).Step(0.25), controls.Range("slider", "Slider"),
	controls.Text("amount", "Amount").Number().Min("0"), controls.Text("typed", "Typed").Date().Max("2030-01-01"),
	controls.Date("date", "Date").Min("2000-01-01"), controls.Month("month", "Month"), controls.Week("week", "Week"),
	controls.Time("clock", "Clock").Min("22:00").Max("06:00"), controls.DateTime("when", "When"),
	controls.Checkbox("box", "Box"), controls.Text("extra", "Extra").When("box").Required(),
	controls.Select("pick", "Pick", append(optionsOf("a", "b"), controls.Option{Value: "c", Disabled: true})...),
	controls.Select("region", "Region").OptionsBy("pick", func(_ context.Context, pick string) ([]controls.Option, error) {
		return optionsOf(pick + "1"), nil
	}),
	controls.Radios("radio", "Radio", optionsOf("a", "b")...), controls.MultiSelect("many", "Many", optionsOf("a", "b")...),
	controls.CheckList("list", "List", optionsOf("a", "b")...).MaxCount(1), controls.File("file", "File").MaxSize(16).Accept(".txt"),
	controls.Group("home", "Home", controls.Text("city", "City").MaxLength(5)),
	controls.Repeat("rows", "Rows", controls.Text("name", "Name").Required(),
		controls.Repeat("subs", "Subs", controls.Integer("n", "N").Max(9)).Max(2)).Max(3).Key("id"),
	controls.Submit("back", "Back").SkipValidation(), controls.Submit("save", "Save"),
)

func storedSink() kitchenSink {
	return kitchenSink{Text: "t", Locked: "kept", Home: &struct{ City string }{"c"}, Rows: []kitchenRow{{1, "a", []int{1}}, {2, "b", nil}}}
}

var (
	telShape   = regexp.MustCompile(`^[0-9+ -]*$`)
	colorShape = regexp.MustCompile(`^(#[0-9a-f]{6})?$`)
)

// brokenRules restates the form's rules without Formwork, and returns those that v breaks.
func brokenRules(v, stored kitchenSink) (broken []string) {
	units := func(s string) int { return len(utf16.Encode([]rune(s))) }
	among := func(values []string, allowed ...string) bool {
		return !slices.ContainsFunc(values, func(s string) bool { return !slices.Contains(allowed, s) })
	}
	all := strings.Join([]string{v.Text, v.Search, v.Tel, v.Password, v.URL, v.Extra, strings.ReplaceAll(v.Area+v.Hidden, "\n", "")}, "")
	scheme, _, _ := strings.Cut(strings.ToLower(strings.ReplaceAll(v.URL, "\t", "")), ":")
	holds := map[string]bool{
		"characters": utf8.ValidString(all) && !strings.ContainsFunc(all, func(r rune) bool { return unicode.IsControl(r) && r != '\t' }),
		"text":       v.Text != "" && v.Text == strings.TrimSpace(v.Text) && units(v.Text) <= 5,
		"lengths":    units(v.Search) != 1 && (v.Password == "" || units(v.Password) >= 3) && units(v.Area) <= 9,
		"shapes":     telShape.MatchString(v.Tel) && colorShape.MatchString(v.Color) && among([]string{scheme}, "", "http", "https"),
		"emails":     !slices.ContainsFunc(v.Emails, func(s string) bool { return strings.Count(s, "@") != 1 }),
		"locked":     v.Locked == stored.Locked,
		"int":        v.Int == nil || *v.Int >= 1 && *v.Int%2 == 1,
		"num":        v.Num == nil || *v.Num >= 0 && *v.Num <= 9 && math.Abs(math.Remainder(*v.Num, 0.25)) < 1e-7,
		"slider":     v.Slider == nil || *v.Slider >= 0 && *v.Slider <= 100,
		"amount":     v.Amount == nil || *v.Amount >= 0,
		"dates":      (v.Date == nil || v.Date.Year() >= 2000) && (v.Typed == nil || v.Typed.Year() <= 2030),
		"units":      (v.Month == nil || v.Month.Day() == 1) && (v.Week == nil || v.Week.Weekday() == time.Monday),
		"clock":      v.Clock == nil || v.Clock.Second() == 0 && (v.Clock.Hour() >= 22 || v.Clock.Format("15:04") <= "06:00"),
		"extra":      v.Box == (v.Extra != ""),
		"options":    among([]string{v.Pick, v.Radio}, "", "a", "b") && among(slices.Concat(v.Many, v.List), "a", "b") && len(v.List) <= 1,
		"region":     v.Region == "" || v.Pick != "" && v.Region == v.Pick+"1",
		"file":       v.File == nil || v.File.Size <= 16 && !strings.ContainsAny(v.File.Name, "/\\\x00"),
		"home":       v.Home == nil || units(v.Home.City) <= 5,
		"rows": len(v.Rows) <= 3 && !slices.ContainsFunc(v.Rows, func(r kitchenRow) bool {
			return r.Name == "" || r.ID < 0 || r.ID > len(stored.Rows) || len(r.Subs) > 2 || slices.ContainsFunc(r.Subs, func(n int) bool { return n > 9 })
		}),
	}
	for name, ok := range holds {
		if !ok {
			broken = append(broken, name)
		}
	}
	return broken
}

// fuzzBodies sends each body through Parse and Edit. The first seed must be valid, so that the rules are reached.
func fuzzBodies(f *testing.F, contentType string, seeds ...string) {
	if s, err := kitchenForm.Parse(newRequest(http.MethodPost, contentType, seeds[0])); err != nil || !s.Valid() {
		f.Fatalf("the first seed gives %v, %v", s, err)
	}
	for _, seed := range seeds {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, body string, edit bool) {
		var stored kitchenSink
		r, parse := newRequest(http.MethodPost, contentType, body), kitchenForm.Parse
		if edit {
			stored = storedSink()
			parse = func(r *http.Request) (*form.State[kitchenSink], error) { return kitchenForm.Edit(r, stored) }
			defer func() { wantEqual(t, stored, storedSink()) }()
		}
		s, err := parse(r)
		if err != nil {
			if status := form.StatusOf(err); status/100 != 4 {
				t.Fatalf("status %d: %v", status, err)
			}
			return
		}
		if broken := brokenRules(s.Value(), stored); s.Valid() && len(broken) > 0 {
			t.Fatalf("valid, but breaks %v: %+v", broken, s.Value())
		}
		if err := s.Render(t.Context(), io.Discard); err != nil {
			t.Fatal(err)
		}
	})
}

const kitchenBody = "_form=k&text=hi&search=ab&tel=1-2&password=abc&confirm=abc&emails=a@b,c@d&url=http://a.b/c&area=a%0D%0Ab&color=%23aabbcc" +
	"&hidden=h&locked=x&int=3&num=0.75&slider=5&amount=1,234.5&typed=2/14/2016&date=2025-06-15&month=2025-06&week=2025-W24&clock=23:00" +
	"&when=2025-06-15T09:30&box=on&extra=e&pick=a&region=a1&radio=b&many=a&many=b&list=a&home.city=c" +
	"&rows.0.id=2&rows.0.name=n&rows.0.subs.0.n=1&rows.1._row=new&rows.1.name=m&save=1"

func FuzzURLEncoded(f *testing.F) {
	fuzzBodies(f, urlencoded, kitchenBody, "text=a&rows._add=1&rows.0._remove=1&rows.0.subs._add=1", "text=a&_validate=text&_update=1&back=1",
		"text=%E9&_charset_=latin1&many[]=a&rows[0][name]=n")
}

func FuzzMultipart(f *testing.F) {
	part := func(disposition, content string) string {
		return "--b\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content + "\r\n"
	}
	var all strings.Builder
	for pair := range strings.SplitSeq(kitchenBody, "&") {
		key, value, _ := strings.Cut(pair, "=")
		value, _ = url.QueryUnescape(value)
		all.WriteString(part(`name="`+key+`"`, value))
	}
	file := part(`name="file"; filename="../a.txt"`, "some text") + "--b--\r\n"
	fuzzBodies(f, "multipart/form-data; boundary=b", all.String()+file, part(`name="text"`, "a")+file)
}

func FuzzJSON(f *testing.F) {
	fuzzBodies(f, "application/json",
		`{"text":"hi","search":"ab","tel":"1-2","password":"abc","confirm":"abc","emails":["a@b"],"url":"http://a.b/c","area":"a\nb",`+
			`"color":"#aabbcc","hidden":1,"int":3,"num":0.75,"slider":5,"amount":1e3,"typed":"2016-02-14","date":"2025-06-15","month":"2025-06",`+
			`"week":"2025-W24","clock":"23:00","when":"2025-06-15T09:30","box":true,"extra":"e","pick":"a","region":"a1","radio":"b",`+
			`"many":["a","b"],"list":[],"home":{"city":"c"},"rows":[{"id":2,"name":"n","subs":[1,2]},{"name":"m"}]}`,
		`{"text":"a","home":null,"rows":null,"file":null,"rows.0.name":"n"}`)
}
