package form_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func TestValidateHoldsALookupToFind(t *testing.T) {
	for id, want := range map[int]struct{ errors, echo string }{3: {"", "3"}, 4: {"v:option", "0"}, 0: {"v:required", "0"}} {
		d := new(directory)
		echo := controls.Output("echo", "Echo", func(_ context.Context, v single[int]) string { return fmt.Sprint(v.V) })
		s, err := form.New[single[int]]("f", d.lookup("v").Required(), echo).Validate(t.Context(), single[int]{id})
		if err != nil {
			t.Fatal(err)
		}
		wantErrors(t, s, want.errors)
		wantOutputs(t, s, want.echo)
		if len(d.finds) > 1 || len(d.searches) > 0 {
			t.Errorf("%d: found %q and searched for %q", id, d.finds, d.searches)
		}
	}
}

func TestSchemaLeavesALookupOpenAndOutputsOut(t *testing.T) {
	type value struct {
		One  int64
		Many []string
	}
	d := new(directory)
	echo := controls.Output("echo", "Echo", func(context.Context, value) string { return "" })
	schema, err := form.New[value]("f", d.lookup("one").Required(), d.lookup("many").Multiple(), echo).JSONSchema(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]bool{`"integer"`: true, `"array"`: true, `"enum"`: false, "echo": false, "_query": false} {
		if strings.Contains(string(schema), text) != want {
			t.Errorf("holding %s is %v in %s", text, !want, schema)
		}
	}
	wantEqual(t, len(d.finds)+len(d.searches), 0)
}

func TestLookupSpeaksTheUsersLanguageButLeavesLabelsAlone(t *testing.T) {
	shout := func(_ context.Context, p form.Phrase) string { return strings.ToUpper(p.Text) }
	f := singleForm[int](new(directory).lookup("v")).Instance("a")
	r := postRequest("_form=" + formNameOf(t, f) + "&v=3&v._query=Ada&v._search=")
	s := mustParse(t, f, r.WithContext(form.WithLanguage(r.Context(), language.German)))
	wantMarkup(t, s, ">Suchen<", "Treffer: 2", `!id="f--v`)
	s = mustPost(t, singleForm[int](new(directory).lookup("v")).Translate(shout), "v=3")
	wantMarkup(t, s, "PERSON", `value="Grace Hopper"`)
	wantEqual(t, s.Answers()[0].Text, "Grace Hopper")
}

func formNameOf(t *testing.T, f *form.Form[single[int]]) string {
	t.Helper()
	for _, n := range domOf(t, f.Fill(single[int]{})) {
		if n.attr("name") == "_form" {
			return n.attr("value")
		}
	}
	return ""
}

func TestAForbiddenLookupIsNeverFound(t *testing.T) {
	d := new(directory)
	f := singleForm[int](d.lookup("v").AllowIf(func(context.Context) bool { return false }))
	wantMarkup(t, mustEdit(t, f, getRequest("/"), single[int]{3}), "!Grace", "!Person")
	wantMarkup(t, f.Fill(single[int]{3}), "!Grace")
	wantEqual(t, d.finds, nil)
}

func TestMergeEditsWithALookup(t *testing.T) {
	d, stored := new(directory), single[int]{1}
	p := editorOf(t, form.New[single[int]]("f", d.lookup("v"), controls.Submit("save", "Save")).MergeEdits(), &stored)
	stored.V = 2
	p.Press("Save")
	wantEqual(t, stored.V, 2)

	p.Choose("Person", "Ada Lovelace")
	stored.V, d.finds = 3, nil
	p.Press("Save")
	if got := p.ErrorOn("Person"); !strings.Contains(got, "Grace Hopper") || len(d.finds) != 1 {
		t.Errorf("the conflict is %q, after finding %q", got, d.finds)
	}
	p.Press("Save")
	wantEqual(t, stored.V, 1)
}

func TestMergeEditsKeepsANewOrderAndShowsMergedOutputs(t *testing.T) {
	stored := threeLineBill()
	f := billForm(func(r controls.RepeatControl) controls.RepeatControl { return asReorderableTable(r).Key("id") })
	p := editorOf(t, f.MergeEdits(), &stored)
	stored.Lines = []*billLine{{7, 5, 10}, {8, 2, 20}, {9, 3, 30}, {10, 1, 1}}
	p.Press("Move Line 1 down")
	wantEqual(t, []string{p.Within("Line 2").Output("Amount"), p.Output("Total")}, []string{"50", "181"})
	p.Press("Save")
	wantEqual(t, stored.Lines, []*billLine{{8, 2, 20}, {7, 5, 10}, {9, 3, 30}, {10, 1, 1}})
}

func TestOutputsAndLookupsFitEveryShapeOfValue(t *testing.T) {
	type inner struct{ N int }
	type value struct {
		Tags  []int64
		Inner *inner
	}
	d := new(directory)
	f := form.New[*value]("f",
		controls.Repeat("tags", "Tags", d.lookup("tag"),
			controls.Output("twice", "Twice", func(_ context.Context, id int64) string { return fmt.Sprint(2 * id) }),
		).Table(),
		controls.Group("inner", "Inner", controls.Integer("n", "N").Max(9),
			controls.Output("all", "All", func(_ context.Context, v *value) string { return fmt.Sprint(v.Tags, v.Inner) }),
		),
	)
	wantOutputs(t, f.Fill(nil), "[] <nil>")
	stored := &value{[]int64{1}, &inner{5}}
	wantOutputs(t, mustEdit(t, f, postRequest("tags.0.tag=3&tags.1.tag=4&inner.n=10"), stored), "6 0 [3 0] &{0}")
	wantEqual(t, stored, &value{[]int64{1}, &inner{5}})
}
