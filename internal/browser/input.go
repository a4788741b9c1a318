package browser

import (
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Keys for [Page.Press].
const (
	Enter     = kb.Enter
	Tab       = kb.Tab
	Backspace = kb.Backspace
)

// Centre scrolls to the element and returns its middle, in the viewport.
func (p *Page) Centre(selector string) (x, y float64) {
	p.t.Helper()
	p.Wait(query(selector) + ".checkVisibility()")
	point := Eval[[2]float64](p, `(e => {
		e.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const box = e.getClientRects()[0];
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(`+query(selector)+`)`)
	return point[0], point[1]
}

// Click clicks the middle of the element with the mouse.
func (p *Page) Click(selector string) {
	p.t.Helper()
	Run(p, chromedp.MouseClickXY(p.Centre(selector)))
}

// Submit clicks a button or link, waits for the next page and returns its status.
func (p *Page) Submit(selector string) int {
	p.t.Helper()
	return p.Load(func() { p.Click(selector) })
}

// Focus moves focus to the element.
func (p *Page) Focus(selector string) {
	p.t.Helper()
	p.Exec(p.element(selector) + ".focus()")
}

// Press sends real key events, one key a rune, to whatever has focus.
func (p *Page) Press(keys string) {
	p.t.Helper()
	Run(p, chromedp.KeyEvent(keys))
}

// Type replaces the text of a control, key by key, and leaves focus in it.
func (p *Page) Type(selector, text string) {
	p.t.Helper()
	p.empty(selector)
	p.Press(text)
}

// Insert replaces the text of a control in one edit, as pasting does.
func (p *Page) Insert(selector, text string) {
	p.t.Helper()
	p.empty(selector)
	call(p, input.InsertText, input.InsertTextParams{Text: text})
}

func (p *Page) empty(selector string) {
	p.t.Helper()
	// A number input that holds "1e" has text but no value.
	if Eval[bool](p, `(e => (e.focus(), e.select(), !!e.value || e.validity.badInput))(`+p.element(selector)+`)`) {
		p.Press(Backspace)
	}
}

// Choose selects the options with these values or labels in a select. A
// headless browser draws no menu, so the events come from a script.
func (p *Page) Choose(selector string, options ...string) {
	p.t.Helper()
	list := ""
	for _, option := range options {
		list += Quote(option) + ","
	}
	p.Exec(fmt.Sprintf(`((select, wanted) => {
		select.focus();
		select.selectedIndex = -1;
		for (const name of wanted) {
			const all = [...select.options];
			const option = all.find(o => o.value === name) ?? all.find(o => o.label === name);
			if (!option) throw new Error("no option " + name);
			option.selected = true;
		}
		for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, {bubbles: true}));
	})(%s, [%s])`, p.element(selector), list))
}

// Attach chooses files, by absolute path, in a file input.
func (p *Page) Attach(selector string, paths ...string) {
	p.t.Helper()
	Run(p, chromedp.SetUploadFiles(chromedp.CSS(selector), paths))
}
