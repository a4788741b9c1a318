//go:build browser

package browsertest

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/browser"
	"github.com/formwork/formwork/rules"
)

func scriptSignup() *scriptForm {
	free := rules.Func(func(_ context.Context, name string) error {
		if name == "root" {
			return rules.Reject("That name is taken")
		}
		return nil
	})
	return newScriptForm(
		controls.Text("name", "Name").Required().MinLength(3).Hint("As others see it").Rule(free),
		controls.Email("email", "Email").Required(),
		controls.Text("note", "Note"),
	).Live().NoValidate()
}

func TestScriptLiveMessages(t *testing.T) {
	t.Run("a server-only message shows on leaving, is announced, and clears while fixing", func(t *testing.T) {
		p := openScriptForm(t, scriptSignup())
		p.want(`[aria-live=polite]:empty`)
		p.Exec(`window.control = document.getElementById("f--name")`)
		p.leave("#f--name", "root")
		p.WaitText("#f--name__error", "That name is taken")
		p.want(`#f--name__field.fw-invalid > #f--name__hint + #f--name__error + #f--name[aria-invalid=true]`,
			`[aria-describedby="f--name__hint f--name__error"]`, "!#f--email__error", "!#f__summary", "![style]")
		p.equal("announcement", p.Text("[aria-live]"), "That name is taken")
		p.equal("focus", p.Focused(), "f--email")

		p.Exec(`control.focus(); control.setSelectionRange(2, 2)`)
		p.Press("b")
		p.waitGone("#f--name__error")
		p.want(`#f--name[aria-describedby=f--name__hint]`, "![aria-invalid]", "!.fw-invalid", "[aria-live]:empty")
		p.Press("-")
		p.equal("the same control, typed into at the same caret", browser.Eval[string](p.Page, `control.isConnected ? control.value : ""`), "rob-ot")
	})
	t.Run("nothing is sent for passing through, or before leaving", func(t *testing.T) {
		p := openScriptForm(t, scriptSignup())
		p.settled(func() {
			p.Focus("#f--name")
			p.Press(browser.Tab + browser.Tab + "typing")
		})
		p.equal("requests", strings.Join(p.probes(), "\n"), "")
	})
	t.Run("nothing is sent for a form that is not live", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Email("email", "Email")))
		p.settled(func() { p.leave("#f--email", "x") })
		p.equal("requests", strings.Join(p.probes(), "\n"), "")
	})
	t.Run("a confirmation follows its password", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(
			controls.Password("password", "Password"),
			controls.Password("again", "Again").Rule(rules.EqualTo("password")),
		).Live())
		p.leave("#f--password", "one")
		p.leave("#f--again", "two")
		p.WaitText("#f--again__error", "")
		p.leave("#f--password", "two")
		p.waitGone("#f--again__error")
		p.leave("#f--password", "three")
		p.WaitText("#f--again__error", "")
	})
	t.Run("a check list is checked on leaving the whole list", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.CheckList("tags", "Tags", scriptOptions("a", "b", "c")...).Rule(rules.MinCount(3))).Live())
		p.settled(func() {
			p.Click("[value=a]")
			p.Click("[value=b] + label")
		})
		p.equal("requests", strings.Join(p.probes(), "\n"), "")
		p.Focus("#f--save")
		p.WaitText("legend + #f--tags__error", "")
		p.want(`fieldset[aria-describedby=f--tags__error]`, "!input[name=tags]:not([aria-invalid])")
		p.Click("[value=c]")
		p.waitGone("#f--tags__error")
		p.want("![aria-invalid]", "![aria-describedby]")
	})
	t.Run("a select that sends only a change event is checked", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Select("size", "Size", scriptOptions("s")...).Default("s").Required()).Live())
		p.Focus("#f--size")
		p.Exec(`document.activeElement.value = ""; document.activeElement.dispatchEvent(new Event("change"))`)
		p.Press(browser.Tab)
		p.WaitText("#f--size__error", "")
	})
	t.Run("an error stays with its row", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Repeat("items", "Items", controls.Integer("qty", "Quantity").Max(5)).Min(3)).Live())
		p.leave("#f--items--1--qty", "9")
		p.WaitText("#f--items--1--qty__error", "5")
		p.want("!#f--items--0--qty__error", "!#f--items--2--qty__error")
	})
	t.Run("fields laid out by hand get their errors where the page has them", func(t *testing.T) {
		p := (&scriptSite{form: scriptSignup(), layout: func(s *scriptState) []controls.Component {
			name, email := s.Field("name"), s.Field("email")
			return []controls.Component{
				s.Start(), s.Summary(),
				name.Label(), name.Hint(), scriptMarkup(`<div class="box">`), name.Control(), scriptMarkup("</div>"), name.Error(),
				scriptMarkup(`<div id="slot">`), email.Error(), scriptMarkup("</div>"), email.Label(), email.Control(),
				s.Rest(), s.Buttons(), s.End(),
			}
		}}).open(t)
		p.leave("#f--name", "root")
		p.leave("#f--email", "x")
		p.WaitText(".box + #f--name__error", "taken")
		p.WaitText("#slot > #f--email__error", "")
		p.want("#f--name[aria-invalid]", "#f--email[aria-invalid]")
		p.leave("#f--name", "ada")
		p.waitGone("#f--name__error")
	})
	for name, theme := range map[string]form.Theme{"Bootstrap": form.BootstrapTheme(), "Tailwind": form.TailwindTheme()} {
		t.Run("the classes are the theme's and the live region is unseen in "+name, func(t *testing.T) {
			css := map[string]string{"Bootstrap": "bootstrap/dist/css/bootstrap.css", "Tailwind": "tailwindcss/preflight.css"}[name]
			p := (&scriptSite{form: scriptSignup().Theme(theme), css: browser.NodeModule(t, css)}).open(t)
			p.leave("#f--name", "root")
			p.WaitText("[aria-live]", "taken")
			p.Wait(`(e => e.checkVisibility() && e.offsetWidth <= 1 && e.offsetHeight <= 1)(document.querySelector("[aria-live]"))`)
			const field = `document.getElementById("f--name__field").outerHTML.match(/class="[^"]*"/g).join()`
			live := browser.Eval[string](p.Page, field)
			p.Submit("#f--save")
			p.equal("classes", live, browser.Eval[string](p.Page, field))
		})
	}
}

