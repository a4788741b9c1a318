//go:build browser

package browsertest

import (
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/browser"
)

func TestScriptConditionValues(t *testing.T) {
	typing := func(text string) func(scriptPage) { return func(p scriptPage) { p.Type("#f--on", text) } }
	click := func(selector string) func(scriptPage) { return func(p scriptPage) { p.Click(selector) } }
	choose := func(values ...string) func(scriptPage) { return func(p scriptPage) { p.Choose("#f--on", values...) } }
	abc := scriptOptions("a", "b", "c")
	for _, c := range []struct {
		name   string
		on     controls.FormControl
		values []string
		act    func(scriptPage)
		before bool
		after  bool
	}{
		{"any text counts", controls.Text("on", "On"), nil, typing("x"), false, true},
		{"spaces are no text", controls.Text("on", "On"), nil, typing("  "), false, false},
		{"a text area's spaces are text", controls.TextArea("on", "On"), nil, typing(" "), false, true},
		{"spaces that are kept count", controls.Text("on", "On").KeepSpaces(), []string{"a"}, typing("a "), false, false},
		{"text is trimmed", controls.Text("on", "On"), []string{"a", "b"}, typing(" b "), false, true},
		{"text is not a number", controls.Text("on", "On"), []string{"1"}, typing("01"), false, false},
		{"blank can be asked for", controls.Text("on", "On"), []string{""}, typing("x"), true, false},
		{"numbers compare as numbers", controls.Number("on", "On"), []string{"1.5"}, typing("01.50"), false, true},
		{"zero is not blank", controls.Integer("on", "On"), []string{"0"}, typing("0"), false, true},
		{"any of several addresses counts", controls.Email("on", "On").Multiple(), []string{"b@x.org"}, typing("a@x.org,b@x.org"), false, true},
		{"a box is ticked", controls.Checkbox("on", "On"), []string{"true"}, click("#f--on"), false, true},
		{"a box is unticked", controls.Checkbox("on", "On"), []string{"false"}, click("#f--on"), true, false},
		{"a radio is chosen", controls.Radios("on", "On", abc...), []string{"b"}, click("[value=b]"), false, true},
		{"another radio is chosen", controls.Radios("on", "On", abc...).Default("b"), []string{"b"}, click("[value=c]"), true, false},
		{"a check list holds the value", controls.CheckList("on", "On", abc...).Default("a"), []string{"c"}, click("[value=c]"), false, true},
		{"an option is chosen", controls.Select("on", "On", abc...), []string{"b"}, choose("b"), false, true},
		{"several options are chosen", controls.MultiSelect("on", "On", abc...), []string{"c"}, choose("a", "c"), false, true},
		{"a disabled field has a value", controls.Select("on", "On", abc...).Default("b").Disabled(), []string{"b"}, func(scriptPage) {}, true, true},
		{"a hidden field has a value", controls.Hidden("on").Default("b"), []string{"b"}, func(scriptPage) {}, true, true},
	} {
		t.Run(c.name+", for the script as for the server", func(t *testing.T) {
			p := openScriptForm(t, newScriptForm(c.on, controls.Text("then", "Then").When("on", c.values...).Required()).NoValidate())
			before := p.Visible("#f--then")
			c.act(p)
			after := p.Visible("#f--then")
			p.want("form[novalidate]")
			p.Submit("#f--save")
			if server := p.Count("#f--then__error") > 0; before != c.before || after != c.after || server != c.after {
				t.Errorf("shown before: %v, after: %v; applied by the server: %v", before, after, server)
			}
		})
	}
}

func scriptDelivery() *scriptForm {
	return newScriptForm(
		controls.Checkbox("ship", "Ship it"),
		controls.Group("to", "Address",
			controls.Email("email", "Email").Required(),
			controls.Integer("floor", "Floor"),
			controls.TextArea("note", "Note").MinLength(5),
			controls.Text("code", "Code").Default("fixed").ReadOnly(),
			controls.Select("day", "Day", scriptOptions("mon")...).Required(),
			controls.Radios("hour", "Hour", scriptOptions("am", "pm")...).Required(),
			controls.Checkbox("agree", "Agree").Required(),
			controls.File("map", "Map").Required(),
		).When("ship"),
	)
}

func TestScriptConditions(t *testing.T) {
	t.Run("what does not apply never blocks, and is still submitted", func(t *testing.T) {
		p := (&scriptSite{form: scriptDelivery(), save: func(s *scriptState) { s.AddError("", "Try again") }}).open(t)
		p.want("!form[novalidate]", "form:valid")
		p.Click("#f--ship")
		p.want("#f--to--email:invalid", "#f--to--day:invalid", "#f--to--hour:invalid", "#f--to--agree:invalid", "#f--to--map:invalid")
		p.Type("#f--to--email", "half")
		p.Type("#f--to--floor", "1e")
		p.Type("#f--to--note", "abc")
		p.Click("#f--ship")
		p.Submit("#f--save")
		p.want("#f--to__field[hidden]", "![aria-invalid]")
		p.Click("#f--ship")
		p.equal("email", p.Value("#f--to--email"), "half")
		p.equal("note", p.Value("#f--to--note"), "abc")
		p.want("#f--to--email:read-write", "#f--to--code:read-only")
	})
	t.Run("a field that does not apply counts as blank, whatever the order", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(
			controls.Paragraph("Both").Class("both").When("b").When("a"),
			controls.Text("c", "C").When("b", "x"),
			controls.Text("d", "D").When("b", ""),
			controls.Text("b", "B").Default("x").When("a"),
			controls.Checkbox("a", "A"),
		))
		for _, ticked := range []bool{false, true, false} {
			if p.Visible(".both") != ticked || p.Visible("#f--c") != ticked || p.Visible("#f--d") == ticked {
				t.Errorf("ticked %v: %s", ticked, browser.Eval[string](p.Page, "document.body.innerText"))
			}
			p.Click("#f--a")
		}
	})
	t.Run("a field is required while any of its conditions holds", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(
			controls.Checkbox("a", "A"), controls.Checkbox("b", "B"),
			controls.Text("phone", "Phone").RequiredWhen("a").RequiredWhen("b"),
		))
		p.want("#f--phone:optional")
		p.Click("#f--b")
		p.want("#f--phone:required")
		p.Click("#f--b")
		p.saves()
	})
	t.Run("each row has its own conditions", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Repeat("items", "Items",
			controls.Checkbox("gift", "Gift"), controls.Text("card", "Card").When("gift").Required(),
		).Min(2)))
		p.Click("#f--items--1--gift")
		p.want("#f--items--0--card__field[hidden]", "#f--items--1--card__field:not([hidden]) :required")
	})
	t.Run("another form's field of the same name does not count", func(t *testing.T) {
		other := form.New[map[string]any]("g", controls.Checkbox("ship", "Ship it"))
		p := (&scriptSite{form: scriptDelivery(), layout: func(s *scriptState) []controls.Component {
			return []controls.Component{other.Fill(map[string]any{"ship": true}), s}
		}}).open(t)
		p.want("#g--ship:checked", "#f--to__field[hidden]")
	})
	t.Run("resetting the form is followed", func(t *testing.T) {
		p := openScriptForm(t, scriptDelivery())
		p.Click("#f--ship")
		p.Exec("document.forms[0].reset()")
		p.Wait(`document.getElementById("f--to__field").hidden`)
	})
}
