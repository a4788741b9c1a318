package form_test

import (
	"database/sql"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// wantPosts checks the errors that each body gives.
func wantPosts[T any](t *testing.T, f *form.Form[T], want map[string]string) {
	t.Helper()
	for body, errors := range want {
		if got := errorCodes(mustPost(t, f, body)); got != errors {
			t.Errorf("%q gives %q, want %q", body, got, errors)
		}
	}
}

func textControls(names ...string) (cs []controls.FormControl) {
	for _, name := range names {
		cs = append(cs, controls.Text(name, strings.ToUpper(name)))
	}
	return cs
}

func TestTagsOnFields(t *testing.T) {
	t.Run("required means filled in", func(t *testing.T) {
		type value struct {
			N     int    `validate:"required,lt=5"`
			Above *int   `validate:"required,gt=0"`
			Note  string `validate:"required"`
			Terms bool   `validate:"required"`
			Adult bool   `validate:"eq=true"`
		}
		f := form.New[value]("f", controls.Integer("n", "N"), controls.Integer("above", "Above"), controls.TextArea("note", "Note"),
			controls.Checkbox("terms", "Terms"), controls.Checkbox("adult", "Adult"))
		wantPosts(t, f, map[string]string{
			"":                                     "n:required above:required note:required terms:required adult:required",
			"n=0&above=1&note=a&terms=on&adult=on": "",
			"n=5&above=0&note=+&terms=on&adult=on": "n:lt above:gt note:required",
			"n=x&above=1&note=a&terms=on&adult=on": "n:integer",
		})
	})
	t.Run("a blank optional field skips its tags, as does 0 after omitempty", func(t *testing.T) {
		type value struct {
			Mail string         `validate:"email"`
			Age  int            `validate:"omitempty,min=18"`
			Nick sql.NullString `validate:"min=3"`
			Any  any            `validate:"max=2"`
		}
		f := form.New[value]("f", append(textControls("mail", "nick", "any"), controls.Integer("age", "Age"))...)
		wantPosts(t, f, map[string]string{
			"mail=&age=&nick=":             "",
			"nick=abc":                     "",
			"mail=x&age=0&nick=ab&any=abc": "mail:email nick:minlength any:maxlength",
			"age=17":                       "age:min",
		})
		wantMarkup(t, f.Fill(value{}), `!value="0"`)
	})
	t.Run("only declared fields that apply and are not locked are checked", func(t *testing.T) {
		type value struct {
			Kind    string
			Company string `validate:"required"`
			Locked  string `validate:"required"`
			Absent  string `validate:"required,nonsense,min=x"`
			Deep    struct {
				Bad int `validate:"?"`
			}
		}
		f := form.New[value]("f", controls.Text("kind", "Kind"), controls.Text("company", "Company").When("kind", "c"),
			controls.Text("locked", "Locked").ReadOnly())
		wantPosts(t, f, map[string]string{"kind=p": "", "kind=c": "company:required"})
	})
	t.Run("dive checks each item of a list control", func(t *testing.T) {
		type value struct {
			Picks []int    `validate:"max=2,dive,required,lt=3"`
			To    []string `validate:"unique,dive,endswith=.org"`
		}
		f := form.New[value]("f", controls.CheckList("picks", "Picks", optionsOf("0", "1", "2", "3")...), controls.Email("to", "To").Multiple())
		wantPosts(t, f, map[string]string{
			"picks=0&picks=2&to=a@b.org":                 "",
			"picks=0&picks=3&to=a@b.org,a@b.com":         "picks:lt to:endswith",
			"picks=0&picks=1&picks=2&to=a@b.org,a@b.org": "picks:maxcount to:unique",
		})
	})
}

func TestCrossFieldTags(t *testing.T) {
	t.Run("a comparison waits for a sound value on both sides", func(t *testing.T) {
		type value struct {
			Again string       `validate:"eqfield=Word"`
			Word  string       `validate:"min=3"`
			From  sql.NullTime `validate:"-"`
			To    *time.Time   `validate:"gtfield=From"`
		}
		f := form.New[value]("f", append(textControls("again", "word"), controls.Date("from", "Start"), controls.Date("to", "End"))...)
		wantPosts(t, f, map[string]string{
			"word=abc&again=abc&from=2025-01-01&to=2025-01-02": "",
			"word=abc&again=abd&from=2025-01-02&to=2025-01-02": "again:equal to:gtfield",
			"word=a&again=b&from=x&to=2025-01-02":              "word:minlength from:date",
			"again=b&to=2025-01-02":                            "again:equal",
		})
		wantEqual(t, mustPost(t, f, "from=2025-01-02&to=2025-01-01").Errors()[0].Message, "Make “End” later than “Start”")
	})
	t.Run("the required and excluded families count a typed 0", func(t *testing.T) {
		type value struct {
			Kind  string
			Count int
			Rank  *int
			VAT   string `validate:"required_if=Kind 'big firm',omitempty,len=2"`
			Unit  string `validate:"required_with=Count"`
			Why   string `validate:"excluded_unless=Rank 1,required_unless=Rank nil Rank 2"`
		}
		wantPosts(t, form.New[value]("f", textControls("kind", "count", "rank", "vat", "unit", "why")...), map[string]string{
			"":                      "",
			"kind=big+firm&count=0": "vat:required unit:required",
			"vat=abc&count=x":       "count:integer vat:len",
			"rank=1":                "why:required",
			"rank=2&why=a":          "why:excluded_unless",
			"rank=1&why=a":          "",
		})
	})
	t.Run("two fields that need each other are both blamed", func(t *testing.T) {
		type value struct {
			A string `validate:"required_without=B"`
			B string `validate:"required_without=A"`
		}
		wantPosts(t, form.New[value]("f", textControls("a", "b")...), map[string]string{"": "a:required b:required", "b=x": ""})
	})
	t.Run("a tag reaches into a group and to a field without a control", func(t *testing.T) {
		type value struct {
			Home     struct{ City string }
			Work     string `validate:"necsfield=Home.City"`
			Bid      int    `validate:"ltefield=MaxPrice"`
			MaxPrice int
		}
		f := form.New[value]("f", controls.Group("home", "Home", textControls("city")...), controls.Text("work", "Work"), controls.Integer("bid", "Bid"))
		s := mustEdit(t, f, postRequest("home.city=a&work=a&bid=6"), value{MaxPrice: 5})
		wantErrors(t, s, "work:necsfield bid:ltefield")
		wantEqual(t, s.Errors()[1].Message, "Make “Bid” no greater than “Max price”")
	})
}

type (
	taggedPlace struct {
		City string `validate:"required"`
		Zip  string `validate:"omitempty,len=5,nefield=City"`
	}
	// TaggedBase is exported so that a pointer to it can be embedded.
	TaggedBase struct {
		Owner string `validate:"required"`
	}
)

func TestTagsInNestedValues(t *testing.T) {
	group := func(name string) controls.FormControl {
		return controls.Group(name, name, textControls("city", "zip")...)
	}
	t.Run("a group behind a nil pointer is optional unless required", func(t *testing.T) {
		type value struct {
			Home taggedPlace
			Work *taggedPlace
			Bill *taggedPlace `validate:"required"`
			Skip taggedPlace  `validate:"-"`
			Omit taggedPlace  `validate:"omitempty"`
		}
		wantPosts(t, form.New[*value]("f", group("home"), group("work"), group("bill"), group("skip"), group("omit")), map[string]string{
			"skip.zip=1": "home.city:required bill.city:required",
			"home.city=a&bill.city=a&work.zip=1&omit.zip=12345": "work.city:required work.zip:len omit.city:required",
		})
	})
	t.Run("embedded structs count", func(t *testing.T) {
		type value struct {
			taggedPlace
			*TaggedBase
		}
		wantPosts(t, form.New[value]("f", textControls("city", "zip", "owner")...), map[string]string{
			"":                             "city:required owner:required",
			"city=12345&zip=12345&owner=a": "zip:nefield",
		})
	})
	t.Run("rows are checked with or without dive", func(t *testing.T) {
		type value struct {
			A []taggedPlace  `validate:"min=1,unique=City,dive"`
			B []*taggedPlace `validate:"max=1"`
			C []string       `validate:"dive,required,alpha"`
		}
		rows := func(name string, cs ...string) controls.FormControl {
			return controls.Repeat(name, name, textControls(cs...)...)
		}
		wantPosts(t, form.New[value]("f", rows("a", "city", "zip"), rows("b", "city"), rows("c", "v")), map[string]string{
			"":                                  "a:mincount",
			"a.0.city=x&a.7.city=x":             "a:unique",
			"a.0.city=&a.7.city=":               "a.0.city:required a.1.city:required",
			"a.0.city=x&b.0.city=y&b.1.city=":   "b:maxcount b.1.city:required",
			"a.0.city=x&c.0.v=&c.1.v=1&c.2.v=a": "c.0.v:required c.1.v:alpha",
		})
	})
	t.Run("dive reaches a map's entries", func(t *testing.T) {
		type value struct {
			M map[string]string `validate:"dive,keys,alpha,endkeys,len=2"`
		}
		wantPosts(t, form.New[value]("f", group("m")), map[string]string{"m.city=ab&m.zip=a": "m.zip:len"})
	})
}

func TestTagsWhenEditing(t *testing.T) {
	type account struct {
		Name     string `validate:"required,min=5"`
		Nick     string `validate:"nefield=Name"`
		Password string `validate:"min=8,nefield=Name"`
		Confirm  string `validate:"required_with=Password,eqfield=Password"`
	}
	f := form.New[account]("f", append(textControls("name", "nick"), controls.Password("password", "P"), controls.Password("confirm", "C"))...)
	stored := account{Name: "Ada", Nick: "Countess", Password: "hash"}
	patch := func(body string, stored account) *form.State[account] {
		return mustEdit(t, f, newRequest(http.MethodPatch, urlencoded, body), stored)
	}
	wantValue(t, patch("password=&confirm=", stored), stored)
	wantErrors(t, patch("name=Countess", stored), "nick:nefield")
	wantErrors(t, patch("nick=x", account{}), "name:required")
	wantErrors(t, patch("password=short", stored), "password:minlength")
	wantErrors(t, patch("password=long+enough", stored), "confirm:required")
	wantErrors(t, mustPost(t, f, "name=Grace&password=long+enough"), "confirm:required")
	wantErrors(t, patch("confirm=hash", stored), "confirm:equal")

	type login struct {
		Password string `validate:"required"`
	}
	required := form.New[login]("f", controls.Password("password", "P"))
	wantErrors(t, mustParse(t, required, jsonRequest(`{}`)), "password:required")
	wantErrors(t, mustEdit(t, required, postRequest("password="), login{"hash"}), "password:required")
}

func wantTagMistake[T any](t *testing.T, fix string) {
	t.Helper()
	_, err := form.Build[T]("f", controls.Text("v", "V"))
	if err == nil || !strings.Contains(err.Error(), `form "f": control "v": bad validate tag`) || !strings.Contains(err.Error(), fix) {
		t.Errorf("want a mention of %q, got %v", fix, err)
	}
}

func TestABadTagOnADeclaredFieldIsADefinitionMistake(t *testing.T) {
	wantTagMistake[struct {
		V string `validate:"nonsense"`
	}](t, "UseValidator")
	wantTagMistake[struct {
		V string `validate:"omitempty,email,min=x"`
	}](t, "correct its parameter")
	wantTagMistake[struct {
		V string `validate:"eqfield=other"`
	}](t, "Go name")
	wantTagMistake[struct {
		V string `validate:"gtfield=N"`
		N int
	}](t, "one type")
	wantTagMistake[struct {
		V string `validate:"required_if=N"`
		N int
	}](t, "a value after each field")
	wantTagMistake[struct {
		V string `validate:"required_if=N 1 M x"`
		N int
		M *int
	}](t, `"x" is not a value`)
	wantTagMistake[struct {
		V float64 `validate:"oneof=1 2"`
	}](t, "cannot check a float64")
}

func TestAFormWithoutTagsPaysNothingForThem(t *testing.T) {
	values := url.Values{"v": {"a"}}
	bare := form.New[struct{ V, W string }]("f", controls.Text("v", "V"))
	elsewhere := form.New[struct {
		V string
		W string `validate:"required"`
	}]("f", controls.Text("v", "V"))
	want := testing.AllocsPerRun(20, func() { _, _ = bare.ParseValues(t.Context(), values) })
	wantEqual(t, testing.AllocsPerRun(20, func() { _, _ = elsewhere.ParseValues(t.Context(), values) }), want)
}

func BenchmarkValidateTags(b *testing.B) {
	type value struct {
		Name    string `validate:"required,max=100"`
		Email   string `validate:"required,email"`
		Confirm string `validate:"eqfield=Email"`
	}
	f := form.New[value]("f", textControls("name", "email", "confirm")...)
	values := url.Values{"name": {"Ada"}, "email": {"ada@example.com"}, "confirm": {"ada@example.com"}}
	b.ReportAllocs()
	for b.Loop() {
		if s, err := f.ParseValues(b.Context(), values); err != nil || !s.Valid() {
			b.Fatal("refused", err)
		}
	}
}

func TestATagDoesNotReadTheStoredValueOfAFieldThatDoesNotApply(t *testing.T) {
	type order struct {
		Firm bool
		Kind string
		VAT  string `validate:"required_if=Kind eu"`
	}
	f := form.New[order]("f", controls.Checkbox("firm", ""), controls.Text("kind", "").When("firm"), controls.Text("vat", ""))
	wantErrors(t, mustEdit(t, f, postRequest("firm=on&vat="), order{Kind: "eu"}), "vat:required")
	wantErrors(t, mustEdit(t, f, postRequest("vat="), order{Kind: "eu"}), "")
}
