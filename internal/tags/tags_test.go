package tags

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

func compileFor(e *Engine, tag string, t, parent reflect.Type) (*Check, error) {
	level, err := e.Parse(tag)
	if err != nil {
		return nil, err
	}
	return e.Compile(level, Target{Type: t, Control: new(decl.Control), Parent: parent, Refer: func([]int) (int, string) { return -1, "" }})
}

func TestEveryTagEitherFailsAtDefinitionOrGivesAWholeMessage(t *testing.T) {
	e, _ := NewEngine(nil)
	type parent struct {
		Text string
		N    int
		When time.Time
	}
	values := []any{"zz 9", 7, uint8(7), 2.5, true, time.Now(), time.Hour, []string{"a", "a"}, []byte("ab"), struct{ X int }{1}}
	compiled := 0
	for _, key := range reflect.ValueOf(standard()).Elem().FieldByName("validations").MapKeys() {
		name := key.String()
		if strings.HasSuffix(name, "_addr") && !strings.Contains(name, "eth") || name == "uds_exists" || name == "validateFn" {
			continue // These may ask the system, or call a method.
		}
		for _, param := range []string{"", "=3", "=x", "=1h", "=Text", "=N", "=When", "=N 0"} {
			for _, value := range values {
				check, err := compileFor(e, name+param, reflect.TypeOf(value), reflect.TypeFor[parent]())
				if err != nil {
					continue
				}
				compiled++
				in := Input{Context: t.Context(), Value: reflect.ValueOf(value), Parent: reflect.ValueOf(parent{}), Filled: true}
				err = errors.Join(check.Own(in), check.Cross(in))
				if failure, ok := errors.AsType[*decl.Failure](err); ok {
					text := locale.Expand(locale.English.Template(&failure.Message), func(name string) (string, bool) {
						for _, p := range failure.Params {
							if p.Name == name {
								return p.Value, true
							}
						}
						return "V", name == "label"
					})
					if text == "" || strings.Contains(text, "{") || failure.Code == "" {
						t.Errorf("%s%s on a %T says %q with the code %q", name, param, value, text, failure.Code)
					}
				} else if err != nil {
					t.Errorf("%s%s on a %T passed the definition, then: %v", name, param, value, err)
				}
			}
		}
	}
	if compiled < 1000 {
		t.Errorf("only %d tags compiled", compiled)
	}
}

func TestConditionsAgreeWithTheValidator(t *testing.T) {
	e, _ := NewEngine(nil)
	var all []string
	for _, family := range []string{"required", "excluded"} {
		for _, rest := range []string{"if=A x B 1", "unless=A x B 1", "with=A B", "with_all=A B", "without=A B", "without_all=A B"} {
			all = append(all, family+"_"+rest)
		}
	}
	for _, tag := range append(all, "skip_unless=A x", "required_with=A|required_with=B") {
		typ := reflect.StructOf([]reflect.StructField{
			{Name: "V", Type: reflect.TypeFor[string](), Tag: reflect.StructTag(fmt.Sprintf("validate:%q", tag))},
			{Name: "A", Type: reflect.TypeFor[string]()}, {Name: "B", Type: reflect.TypeFor[int]()},
		})
		check, err := compileFor(e, tag, typ.Field(0).Type, typ)
		if err != nil {
			t.Fatal(err)
		}
		for i := range 18 {
			v := reflect.New(typ).Elem()
			v.Field(0).SetString([]string{"", "v"}[i%2])
			v.Field(1).SetString([]string{"", "x", "y"}[i/2%3])
			v.Field(2).SetInt(int64(i / 6))
			got := check.Cross(Input{Context: t.Context(), Value: v.Field(0), Parent: v, Filled: i%2 == 1})
			if want := validator.New().Struct(v.Interface()); (got == nil) != (want == nil) {
				t.Errorf("%s on %+v: got %v, the validator says %v", tag, v, got, want)
			}
		}
	}
}

func TestEachExampleInAMessagePassesItsTag(t *testing.T) {
	for name, example := range examples {
		var value any = example
		if name == "port" {
			value = uint(443)
		}
		if refusal, err := run(context.Background(), standard(), value, nil, name); refusal != nil || err != nil {
			t.Errorf("%s refuses %q: %v", name, example, err)
		}
	}
}

func TestIBAN(t *testing.T) {
	for text, want := range map[string]bool{
		"DE89370400440532013000": true, "fr14 2004 1010 0505 0001 3m02 606": true, "SA0380000000608010167519": true,
		"DE88370400440532013000": false, "DE89-3704-0044-0532-0130-00": false, "DE5137040044053201300": false,
		"QQ89370400440532013000": false, "": false, "ÄÄ89370400440532013": false,
	} {
		if isIBAN(text) != want {
			t.Errorf("isIBAN(%q) is %v", text, !want)
		}
	}
}

func TestLabel(t *testing.T) {
	for name, want := range map[string]string{"FirstName": "First name", "UserID": "User ID", "URL": "URL", "VATNumber": "VAT number", "Zip_Code": "Zip code"} {
		if got := Label(reflect.StructField{Name: name}); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}
