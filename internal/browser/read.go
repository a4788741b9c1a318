//go:build browser

package browser

import (
	"encoding/json"
	"errors"
	"fmt"
)

// Quote writes s as a JavaScript string.
func Quote(s string) string {
	quoted, _ := json.Marshal(s) // a string always encodes
	return string(quoted)
}

// Eval returns the value of a JavaScript expression, decoded as JSON into a T.
// A promise is awaited. The page's Content Security Policy does not apply.
func Eval[T any](p *Page, expression string) T {
	p.t.Helper()
	var result T
	if err := evaluate(p.front(), expression, &result); err != nil {
		p.t.Fatalf("evaluating %.300s: %v", expression, err)
	}
	return result
}

// evaluation sends a value as JSON text, since drivers differ in how they copy
// objects. Without "with", Firefox keeps an assignment to a global from the page.
const evaluation = `with (window) return (value => {
	const encode = value => JSON.stringify(value) ?? "null";
	return typeof value?.then === "function" ? value.then(encode) : encode(value);
})((%s
))`

func evaluate(c connection, expression string, result any) error {
	var text string
	if err := execute(c, fmt.Sprintf(evaluation, expression), &text); err != nil {
		return err
	}
	if text == "" {
		return errors.New("the page was left meanwhile")
	}
	return json.Unmarshal([]byte(text), result)
}

// Exec runs statements for their effect. They are the body of a function, so
// what later steps need goes in a property of window.
func (p *Page) Exec(script string) {
	p.t.Helper()
	if err := execute(p.front(), "with (window) {"+script+"\n}", nil); err != nil {
		p.t.Fatalf("running %.300s: %v", script, err)
	}
}

// Wait returns once a JavaScript expression is truthy. An expression that
// throws counts as false, so it may name elements that are not there yet.
func (p *Page) Wait(condition string) {
	p.t.Helper()
	// Polled from here, since a page without scripts has no timers.
	tab := p.front()
	err := poll(func() error {
		var holds bool
		if err := tab.peek("with (window) return !!("+condition+"\n)", &holds); err != nil || holds {
			return err
		}
		return errors.New("it is false")
	})
	if err != nil {
		var text string
		_ = tab.peek("return document.body.innerText", &text) // It only adds to the report.
		p.t.Fatalf("never true: %s\nlast error: %v\nproblems: %q\npage: %.1500s", condition, err, p.Problems(), text)
	}
}

// WaitText returns once the element's text contains text.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	p.Wait(query(selector) + ".textContent.includes(" + Quote(text) + ")")
}

// Count returns how many elements match now, without waiting.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return Eval[int](p, "document.querySelectorAll("+Quote(selector)+").length")
}

// Visible reports whether the element exists and is drawn, without waiting.
func (p *Page) Visible(selector string) bool {
	p.t.Helper()
	return Eval[bool](p, "!!"+query(selector)+"?.checkVisibility()")
}

// Text returns the element's text, with white space collapsed.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return Eval[string](p, p.element(selector)+`.textContent.replace(/\s+/g, " ").trim()`)
}

// Value returns the current value of a control.
func (p *Page) Value(selector string) string {
	p.t.Helper()
	return Eval[string](p, p.element(selector)+".value")
}

// Attr returns an attribute of the element, or "" if it has none.
func (p *Page) Attr(selector, name string) string {
	p.t.Helper()
	return Eval[string](p, p.element(selector)+".getAttribute("+Quote(name)+`) ?? ""`)
}

// Focused returns the id of the element that has focus, or "".
func (p *Page) Focused() string {
	p.t.Helper()
	return Eval[string](p, `document.activeElement?.getAttribute("id") ?? ""`)
}

// URL returns the address of the current page.
func (p *Page) URL() string {
	p.t.Helper()
	return Eval[string](p, "location.href")
}

// element waits for a match and returns the expression that finds it.
func (p *Page) element(selector string) string {
	p.t.Helper()
	p.Wait(query(selector))
	return query(selector)
}

func query(selector string) string { return "document.querySelector(" + Quote(selector) + ")" }