func TestScriptLiveRequest(t *testing.T) {
	t.Run("it holds the texts, without files or buttons, and goes to the action", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.File("cv", "CV"), controls.Email("email", "Email")).Live().Action("/send?a=1"))
		p.Attach("#f--cv", scriptFile(t, "cv.txt", "secret"))
		p.leave("#f--email", "é")
		p.WaitText("#f--email__error", "")
		p.equal("requests", strings.Join(p.probes(), "\n"), "POST /send?a=1 _form=f&email=%C3%A9&_validate=email")
	})
	t.Run("a GET form replaces the query", func(t *testing.T) {
		f := newScriptForm(controls.Email("email", "Email")).Live().Method("GET")
		p := (&scriptSite{form: f, path: "/find?page=2#top"}).open(t)
		p.leave("#f--email", "x")
		p.WaitText("#f--email__error", "")
		if got := p.probes(); len(got) != 1 || !strings.HasPrefix(got[0], "GET /find?") ||
			!strings.HasSuffix(got[0], "email=x&_validate=email") || strings.Contains(got[0], "page") {
			t.Errorf("requests = %q", got)
		}
	})
	t.Run("fields may be named after the form's properties", func(t *testing.T) {
		var cs []controls.FormControl
		names := strings.Fields("action elements submit id method form name length dataset children closest matches hidden")
		for _, name := range names {
			cs = append(cs, controls.Email(name, name))
		}
		p := openScriptForm(t, newScriptForm(append(cs, controls.Text("more", "More").When("id"))...).Live())
		for _, name := range names {
			p.leave("#f--"+name, "x")
			p.WaitText("#f--"+name+"__error", "")
		}
		p.want("#f--more__field:not([hidden])")
	})
	t.Run("a form that arrives later works", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Email("email", "Email"), controls.Text("more", "More").When("email")).Live())
		p.Exec(`fetch("/").then(r => r.text()).then(html => {
			document.querySelector("main").replaceWith(new DOMParser().parseFromString(html, "text/html").querySelector("main"));
			window.swapped = true;
		})`)
		p.Wait("window.swapped")
		p.want("#f--more__field[hidden]", "!form[novalidate]")
		p.leave("#f--email", "x")
		p.WaitText("[aria-live]", "mail")
		p.want("#f--email__error", "#f--more__field:not([hidden])")
	})
}

