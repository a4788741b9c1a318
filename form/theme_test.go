package form_test

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/htmlbuilder"
)

// themeSampler has a place for every class of a Theme.
func themeSampler() *form.Form[map[string]any] {
	option := controls.Option{Value: "a", Group: "Letters"}
	return form.New[map[string]any]("t",
		controls.Text("name", "Name").Required().Hint("In full").Class("own"),
		controls.TextArea("notes", "Notes").RequiredWhen("agree", "true"),
		controls.Text("id", "ID").Required().ReadOnly(),
		controls.Hidden("source"),
		controls.Checkbox("agree", "Agree"),
		controls.Select("pick", "Pick", option),
		controls.Range("level", "Level"),
		controls.Color("tint", "Tint"),
		controls.File("scan", "Scan"),
		controls.Radios("one", "One", option),
		controls.CheckList("many", "Many", option).Inline().Required(),
		controls.Repeat("rows", "Rows", controls.Text("cell", "Cell")),
		controls.Paragraph("Words"),
		controls.Submit("save", "Save"),
		controls.Submit("back", "Back").SkipValidation(),
	)
}

// renderThemed renders the sampler with one row, and errors on name and many.
func renderThemed(t *testing.T, f *form.Form[map[string]any]) string {
	t.Helper()
	s, err := f.ParseValues(t.Context(), url.Values{"rows.0.cell": {"x"}})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := s.Render(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// themedElements describes each element that has a class as tag[name].class.class.
func themedElements(t *testing.T, markup string) []string {
	t.Helper()
	doc, err := html.Parse(strings.NewReader(markup))
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for n := range doc.Descendants() {
		var name, classes string
		for _, a := range n.Attr {
			switch a.Key {
			case "name", "for", "data-fw-field":
				name = "[" + strings.TrimPrefix(a.Val, "t--") + "]"
			case "class":
				classes = "." + strings.ReplaceAll(a.Val, " ", ".")
			}
		}
		if classes != "" {
			found = append(found, n.Data+name+classes)
		}
	}
	return found
}

func TestThemePutsEachClassInItsPlace(t *testing.T) {
	var theme form.Theme
	var names []string
	for field, value := range reflect.ValueOf(&theme).Elem().Fields() {
		if value.Kind() == reflect.String {
			value.SetString(field.Name)
			names = append(names, field.Name)
		}
	}
	got := themedElements(t, renderThemed(t, themeSampler().Theme(theme)))
	want := strings.Fields(`form.Form div.Summary h2.SummaryHeading ul.SummaryList a.SummaryLink
		div[name].Field.InvalidField label[name].Label.RequiredLabel div.Hint div.Error input[name].Input.own.Invalid
		div[notes].Field label[notes].Label textarea[notes].Input label[id].Label
		div[agree].CheckboxField label[agree].CheckboxLabel input[agree].Checkbox
		select[pick].Select input[level].Range input[tint].Color input[scan].File
		fieldset[one].Field legend.Legend div.Choices fieldset.OptionGroup legend.OptionGroupLabel
		div.Choice input[one].ChoiceInput label[one].ChoiceLabel
		legend.Legend.RequiredLabel div.InlineChoices div.InlineChoice input[many].ChoiceInput.Invalid
		fieldset.Group legend.GroupLegend fieldset.Row legend.RowLegend input[rows.0.cell].Input
		p.Static div.Buttons button[save].Button button[back].SecondaryButton`)
	for _, element := range want {
		if !slices.Contains(got, element) {
			t.Errorf("no %s among %q", element, got)
		}
	}
	for _, name := range names {
		if !slices.ContainsFunc(want, func(e string) bool { return slices.Contains(strings.Split(e, "."), name) }) {
			t.Errorf("this test does not place Theme.%s", name)
		}
	}
	if slices.ContainsFunc(got, func(e string) bool { return strings.Contains(e, "[source]") }) {
		t.Errorf("the hidden control has a class: %q", got)
	}
}

func TestZeroThemeLeavesOnlyTheControlsOwnClasses(t *testing.T) {
	if got := themedElements(t, renderThemed(t, themeSampler().Theme(form.Theme{}))); !slices.Equal(got, []string{"input[name].own"}) {
		t.Errorf("got %q", got)
	}
}

func TestThemesOfOneFormDoNotMix(t *testing.T) {
	base := themeSampler()
	before := renderThemed(t, base)
	for name, theme := range map[string]form.Theme{"Bootstrap": form.BootstrapTheme(), "Tailwind": form.TailwindTheme()} {
		got := renderThemed(t, base.Theme(theme))
		if want := renderThemed(t, themeSampler().Theme(theme)); got != want || got == before {
			t.Errorf("%s after the default theme:\n%s\nwant\n%s", name, got, want)
		}
	}
	if after := renderThemed(t, base); after != before {
		t.Errorf("the first form changed to\n%s", after)
	}
}

func TestThemeOverridesOnePart(t *testing.T) {
	type render = func(*htmlbuilder.Builder, form.Element)
	standard := renderThemed(t, themeSampler())
	for _, c := range []struct {
		part string
		set  func(*form.Theme, render)
		want []string // tag, key, required and invalid of some elements
	}{
		{"summary", func(t *form.Theme, r render) { t.RenderSummary = r }, []string{"div  false true"}},
		{"field", func(t *form.Theme, r render) { t.RenderField = r },
			[]string{"div name true true", "fieldset one false false", "fieldset rows false false", "div rows.0.cell false false"}},
		{"label", func(t *form.Theme, r render) { t.RenderLabel = r },
			[]string{"label name true true", "label notes false false", "label id false false", "legend many true true"}},
		{"hint", func(t *form.Theme, r render) { t.RenderHint = r }, []string{"div name true true"}},
		{"error", func(t *form.Theme, r render) { t.RenderError = r }, []string{"div name true true", "div many true true"}},
	} {
		t.Run("the "+c.part+" is described, and replaced in its place", func(t *testing.T) {
			var seen []string
			theme := form.DefaultTheme()
			c.set(&theme, func(b *htmlbuilder.Builder, e form.Element) {
				seen = append(seen, fmt.Sprint(e.Tag, " ", e.Key, " ", e.Required, e.Invalid))
				b.Open("aside").Open(e.Tag)
				e.WriteAttrs(b)
				e.WriteContent(b)
				b.Close(e.Tag).Close("aside")
			})
			f := themeSampler().Theme(theme)
			for range 2 { // Markup is remembered between renders, and an override's must not be.
				seen = nil
				got := renderThemed(t, f)
				if n := strings.Count(got, "<aside>"); n != len(seen) {
					t.Errorf("%d calls wrote %d elements", len(seen), n)
				}
				if bare := strings.NewReplacer("<aside>", "", "</aside>", "").Replace(got); bare != standard {
					t.Errorf("got\n%s\nwant\n%s", bare, standard)
				}
				for _, element := range c.want {
					if !slices.Contains(seen, element) {
						t.Errorf("no %q among %q", element, seen)
					}
				}
			}
		})
		t.Run("a "+c.part+" left open is an error", func(t *testing.T) {
			var theme form.Theme
			c.set(&theme, func(b *htmlbuilder.Builder, _ form.Element) { b.Open("aside") })
			s, err := themeSampler().Theme(theme).ParseValues(t.Context(), nil)
			if err != nil {
				t.Fatal(err)
			}
			if _, err := s.HTML(); err == nil {
				t.Error("no error")
			}
		})
	}
}

func TestTailwindCanFindEveryClassInOneFile(t *testing.T) {
	source, err := os.ReadFile("theme_tailwind.go")
	if err != nil {
		t.Fatal(err)
	}
	words := strings.Fields(strings.ReplaceAll(string(source), `"`, " "))
	for field, value := range reflect.ValueOf(form.TailwindTheme()).Fields() {
		if value.Kind() != reflect.String {
			continue
		}
		for class := range strings.FieldsSeq(value.String()) {
			if !slices.Contains(words, class) {
				t.Errorf("%s: %s is not written whole", field.Name, class)
			}
		}
	}
}

func ExampleTheme() {
	theme := form.Theme{Field: "field", Input: "input"}
	theme.RenderLabel = func(b *htmlbuilder.Builder, e form.Element) {
		b.Open(e.Tag)
		e.WriteAttrs(b)
		e.WriteContent(b)
		if !e.Required {
			b.Text(" (optional)")
		}
		b.Close(e.Tag)
	}
	f := form.New[map[string]any]("profile", controls.Text("city", "City")).Theme(theme)
	if err := f.Fill(nil).Field("city").Label().Render(context.Background(), os.Stdout); err != nil {
		fmt.Println(err)
	}
	// Output: <label for="profile--city">City (optional)</label>
}
