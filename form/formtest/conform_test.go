package formtest_test

import (
	"context"
	"errors"
	"fmt"
	"html/template"
	"io"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/rules"
)

func withOptions[C any](newControl func(string, string, ...controls.Option) C) func(string, string) C {
	return func(name, label string) C {
		return newControl(name, label, controls.Option{Value: "a", Label: "Ay"}, controls.Option{Value: "b", Label: "Bee", Group: "More"})
	}
}

func withChild[C any](newControl func(string, string, ...controls.FormControl) C) func(string, string) C {
	return func(name, label string) C { return newControl(name, label, controls.Text("city", "City")) }
}

func then[C any](newControl func(string, string) C, change func(C) C) func(string, string) C {
	return func(name, label string) C { return change(newControl(name, label)) }
}

type escaped string

func (e escaped) Render(_ context.Context, w io.Writer) error {
	_, err := io.WriteString(w, template.HTMLEscapeString(string(e)))
	return err
}

func TestBuiltInControlsConform(t *testing.T) {
	for name, err := range map[string]error{
		"Text":           formtest.TestControl(controls.Text, "Ada", "0", `<a href="x">&amp;`),
		"Text.Date":      formtest.TestControl(then(controls.Text, controls.TextControl.Date), "2025-06-15"),
		"Text.Time":      formtest.TestControl(then(controls.Text, controls.TextControl.Time), "09:30"),
		"Text.DateTime":  formtest.TestControl(then(controls.Text, controls.TextControl.DateTime), "2025-06-15T09:30"),
		"Text.Number":    formtest.TestControl(then(controls.Text, controls.TextControl.Number), "1234.5"),
		"Search":         formtest.TestControl(controls.Search, "go forms"),
		"Tel":            formtest.TestControl(controls.Tel, "+44 20 7946 0000"),
		"Password":       formtest.TestControl(controls.Password, "correct horse"),
		"Email":          formtest.TestControl(controls.Email, "ada@example.com"),
		"Email.Multiple": formtest.TestControl(then(controls.Email, controls.EmailControl.Multiple), "ada@example.com"),
		"URL":            formtest.TestControl(controls.URL, "https://example.com/?a=1&b=2"),
		"TextArea":       formtest.TestControl(controls.TextArea, "one\ntwo", "\nafter a blank line "),
		"Integer":        formtest.TestControl(controls.Integer, "0", "-12"),
		"Number":         formtest.TestControl(controls.Number, "0", "1.25"),
		"Range":          formtest.TestControl(controls.Range, "0", "70"),
		"Date":           formtest.TestControl(controls.Date, "2025-06-15"),
		"Month":          formtest.TestControl(controls.Month, "2025-06"),
		"Week":           formtest.TestControl(controls.Week, "2025-W24"),
		"Time":           formtest.TestControl(controls.Time, "00:00", "09:30"),
		"DateTime":       formtest.TestControl(controls.DateTime, "2025-06-15T09:30"),
		"Color":          formtest.TestControl(controls.Color, "#aabbcc"),
		"Checkbox":       formtest.TestControl(controls.Checkbox, "on"),
		"Select":         formtest.TestControl(withOptions(controls.Select), "a", "b"),
		"MultiSelect":    formtest.TestControl(withOptions(controls.MultiSelect), "a", "b"),
		"Radios":         formtest.TestControl(withOptions(controls.Radios), "a", "b"),
		"CheckList":      formtest.TestControl(withOptions(controls.CheckList), "a", "b"),
		"Hidden":         formtest.TestControl(func(name, _ string) controls.HiddenControl { return controls.Hidden(name) }, "42"),
		"File":           formtest.TestControl(controls.File),
		"File.Multiple":  formtest.TestControl(then(controls.File, controls.FileControl.Multiple)),
		"Group":          formtest.TestControl(withChild(controls.Group)),
		"Repeat":         formtest.TestControl(then(withChild(controls.Repeat), func(c controls.RepeatControl) controls.RepeatControl { return c.Min(1) })),
		"Submit":         formtest.TestControl(controls.Submit),
		"Paragraph":      formtest.TestControl(func(_, text string) controls.StaticControl { return controls.Paragraph(text) }),
		"Content":        formtest.TestControl(func(_, text string) controls.StaticControl { return controls.Content(escaped(text)) }),
		"Fieldset": formtest.TestControl(func(name, label string) controls.GroupControl {
			return controls.Fieldset(label, controls.Text(name, "Inner"))
		}),
	} {
		if err != nil {
			t.Errorf("%s:\n%v", name, err)
		}
	}
}

type drawing func(*htmlbuilder.Builder, controls.View)

// drawn is a control that renders as its settings say.
type drawn struct{ controls.Base[drawn, drawing] }

func (d drawn) Render(b *htmlbuilder.Builder, v controls.View) { d.Settings()(b, v) }

// input writes a sound text box, but for the attributes to drop.
func input(b *htmlbuilder.Builder, v controls.View, drop ...string) *htmlbuilder.Builder {
	b.Open("input")
	for name, value := range v.Attrs() {
		if !strings.Contains(" "+strings.Join(drop, " ")+" ", " "+name+" ") {
			b.Attr(name, value)
		}
	}
	return b
}

func without(name string) drawing {
	return func(b *htmlbuilder.Builder, v controls.View) { input(b, v, name).Attr("value", v.Value()) }
}

func followedBy(more drawing) drawing {
	return func(b *htmlbuilder.Builder, v controls.View) {
		without("")(b, v)
		more(b, v)
	}
}

func followedByRaw(html string) drawing {
	return followedBy(func(b *htmlbuilder.Builder, _ controls.View) { b.Raw(html) })
}

