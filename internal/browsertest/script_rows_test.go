//go:build browser

package browsertest

import (
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/internal/browser"
)

// secrets lists the passwords and chosen files in the page, each after its key.
func (p scriptPage) secrets() string {
	return browser.Eval[string](p.Page, `[...document.querySelectorAll("[type=password], [type=file]")]
		.map(e => e.name + "=" + (e.files ? e.files[0]?.name ?? "" : e.value)).join(" ")`)
}

func scriptTeam() controls.RepeatControl {
	return controls.Repeat("team", "Team",
		controls.Text("name", "Name"), controls.Password("pin", "PIN"), controls.File("photo", "Photo"),
	).RowLabel("Member")
}

func TestScriptRowsKeepWhatNoPageCanRefill(t *testing.T) {
	t.Run("in rows that move up, and outside the list", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Password("own", "Own"), scriptTeam()))
		p.Type("#f--own", "mine")
		for i, name := range []string{"ada", "bob", "cy"} {
			row := "#f--team--" + strconv.Itoa(i)
			p.pressRow("team._add")
			p.Press(name)
			p.Type(row+"--pin", name+"-pin")
			p.Attach(row+"--photo", scriptFile(t, name+".txt", name))
		}
		p.pressRow("team.0._remove")
		p.pressRow("team._add")
		p.equal("secrets", p.secrets(), "own=mine team.0.pin=bob-pin team.0.photo=bob.txt team.1.pin=cy-pin team.1.photo=cy.txt team.2.pin= team.2.photo=")
		if sent := strings.Join(p.probes(), " "); strings.Contains(sent, ".txt") {
			t.Errorf("a file was sent: %s", sent)
		}
		p.saves(`"name":"bob"`, `bob.txt`, `"pin":"cy-pin"`)
	})
	t.Run("beside files that the server has kept", func(t *testing.T) {
		store, err := formstore.Dir(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		p := openScriptForm(t, newScriptForm(controls.Text("title", "Title").Required(), scriptTeam()).NoValidate().KeepUploads(store))
		for i, name := range []string{"ada", "bob"} {
			p.pressRow("team._add")
			p.Attach("#f--team--"+strconv.Itoa(i)+"--photo", scriptFile(t, name+".txt", name))
		}
		p.Submit("#f--save")
		p.pressRow("team._add")
		p.Attach("#f--team--2--photo", scriptFile(t, "cy.txt", "cy"))
		p.pressRow("team.0._remove")
		p.WaitText("#f--team--0", "bob.txt")
		p.Load(func() { p.Type("#f--title", "Ours"+browser.Enter) })
		p.WaitText("#saved", "bob.txt")
		p.WaitText("#saved", "cy.txt")
	})
	t.Run("in nested lists", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Repeat("a", "A", controls.Repeat("b", "B", controls.Password("pin", "PIN")))))
		for _, outer := range []string{"0", "1"} {
			p.pressRow("a._add")
			for _, inner := range []string{"0", "1"} {
				p.pressRow("a." + outer + ".b._add")
				p.Press(outer + inner)
			}
		}
		p.pressRow("a.0._remove")
		p.equal("secrets", p.secrets(), "a.0.b.0.pin=10 a.0.b.1.pin=11")
		p.pressRow("a.0.b.0._remove")
		p.equal("secrets", p.secrets(), "a.0.b.0.pin=11")
	})
	t.Run("in a table laid out by hand", func(t *testing.T) {
		p := (&scriptSite{form: newScriptForm(scriptTeam()), layout: func(s *scriptState) []controls.Component {
			parts := []controls.Component{s.Start(), scriptMarkup("<table>")}
			for _, row := range s.Field("team").Rows() {
				parts = append(parts, scriptMarkup("<tr><td>"), row.Field("pin").Control(), scriptMarkup("<td>"), row.Rest())
			}
			return append(parts, scriptMarkup("</table>"), s.Field("team").AddButton(), s.Buttons(), s.End())
		}}).open(t)
		for _, row := range []string{"0", "1", "2"} {
			p.pressRow("team._add")
			p.Type("#f--team--"+row+"--pin", "pin"+row)
		}
		p.pressRow("team.1._remove")
		p.equal("secrets", p.secrets(), "team.0.pin=pin0 team.0.photo= team.1.pin=pin2 team.1.photo=")
		p.want("tr:nth-child(2) > td > #f--team--1--pin", "!tr:nth-child(3)")
	})
}

