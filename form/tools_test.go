package form_test

import (
	"database/sql"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type (
	gridPoint struct{ X, Y int }
	gridMute  struct{ x int }
	gridLevel int
)

func (p gridPoint) String() string { return fmt.Sprintf("%d/%d", p.X, p.Y) }

func (l gridLevel) MarshalText() ([]byte, error) { return []byte(strings.Repeat("*", int(l))), nil }

// gridDecoder appends each text that a converter is given to seen.
func gridDecoder(seen *[]string) *schema.Decoder {
	d := schema.NewDecoder()
	d.SetAliasTag("json")
	register := func(sample any, convert func(string) any) {
		d.RegisterConverter(sample, func(text string) reflect.Value {
			*seen = append(*seen, text)
			return reflect.ValueOf(convert(text))
		})
	}
	register(gridPoint{}, func(text string) any {
		var p gridPoint
		if _, err := fmt.Sscanf(text, "%d/%d", &p.X, &p.Y); err != nil {
			return nil
		}
		return p
	})
	register(gridLevel(0), func(text string) any { return gridLevel(len(text)) })
	register(gridMute{}, func(text string) any { return gridMute{int(text[2])} }) // Panics on a short text.
	for _, builtIn := range []any{"", 0, time.Time{}, sql.NullString{}} {
		register(builtIn, func(string) any { return nil })
	}
	return d
}

func TestUseDecoder(t *testing.T) {
	type value struct {
		At    gridPoint
		Maybe *gridPoint
		Null  sql.Null[gridPoint]
		Many  []gridPoint
		Level gridLevel
		Mute  gridMute
		Text  string
		N     int
		Note  sql.NullString
		Day   time.Time
	}
	var seen []string
	f := form.New[value]("f", append(textControls("maybe", "null", "level", "mute", "text", "n", "note"),
		form.UseDecoder(gridDecoder(&seen)), controls.Text("at", "At").MaxLength(5), controls.Date("day", "Day"),
		controls.CheckList("many", "Many", optionsOf("1/1", "2/2")...))...)

	t.Run("converters get only declared, checked texts of the application's types", func(t *testing.T) {
		seen = nil
		s := mustPost(t, f, "at=100/200&at.X=1&many.-1.X=1&maybe=+3/4+&null=&text=a&n=1&note=b&day=2025-06-15")
		wantErrors(t, s, "at:maxlength")
		wantEqual(t, seen, []string{"3/4"})
	})
	t.Run("structs, named types, pointers and slices bind", func(t *testing.T) {
		wantValue(t, mustPost(t, f, "at=1/2&maybe=3/4&null=5/6&many=2/2&level=***&mute=abc"), value{
			At: gridPoint{1, 2}, Maybe: &gridPoint{3, 4}, Null: sql.Null[gridPoint]{V: gridPoint{5, 6}, Valid: true},
			Many: []gridPoint{{2, 2}}, Level: 3, Mute: gridMute{'c'},
		})
	})
	t.Run("a refusal or a panic is an error on the field", func(t *testing.T) {
		wantErrors(t, mustPost(t, f, "at=x&mute=a"), "mute:convert at:convert")
	})
	t.Run("stored values are shown as text, and one without any is kept", func(t *testing.T) {
		stored := value{At: gridPoint{1, 2}, Level: 2, Mute: gridMute{7}}
		wantMarkup(t, f.Fill(stored), `value="1/2"`, `value="**"`, "!{7}")
		wantValue(t, mustEdit(t, f, postRequest("at=1/2&level=**&mute="), stored), stored)
	})
	t.Run("a type without a converter is a definition mistake", func(t *testing.T) {
		_, err := form.Build[single[gridPoint]]("f", form.UseDecoder(schema.NewDecoder()), controls.Text("v", "V"))
		if err == nil || !strings.Contains(err.Error(), "cannot bind to form_test.gridPoint") {
			t.Errorf("got %v", err)
		}
	})
}

func TestUseValidator(t *testing.T) {
	t.Run("its tag name, aliases, rules, validations and type functions hold", func(t *testing.T) {
		type value struct {
			Name  string    `binding:"handle" validate:"nonsense"`
			At    gridPoint `binding:"diagonal"`
			Level gridLevel `binding:"startswith=**"`
			Code  string
		}
		v := validator.New()
		v.SetTagName("binding")
		v.RegisterAlias("handle", "required,min=3,alpha")
		v.RegisterStructValidationMapRules(map[string]string{"Code": "len=2"}, value{})
		v.RegisterCustomTypeFunc(func(f reflect.Value) any { return strings.Repeat("*", int(f.Int())) }, gridLevel(0))
		err := v.RegisterValidation("diagonal", func(fl validator.FieldLevel) bool {
			p := fl.Field().Interface().(gridPoint)
			return p.X == p.Y || reflect.Indirect(fl.Parent()).FieldByName("Name").String() == "root"
		})
		if err != nil {
			t.Fatal(err)
		}
		f := form.New[value]("f", append(textControls("name", "at", "level", "code"), form.UseValidator(v), form.UseDecoder(gridDecoder(new([]string))))...)
		wantPosts(t, f, map[string]string{
			"":                                 "name:required",
			"name=ab&at=1/2&level=*&code=a":    "name:minlength at:diagonal level:startswith code:len",
			"name=ab1&at=2/2&level=**&code=ab": "name:handle",
			"name=root&at=1/2":                 "",
		})
	})
	t.Run("struct-level validations blame the control that they name, or the form", func(t *testing.T) {
		type row struct{ Low, High int }
		type value struct {
			Name   string
			Hidden string `validate:"required"`
			Rows   []row
		}
		v := validator.New()
		v.RegisterStructValidation(func(sl validator.StructLevel) {
			if r := sl.Current().Interface().(row); r.Low > r.High {
				sl.ReportError(r.High, "high", "High", "gtefield", "Low")
			}
		}, row{})
		v.RegisterStructValidation(func(sl validator.StructLevel) {
			switch sl.Current().Interface().(value).Name {
			case "whole":
				sl.ReportError(nil, "", "", "clash", "")
			case "deep":
				sl.ReportError(1, "Rows[0].Low", "", "min", "5")
			case "panic":
				panic("oops")
			}
		}, value{})
		f := form.New[value]("f", form.UseValidator(v), controls.Text("name", "Name"), controls.Repeat("rows", "Rows", textControls("low", "high")...))
		wantPosts(t, f, map[string]string{
			"rows.0.low=1&rows.0.high=2&rows.1.low=2": "rows.1.high:gtefield",
			"rows.0.low=1&rows.0.high=x":              "rows.0.high:integer",
			"name=whole":                              ":clash",
			"name=deep&rows.0.low=0":                  "rows.0.low:min",
		})
		_, err := f.Parse(postRequest("name=panic"))
		wantEqual(t, form.StatusOf(err), 500)
	})
	t.Run("a validator that cannot work is a definition mistake", func(t *testing.T) {
		type value struct {
			V string `validate:"loop"`
		}
		looping := validator.New()
		looping.RegisterAlias("loop", "required,loop")
		for fix, v := range map[string]*validator.Validate{"validator.New": new(validator.Validate), "contains itself": looping} {
			if _, err := form.Build[value]("f", form.UseValidator(v), controls.Text("v", "V")); err == nil || !strings.Contains(err.Error(), fix) {
				t.Errorf("want a mention of %q, got %v", fix, err)
			}
		}
	})
}
