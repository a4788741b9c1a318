package tagtest

import (
	"database/sql"
	"encoding/json"
	"net/url"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"
)

// A difference is a request that a strict form and the libraries deliberately treat differently.
type difference struct {
	name  string // its row in docs/migrating.md
	value any    // of the struct type
	body  string
	// Each outcome is the value as JSON, "infinite" where JSON cannot write it, "refused" or "panics".
	libraries, form string
}

type (
	place struct {
		City string `schema:"city"`
	}
	line struct {
		SKU string `schema:"sku"`
		Qty int    `schema:"qty,default:1"`
	}
)

// holding returns a struct with one field, V, of type T.
func holding[T any](options, validate string) any {
	tag := reflect.StructTag(`schema:"v` + options + `" validate:"` + validate + `"`)
	return reflect.Zero(reflect.StructOf([]reflect.StructField{{Name: "V", Type: reflect.TypeFor[T](), Tag: tag}})).Interface()
}

var differences = []difference{
	{"Untagged fields", struct {
		V     string `schema:"v"`
		Admin bool
	}{}, "Admin=true", `{"V":"","Admin":true}`, `{"V":"","Admin":false}`},
	{"Unknown keys", holding[string]("", ""), "other=1", "refused", `{"V":""}`},
	{"Fields without a control", struct {
		V     string `schema:"v"`
		Owner string `validate:"required"`
	}{}, "v=a", "refused", `{"V":"a","Owner":""}`},
	{"Spaces", holding[string]("", ""), "v=+a+", `{"V":" a "}`, `{"V":"a"}`},
	{"Spaces", holding[string]("", "required"), "v=+", `{"V":" "}`, "refused"},
	{"Control characters", holding[string]("", ""), "v=a%00", `{"V":"a\u0000"}`, "refused"},
	{"A blank pointer", holding[*int]("", "required"), "v=", `{"V":0}`, "refused"},
	{"A blank pointer", holding[*int]("", "omitempty,min=1"), "v=", "refused", `{"V":null}`},
	{"A blank pointer", holding[*place]("", ""), "v.city=", `{"V":{"City":""}}`, `{"V":null}`},
	{"An unticked box", holding[*bool]("", ""), "", `{"V":null}`, `{"V":false}`},
	{"A blank for a converter", holding[time.Time]("", ""), "v=", "refused", `{"V":"0001-01-01T00:00:00Z"}`},
	{"Numbers", holding[int]("", ""), "v=1e2", "refused", `{"V":100}`},
	{"Numbers", holding[float64]("", "gt=0"), "v=Inf", "infinite", "refused"},
	{"Dates and times", struct {
		StartsAt time.Time `schema:"v"`
	}{}, "v=2027-03-04T09:30", "refused", `{"StartsAt":"2027-03-04T09:30:00Z"}`},
	{"Row numbers", holding[[]place]("", ""), "v.1.city=a", `{"V":[{"City":""},{"City":"a"}]}`, `{"V":[{"City":"a"}]}`},
	{"Repeated choices", holding[[]string]("", "dive,oneof=a b"), "v=a&v=a", `{"V":["a","a"]}`, `{"V":["a"]}`},
	{"A list of blanks", holding[[]int]("", "required"), "v=", `{"V":[]}`, "refused"},
	{"Defaults", holding[int](",default:20", ""), "v=0", `{"V":20}`, `{"V":0}`},
	{"Defaults", holding[bool](",default:true", ""), "", `{"V":true}`, `{"V":false}`},
	{"Defaults", holding[[]int](",default:1|2", ""), "", `{"V":[1,2]}`, `{"V":null}`},
	{"Defaults", holding[[]line]("", ""), "v.0.sku=a", `{"V":[{"SKU":"a","Qty":0}]}`, `{"V":[{"SKU":"a","Qty":1}]}`},
	{"A required struct", holding[seat]("", "required"), "", `{"V":{"Row":0,"Letter":0}}`, "refused"},
	{"Script URLs", holding[string]("", "url"), "v=javascript:a", `{"V":"javascript:a"}`, "refused"},
	{"Database types", holding[sql.NullString]("", "max=3"), "v=a", "refused", `{"V":{"String":"a","Valid":true}}`},
	{"Tags that panic", struct {
		A int     `schema:"a"`
		V *string `schema:"v" validate:"required_with=A,min=3"`
	}{}, "", "panics", `{"A":0,"V":null}`},
}

func outcomeOf(value reflect.Value, v verdict) string {
	switch v {
	case refused:
		return "refused"
	case panicked:
		return "panics"
	}
	text, err := json.Marshal(value.Interface())
	if err != nil {
		return "infinite"
	}
	return string(text)
}

func TestTheDifferencesThatRemain(t *testing.T) {
	manual, err := os.ReadFile("../../docs/migrating.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range differences {
		t.Run(d.name, func(t *testing.T) {
			l, typ := newLibraries(false, false), reflect.TypeOf(d.value)
			body, err := url.ParseQuery(d.body)
			if err != nil {
				t.Fatal(err)
			}
			value, v, _ := l.handle(typ, body)
			if got := outcomeOf(value, v); got != d.libraries {
				t.Errorf("the libraries give %s, want %s", got, d.libraries)
			}

			value, v = reflect.New(typ).Elem(), accepted
			s := &fromStruct(t, typ, l.settings(true)...).start(t, value).Submission
			if err := s.ParseValues(body); err != nil {
				t.Fatal(err)
			}
			if !s.Valid() {
				v = refused
			}
			if got := outcomeOf(value, v); got != d.form {
				t.Errorf("the form gives %s, want %s", got, d.form)
			}
			if !strings.Contains(string(manual), "| "+d.name+" |") {
				t.Error("docs/migrating.md does not list it")
			}
		})
	}
}
