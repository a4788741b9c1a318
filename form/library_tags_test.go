package form_test

import (
	"database/sql"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// These tests hold without StrictTags.

func TestAnOverrideOfABuiltInTagRunsInItsPlace(t *testing.T) {
	isLocal := func(fl validator.FieldLevel) bool { return !strings.Contains(fl.Field().String(), ".") }
	t.Run("email", func(t *testing.T) {
		type value struct {
			V string `schema:"v" validate:"email"`
		}
		wantPosts(t, form.FromStruct[value]("f", validatorWith(t, "email", isLocal)), map[string]string{"v=root": "", "v=a@b.example": "v:email"})
		wantPosts(t, form.FromStruct[value]("f", validatorWith(t, "other", isLocal)), map[string]string{"v=root": "v:email", "v=a@b": ""})
	})
	t.Run("a limit, a choice and a condition", func(t *testing.T) {
		type value struct {
			A string `schema:"a" validate:"max=1"`
			B string `schema:"b" validate:"oneof=x y"`
			C string `schema:"c" validate:"required_if=anything"`
		}
		v := validator.New()
		for _, name := range []string{"max", "oneof", "required_if"} {
			if err := v.RegisterValidation(name, isLocal); err != nil {
				t.Fatal(err)
			}
		}
		f := form.FromStruct[value]("f", form.UseValidator(v))
		wantErrors(t, mustPost(t, f, "a=long&b=z&c=z"), "")
		wantEqual(t, len(mustPost(t, f, "a=.&b=.&c=.").Errors()), 3)
	})
}

func TestACustomValidationGetsItsStructAsParent(t *testing.T) {
	type span struct {
		From int `schema:"from"`
		To   int `schema:"to" validate:"after"`
	}
	type value struct {
		span
		Spans []*span `schema:"spans"`
	}
	after := func(fl validator.FieldLevel) bool { return fl.Field().Int() > fl.Parent().FieldByName("From").Int() }
	wantPosts(t, form.FromStruct[value]("f", validatorWith(t, "after", after)), map[string]string{
		"from=1&to=2&spans.0.from=1&spans.0.to=2": "",
		"from=2&to=1&spans.0.from=2&spans.0.to=1": "to:after spans.0.to:after",
	})
}

func TestAReplacedControlKeepsItsKeyOptions(t *testing.T) {
	type part struct {
		Note string `schema:"note,required"`
	}
	type value struct {
		Notes string `schema:"notes,required"`
		Title string `form:"title,required"`
		Per   int    `schema:"per,default:20"`
		Sort  string `schema:"sort,default:gone"`
		A     part   `schema:"a"`
		B     part   `schema:"b"`
		Rows  []part `schema:"rows"`
	}
	f := form.FromStruct[value]("f", controls.TextArea("notes", "Notes"), controls.Fieldset("Head", controls.Search("title", "Title")),
		controls.Number("per", "Per"), controls.Select("sort", "Sort", optionsOf("name")...), controls.TextArea("a.note", "Note"),
		controls.Group("b", "B", controls.TextArea("note", "Note")), controls.Repeat("rows", "Rows", controls.TextArea("note", "Note")))
	wantErrors(t, mustPost(t, f, "rows.0.note="), "notes:required title:required a.note:required b.note:required rows.0.note:required")
	wantEqual(t, derivedControls(t, f)[:3], []string{"notes textarea required", "title search required", "per number value=20"})
}

func TestARequiredKeyForAStructNeedsSomethingInIt(t *testing.T) {
	type value struct {
		Home struct {
			City string `schema:"city"`
		} `schema:"home,required"`
	}
	wantPosts(t, form.FromStruct[value]("f"), map[string]string{"home.city=": "home:required", "home.city=a": ""})
}

func TestAZeroIsNotTooMuch(t *testing.T) {
	type value struct {
		Plan  string  `schema:"plan"`
		Seats int     `schema:"seats" validate:"excluded_unless=Plan team"`
		Rate  float64 `schema:"rate" validate:"isdefault"`
		Extra *int    `schema:"extra" validate:"excluded_unless=Plan team"`
		Unit  string  `schema:"unit" validate:"required_with=Seats"`
		Note  string  `schema:"note" validate:"excluded_with=Seats"`
	}
	f, stored := form.FromStruct[value]("f"), value{Plan: "solo"}
	wantValue(t, mustEdit(t, f, postRequest("plan=solo&seats=0&rate=0&extra=&unit=&note="), stored), stored)
	wantErrors(t, mustEdit(t, f, postRequest("plan=solo&seats=0&note=a"), stored), "")
	wantErrors(t, mustEdit(t, f, postRequest("seats=2&extra=0&unit=a"), stored), "seats:excluded_unless extra:excluded_unless")
}

func TestOmitemptyLetsAZeroThrough(t *testing.T) {
	type value struct {
		A int     `schema:"a" validate:"omitempty,min=1"`
		B float64 `schema:"b" validate:"omitempty,gte=0.5"`
		C int     `schema:"c" validate:"omitempty,oneof=1 2"`
		D *int    `schema:"d" validate:"omitzero,min=1"`
		E *int    `schema:"e" validate:"omitempty,min=1"`
		F int     `schema:"f" validate:"omitnil,min=1"`
	}
	f := form.FromStruct[value]("f")
	wantPosts(t, f, map[string]string{"a=0&b=0&c=0&d=0": "", "a=-1&b=0.1&c=3&d=-1&e=0&f=0": "a:min b:min c:option d:min e:min f:min"})
	wantEqual(t, derivedControls(t, f)[0], "a number")
}

func TestAStoredValueThatOnlyTheBrowserWouldRefuseStays(t *testing.T) {
	type value struct {
		Site string `schema:"site" validate:"url"`
		Mood string `schema:"mood" validate:"max=1"`
		Note string `schema:"note"`
	}
	f := form.FromStruct[value]("f")
	const body = "site=ftp://a.example&mood=😀&note=new"
	wantErrors(t, mustEdit(t, f, postRequest(body), value{Site: "ftp://a.example", Mood: "😀"}), "")
	wantErrors(t, mustEdit(t, f, postRequest(body), value{}), "site:url mood:maxlength")
	wantErrors(t, mustEdit(t, f, postRequest("site=x&mood=ab"), value{Site: "x", Mood: "ab"}), "site:url mood:maxlength")
}

func TestCommasSeparateTheItemsOfAList(t *testing.T) {
	type value struct {
		IDs   []int       `schema:"ids"`
		Picks []uint16    `schema:"picks" validate:"dive,oneof=1 2"`
		Rates []*float64  `schema:"rates"`
		Words []string    `schema:"words"`
		At    []gridPoint `schema:"at"`
	}
	f := form.FromStruct[value]("f", form.UseDecoder(gridDecoder(new([]string))), controls.CheckList("at", "At", optionsOf("1/1", "2/2")...))
	wantValue(t, mustPost(t, f, "ids=4,8&ids=15,&picks=1,2&rates=0.5,2&words=a,b&at=1/1,2/2"), value{
		[]int{4, 8, 15}, []uint16{1, 2}, []*float64{new(0.5), new(2.0)}, []string{"a,b"}, []gridPoint{{1, 1}, {2, 2}},
	})
	wantValue(t, mustParse(t, f.Method("GET"), getRequest("/?ids=4,8")), value{IDs: []int{4, 8}})
	wantErrors(t, mustPost(t, f, "ids=4,x&picks=1,3"), "ids.1.value:integer picks:option")
}

func TestTheConvertersOfGosOwnTypesReadWhatHTMLDoesNot(t *testing.T) {
	tokyo := time.FixedZone("Tokyo", 9*60*60)
	calls := 0
	d := schema.NewDecoder()
	d.RegisterConverter(time.Time{}, func(text string) reflect.Value {
		calls++
		if when, err := time.ParseInLocation("02/01/2006", text, tokyo); err == nil {
			return reflect.ValueOf(when)
		}
		return reflect.Value{}
	})
	d.RegisterConverter(false, func(text string) reflect.Value { return reflect.ValueOf(text == "ja") })
	type value struct {
		Day  time.Time
		Ptr  *time.Time
		Null sql.NullTime
		Text time.Time
		Gift bool
	}
	f := form.New[value]("f", form.UseDecoder(d), controls.Date("day", "Day").Min("2020-01-01"), controls.DateTime("ptr", "Ptr"),
		controls.Date("null", "Null"), controls.Text("text", "Text"), controls.Checkbox("gift", "Gift"))

	wantValue(t, mustPost(t, f, "day=2027-03-04"), value{Day: time.Date(2027, 3, 4, 0, 0, 0, 0, time.UTC)})
	wantEqual(t, calls, 0)

	day := time.Date(2027, 3, 4, 0, 0, 0, 0, tokyo)
	s := mustPost(t, f, "day=04/03/2027&ptr=04/03/2027&null=04/03/2027&text=04/03/2027&gift=ja")
	wantValue(t, s, value{day, &day, sql.NullTime{Time: day, Valid: true}, day, true})
	wantMarkup(t, s, `value="2027-03-04"`)
	wantPosts(t, f, map[string]string{"day=04/03/2019": "day:min", "day=soon&text=soon": "day:date text:convert"})
}

func TestADecoderThatCannotBeReadIsADefinitionMistake(t *testing.T) {
	_, err := form.Build[single[string]]("f", form.UseDecoder(new(schema.Decoder)), controls.Text("v", "V"))
	if err == nil || !strings.Contains(err.Error(), "schema.NewDecoder") {
		t.Errorf("got %v", err)
	}
}