func TestScriptRowsMatchTheServersPage(t *testing.T) {
	f := newScriptForm(controls.Email("email", "Email").Required(), controls.Repeat("stops", "Stops", append(scriptAddress(),
		controls.Radios("by", "By", scriptOptions("bus", "car")...),
		controls.CheckList("days", "Days", scriptOptions("mon", "tue")...),
		controls.TextArea("note", "Note").Hint("Optional"),
	)...).Min(1).Max(3)).NoValidate()
	const describe = `(form => [...form.querySelectorAll("*:not([data-fw-status])")].map(e => [
		e.tagName, ...["id", "name", "for", "class", "aria-describedby", "aria-invalid"].map(name => e.getAttribute(name)),
		e.value, e.checked, e.children.length ? "" : e.textContent,
	].join()).join("\n"))(document.forms[0])`
	outcome := func(t *testing.T, divert func(http.ResponseWriter, string) bool, press func(scriptPage, string)) string {
		p := (&scriptSite{form: f, divert: divert}).open(t)
		p.Submit("#f--save")
		press(p, "stops._add")
		press(p, "stops._add")
		p.Click("#f--stops--0--by")
		p.Click("#f--stops--1--by__1")
		p.Click("#f--stops--2--days__1")
		p.Type("#f--stops--1--note", "Second")
		p.Choose("#f--stops--1--country", "b")
		p.waitOptions("f--stops--1--region", "b1 b2 other")
		p.settled(func() { p.Choose("#f--stops--1--region", "b2") })
		press(p, "stops.0._remove")
		return browser.Eval[string](p.Page, describe)
	}
	var loaded string
	t.Run("a redraw that fails becomes an ordinary submit", func(t *testing.T) {
		failRows := func(w http.ResponseWriter, probe string) bool {
			return refuse("._add")(w, probe) || refuse("._remove")(w, probe)
		}
		loaded = outcome(t, failRows, func(p scriptPage, key string) { p.Submit(named(key)) })
	})
	t.Run("a redraw in place gives the same form", func(t *testing.T) {
		if inPlace := outcome(t, nil, scriptPage.pressRow); inPlace != loaded || !strings.Contains(inPlace, "Second") {
			t.Errorf("in place:\n%s\nloaded:\n%s", inPlace, loaded)
		}
	})
}

func TestScriptRowFocus(t *testing.T) {
	t.Run("a new row takes focus, and changes are announced", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(scriptTeam()))
		p.pressRow("team._add")
		p.equal("focus", p.Focused(), "f--team--0--name")
		p.equal("announcement", p.Text("[aria-live]"), "Member 1 added")
		p.pressRow("team.0._remove")
		p.want(named("team._add") + ":focus")
		p.equal("announcement", p.Text("[aria-live]"), "Member 1 removed")
	})
	t.Run("in a long list the page does not scroll, and focus stays in view", func(t *testing.T) {
		rows := make([]map[string]any, 20)
		p := (&scriptSite{form: newScriptForm(scriptTeam()), stored: map[string]any{"team": rows}}).open(t)
		p.Exec(`document.getElementById("f--team--8").scrollIntoView(); scrollBy(0, -100)`)
		before := browser.Eval[float64](p.Page, "scrollY")
		p.pressRow("team.8._remove")
		if after := browser.Eval[float64](p.Page, "scrollY"); after != before || before == 0 {
			t.Errorf("scrolled from %v to %v", before, after)
		}
		p.want(named("team.8._remove") + ":focus")
	})
	t.Run("typing on while waiting loses neither text nor focus, and a second press is ignored", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{form: newScriptForm(controls.Text("title", "Title"), scriptTeam()), divert: gate.holds("title=&")}).open(t)
		p.redraw(func() {
			p.Click(named("team._add"))
			gate.wait(t)
			p.Click(named("team._add"))
			p.Type("#f--title", "Ours")
			gate.open()
		})
		p.Press("!")
		p.equal("title", p.Value("#f--title"), "Ours!")
		p.want("#f--team--0", "!#f--team--1")
	})
}

