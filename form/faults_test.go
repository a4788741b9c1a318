package form_test

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata" // The tests name zones, and a machine may have none.

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// Each subtest is a kind of fault that users of other form libraries have reported.
func TestReportedFaults(t *testing.T) {
	integer, text := controls.Integer("v", "V"), controls.Text("v", "V")
	t.Run("a checkbox reads yes, no and nothing else", func(t *testing.T) {
		box := controls.Checkbox("v", "V")
		binds(t, box, "on", true)
		wantValue(t, mustPost(t, singleForm[bool](box), "v=0&v=1"), single[bool]{true})
		refuses[bool](t, box, "maybe", "boolean")
	})
	t.Run("a checkbox that defaults to ticked can be unticked", func(t *testing.T) {
		s := mustPost(t, singleForm[bool](controls.Checkbox("v", "V").Default(true)), "")
		wantValue(t, s, single[bool]{false})
		wantMarkup(t, s, "!checked")
	})
	t.Run("blank is nil and zero is a value", func(t *testing.T) {
		binds(t, integer, "", (*int)(nil))
		binds(t, integer, "0", new(0))
		binds(t, integer.Required(), "0", 0)
	})
	t.Run("what is no number is refused and shown again", func(t *testing.T) {
		refuses[int](t, integer, "many", "integer")
		wantMarkup(t, mustPost(t, singleForm[int](integer), "v=many"), `value="many"`, `type="text"`)
		refuses[float64](t, controls.Number("v", "V"), "NaN", "number")
	})
	t.Run("steps are decimal and count from the minimum", func(t *testing.T) {
		binds(t, controls.Number("v", "V").Step(0.1), "0.7", 0.7)
		refuses[float64](t, controls.Number("v", "V").Step(0.1), "0.75", "step")
		binds(t, integer.Min(1).Step(2), "3", 3)
		refuses[int](t, integer.Min(1).Step(2), "4", "step")
	})
	t.Run("length counts as browsers count", func(t *testing.T) {
		binds(t, controls.TextArea("v", "V").MaxLength(5), "ab\r\ncd", "ab\ncd")
		refuses[string](t, text.MinLength(4), "日本", "minlength")
	})
	t.Run("NUL and other encodings are named, never bound", func(t *testing.T) {
		refuses[string](t, text, "a\x00b", "characters")
		refuses[string](t, text, "caf\xe9", "encoding")
	})
	t.Run("text that only looks filled in is required", func(t *testing.T) {
		for _, blank := range []string{"\u200b", "\u3164 \ufeff", "\u2800"} {
			refuses[string](t, text.Required(), blank, "required")
		}
		refuses[string](t, controls.TextArea("v", "V").Required(), " \r\n", "required")
		binds(t, controls.Password("v", "V").Required(), " ", " ")
	})
	t.Run("a pattern is anchored", func(t *testing.T) {
		refuses[string](t, text.Pattern("cat|dog"), "catfish", "pattern")
	})
	t.Run("a date and time has no zone suffix, and is never moved", func(t *testing.T) {
		f := singleForm[time.Time](controls.DateTime("v", "V"))
		wantMarkup(t, f.Fill(mustPost(t, f, "v=2025-06-01T09:30").Value()), `value="2025-06-01T09:30"`)
		newYork, _ := time.LoadLocation("America/New_York")
		wantErrors(t, mustPost(t, f.Location(newYork), "v=2025-03-09T02:30"), "v:skipped")
	})
	t.Run("an empty file part is no file", func(t *testing.T) {
		f := singleForm[*controls.Upload](controls.File("v", "V"))
		wantValue(t, mustParse(t, f, multipartRequest(bodyPart{"v@", ""})), single[*controls.Upload]{})
	})
	t.Run("a file that is too large spoils only its field", func(t *testing.T) {
		f := form.New[map[string]any]("f", controls.File("v", "V").MaxSize(1024), controls.Text("after", "After"))
		s := mustParse(t, f, multipartRequest(bodyPart{"v@a.txt", strings.Repeat("x", 2048)}, bodyPart{"after", "kept"}))
		wantErrors(t, s, "v:maxsize")
		wantMarkup(t, s, `value="kept"`, "1 KB")
	})
	t.Run("a disabled field keeps the stored value", func(t *testing.T) {
		for _, body := range []string{"_form=f&v=altered", "_form=f"} {
			wantValue(t, mustEdit(t, singleForm[string](text.Disabled()), postRequest(body), single[string]{"stored"}), single[string]{"stored"})
		}
	})
	rows := singleForm[[]single[int]](controls.Repeat("v", "V", integer))
	t.Run("a huge row index is only a name", func(t *testing.T) {
		wantValue(t, mustPost(t, rows, "v.900000000.v=1&v.99999999999999999999999.v=2&v.-1.v=3"), single[[]single[int]]{[]single[int]{{1}, {2}}})
	})
	t.Run("an error stays with its row when gaps close", func(t *testing.T) {
		s := mustPost(t, rows, "v.0.v=1&v.5.v=x")
		wantErrors(t, s, "v.1.v:integer")
		wantMarkup(t, s.Field("v.1.v"), `value="x"`, "Enter a whole number")
	})
	t.Run("unknown keys are ignored", func(t *testing.T) {
		wantValue(t, mustPost(t, singleForm[string](text), "gorilla.csrf.Token=x&v=a"), single[string]{"a"})
	})
	t.Run("JSON may start with a BOM", func(t *testing.T) {
		wantValue(t, mustParse(t, singleForm[string](text), jsonRequest("\ufeff"+`{"v":"a"}`)), single[string]{"a"})
	})
}

