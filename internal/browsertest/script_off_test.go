//go:build browser

package browsertest

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
	"github.com/formwork/formwork/rules"
)

// What a form does without the script, it must also do with it.
func TestScriptOnAndOff(t *testing.T) {
	for name, options := range map[string][]browser.Option{"on": nil, "off": {browser.NoScript}} {
		t.Run("with JavaScript "+name, func(t *testing.T) {
			t.Run("a field that does not apply never blocks", func(t *testing.T) {
				p := openScriptForm(t, scriptDelivery(), options...)
				p.Click("#f--ship")
				p.Type("#f--to--email", "half")
				p.Click("#f--ship")
				p.saves(`"ship":false`)
				if saved := p.Text("#saved"); strings.Contains(saved, "half") {
					t.Errorf("saved %s", saved)
				}
			})
			t.Run("adding and removing rows keeps what was typed", func(t *testing.T) {
				p := openScriptForm(t, scriptOrder(), options...)
				press := p.pressRow
				if name == "off" {
					press = func(key string) { p.equal("status", http.StatusText(p.Submit(named(key))), "OK") }
				}
				p.Type("#f--email", "half")
				for i, item := range []string{"0", "1"} {
					p.Type("#f--items--"+item+"--what", []string{"tea", "jam"}[i])
					press("items._add")
				}
				p.Wait(`document.activeElement.id === "f--items--2--what"`)
				p.Press("oil")
				press("items.1._remove")
				p.want("#f--email[value=half]", "#f--items--0--what[value=tea]", "#f--items--1--what[value=oil]", "!#f--items--2", "![aria-invalid]")
			})
			t.Run("Enter presses the main button", func(t *testing.T) {
				p := openScriptForm(t, scriptOrder(), options...)
				p.Type("#f--email", "ada@example.com")
				p.Type("#f--items--0--what", "tea")
				p.Load(func() { p.Press(browser.Enter) })
				p.equal("saved", p.Text("main"), `{"email":"ada@example.com","items":[{"what":"tea"}]}`)
			})
			t.Run("the summary takes focus, and its links lead to the fields", func(t *testing.T) {
				p := openScriptForm(t, scriptOrder().NoValidate(), options...)
				if status := p.Submit("#f--save"); status != http.StatusUnprocessableEntity {
					t.Errorf("status %d", status)
				}
				p.Wait(`document.activeElement.id === "f__summary"`)
				p.Press(browser.Tab + browser.Tab + browser.Enter)
				p.Wait(`document.activeElement.id === "f--items--0--what"`)
			})
			t.Run("a file is refused on its field, asked for again, and saved", func(t *testing.T) {
				f := newScriptForm(controls.Text("title", "Title").Required(), controls.File("cv", "CV").Required().Rule(rules.MaxSize(8).ServerOnly())).Live().NoValidate()
				p := (&scriptSite{form: f, save: scriptReadUpload}).open(t, options...)
				p.Attach("#f--cv", scriptFile(t, "cv.txt", "fine"))
				p.Submit("#f--save")
				p.WaitText("#f--cv__hint", "again")
				p.Type("#f--title", "Mine")
				p.Attach("#f--cv", scriptFile(t, "big.txt", "far too much"))
				p.Submit("#f--save")
				p.want("#f--cv__error", "#f--title[value=Mine]")
				p.Attach("#f--cv", scriptFile(t, "cv.txt", "fine"))
				if name == "on" {
					p.waitGone("#f--cv__error") // The button moves when it goes.
				}
				p.saves(`"cv":"cv.txt: fine"`)
			})
		})
	}
}

func TestScriptOff(t *testing.T) {
	t.Run("the server asks for a field that applies", func(t *testing.T) {
		p := openScriptForm(t, scriptDelivery(), browser.NoScript)
		p.Click("#f--ship")
		p.Submit("#f--save")
		p.want("#f--to--email__error", "!#f--to--floor__error")
	})
	t.Run("the update button loads options, and shows no errors", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(append(scriptAddress(), controls.Email("email", "Email"))...), browser.NoScript)
		p.Type("#f--email", "half")
		p.Choose("#f--country", "b")
		p.Submit("[data-fw-update][value=region]")
		p.want("#f--email[value=half]", "![aria-invalid]")
		p.Choose("#f--region", "b2")
		p.Type("#f--email", "")
		p.saves(`"region":"b2"`)
	})
}

func scriptOrder() *scriptForm {
	return newScriptForm(
		controls.Email("email", "Email").Required(),
		controls.Repeat("items", "Items", controls.Text("what", "What").Required()).Min(1),
	)
}

// scriptReadUpload replaces the upload "cv" with its name and content.
func scriptReadUpload(s *scriptState) {
	upload, _ := s.Value()["cv"].(*controls.Upload)
	file, err := upload.Open()
	if err != nil {
		s.AddError("cv", err.Error())
		return
	}
	defer file.Close()
	content, err := io.ReadAll(file)
	if err != nil {
		s.AddError("cv", err.Error())
	}
	s.Value()["cv"] = upload.Name + ": " + string(content)
}
