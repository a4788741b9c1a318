package form_test

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

// What a schema admits is tested against a real validator, in internal/integration/schematest.

type exportedSchema struct {
	Title, Description  string
	ReadOnly, WriteOnly bool
	Default             any
	Enum                []any
	Required            []string
	Properties          map[string]exportedSchema
	AllOf, AnyOf, OneOf []any
}

func schemaOf[T any](ctx context.Context, t *testing.T, f *form.Form[T]) (schema exportedSchema, text string) {
	t.Helper()
	data, err := f.JSONSchema(ctx)
	if err == nil {
		err = json.Unmarshal(data, &schema)
	}
	if err != nil {
		t.Fatal(err)
	}
	return schema, string(data)
}

func TestASchemaDescribesWhatItCannotExpressInTheContextsLanguage(t *testing.T) {
	isFree := rules.Func(func(context.Context, string) error { return nil })
	f := form.New[map[string]any]("f",
		controls.Select("kind", "Kind", controls.Option{Value: "f", Label: "Firm"}),
		controls.Text("handle", "Handle").Hint("Short").When("kind", "f").Rule(isFree),
		controls.Money("fee", "Fee", "EUR"),
	).Translate(func(_ context.Context, p form.Phrase) string {
		return map[string]string{"Kind": "Art", "Firm": "Firma", "Short": "Kurz"}[p.Text]
	})
	schema, _ := schemaOf(speaking("de"), t, f)
	wantEqual(t, schema.Properties["kind"].Title, "Art")
	wantEqual(t, schema.Properties["kind"].Description, `"f": Firma`)
	wantEqual(t, schema.Properties["handle"].Description, "Kurz\nGilt nur unter der Bedingung: kind = \"f\"\nDer Server prüft mehr, als dieses Schema kann.")
	wantEqual(t, schema.Properties["fee"].Description, "Ein Betrag in EUR, zum Beispiel 12.50")
}

func TestASchemaHoldsNothingOfWhatIsForbiddenOrSecret(t *testing.T) {
	type adminKey struct{}
	type staff struct {
		Bonus              int `validate:"ltfield=Salary"`
		Salary             int
		Note, Invite, Team string
		Password           string
	}
	isAdmin := func(ctx context.Context) bool { return ctx.Value(adminKey{}) != nil }
	f := form.New[staff]("f",
		controls.Integer("salary", "Salary").Required().AllowIf(isAdmin),
		controls.Integer("bonus", "Bonus"),
		controls.Text("note", "Note").When("salary"),
		controls.Text("invite", "Invite").Rule(rules.OneOf("sesame").ServerOnly()),
		controls.Text("team", "Team").Required().Default("ops").ReadOnlyIf(func(ctx context.Context) bool { return !isAdmin(ctx) }),
		controls.Password("password", "Password"),
		controls.Output("total", "Total", func(context.Context, staff) string { return "" }),
	)
	schema, text := schemaOf(t.Context(), t, f)
	for _, word := range []string{"salary", "sesame", "total"} {
		if strings.Contains(strings.ToLower(text), word) {
			t.Errorf("the schema mentions %q:\n%s", word, text)
		}
	}
	if team := schema.Properties["team"]; !team.ReadOnly || team.Default != "ops" || schema.Required != nil || !schema.Properties["password"].WriteOnly {
		t.Error(text)
	}
	schema, _ = schemaOf(context.WithValue(t.Context(), adminKey{}, true), t, f)
	wantEqual(t, strings.Join(schema.Required, " "), "salary team")
}

func TestASchemasRootSuitsToolCallingAPIs(t *testing.T) {
	f := form.New[map[string]any]("f",
		controls.Text("a", "A"), controls.Text("b", "B").RequiredWhen("a", "1"), controls.Text("c", "C").RequiredWhen("a", "2"))
	if schema, text := schemaOf(t.Context(), t, f); schema.AllOf != nil || schema.AnyOf != nil || schema.OneOf != nil || !strings.Contains(text, `"then"`) {
		t.Error(text)
	}
}

func TestAnInstancesSchemaAsksForTheNameThatItAnswersTo(t *testing.T) {
	f := singleForm[string](controls.Text("v", "V")).Instance("a b")
	schema, _ := schemaOf(t.Context(), t, f)
	body, _ := json.Marshal(map[string]any{schema.Required[0]: schema.Properties["_form"].Enum[0]})
	wantErrors(t, mustParse(t, f, jsonRequest(string(body))), "")
}

func TestOptionsThatFailToLoadFailTheSchema(t *testing.T) {
	down := errors.New("down")
	load := func(context.Context) ([]controls.Option, error) { return nil, down }
	_, err := singleForm[string](controls.Select("v", "V").OptionsFrom(load)).JSONSchema(t.Context())
	if !errors.Is(err, down) || form.StatusOf(err) != http.StatusInternalServerError || strings.Contains(err.Error(), "down") {
		t.Errorf("got %v", err)
	}
}
