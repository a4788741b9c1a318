package form_test

import (
	"context"
	"html/template"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func TestEveryFailedControlIsTiedToItsLabelHintAndError(t *testing.T) {
	for _, c := range specimens() {
		if c.name == "Hidden" {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			s := mustPost(t, singleForm[any](c.required), "")
			page := domOf(t, s)
			find := func(match func(domNode) bool) int {
				i := slices.IndexFunc(page, match)
				if i < 0 {
					t.Fatalf("an element is missing from %s", markupOf(t, s))
				}
				return i
			}
			control := find(func(n domNode) bool { return n.attr("name") == "v" && n.attr("aria-invalid") == "true" })
			id := page[control].attr("id")
			label := find(func(n domNode) bool { return n.text() == "The label" && (n.Data == "legend" || n.attr("for") == id) })
			described := strings.Fields(page[find(func(n domNode) bool { return n.attr("aria-describedby") != "" })].attr("aria-describedby"))
			message := find(func(n domNode) bool {
				return slices.Contains(described, n.attr("id")) && n.text() == s.Errors()[0].Message
			})
			link := find(func(n domNode) bool { return n.attr("href") == "#"+id })
			name := find(func(n domNode) bool { return n.Data == "input" })
			if !slices.IsSorted([]int{name, link, label, message, control}) || page[name].attr("name") != "_form" {
				t.Errorf("the order is wrong in %s", markupOf(t, s))
			}
			wantEqual(t, markupOf(t, s), markupOf(t, s))
			wantMarkup(t, s, `tabindex="-1" autofocus`, "!style", "!<script", "!checked", "!selected")
		})
	}
}

func TestRememberedMarkupDoesNotLeakBetweenStates(t *testing.T) {
	for _, c := range specimens() {
		shared := singleForm[any](c.required)
		for _, body := range []string{"v=%22", "", vEquals(c.good), "v=a", "v=%22", vEquals(c.good), ""} {
			wantEqual(t, markupOf(t, mustPost(t, shared, body)), markupOf(t, mustPost(t, singleForm[any](c.required), body)))
		}
	}
}

func TestIDsAreUniqueAcrossForms(t *testing.T) {
	names := []string{"a", "a-b", "b", "a_b", "a--b", "a b", "a.b", "A", "b__hint", "b__field", "0", "é", "e", "!", "?", "form", "-b"}
	var fields []controls.FormControl
	for _, name := range names {
		fields = append(fields, controls.Radios(name, "L", optionsOf("x", "y")...).Hint("h"))
	}
	all := append(slices.Clone(fields), controls.Group("g", "G", fields...), controls.Repeat("r", "R", fields...).Min(2))
	seen := map[string]bool{}
	for _, name := range names {
		for _, n := range domOf(t, mustParse(t, form.New[map[string]any](name, all...), getRequest("/"))) {
			id := n.attr("id")
			if id != "" && seen[id] || strings.ContainsAny(id, " .!?") {
				t.Fatalf("the id %q is repeated or awkward", id)
			}
			seen[id] = true
		}
	}
}

type rawHTML string

func (h rawHTML) Render(_ context.Context, w io.Writer) error {
	_, err := io.WriteString(w, string(h))
	return err
}

func TestSettersReachTheMarkup(t *testing.T) {
	tests := []struct {
		control controls.FormControl
		want    []string
	}{
		{
			controls.Text("v", "V").Hint("Help").Tooltip("Tip").Placeholder("E.g.").Autocomplete("name").Class("a").Attr("class", "b").
				Attr("data-x", "1").Attr("aria-describedby", "own").ReadOnly(),
			[]string{`</label><div id="f--v__hint" class="fw-hint">Help</div><input`, `class="fw-input a b" readonly title="Tip" placeholder="E.g." autocomplete="name" data-x="1" aria-describedby="f--v__hint own"`},
		},
		{controls.Checkbox("v", "V").RichLabel(rawHTML("<a>terms</a>")).RichHint(rawHTML("<b>!</b>")), []string{"<a>terms</a></label>", "<b>!</b></div>"}},
		{controls.Checkbox("v", "V").ReadOnly().Required(), []string{" disabled", "!readonly", "! required"}},
		{controls.Date("v", "V").Placeholder("x"), []string{"!placeholder"}},
		{controls.Number("v", "V"), []string{`step="any"`}},
		{controls.Range("v", "V").Max(5).Required(), []string{`min="0" max="5" step="1"`, "! required"}},
		{controls.TextArea("v", "V").Default("\nx"), []string{">\n\nx</textarea>"}},
		{controls.Select("v", "V", optionsOf("a")...).Placeholder("Pick"), []string{`<option value="">Pick</option><option value="a">`, "!placeholder"}},
		{controls.Select("v", "V", optionsOf("a", "")...), []string{`<option value="" selected>`, "!Choose"}},
		{
			controls.MultiSelect("v", "V", controls.Option{Value: "a", Group: "G"}, controls.Option{Value: "b", Group: "G", Disabled: true}, controls.Option{Value: "c"}),
			[]string{`multiple><optgroup label="G"><option value="a">a</option><option value="b" disabled>b</option></optgroup><option value="c">`},
		},
		{controls.Radios("v", "V", controls.Option{Value: "a", Group: "G"}).Inline(), []string{"fw-inline", ">G</legend>"}},
		{controls.CheckList("v", "V", optionsOf("a")...).Required(), []string{"! required"}},
		{controls.File("v", "V").Accept(".CSV", "image/*").Multiple(), []string{`enctype="multipart/form-data"`, `multiple accept=".csv,image/*"`}},
		{controls.Fieldset("Set", controls.Paragraph("<p>"), controls.Content(rawHTML("<hr>"))).Class("c"), []string{`class="fw-group c"`, "&lt;p&gt;</p>", "<hr></div>"}},
		{controls.Group("v", "V", controls.Text("a", "A")).Disabled(), []string{`name="v.a" class="fw-input" disabled`}},
	}
	for _, tt := range tests {
		wantMarkup(t, mustParse(t, singleForm[any](tt.control), getRequest("/")), tt.want...)
	}
}

