//go:build browser

package browsertest

import (
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

func storedRows(rows ...map[string]any) map[string]any { return map[string]any{"rows": rows} }

func TestScriptAnswersTheRightRowAfterSomeoneElseRemovesOne(t *testing.T) {
	rows := controls.Repeat("rows", "Rows", append(scriptAddress(), controls.Text("code", "Code").MinLength(2))...).Key("id")
	first, second, third := map[string]any{"id": "1"}, map[string]any{"id": "2"}, map[string]any{"id": "3", "country": "b"}
	site := &scriptSite{form: newScriptForm(rows).MergeEdits().Live(), stored: storedRows(first, second, third)}
	p := site.open(t)
	site.store(storedRows(second, third))
	p.Choose("#f--rows--1--country", "a")
	p.waitOptions("f--rows--1--region", "a1 a2 other")
	p.leave("#f--rows--1--code", "x")
	p.WaitText("#f--rows--1--code__error", "Code")
	p.Type("#f--rows--1--code", "xy")
	p.saves(`"rows":[{"code":"xy","country":"a","id":"2"}`)
}

func TestAChosenFileOutlivesARedrawOfRowsThatSomeoneElseChanged(t *testing.T) {
	rows := controls.Repeat("rows", "Rows", controls.Text("name", "Name"), controls.File("scan", "Scan"))
	site := &scriptSite{form: newScriptForm(rows).MergeEdits(), stored: storedRows(map[string]any{"name": "old"})}
	p := site.open(t)
	p.Attach("#f--rows--0--scan", scriptFile(t, "a.txt", "a"))
	site.store(storedRows(map[string]any{"name": "new"}))
	p.pressRow("rows._add")
	p.equal("file", browser.Eval[string](p.Page, `document.getElementById("f--rows--0--scan").files[0]?.name ?? ""`), "a.txt")
	p.Submit("#f--save")
	p.WaitText("#f--rows__error", "Someone else")
}

func TestBackDoesNotHideAConflict(t *testing.T) {
	site := &scriptSite{
		form:         newScriptForm(controls.Text("title", "Title")).MergeEdits(),
		stored:       map[string]any{"title": "old"},
		cacheControl: "no-store", // The page is fetched again, with new fingerprints.
	}
	p := site.open(t, browser.NoBFCache)
	drawnWith := p.Value(named("_form.base"))
	p.Type("#f--title", "mine")
	p.goElsewhere()
	site.store(map[string]any{"title": "theirs"})
	p.Back()
	p.waitValue(named("_form.base"), drawnWith)
	p.equal("title", p.Value("#f--title"), "mine")
	p.Submit("#f--save")
	p.WaitText("#f--title__error", "theirs")
}

func TestBackAfterASaveShowsWhatIsStored(t *testing.T) {
	rows := controls.Repeat("rows", "Rows", controls.Text("name", "Name")).Key("id").Min(1)
	site := &scriptSite{form: newScriptForm(rows).MergeEdits(), stored: map[string]any{}, cacheControl: "no-store"}
	p := site.open(t, browser.NoBFCache)
	p.Type("#f--rows--0--name", "first")
	p.saves()
	site.store(storedRows(map[string]any{"id": "1", "name": "first"}))
	p.Back()
	p.settled(func() {})
	p.saves(`"rows":[{"id":"1","name":"first"}]`)
}

func TestReloadRestoresAMergingFormOnlyWhereTheBrowserWould(t *testing.T) {
	titles := map[string]bool{}
	for _, body := range []string{"text", "\ntext"} {
		f := newScriptForm(controls.Text("title", "Title"), controls.TextArea("body", "Body")).MergeEdits()
		p := (&scriptSite{form: f, stored: map[string]any{"title": "old", "body": body}}).open(t)
		p.Type("#f--title", "mine")
		p.Reload()
		p.settled(func() {})
		titles[p.Value("#f--title")] = true
	}
	if len(titles) != 1 {
		t.Errorf("the title depends on the body's first newline: %v", titles)
	}
}