// A specimen is a control called "v", with a good value for it.
type specimen struct {
	name                      string
	plain, required, disabled controls.FormControl
	good                      string
	typed                     bool // it takes nearly any text
}

func newSpecimen[C interface {
	controls.FormControl
	Required() C
	Disabled() C
}](name string, c C, good string, typed bool) specimen {
	return specimen{name, c, c.Required(), c.Disabled(), good, typed}
}

func specimens() []specimen {
	const v, label = "v", "The label"
	options := optionsOf("a", "b")
	return []specimen{
		newSpecimen("Text", controls.Text(v, label), "a", true),
		newSpecimen("Search", controls.Search(v, label), "a", true),
		newSpecimen("Tel", controls.Tel(v, label), "a", true),
		newSpecimen("Password", controls.Password(v, label), "a", true),
		newSpecimen("TextArea", controls.TextArea(v, label), "a", true),
		newSpecimen("Hidden", controls.Hidden(v), "a", true),
		newSpecimen("Email", controls.Email(v, label), "a@b", false),
		newSpecimen("Emails", controls.Email(v, label).Multiple(), "a@b,c@d", false),
		newSpecimen("URL", controls.URL(v, label), "https://example.com", false),
		newSpecimen("Integer", controls.Integer(v, label), "0", false),
		newSpecimen("Number", controls.Number(v, label), "0.5", false),
		newSpecimen("Range", controls.Range(v, label), "0", false),
		newSpecimen("Date", controls.Date(v, label), "2025-06-15", false),
		newSpecimen("Month", controls.Month(v, label), "2025-06", false),
		newSpecimen("Week", controls.Week(v, label), "2025-W24", false),
		newSpecimen("Time", controls.Time(v, label), "00:00", false),
		newSpecimen("DateTime", controls.DateTime(v, label), "2025-06-15T09:30", false),
		newSpecimen("TypedDate", controls.Text(v, label).Date(), "06/15/2025", false),
		newSpecimen("TypedTime", controls.Text(v, label).Time(), "09:30", false),
		newSpecimen("TypedDateTime", controls.Text(v, label).DateTime(), "06/15/2025 09:30", false),
		newSpecimen("TypedNumber", controls.Text(v, label).Number(), "1,234.5", false),
		newSpecimen("Color", controls.Color(v, label), "#1a2b3c", false),
		newSpecimen("Checkbox", controls.Checkbox(v, label), "on", false),
		newSpecimen("Select", controls.Select(v, label, options...), "b", false),
		newSpecimen("MultiSelect", controls.MultiSelect(v, label, options...), "b", false),
		newSpecimen("Radios", controls.Radios(v, label, options...), "b", false),
		newSpecimen("CheckList", controls.CheckList(v, label, options...), "b", false),
	}
}

func TestEveryControlFacesTheSameInputs(t *testing.T) {
	for _, c := range specimens() {
		t.Run(c.name, func(t *testing.T) {
			plain, required := singleForm[any](c.plain), singleForm[any](c.required)
			for _, blank := range []string{"", "v="} {
				wantErrors(t, mustPost(t, plain, blank), "")
				wantErrors(t, mustPost(t, required, blank), "v:required")
			}
			good := mustPost(t, required, vEquals(c.good))
			wantErrors(t, good, "")
			wantValue(t, mustPost(t, plain, "v=&"+vEquals(c.good)), good.Value())
			wantValue(t, mustEdit(t, singleForm[any](c.disabled), postRequest("v=%00"), good.Value()), good.Value())
			wantMarkup(t, singleForm[any](c.disabled).Fill(good.Value()), " disabled")

			bad := []string{"a\x00b", "\xff", "a\x1bb", c.good + "\xc3"}
			if !c.typed {
				bad = append(bad, `"><script>`, "NaN", "1e999999999", strings.Repeat("9", 1<<20), "-")
			}
			for _, text := range bad {
				s := mustPost(t, plain, vEquals(text))
				if errs := s.Errors(); len(errs) != 1 || errs[0].Field != "v" || strings.Contains(errs[0].Message, "{") || s.Value().V != nil {
					t.Errorf("%.20q gives %v and binds %.20v", text, errs, s.Value().V)
				}
				wantMarkup(t, s, "!<script", "!\x00", "!\xff")
			}
		})
	}
}