func TestShowingAnOffStepValueKeepsTheGrid(t *testing.T) {
	f := singleForm[float64](controls.Number("v", "V").Step(0.5))
	wantMarkup(t, mustPost(t, f, "v=0.7"), ` min="-`)
	wantMarkup(t, f.Fill(single[float64]{0.7}), ` min="-`)
	wantMarkup(t, f.Fill(single[float64]{1.5}), "! min=")
}

func TestATokenIsRenderedInPostFormsOnly(t *testing.T) {
	f, r := singleForm[string](controls.Text("v", "V")), getRequest("/")
	r = r.WithContext(form.WithToken(r.Context(), "_csrf", `"x`))
	wantMarkup(t, mustParse(t, f, r), `value="f"><input type="hidden" name="_csrf" value="&#34;x">`)
	wantMarkup(t, mustParse(t, f.Method("GET"), r), "!_csrf")
}

func TestPieces(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Text("a", "A").Hint("Help").Required(), controls.Text("b", "B"), controls.Hidden("h"),
		controls.Repeat("r", "R", controls.Text("x", "X"), controls.Text("y", "Y")), controls.Submit("save", "Save"))
	s := mustPost(t, f, "b=1&r.0.x=2")
	execute := func(text string) string {
		var out strings.Builder
		if err := template.Must(template.New("").Parse(text)).Execute(&out, s); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	whole := markupOf(t, s)

	t.Run("together they are the whole form, every time", func(t *testing.T) {
		for range 2 {
			wantEqual(t, execute(`{{.Start.HTML}}{{.Summary.HTML}}{{(.Field "a").HTML}}{{.Rest.HTML}}{{.Buttons.HTML}}{{.End.HTML}}`), whole)
		}
		wantEqual(t, execute(`{{.HTML}}`), whole)
		wantEqual(t, execute(`{{.Start}}`), "[form piece: add .HTML to render it]")
	})
	t.Run("a field comes apart", func(t *testing.T) {
		parts := execute(`{{with .Field "a"}}{{.Label.HTML}}{{.Hint.HTML}}{{.Error.HTML}}{{.Control.HTML}}{{end}}`)
		wantMarkup(t, s.Field("a"), `data-fw-field="a">`+parts+"</div>")
	})
	t.Run("rows can be laid out by hand, and nothing is lost or repeated", func(t *testing.T) {
		got := execute(`{{.Start.HTML}}{{with .Field "r"}}{{range .Rows}}{{(.Field "y").Control.HTML}}{{.Rest.HTML}}{{end}}{{.AddButton.HTML}}{{end}}{{.Rest.HTML}}{{.End.HTML}}`)
		for _, key := range []string{"a", "b", "h", "r.0.x", "r.0.y", "r.0._row", "r.0._remove", "r._add"} {
			wantEqual(t, strings.Count(got, `name="`+key+`"`), 1)
		}
	})
	t.Run("an unknown field is an error", func(t *testing.T) {
		for _, key := range []string{"z", "r.1.x", "r.0", "_validate"} {
			if _, err := s.Field(key).Label().HTML(); err == nil || !strings.Contains(err.Error(), key) {
				t.Errorf("%s gives %v", key, err)
			}
		}
	})
}
