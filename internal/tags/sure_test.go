package tags

import (
	"math"
	"math/rand/v2"
	"reflect"
	"testing"
	"time"

	"github.com/formwork/formwork/internal/decl"
)

func TestTheValidatorPassesEveryUsualText(t *testing.T) {
	seeds := []string{
		"Ab", "a1", "42", "-4.2", "#a0F", "#a0Fa0F", "+35386123", "+353861234567890", "1.0.20", "01ARZ3NDEKTSV4RRFFQ69G5FAV",
		"9b2f6c1e-4d3a-3f5b-8a7c-2e1d0f9a8b7c", "9b2f6c1e-4d3a-4f5b-8a7c-2e1d0f9a8b7c", "9b2f6c1e-4d3a-5f5b-8a7c-2e1d0f9a8b7c",
		"9b2f6c1e4d3a4f5b8a7c2e1d0f9a8b7c", "9b2f6c1e4d3a4f5b8a7c2e1d0f9a8b7c9b2f6c1e4d3a4f5b8a7c2e1d0f9a8b7c",
		"ana@example.com", "A.n_a+1@mail-1.example.ie", "https://example.com", "http://a-b.c1/d_e/~f.g",
	}
	pieces := []string{"@", ":", "/", "_", "%", "", "0", "1", "7", "9", "a", "c", "F", "g", "I", "U", "z", "-", "+", ".", "#", " ", "~", "\x7f", "\n", "é", "٣"}
	random := rand.New(rand.NewPCG(1, 2))
	texts := append([]string{""}, seeds...)
	for _, seed := range seeds {
		for range 400 {
			from := random.IntN(len(seed))
			texts = append(texts, seed[:from]+pieces[random.IntN(len(pieces))]+seed[from+random.IntN(2):])
		}
	}
	for tag, usual := range usualTexts {
		matched := 0
		for _, text := range texts {
			if matches, _ := usual().Match(text, 0); !matches {
				continue
			}
			matched++
			if err := standard().Var(text, tag); err != nil {
				t.Errorf("%q is taken to pass %s, but: %v", text, tag, err)
			}
		}
		if matched == 0 || !usual().Linear() {
			t.Errorf("the pattern for %s matches %d texts, or backtracks", tag, matched)
		}
	}
}

func TestTheValidatorPassesAllThatSurelyPasses(t *testing.T) {
	type word string
	noon := time.Date(2025, time.June, 15, 12, 0, 0, 0, time.UTC)
	kinds := [][]any{
		{"", "a", "é", "ab", "abc", "2", "a b", "b"},
		{word(""), word("a"), word("abc")},
		{0, -1, 1, 2, 3, 8, 10, math.MaxInt64, math.MaxInt64 - 1},
		{uint8(0), uint8(2), uint8(3)},
		{0.0, 0.1, 2.0, 2.5, -2.0, math.NaN(), math.Inf(1)},
		{float32(0), float32(0.1), float32(2)},
		{time.Duration(0), time.Duration(2), time.Second},
		{false, true},
		{time.Time{}, noon, noon.In(time.FixedZone("", 3600)), noon.Add(1)},
		{(*int)(nil), new(0), new(2), new(3)},
		{[]string(nil), []string{}, []string{""}, []string{"a", "ab"}, []string{"a", "b", "abc"}},
	}
	tags := []string{
		"required", "eq=true", "oneof=a 2 'a b'", "min=2", "max=2", "gt=2", "lt=2", "gte=-2", "lte=0.1", "len=2", "max=010", "min=0x2",
		"max=9223372036854775806", "omitempty,min=2", "omitnil,gt=0", "omitzero,gt=2", "max=2,omitempty,min=1", "len=1|len=2",
		"required_with=Other,max=2", "required_if=Other 2", "required_without=Other", "contains=0x2C|lowercase", "eqcsfield=Other", "excluded_with=Other", "isdefault", "min=1,dive,required,max=2",
		"eqfield=Other", "nefield=Other", "gtfield=Other", "gtefield=Other", "ltfield=Other", "ltefield=Other",
	}
	sure := 0
	for _, values := range kinds {
		for _, tag := range tags {
			sure += countSurePasses(t, tag, values)
		}
	}
	if sure < 2000 {
		t.Errorf("only %d cases surely pass", sure)
	}
}

// countSurePasses tries tag on each of values, beside each as the field Other.
func countSurePasses(t *testing.T, tag string, values []any) (count int) {
	t.Helper()
	typ := reflect.TypeOf(values[0])
	parent := reflect.New(reflect.StructOf([]reflect.StructField{
		{Name: "Own", Type: typ, Tag: reflect.StructTag(`validate:"` + tag + `"`)}, {Name: "Other", Type: typ},
	})).Elem()
	engine, _ := NewEngine(nil) // Only a validator of one's own can be refused.
	level, err := engine.Parse(tag)
	if err != nil {
		t.Fatal(err)
	}
	noControl := func([]int) (int, string) { return -1, "" }
	check, err := engine.Compile(level, Target{Type: typ, Control: new(decl.Control), Strict: true, Parent: parent.Type(), Refer: noControl})
	if err != nil {
		return 0 // The tag does not suit the type.
	}
	for _, own := range values {
		for _, other := range values {
			parent.Field(0).Set(reflect.ValueOf(own))
			parent.Field(1).Set(reflect.ValueOf(other))
			if !check.SurelyPasses(parent.Field(0), parent) {
				continue
			}
			count++
			if err := standard().Struct(parent.Interface()); err != nil {
				t.Errorf("%#v beside %#v is taken to pass %s, but: %v", own, other, tag, err)
			}
		}
	}
	return count
}