func TestScriptRedrawAmongOtherThings(t *testing.T) {
	t.Run("hidden fields are taken over, for any button marked as a redraw", func(t *testing.T) {
		turn := 0
		f := newScriptForm(controls.Submit("again", "Again").SkipValidation().Attr("data-fw-redraw", ""))
		p := (&scriptSite{form: f, layout: func(s *scriptState) []controls.Component {
			turn++
			hidden := `<input type="hidden" name="_turn" value="` + strconv.Itoa(turn) + `"><input type="hidden" name="_only` + strconv.Itoa(turn) + `">`
			return []controls.Component{s.Start(), scriptMarkup(hidden), s.Buttons(), s.End()}
		}}).open(t)
		p.pressRow("again")
		p.want(`[name=_turn][value="2"]`, "[name=_only2]", "![name=_only1]", "#f--again:focus")
	})
	t.Run("what other scripts added stays", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(scriptTeam()))
		p.pressRow("team._add")
		p.pressRow("team._add")
		p.Exec(`const name = document.getElementById("f--team--1--name"), widget = document.createElement("x-widget");
			name.replaceWith(widget);
			widget.append(name, document.createElement("x-icon"));
			name.dataset.ready = "";
			document.forms[0].append(document.createElement("x-captcha"))`)
		p.pressRow("team.0._remove")
		p.want("#f--team--0 x-widget > #f--team--0--name[data-ready] + x-icon", "form > x-captcha", "!#f--team--1")
	})
	t.Run("another instance of the form is left alone", func(t *testing.T) {
		f := newScriptForm(scriptTeam().Min(1))
		p := (&scriptSite{form: f.Instance("two"), layout: func(s *scriptState) []controls.Component {
			return []controls.Component{f.Instance("one").Fill(nil), s}
		}}).open(t)
		p.Type("form "+named("team.0.name"), "Ada")
		p.redraw(func() { p.Click("form + form " + named("team._add")) })
		p.want("form + form "+named("team.1.name")+":focus", "!form:first-of-type "+named("team.1.name"))
		p.equal("the other's text", p.Value("form "+named("team.0.name")), "Ada")
	})
	t.Run("a button that could save is never sent in place", func(t *testing.T) {
		p := openScriptSaver(t, &scriptSite{form: newScriptForm(controls.Submit("go", "Go").Attr("data-fw-redraw", ""))})
		p.Submit("#f--go")
		p.wantSaves(1)
	})
	t.Run("a double click removes one row, however quick the server is", func(t *testing.T) {
		p := openScriptSaver(t, &scriptSite{form: newScriptForm(scriptTeam()), stored: map[string]any{"team": make([]map[string]any, 3)}})
		p.pressRow("team.0._remove")
		p.settled(func() {
			p.Exec(`document.querySelector("[value=remove]").dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true, detail: 2}))`)
		})
		p.want("#f--team--1")
		p.pressRow("team.0._remove")
		p.pressRow("team.0._remove")
	})
	t.Run("conditions and live validation go on in a row that moved", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Repeat("items", "Items",
			controls.Checkbox("gift", "Gift"), controls.Email("to", "To").When("gift").Required(),
		)).Live())
		p.pressRow("items._add")
		p.pressRow("items._add")
		p.want("#f--items--1--to__field[hidden]", "form:valid")
		p.Click("#f--items--1--gift")
		p.pressRow("items.0._remove")
		p.leave("#f--items--0--to", "half")
		p.WaitText("#f--items--0--to__error", "email")
		p.Click("#f--items--0--gift")
		p.want("#f--items--0--to__field[hidden]", "form:valid")
	})
	t.Run("fields may be named after the form's properties", func(t *testing.T) {
		cs := []controls.FormControl{scriptTeam()}
		for name := range strings.FieldsSeq("action attributes children closest contains id matches method name remove reset submit target") {
			cs = append(cs, controls.Text(name, name))
		}
		p := openScriptForm(t, newScriptForm(append(cs, scriptAddress()...)...))
		p.pressRow("team._add")
		p.saves(`"team":[{`)
	})
}
