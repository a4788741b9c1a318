//go:build browser

package browsertest

import (
	"context"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/internal/browser"
)

func (p scriptPage) chosen(picker string) string {
	p.t.Helper()
	return browser.Eval[string](p.Page, "[...document.querySelector("+browser.Quote(picker)+").files].map(f => f.name).join()")
}

// drag sends the events of dragging files, each holding its own name, and reports
// whether the page took the last. No driver can drag from outside the window.
func (p scriptPage) drag(selector, events, names string) bool {
	p.t.Helper()
	return browser.Eval[bool](p.Page, `(() => {
		const dataTransfer = new DataTransfer(), target = document.querySelector(`+browser.Quote(selector)+`);
		for (const name of `+browser.Quote(names)+`.split(",")) dataTransfer.items.add(new File([name], name));
		return `+browser.Quote(events)+`.split(" ").map(type =>
			!target.dispatchEvent(new DragEvent(type, {dataTransfer, bubbles: true, cancelable: true}))).at(-1);
	})()`)
}

func TestScriptFilesCanBeDroppedOnTheirField(t *testing.T) {
	p := openScriptForm(t, newScriptForm(
		controls.File("cv", "CV").MaxSize(8), controls.Checkbox("sure", "Sure").When("cv"),
		controls.File("photos", "Photos").Multiple(), controls.File("locked", "Locked").Disabled(),
	))
	const drop = "dragenter dragover drop"
	if !p.drag("[for=f--cv]", "dragenter dragover", "a.txt") || p.drag("[for=f--locked]", drop, "a.txt") {
		t.Error("only a picker that is enabled should take a drop")
	}
	p.want("#f--cv__field[data-fw-dropping]", "#f--sure__field[hidden]")
	p.drag("[for=f--cv]", "dragleave", "a.txt")
	p.want("![data-fw-dropping]")

	p.drag("[for=f--cv]", drop, "too-large.txt")
	p.WaitText("#f--cv__error", "too-large.txt is too large")
	p.drag("[for=f--cv]", drop, "a.txt,b.txt")
	p.drag("#f--photos", drop, "c.txt,d.txt")
	p.want("![data-fw-dropping]", "!#f--cv__error", "!#f--sure__field[hidden]")
	p.equal("the single picker", p.chosen("#f--cv"), "a.txt")
	p.saves(`"Name":"a.txt","Size":5`, `"c.txt"`, `"d.txt"`)
}

func TestScriptRefusesALargeFileBeforeItIsSent(t *testing.T) {
	large, small := scriptFile(t, "$& <b>.txt", strings.Repeat("x", 1025)), scriptFile(t, "small.txt", strings.Repeat("x", 1024))
	f := newScriptForm(controls.Repeat("rows", "Rows", controls.File("docs", "Docs").Multiple().MaxSize(1024).Hint("Any")).Min(1)).
		Live().Translate(func(_ context.Context, p form.Phrase) string { return strings.Replace(p.Text, "Choose", "Pick", 1) })
	const picker, message = "#f--rows--0--docs", "#f--rows--0--docs__error"
	look := func(p scriptPage) string {
		return browser.Eval[string](p.Page, `["", "__field", "__error"].map(part => document.querySelector("`+picker+`" + part))
			.map(e => [e.className, e.ariaInvalid, e.getAttribute("aria-describedby"), e.tagName]).join("; ")`) + p.Text(message)
	}

	p := openScriptForm(t, f)
	stayed := p.stayOnPage()
	p.settled(func() { p.Attach(picker, small, large) })
	fromScript := look(p)
	p.equal("what is left", p.chosen(picker), "small.txt")
	p.WaitText("[data-fw-status]", "Pick a file of 1 KB or smaller")
	p.settled(func() { p.Click("#f--save") })
	stayed()
	p.want(picker + ":focus")
	p.equal("requests", strings.Join(p.probes(), "\n"), "")
	p.pressRow("rows._add")
	p.equal("after a redraw", look(p), fromScript)
	p.saves(`"small.txt"`)

	t.Run("the server would have shown the same", func(t *testing.T) {
		p := openScriptForm(t, f, browser.NoScript)
		p.Attach(picker, small, large)
		p.Submit("#f--save")
		p.equal("the server's error", look(p), fromScript)
	})
}

func TestScriptKeptFilesSatisfyTheBrowserAndFollowTheirRows(t *testing.T) {
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	taken := true
	site := &scriptSite{
		form: newScriptForm(
			controls.Repeat("rows", "Rows",
				controls.File("doc", "Doc").Required(), controls.Text("title", "Title").When("doc"),
			).Min(1),
		).KeepUploads(store),
		save: func(s *scriptState) {
			if taken {
				s.AddError("", "Try again")
			}
			taken = false
		},
	}
	p := site.open(t)
	p.pressRow("rows._add")
	p.Attach("#f--rows--0--doc", scriptFile(t, "first.txt", "1"))
	p.Attach("#f--rows--1--doc", scriptFile(t, "second.txt", "22"))
	if status := p.Submit("#f--save"); status != http.StatusUnprocessableEntity {
		t.Fatalf("status %d", status)
	}
	p.pressRow("rows.0._remove")
	p.WaitText("#f--rows--0--doc__hint", "Uploaded: second.txt")
	p.Type("#f--rows--0--title", "Mine")
	p.saves(`"Name":"second.txt","Size":2`, `"title":"Mine"`)
}

func TestScriptDropsTheReminderOnceAFileIsChosen(t *testing.T) {
	p := openScriptForm(t, newScriptForm(
		controls.File("cv", "CV"), controls.Text("name", "Name").Required(), controls.Repeat("rows", "Rows", controls.Text("x", "X")),
	).NoValidate())
	file := scriptFile(t, "cv.txt", "1")
	p.Attach("#f--cv", file)
	p.Submit("#f--save")
	p.pressRow("rows._add")
	p.WaitText("#f--cv__hint", "Choose the file again")
	p.Attach("#f--cv", file)
	p.pressRow("rows._add")
	p.want("!#f--cv__hint")
}
