package schematest

import (
	"context"
	"database/sql"
	"encoding/json"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/shopspring/decimal"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
	"github.com/formwork/formwork/utils/dateutil"
)

// A record has a field for each specimen, and for the groups and lists that hold more.
type record struct {
	Name, Code, Spaced, Slug, Twice, Word, Notes, Secret, Again, Mail, Site, Link, Tint string
	Kind, Size, Country, City, Token, Handle, Phone, Period, Week, Lower                string
	Mails, Picks                                                                        []string
	Levels                                                                              []int
	Small                                                                               int8
	Count                                                                               uint
	Odd, Grade, Cents, Buyer                                                            int
	Maybe                                                                               *int
	Ratio, Offset, Slider, Local                                                        float64
	Agree, Extra, YesNo                                                                 bool
	Day, Weekly, Open, Clock, Night, When, Typed, Born                                  time.Time
	Scan                                                                                *controls.Upload
	Note                                                                                sql.NullString
	Amount, Price                                                                       decimal.Decimal
	ID                                                                                  uuid.UUID
	Stock                                                                               pgtype.Int4
	Due                                                                                 pgtype.Date
	Owner                                                                               string

	Nick    string   `validate:"omitempty,min=3,max=5,alphanum"`
	Must    string   `validate:"required,startswith=a|endswith=z"`
	Age     int      `validate:"omitempty,gte=18,lt=65"`
	Rank    int      `validate:"oneof=1 2 3"`
	Colors  []string `validate:"omitempty,min=2,dive,ne=c"`
	Reason  string   `validate:"required_if=Kind a"`
	Backup  string   `validate:"required_without=Name,excluded_with=Code"`
	Contact string   `validate:"omitempty,email"`
	Lang    string   `schema:"lang,default:en" validate:"required,len=2"`

	Group *record
	Rows  []record `validate:"omitempty,max=2,dive"`
	Words []string `validate:"dive,max=3"`
}

// A specimen is a control, and JSON in its natural types that it may or may not accept.
type specimen struct {
	name   string
	build  func(o settings) controls.FormControl
	values []any
	// asks are the values that a condition on it can have; nil when it cannot be the subject of one.
	asks []string
	// needs is a specimen that must stand before it.
	needs string
	// typed: its values suit only its field of a record, not a map.
	typed bool
}

// settings are what the generator adds to a control.
type settings struct {
	required, readOnly, forbidden bool
	when, requiredWhen            []string // a field and its values
}

type field[C any] interface {
	controls.FormControl
	Required() C
	ReadOnly() C
	AllowIf(func(context.Context) bool) C
	When(string, ...string) C
	RequiredWhen(string, ...string) C
}

func nobody(context.Context) bool { return false }

func of[C field[C]](name string, control C, values string, asks ...string) specimen {
	build := func(o settings) controls.FormControl {
		c := control
		if o.required {
			c = c.Required()
		}
		if o.readOnly {
			c = c.ReadOnly()
		}
		if o.forbidden {
			c = c.AllowIf(nobody)
		}
		if o.when != nil {
			c = c.When(o.when[0], o.when[1:]...)
		}
		if o.requiredWhen != nil {
			c = c.RequiredWhen(o.requiredWhen[0], o.requiredWhen[1:]...)
		}
		return c
	}
	return specimen{name: name, build: build, values: decode("[" + values + "]").([]any), asks: asks}
}

func (s specimen) after(name string) specimen {
	s.needs = name
	return s
}

func (s specimen) onlyTyped() specimen {
	s.typed = true
	return s
}

func decode(text string) (value any) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		panic(err)
	}
	return value
}

func options(values ...string) (list []controls.Option) {
	for _, value := range values {
		list = append(list, controls.Option{Value: value, Disabled: value == "off"})
	}
	return list
}

func loadSizes(context.Context) ([]controls.Option, error) { return options("s", "m"), nil }