func testDrawing(d drawing) error {
	return formtest.TestControl(func(name, label string) drawn { return controls.Define[drawn](name, label, d) }, "a", "b")
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got %v, want an error with %q", err, part)
		}
	}
}

func TestBrokenMarkupIsCaught(t *testing.T) {
	if err := testDrawing(without("")); err != nil {
		t.Fatalf("the control that the others are broken from fails: %v", err)
	}
	var count atomic.Int64
	for _, c := range []struct {
		name          string
		draw          drawing
		promise, says string
	}{
		{"has no id", without("id"), "has sound markup", "no fitting element"},
		{"has no name", without("name"), "has sound markup", "no input is named"},
		{"is not described", without("aria-describedby"), "is tied to its hint and error", "not by the hint"},
		{"never looks invalid", without("aria-invalid"), "is tied to its hint and error", "no aria-invalid"},
		{"drops required", without("required"), "can be required", "not marked"},
		{"drops disabled", without("disabled"), "can be disabled", "still enabled"},
		{"drops readonly", without("readonly"), "can be read-only", "can still be changed"},
		{"drops classes", without("class"), "takes classes and attributes", "given to Class"},
		{"drops attributes", without("data-probe"), "takes classes and attributes", "given to Attr"},
		{"has a fixed id", followedByRaw(`<span id="preview"></span>`), "works in rows", "used twice"},
		{"has a style", followedByRaw(`<span style="color:red"></span>`), "has sound markup", "inline script or style"},
		{"has a handler", followedByRaw(`<span onclick="go()"></span>`), "has sound markup", "inline script or style"},
		{"has a script", followedByRaw(`<script>go()</script>`), "has sound markup", "inline script or style"},
		{"has a button without a type", followedByRaw(`<button>Clear</button>`), "has sound markup", "Enter would press it"},
		{"has an unlabelled input", followedByRaw(`<input>`), "has sound markup", "has no label"},
		{"leaves an element open", followedBy(func(b *htmlbuilder.Builder, _ controls.View) { b.Open("span") }), "has sound markup", "span"},
		{"writes its value raw", followedBy(func(b *htmlbuilder.Builder, v controls.View) { b.Raw(v.Value()) }), "escapes text", "became markup"},
		{"counts its renderings", followedBy(func(b *htmlbuilder.Builder, _ controls.View) { b.Text(fmt.Sprint(count.Add(1))) }),
			"renders the same each time", "and then"},
		{"has a fixed name", func(b *htmlbuilder.Builder, v controls.View) {
			input(b, v, "name").Attr("name", "answer").Attr("value", v.Value())
		}, "works in rows", "use View.Key"},
		{"shows no value", func(b *htmlbuilder.Builder, v controls.View) { input(b, v) }, "sends back a stored value", `comes back as ""`},
		{"forgets its value on an error", func(b *htmlbuilder.Builder, v controls.View) {
			if input(b, v); !v.Invalid() {
				b.Attr("value", v.Value())
			}
		}, "keeps what was typed", "was typed"},
		{"chooses for the user", func(b *htmlbuilder.Builder, v controls.View) {
			b.Open("select")
			v.WriteAttrs(b)
			for _, o := range []string{"a", "b"} {
				b.Open("option").Flag("selected", o == v.Value()).Text(o).Close("option")
			}
			b.Close("select")
		}, "starts blank", "choose nothing"},
		{"trusts its value", followedBy(func(b *htmlbuilder.Builder, v controls.View) {
			n, _ := strconv.ParseInt(v.Value(), 10, 8)
			b.Text(strings.Repeat("*", int(n)))
		}), "survives bad input", "panic"},
	} {
		t.Run("a control that "+c.name, func(t *testing.T) { wantError(t, testDrawing(c.draw), c.promise+": ", c.says) })
	}
}

// A score is two boxes that share a name. Its setting is a fault to have.
type score struct{ controls.Base[score, string] }

func (s score) Render(b *htmlbuilder.Builder, v controls.View) {
	for i, side := range []string{"Home", "Away"} {
		input(b, v, "id").Attr("aria-label", side)
		if i == 0 && s.Settings() != "no id" {
			b.Attr("id", v.ID())
		}
		if i < len(v.Values()) {
			b.Attr("value", v.Values()[i])
		}
	}
}

func (s score) Parse(_ context.Context, sent []string) (string, error) {
	switch fault := s.Settings(); {
	case fault == "swaps" && len(sent) == 2:
		return sent[1] + ":" + sent[0], nil
	case fault == "counts on two", len(sent) == 2:
		return sent[0] + ":" + sent[1], nil
	case fault == "plain error":
		return "", errors.New("not two")
	}
	return "", rules.Reject("Enter both sides")
}

func (s score) Format(_ context.Context, value string) []string {
	if s.Settings() == "trusts the store" {
		return []string{value[:1], value[2:]}
	}
	return strings.SplitN(value, ":", 2)
}

func TestConvertersAreHeldToTheirContract(t *testing.T) {
	test := func(fault string) error {
		return formtest.TestControl(func(name, label string) score { return controls.Define[score](name, label, fault).InFieldset() }, "2:1")
	}
	if err := test(""); err != nil {
		t.Errorf("a sound converter fails: %v", err)
	}
	wantError(t, test("no id"), "the error summary links to")
	wantError(t, test("swaps"), `comes back as "1:2"`)
	wantError(t, test("counts on two"), "survives bad input: sent", "panic")
	wantError(t, test("plain error"), "rules.Reject", "not two")
	wantError(t, test("trusts the store"), "showing the stored value", "panic")
}

func TestMisuseOfTheSuiteIsExplained(t *testing.T) {
	wantError(t, formtest.TestControl(controls.Text), "at least one value")
	wantError(t, formtest.TestControl(func(_, _ string) drawn { return drawn{} }, "a"), "controls.Define")
}