func TestScriptLiveAfterFailedSubmit(t *testing.T) {
	links := func(p scriptPage) string {
		return browser.Eval[string](p.Page, `[...document.querySelectorAll("#f__summary a")].map(a => a.hash).join(" ")`)
	}
	t.Run("the summary keeps in step, in form order, and goes when empty", func(t *testing.T) {
		p := openScriptForm(t, scriptSignup())
		p.Submit("#f--save")
		p.leave("#f--name", "root")
		p.WaitText("#f__summary", "taken")
		p.equal("links", links(p), "#f--name #f--email")
		p.leave("#f--name", "ada")
		p.waitGone("#f--name__error")
		p.equal("links", links(p), "#f--email")
		p.leave("#f--name", "root")
		p.WaitText("#f__summary", "taken")
		p.equal("links", links(p), "#f--name #f--email")
		p.equal("focus", p.Focused(), "f--email")
		p.leave("#f--name", "ada")
		p.leave("#f--email", "ada@example.com")
		p.waitGone("#f__summary")
	})
	t.Run("fixing one field clears the error that it caused in another", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Text("a", "A"), controls.Text("b", "B").Rule(rules.EqualTo("a"))).Live())
		p.Type("#f--a", "one")
		p.Type("#f--b", "two")
		p.Submit("#f--save")
		p.want("#f--b__error")
		p.leave("#f--a", "two")
		p.waitGone("#f--b__error, #f__summary")
	})
	t.Run("a group's error follows its fields", func(t *testing.T) {
		f := newScriptForm(controls.Group("g", "Group", controls.Text("a", "A"))).Live().
			Check(func(_ context.Context, v map[string]any) error {
				if g, _ := v["g"].(map[string]any); g["a"] != "good" {
					return form.Error{Field: "g", Message: "Not good"}
				}
				return nil
			})
		p := openScriptForm(t, f)
		p.Submit("#f--save")
		p.leave("#f--g--a", "good")
		p.waitGone("#f--g__error, #f__summary")
		p.leave("#f--g--a", "bad")
		p.WaitText("legend + #f--g__error", "Not good")
	})
	t.Run("the handler's own error stays until its field changes", func(t *testing.T) {
		p := (&scriptSite{form: scriptSignup(), save: func(s *scriptState) { s.AddError("email", "Already registered") }}).open(t)
		p.Type("#f--name", "ada")
		p.Type("#f--email", "ada@example.com")
		p.Submit("#f--save")
		p.leave("#f--name", "root")
		p.WaitText("#f--name__error", "taken")
		p.equal("error", p.Text("#f--email__error"), "Already registered")
		p.settled(func() { // An edit that leaves the text as it was.
			p.Exec(`document.getElementById("f--email").select()`)
			p.Exec(`document.execCommand("insertText", false, "ada@example.com")`)
			p.Press(browser.Tab)
		})
		if got := p.probes(); !strings.HasSuffix(got[len(got)-1], "_validate=email") {
			t.Errorf("the email was not checked: %q", got)
		}
		p.equal("error", p.Text("#f--email__error"), "Already registered")
		p.equal("links", links(p), "#f--name #f--email")
		p.leave("#f--email", "other@example.com")
		p.waitGone("#f--email__error")
	})
	t.Run("a file's error outlives other checks, but not a new choice", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Email("email", "Email"), controls.File("cv", "CV").Rule(rules.MaxSize(4).ServerOnly())).Live())
		p.Attach("#f--cv", scriptFile(t, "big.txt", "far too much"))
		p.Submit("#f--save")
		p.leave("#f--email", "x")
		p.WaitText("#f--email__error", "")
		p.want("#f--cv__error")
		p.Attach("#f--cv", scriptFile(t, "small.txt", "ok"))
		p.waitGone("#f--cv__error")
		p.want("!#f--cv[aria-invalid]", "!#f--cv__field.fw-invalid")
		p.equal("links", links(p), "#f--email")
		if slices.ContainsFunc(p.probes(), func(probe string) bool { return strings.Contains(probe, "small") }) {
			t.Errorf("the file was sent: %q", p.probes())
		}
	})
}