func loadCities(_ context.Context, country string) ([]controls.Option, error) {
	return options(country+"1", country+"2"), nil
}

func refuseRoot(_ context.Context, handle string) error {
	if handle == "root" {
		return rules.Reject("Choose another")
	}
	return nil
}

func lowerWithoutDashes(text string) string {
	return strings.ReplaceAll(strings.ToLower(text), "-", "")
}

func searchBuyers(context.Context, string, int) ([]controls.Option, error) { return nil, nil }

func findBuyers(context.Context, []string) ([]controls.Option, error) { return options("1", "2"), nil }

func atMostNine(context.Context) (rules.Rule, error) { return rules.Max(9), nil }

func june(day int) time.Time { return time.Date(2025, time.June, day, 0, 0, 0, 0, time.UTC) }

const (
	texts = `"", " ", "a", "ab", "abc", " abc ", "abcde", "  abcde\n", "abcdef", " a ", "😀😀", "😀😀😀", "a\u0000b", "a\nb", "a\tb", "\u00a0ab\u3000", "\u200b"`
	days  = `"", "2025-06-15", " 2025-06-16 ", "02025-06-09", "2025-06-01", "2025-05-31", "2025-06-30", "2025-07-01", "2024-02-29",
		"2025-02-29", "2025-06-31", "12025-06-15", "15/06/2025", "2025-06-15T00:00:00Z", "0001-01-01T00:00:00Z", "soon"`
	clocks = `"", "09:00", "09:15", "09:20", "08:59", "17:00:00", "17:00:01", "09:30:00.000", "23:30", "03:00", "24:00", "9:30", "12:00"`
)

