package formtempl_test

import (
	"context"
	"errors"
	"io"
	"maps"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/a-h/templ"
	templruntime "github.com/a-h/templ/runtime"
	"golang.org/x/net/html"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtempl"
)

var _ = []templ.Component{(*form.State[struct{}])(nil), form.Piece{}, form.Field{}}

// spread writes a start tag as generated code does for <tag { attrs... }>.
func spread(tag string, attrs templ.Attributes) templ.Component {
	return templ.Join(templ.Raw("<"+tag), templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return templruntime.RenderAttributes(ctx, w, io.Discard, tag, attrs)
	}), templ.Raw(">"))
}

func byHand(tag string) func(formtempl.Field) templ.Component {
	return func(f formtempl.Field) templ.Component {
		parts := []templ.Component{spread("div", f.Wrapper), f.Label, f.Hint, f.Error}
		choiceTag := "input"
		if tag != "" {
			parts, choiceTag = append(parts, spread(tag, f.Attrs)), "option"
		}
		for _, c := range f.Choices {
			parts = append(parts, spread(choiceTag, c.Attrs))
		}
		return templ.Join(parts...)
	}
}

// attributes returns those of each control, option and element with an id.
func attributes(t *testing.T, c templ.Component) (all []map[string]string) {
	t.Helper()
	markup, err := templ.ToGoHTML(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	for z := html.NewTokenizer(strings.NewReader(string(markup))); z.Next() != html.ErrorToken; {
		token, attrs := z.Token(), map[string]string{}
		for _, a := range token.Attr {
			attrs[a.Key] = a.Val
		}
		if attrs["id"] != "" || token.Data == "option" && token.Type == html.StartTagToken {
			all = append(all, attrs)
		}
	}
	return all
}

func TestHandWrittenMarkupHasTheBuiltInAttributes(t *testing.T) {
	options := []controls.Option{{Value: "", Label: "None"}, {Value: "a", Label: "Ay"}, {Value: "b", Label: "Bee", Disabled: true}}
	for _, c := range []struct {
		name, tag string
		control   controls.FormControl
	}{
		{"a text box", "input", controls.Text("x", "X").Required().Pattern(`[a-c"]+`).Hint("Help").Class("wide")},
		{"a number", "input", controls.Integer("x", "X").Min(0)},
		{"a password", "input", controls.Password("x", "X").MinLength(8)},
		{"a checkbox", "input", controls.Checkbox("x", "X").Required()},
		{"a file picker", "input", controls.File("x", "X").Accept("image/png")},
		{"a text area", "textarea", controls.TextArea("x", "X").MaxLength(3)},
		{"a select", "select", controls.Select("x", "X", options...)},
		{"a multiple select", "select", controls.MultiSelect("x", "X", options[1:]...)},
		{"radio buttons", "", controls.Radios("x", "X", options...).Hint("Help")},
		{"disabled radio buttons", "", controls.Radios("x", "X", options...).Disabled()},
		{"a check list", "", controls.CheckList("x", "X", options[1:]...).Required()},
		{"a conditional field", "input", controls.Text("x", "X").Required().When("other", "yes")},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := form.New[map[string]any]("f", controls.Text("other", "Other"), c.control).Theme(form.Theme{Input: "in", Invalid: "bad"})
			for _, sent := range []string{"", "a", "0", "true", `"><b id=x>`} {
				s, err := f.ParseValues(t.Context(), url.Values{"x": {sent}})
				if err != nil {
					t.Fatal(err)
				}
				got, want := attributes(t, formtempl.With(s.Field("x"), byHand(c.tag))), attributes(t, s.Field("x"))
				if len(want) < 2 || !slices.EqualFunc(got, want, maps.Equal) {
					t.Errorf("after sending %q:\n got %q\nwant %q", sent, got, want)
				}
			}
		})
	}
}

func TestAHandWrittenFieldIsLeftOutOfRest(t *testing.T) {
	s := form.New[map[string]any]("f", controls.Text("a", "A"), controls.Text("b", "B")).Fill(nil)
	page, err := templ.ToGoHTML(t.Context(), templ.Join(s.Start(), formtempl.With(s.Field("a"), byHand("input")), s.Rest(), s.End()))
	if err != nil || strings.Count(string(page), `name="a"`) != 1 || strings.Count(string(page), `name="b"`) != 1 {
		t.Errorf("got %s, %v", page, err)
	}
}

func TestAFieldThatCannotBeShownFailsTheRender(t *testing.T) {
	down := errors.New("the database is down")
	s := form.New[map[string]any]("f",
		controls.Select("a", "A").OptionsFrom(func(context.Context) ([]controls.Option, error) { return nil, down }),
	).Fill(nil)
	blank := func(formtempl.Field) templ.Component { return templ.NopComponent }
	if err := formtempl.With(s.Field("typo"), blank).Render(t.Context(), io.Discard); err == nil || !strings.Contains(err.Error(), `"typo"`) {
		t.Errorf("for a missing field, got %v", err)
	}
	if err := formtempl.With(s.Field("a"), blank).Render(t.Context(), io.Discard); !errors.Is(err, down) {
		t.Errorf("for options that fail, got %v", err)
	}
}

func TestAttributesThatTemplSanitizesAreWrittenAsRenderWritesThem(t *testing.T) {
	for name, value := range map[string]string{
		"hx-on:change": `if (a < b) say("it's &amp;")`, "hx-on::after-request": "reset()", "data-hx-on-click": "go()",
		"data-url": "sms:+4412", "data-security": "level:high", "x-bind:src": "a ? b : c", "formaction": "app://open",
		"src": "javascript:alert(1)", "data-src": "data:image/png;base64,AA==", "data-srcset": "a.png 1x, b:c (2)",
		"data-srcdoc": "<b>a & b</b>", "xmlns:a": "urn:a", "data-lines": "a\r\nb", "style": "width: calc(1px + 2em);",
	} {
		s := form.New[map[string]any]("f", controls.Text("x", "X").Attr(name, value)).Fill(nil)
		got, want := attributes(t, formtempl.With(s.Field("x"), byHand("input"))), attributes(t, s.Field("x"))
		if !slices.EqualFunc(got, want, maps.Equal) {
			t.Errorf("%s:\n got %q\nwant %q", name, got, want)
		}
	}
}