var specimens = []specimen{
	of("name", controls.Text("name", "Name").MinLength(3).MaxLength(5), texts, "abc", ""),
	of("spaced", controls.Text("spaced", "Spaced").KeepSpaces().MinLength(2).MaxLength(4), texts, "ab"),
	of("code", controls.Text("code", "Code").Pattern(`^[\p{Lu}--[Q]]{2}\d?$|x-.`), `"", "AB", " ÄB1 ", "AQ", "ab", "ABC1", "x-😀", "xAB", "x-"`, "AB"),
	of("slug", controls.Text("slug", "Slug").Pattern(`(?!new$)(?=.{2,6}$)[a-z\-]+`), `"", "ab", " abcdef ", "new", " new", "news", "a", "abcdefg", "A-"`),
	of("twice", controls.Text("twice", "Twice").Pattern(`(.)\1`), `"", "aa", "bb", "ab"`),
	of("word", controls.Text("word", "Word").Rule(rules.OneOf("a.b", "c")), `"", "a.b", " c ", "axb", "cc"`, "c"),
	of("notes", controls.TextArea("notes", "Notes").MinLength(2).MaxLength(3), texts+`, "a\r\nb", "a\r\nbc", "a\u000bb"`),
	of("secret", controls.Password("secret", "Secret").Rule(rules.Password(4, rules.Upper, rules.Digit)), `"", "Abc1", " É٣ ", "abc1", "Abcd", "A1"`),
	of("again", controls.Text("again", "Again").Rule(rules.EqualTo("word")), `"", "a.b", "c", "c "`).after("word"),
	of("mail", controls.Email("mail", "Mail"), `"", "a@b", " a.b@example.com ", "a@münchen.de", "é@b", "\u200e a@b", "\u200b", "a@", "a b@c", "a@b,c@d", "a@-b"`, "a@b"),
	of("mails", controls.Email("mails", "Mails").Multiple(), `"", "a@b", "a@b , c@d", "a@b,", ["a@b", "c@d"], ["a@b", ""], [], ["a"], "a"`),
	of("site", controls.URL("site", "Site"), `"", "https://a.example/b c", " HTTP://a ", "http:a", "\ufeff\nhttp://a", "http://u:p w@a", "ftp://a", "a.example", "http://a b", "http://", "http://a:99999"`),
	of("link", controls.URL("link", "Link").AnyScheme(), `"", "mailto:a", "x:", "1:a", "a"`),
	of("tint", controls.Color("tint", "Tint"), `"", "#aabbcc", "#AABBCC", "#abc", "red"`, "#aabbcc"),
	of("handle", controls.Text("handle", "Handle").Rule(rules.Func(refuseRoot)), `"", "ana", "bo", "root"`),
	of("phone", controls.Tel("phone", "Phone").Rule(rules.Tag("e164")), `"", "+14155550123", " +442071234567 ", "\u202a+14155550123\u202c", "\u200e", "call me", "+1 415"`),
	of("token", controls.Hidden("token").Default("t"), `"", "t", " t", "u", "a\r\nb", "\u0001"`, "t", ""),

	of("small", controls.Integer("small", "Small").Min(-200), `0, 1, 2.0, 1e2, 127, 128, -128, -129, -201, 1.5`, "1", "100"),
	of("count", controls.Integer("count", "Count").Step(5), `0, 5, 7, -5, 1e30, 1000000000000000000`, "5"),
	of("odd", controls.Integer("odd", "Odd").Min(1).Step(2), `1, 3, 4, 0, -1, 999, 1000`),
	of("maybe", controls.Integer("maybe", "Maybe").Rule(rules.PerRequest(atMostNine), rules.Min(3).BrowserOnly()), `0, 2, 9, 10`, "0"),
	of("ratio", controls.Number("ratio", "Ratio").Min(0).Max(1).Step(0.1), `0, 0.3, 0.30000000000000004, 0.7, 0.35, 1, 1.1, -0.1`, "0.3"),
	of("offset", controls.Number("offset", "Offset").Min(0.25).Max(5).Step(1.5), `0.25, 1.75, 3.2500000001, 1.5, 0.5, 4.75, 6.25`),
	of("slider", controls.Range("slider", "Slider"), `0, 50, 50.00000000001, 50.5, 100, 101`, "50"),
	of("local", controls.Text("local", "Local").Number().Max("2000"), `1, 1234.5, 2001, "", "1,234.5", "12"`, "1"),

	of("agree", controls.Checkbox("agree", "Agree"), `true, false`, "true", "false"),
	of("extra", controls.Checkbox("extra", "Extra").Default(true), `true, false`, "true", "false"),
	of("kind", controls.Radios("kind", "Kind", options("a", "b", "c\nd", "off")...).Default("a"), `"", "a", "b", "c\r\nd", "off", " a", "z"`, "a", "b", ""),
	of("size", controls.Select("size", "Size", options("xs")...).OptionsFrom(loadSizes), `"", "xs", "s", "m", "l"`, "s", "xs"),
	of("country", controls.Select("country", "Country", options("de", "fr")...), `"", "de", "fr", "it"`, "de"),
	of("city", controls.Select("city", "City").OptionsBy("country", loadCities), `"", "de1", "de2", "fr1", "it1"`, "de1").after("country"),
	of("grade", controls.Select("grade", "Grade", options("0", "1", "02")...), `0, 1, 2, 3, "", "1", "02"`, "1", "02").onlyTyped(),
	of("yesNo", controls.Radios("yesNo", "Yes or no", options("yes", "no")...), `true, false, "yes", "no", "", "maybe"`, "yes").onlyTyped(),
	of("picks", controls.CheckList("picks", "Picks", options("a", "b", "c", "d")...).MinCount(2).MaxCount(3),
		`[], [""], ["a"], ["a", "b"], ["b", "c", "d"], ["a", "b", "c", "d"], ["a", "a", "b", "b"], ["a", "b", "c", ""], ["a", "z"]`, "a", "d", ""),
	of("levels", controls.MultiSelect("levels", "Levels", options("1", "2", "3")...).MaxCount(1), `[], [1], ["2"], [1, "1"], [1, 2], [4]`, "1").onlyTyped(),

	of("day", controls.Date("day", "Day").Min("2025-06-01").Max("2025-06-30"), days, "2025-06-15"),
	of("weekly", controls.Date("weekly", "Weekly").Min("2025-06-02").Max("2025-07-28").Step(7), days),
	of("open", controls.Date("open", "Open").Rule(rules.Within(dateutil.Range{From: june(1), To: june(9)}, dateutil.Range{From: june(16), To: june(16)})), days),
	of("typed", controls.Text("typed", "Typed").Date(), days),
	of("clock", controls.Time("clock", "Clock").Min("09:00").Max("17:00").Step(15*time.Minute), clocks, "09:00"),
	of("night", controls.Time("night", "Night").Min("22:00").Max("09:00").Step(90*time.Minute), clocks+`, "22:00", "01:00", "02:30"`),
	of("when", controls.DateTime("when", "When").Min("2025-06-15T09:00"),
		`"", "2025-06-15T09:00", "2025-06-15 09:30:00", "2025-06-15T08:59", "2025-06-16T09:30:15", "2025-06-15T08:00:00-03:00", "2025-06-15"`),
	of("period", controls.Month("period", "Period").Max("2025-06"), `"", "2025-06", "2025-07", "2024-13", "June 2025", "5/2025", "soon"`),
	of("week", controls.Week("week", "Week").Min("2025-W10"), `"", "2025-W10", "2025-W09", "2026-W53", "2025-W54", "week 24 of 2025", "soon"`),
	of("scan", controls.File("scan", "Scan"), `null, "", [], "a.txt"`),

	of("note", controls.Text("note", "Note").MaxLength(3), texts),
	of("amount", controls.Number("amount", "Amount").Min(1), `1, 2.5, 0.5, "", "2.50", "much"`).onlyTyped(),
	of("id", controls.Text("id", "ID"), `"", "123e4567-e89b-42d3-a456-426614174000", "123e4567e89b42d3a456426614174000", "x"`),
	of("stock", controls.Integer("stock", "Stock").Max(10), `0, 10, 11, 1.5`),
	of("due", controls.Date("due", "Due"), days),

	of("cents", controls.Money("cents", "Cents", "EUR").Min("0.50").Max("20"), `49, 50, 1999, 2000, 2001, 12.5`, "0.5", "19.99").onlyTyped(),
	of("price", controls.Money("price", "Price", "KWD").Min("1"), `1, 0.5, 19.99, 1.234, 1.2345, "", " ", "2.50", "2,50"`, "1"),
	of("lower", controls.Text("lower", "Lower").Clean(lowerWithoutDashes).Pattern("[a-z]{2}"), `"", " ", "ab", "A-B", "-", "abc"`, "ab", ""),
	of("born", controls.Date("born", "Born").Parts().Max("2025-06-15"), days, "2025-06-15"),
	of("buyer", controls.Lookup("buyer", "Buyer", searchBuyers, findBuyers), `"", "1", "01", 1, 2, 3`, "1").onlyTyped(),

	of("nick", controls.Text("nick", "Nick"), texts),
	of("must", controls.Text("must", "Must"), `"", "ab", " bz ", "bb"`),
	of("age", controls.Integer("age", "Age"), `0, 17, 18, 64, 65`),
	of("rank", controls.Integer("rank", "Rank"), `0, 1, 3, 4`),
	of("colors", controls.CheckList("colors", "Colors", options("a", "b", "c")...), `[], ["a"], ["a", "b"], ["a", "c"]`),
	of("reason", controls.Text("reason", "Reason"), `"", " ", "because"`).after("kind"),
	of("backup", controls.Text("backup", "Backup"), `"", "b"`).after("name"),
	of("contact", controls.Text("contact", "Contact"), `"", "a@example.com", "a@b", "a"`),
	of("lang", controls.Text("lang", "Language"), `"", "de", "deu"`, "en"),
}
